// Every module uses a tagged library. One of them assumes a closed type, so that a check must find that and nothing else.
import assert from "node:assert/strict";
import path from "node:path";
import { appFiles } from "../app.mjs";
import { race, row } from "../measure.mjs";
import { CLI, createProject, REPOSITORY, writeFiles } from "../workbench.mjs";

const MODULES = 2000;

const LIBRARY = {
  "node_modules/menu/package.json": JSON.stringify({ name: "menu", type: "module", types: "index.d.ts" }),
  "node_modules/menu/index.d.ts": `/** @nonExhaustive */
export type Dish = "pizza" | "tacos" | "ramen";
/** @nonExhaustive */
export type Visit = { kind: "seat"; table: number } | { kind: "delivery"; address: string };
/** @nonExhaustive */
export interface Config { theme: string; prices: boolean }
export declare const base: Config;
`,
};

const USE = `import { base, type Config, type Dish, type Visit } from "menu";
const PRICES: Partial<Record<Dish, number>> = { pizza: 9, tacos: 7 };
export const themed = (theme: string): Config => ({ ...base, theme });
export function bill(dish: Dish, visit: Visit, { prices }: Config): number {
  const price = prices ? (PRICES[dish] ?? 10) : 0;
  switch (visit.kind) {
    case "seat":
      return price + visit.table;
    case "delivery":
      return price + visit.address.length;
    default:
      return price;
  }
}
`;

const FAULT = `import type { Dish } from "menu";
const PRICES = { pizza: 9, tacos: 7, ramen: 8 };
export const price = (dish: Dish) => PRICES[dish];
`;

export function openTypes(runs) {
  const modules = Object.entries(appFiles(MODULES, false)).map(([name, text]) => [name, USE + text]);
  const cwd = createProject("open-types", { ...Object.fromEntries(modules), "src/zz.ts": FAULT });
  writeFiles(cwd, LIBRARY);
  const ours = {
    cwd,
    args: [CLI, "check", "--format", "json"],
    verify: (stdout) =>
      assert.deepEqual(
        JSON.parse(stdout).diagnostics.map(({ code, file }) => `${code} ${path.basename(file)}`),
        ["closed-assumption zz.ts"],
      ),
  };
  const tsc = {
    cwd,
    args: [path.join(REPOSITORY, "node_modules/typescript/bin/tsc"), "--noEmit"],
    verify: (stdout) => assert.equal(stdout, ""),
  };
  return [row("Check of 2,000 modules with open types, against `tsc`", ...race([ours, tsc], runs), "1.5x")];
}
