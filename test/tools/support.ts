import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { onTestFinished, vi } from "vitest";
import { REPOSITORY } from "../support/project.ts";

export const CLI = path.join(REPOSITORY, "dist/cli.js");
const TSC = path.join(REPOSITORY, "node_modules/typescript/bin/tsc");

/** Without what the test runner or a CI service sets and the command line reads. */
export function environment(extra = {}) {
  const { FORCE_COLOR: _force, NO_COLOR: _plain, GITHUB_WORKSPACE: _workspace, ...rest } = process.env;
  return { ...rest, ...extra };
}

export function node(cwd: string, args: string[], env = {}) {
  const options = { cwd, env: environment(env), encoding: "utf8", maxBuffer: Infinity } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  return { status, stdout, stderr };
}

export function everycase(cwd: string, ...args: string[]) {
  return node(cwd, [CLI, ...args]);
}

export function tsc(cwd: string, ...args: string[]) {
  return node(cwd, [TSC, ...args]);
}

/** The findings of `everycase check`, from its JSON. */
export function findings(cwd: string, ...args: string[]) {
  return JSON.parse(everycase(cwd, "check", "--format", "json", ...args).stdout).diagnostics;
}

export function read(folder: string, file: string) {
  return fs.readFileSync(path.join(folder, file), "utf8");
}

export function eventually<T>(assertion: () => T) {
  return vi.waitFor(assertion, { timeout: 60_000, interval: 50 });
}

/** A command that runs on, and is stopped when the test ends. */
export function start(cwd: string, ...args: string[]) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd, env: environment() });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += stripVTControlCharacters(text)));
  }
  const closed = new Promise((resolve) => child.on("close", (code, signal) => resolve(signal ?? code)));
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await closed;
  });
  return { child, output, closed };
}
