// Preloaded under Wine. Before it listens, the checker makes an instance of its named pipe that only reserves the name.
// Windows connects no client to that one. Wine gives it to the first, so a client that never speaks goes first.
const fs = require("node:fs");

const open = fs.openSync;
const reserved = new Map();

fs.openSync = function (name, flags, mode) {
  const isPipe = typeof name === "string" && name.startsWith("\\\\.\\pipe\\");
  if (isPipe && !reserved.has(name)) reserved.set(name, open(name, flags, mode));
  return open(name, flags, mode);
};
