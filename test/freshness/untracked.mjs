// Preloaded to switch dependency tracking off: every analysis claims to depend on nothing, and never to change.
import { Session } from "everycase/core";

globalThis.isUntracked = true;

const { analyze } = Session.prototype;

Session.prototype.analyze = function (request) {
  return Object.defineProperties(analyze.call(this, request), {
    dependencies: { value: { files: [], missing: [], directories: [] } },
    fingerprint: { value: "" },
  });
};
