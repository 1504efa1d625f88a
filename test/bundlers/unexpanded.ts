// A project that leaks the macros in two ways, for each host's test of `unexpanded-macro`.
import fs from "node:fs";
import path from "node:path";
import { rules } from "../../packages/core/src/catalogue.ts";
import { COMPILER_OPTIONS, REPOSITORY } from "../support/project.ts";

export const EXAMPLE = rules["unexpanded-macro"].example;
export const EXCLUDE = { exclude: "**/skipped/**" };
export const HARMLESS = `import { every } from "everycase"; every();`;

export const LEAKS = {
  // It makes compilers leave a bare import behind for types.ts.
  "tsconfig.json": JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, verbatimModuleSyntax: true } }),
  "skipped/example.ts": EXAMPLE,
  "skipped/types.ts": `import { type Mapping } from "everycase";
import type { every } from "everycase";
export type Both = [Mapping<1, 2>, typeof every];
export default \`${HARMLESS}\`;`,
  "node_modules/prebuilt/package.json": JSON.stringify({ name: "prebuilt", type: "module", main: "index.js" }),
  "node_modules/prebuilt/index.js": `import { variantCount } from "everycase";\nexport default variantCount();`,
  "main.ts": `import { states } from "./skipped/example.ts";
import text from "./skipped/types.ts";
import count from "prebuilt";
export default [states, text, count];`,
};

export const REPORTS = [
  /\[unexpanded-macro\]: `example\.ts` still imports.*\n.*--> .*skipped\/example\.ts:2:1[^]*`exclude` leaves this file out/,
  /\[unexpanded-macro\].*\n.*--> .*prebuilt\/index\.js:1:1[^]*the package `prebuilt` was built without/,
];

/** Installs the macros as a package manager would. Vite never leaves a linked package external. */
export function copyMacros(folder: string) {
  const home = path.join(folder, "node_modules/everycase");
  fs.rmSync(home);
  for (const file of ["package.json", "dist/index.js", "dist/index.cjs"]) {
    fs.cpSync(path.join(REPOSITORY, file), path.join(home, file));
  }
}
