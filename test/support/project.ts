import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));

export const COMPILER_OPTIONS = {
  strict: true,
  target: "es2022",
  lib: ["es2022"],
  module: "esnext",
  moduleResolution: "bundler",
  noEmit: true,
  skipLibCheck: true,
  types: [],
};

/** `null` leaves a file out, or deletes it. */
export type Files = Record<string, string | Buffer | null>;

export function writeFiles(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (content === null) fs.rmSync(file, { force: true, recursive: true });
    else fs.writeFileSync(file, content);
  }
}

/** Makes packages that are installed for `from`, a folder of this repository, resolve in the project. */
export function linkPackages(folder: string, from: string, names: string[]) {
  for (const name of names) {
    const link = path.join(folder, "node_modules", name);
    const target = name === "everycase" ? REPOSITORY : path.join(REPOSITORY, from, "node_modules", name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(fs.realpathSync(target), link, "junction");
  }
}

/** A package outside the checkout, with a tsconfig and the built everycase. The caller removes it. */
export function writeProject(files: Files, prefix = "everycase-") {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), prefix)));
  writeFiles(folder, {
    "package.json": JSON.stringify({ name: "app", type: "module" }),
    "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }),
    ...files,
  });
  linkPackages(folder, ".", ["everycase"]);
  return folder;
}

/** Like `writeProject`, and removed when the test ends. */
export function createProject(files: Files, prefix?: string) {
  const folder = writeProject(files, prefix);
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}
