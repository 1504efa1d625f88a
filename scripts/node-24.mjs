// Some hosts in the tests need Node 24, whichever Node runs the tests.
import fs from "node:fs";
import path from "node:path";
import { installFromCondaForge } from "./conda-forge.mjs";
import { root } from "./workspace.mjs";

const prefix = path.join(root, "node_modules/.node-24");
const given = process.env.EVERYCASE_NODE_24 || (process.versions.node.startsWith("24.") ? process.execPath : undefined);

export const NODE_24 = given ?? path.join(prefix, "bin/node");

export function installNode24() {
  if (given || fs.existsSync(NODE_24)) return;
  installFromCondaForge(prefix, ["nodejs>=24.15,<25"], ", or set EVERYCASE_NODE_24 to the path of Node 24.15 or later");
}
