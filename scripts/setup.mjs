// Installs the workspace and builds the package.
import { install } from "./workspace.mjs";

install({ isRootOnly: process.argv.includes("--root-only") });
await import("./build.mjs");
