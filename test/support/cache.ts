import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { type Options, Session } from "@everycase/core";
import { Analyzer } from "@everycase/core/session/analyzer.ts";
import { onTestFinished, vi } from "vitest";
import { type Files, writeFiles } from "./project.ts";

export const cacheOf = (root: string) => path.join(root, "node_modules/.cache/everycase");

/** Nothing is kept that rests on a file written in the same tick of the clock. */
export const settle = () => pause(40);

/** Writes files so that those which exist keep their time of modification. */
export async function editQuietly(root: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name);
    const before = fs.statSync(file, { throwIfNoEntry: false });
    writeFiles(root, { [name]: content });
    if (before && content !== null) fs.utimesSync(file, before.atime, before.mtime);
  }
  await settle();
}

export function hasChecker(root: string) {
  return execFileSync("ps", ["-ww", "-eo", "args"], { encoding: "utf8" }).includes(`--cwd ${root} `);
}

/** Counts the questions to each kind of program, and changes no answer. */
export function countQuestions() {
  const [narrow, whole] = [vi.spyOn(Analyzer.prototype, "askNarrow"), vi.spyOn(Analyzer.prototype, "askWhole")];
  onTestFinished(() => void vi.restoreAllMocks());
  return () => ({ narrow: narrow.mock.calls.length, whole: whole.mock.calls.length });
}

/** What a new run says of a file, and which source it had to ask. */
export function runOnce(
  root: string,
  count: ReturnType<typeof countQuestions>,
  file = "main.ts",
  options: Options = {},
) {
  const session = new Session(options, { root, isSingleRun: true });
  const before = count();
  try {
    const { diagnostics, rewrites, output } = session.analyze({ file, dependencies: false });
    const after = count();
    const source = after.whole > before.whole ? "whole" : after.narrow > before.narrow ? "narrow" : "none";
    const list = /export default (\[.*\])/.exec(output?.code ?? "")?.[1];
    return { source, diagnostics, rewrites, list, codes: diagnostics.map(({ code }) => code) };
  } finally {
    session.close();
  }
}
