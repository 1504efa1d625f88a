// Installs the workspace and builds the package.
import { install } from "./workspace.mjs";

install(process.argv.includes("--root-only") ? "root" : process.argv.includes("--all") ? "all" : "main");
await import("./build.mjs");
