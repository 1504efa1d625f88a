import fs from "node:fs";
import path from "node:path";
import { outcomeOf } from "../compilers/support.ts";
import { createProject, type Files, REPOSITORY } from "../support/project.ts";

export const CLI = path.join(REPOSITORY, "dist/cli.js");
export const TYPESCRIPT_5 = path.join(REPOSITORY, "packages/build/node_modules/typescript-5");
const TYPESCRIPT_7 = path.join(REPOSITORY, "node_modules/typescript");

const OPTIONS = { strict: true, target: "es2022", lib: ["es2022"], types: [], skipLibCheck: true, module: "nodenext" };

export const tsconfig = (options = {}, rest = {}) =>
  JSON.stringify({
    compilerOptions: { ...OPTIONS, rootDir: "src", outDir: "dist", ...options },
    include: ["src"],
    ...rest,
  });

/** `typescript` is the folder of the project's own TypeScript, if it has one. */
export function buildProject(files: Files, typescript?: string) {
  const folder = createProject({ "tsconfig.json": tsconfig(), ...files }, "everycase été ");
  if (typescript) fs.symlinkSync(fs.realpathSync(typescript), path.join(folder, "node_modules/typescript"), "junction");
  return {
    folder,
    build: (...args: string[]) => outcomeOf(folder, [CLI, "build", ...args]),
    tsc: (...args: string[]) => outcomeOf(folder, [path.join(typescript ?? TYPESCRIPT_7, "bin/tsc"), ...args]),
    /** Each file below a folder, with its text. */
    filesIn(name: string) {
      const base = path.join(folder, name);
      const names = fs.existsSync(base) ? fs.readdirSync(base, { recursive: true, encoding: "utf8" }) : [];
      const files = names.filter((file) => fs.statSync(path.join(base, file)).isFile()).sort();
      return Object.fromEntries(files.map((file) => [file, fs.readFileSync(path.join(base, file), "utf8")]));
    },
  };
}
