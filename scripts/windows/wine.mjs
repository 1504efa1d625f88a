// Runs Windows' node.exe under Debian's Wine. What it sets up stays in the temporary folder for the next run.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { installFromCondaForge } from "../conda-forge.mjs";

const WINE = "/usr/lib/wine/wine64";
const LINKER = "/usr/bin/x86_64-w64-mingw32-ld";

const home = path.join(os.tmpdir(), "everycase-windows");
const prefix = path.join(home, "prefix");
const nodeExe = path.join(home, "node/node.exe");
const env = {
  ...process.env,
  NO_COLOR: "1",
  WINEPREFIX: prefix,
  WINEDEBUG: "-all",
  // Or Wine offers to download .NET and a browser, and adds to the desktop's menus.
  WINEDLLOVERRIDES: "mscoree=;mshtml=;winemenubuilder.exe=",
  // Wine may report a Windows that is older than Node wants.
  NODE_SKIP_PLATFORM_CHECK: "1",
  NODE_OPTIONS: `--require "Z:${path.join(import.meta.dirname, "idle-pipe.cjs")}"`,
};

export function setUpWine() {
  if (!fs.existsSync(WINE) || !fs.existsSync(LINKER)) {
    throw new Error("first run: apt-get install --no-install-recommends wine wine64 binutils-mingw-w64-x86-64");
  }
  // Go takes its random numbers from a library that this Wine lacks. An older function does the same.
  const library = path.join(prefix, "drive_c/windows/system32/bcryptprimitives.dll");
  if (!fs.existsSync(nodeExe))
    installFromCondaForge(path.dirname(nodeExe), ["nodejs>=20.19,<21", "--platform", "win-64"]);
  if (fs.existsSync(library)) return;
  execFileSync(WINE, ["wineboot", "--init"], { env, stdio: "ignore" });
  const exports = path.join(home, "forward.def");
  fs.writeFileSync(exports, "EXPORTS\nProcessPrng = advapi32.SystemFunction036\n");
  execFileSync(LINKER, ["--shared", "--entry=0", "--output", library, exports]);
}

let count = 0;

/** Starts node.exe. Its output goes through a file, as under Wine it cannot write to a pipe of Linux. */
export function startNode(cwd, args) {
  const log = path.join(home, `output-${process.pid}-${count++}`);
  const descriptor = fs.openSync(log, "w+");
  fs.rmSync(log);
  const child = spawn(WINE, [nodeExe, ...args], { cwd, env, stdio: ["ignore", descriptor, descriptor] });
  return {
    output: () => fs.readFileSync(`/proc/self/fd/${descriptor}`, "utf8"),
    status: once(child, "exit").then(([status]) => status),
    stop: () => child.kill(),
  };
}

/** Ends whatever still runs in our prefix. */
export function stopWine() {
  spawnSync(path.join(path.dirname(WINE), "wineserver"), ["--kill"], { env });
}
