// Runs after an install in the checkout, in an install from git, and before `npm pack`, where nothing may be installed yet.
import fs from "node:fs";
import path from "node:path";
import { install, root } from "./workspace.mjs";

if (!process.env.EVERYCASE_CALLER_BUILDS) {
  if (!fs.existsSync(path.join(root, "node_modules/rolldown"))) install("root");
  await import("./build.mjs");
}
