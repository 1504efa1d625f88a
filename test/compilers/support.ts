import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { NODE_24 } from "../../scripts/node-24.mjs";
import { IMPORTS } from "../bundlers/support.ts";
import { createProject, type Files, linkPackages } from "../support/project.ts";

export { NODE_24 };
export const NODES = [
  ["this Node", process.execPath],
  ["Node 24", NODE_24],
];

/** A project with all the packages that `from`, a folder below test/, has installed. */
export function projectWith(files: Files, from = "compilers", prefix?: string) {
  const folder = createProject(files, prefix);
  const manifest = JSON.parse(fs.readFileSync(path.join(import.meta.dirname, "..", from, "package.json"), "utf8"));
  const names = Object.keys(manifest.devDependencies).filter((name) => name !== "everycase");
  linkPackages(folder, `test/${from}`, names);
  return folder;
}

export const packageOfType = (type?: string) => ({ "package.json": JSON.stringify({ name: "app", type }) });

/** Where a piece of text starts, as `line:column` in a stack trace. */
export function placeOf(text: string, piece: string) {
  const lines = text.slice(0, text.indexOf(piece)).split("\n");
  return `${lines.length}:${lines.at(-1).length + 1}`;
}

/** It throws in an arm, and prints the stack. */
export const THROWING = `${IMPORTS}try {
  every<State>({
    solid: () => {},
    liquid: (state) => { String("🧊" + state); throw new Error("spilt"); },
    gas: () => {},
  });
} catch (error) { console.log((error as Error).stack); }
`;
export const THROW_PLACE = `main.ts:${placeOf(THROWING, "new Error")}`;

export const PARTIAL_SWITCH = `import type { State } from "./state";
export default function melt(state: State) {
  switch (state) { case "solid": return 1; }
}`;

/** Runs a program to its end, outside the test runner's environment. */
export function outcomeOf(cwd: string, args: string[], program = process.execPath) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(?:VITEST|NODE_ENV|FORCE_COLOR|TEST$)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), NO_COLOR: "1" };
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) =>
    execFile(program, args, { cwd, env }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    ),
  );
}
