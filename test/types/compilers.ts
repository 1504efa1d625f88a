import { spawnSync } from "node:child_process";
import path from "node:path";
import { COMPILER_OPTIONS, REPOSITORY } from "../support/project.ts";

/** The compilers that users check their code with, each with its folder. */
export const COMPILERS = [
  ["5.9", "test/node_modules/typescript-5"],
  ["6", "test/node_modules/typescript-6"],
  ["7", "node_modules/typescript"],
];

export function tsconfigWith(options: object, files: string[]) {
  return { "tsconfig.json": JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...options }, files }) };
}

/** One text for each error, starting with its file. */
export function compile(compiler: string, cwd: string): string[] {
  const tsc = path.join(REPOSITORY, compiler, "bin/tsc");
  const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, "--pretty", "false"], { cwd, encoding: "utf8" });
  if (stderr || (status !== 0 && !stdout)) throw new Error(`${tsc} ended with ${status}: ${stderr}`);
  return stdout.split(/\r?\n(?! )/).filter(Boolean);
}
