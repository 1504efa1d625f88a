// Installs the workspace and builds the package.
import { installNode24 } from "./node-24.mjs";
import { install } from "./workspace.mjs";

install(process.argv.includes("--root-only") ? "root" : process.argv.includes("--all") ? "all" : "main");
if (process.argv.includes("--node-24")) installNode24();
await import("./build.mjs");
