// A check of many files that use an open type shares them out among several checkers. That must change no finding.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { type Options, Session } from "@everycase/core";
import { expect, test } from "vitest";
import { createProject } from "../support/project.ts";

const COUNT = 150;
const BODIES = {
  safe: "export const price = (dish: Dish) => (dish === 'a' ? 1 : 2);",
  "closed-assumption": "const PRICES = { a: 1, b: 2 };\nexport const price = (dish: Dish) => PRICES[dish];",
  "missing-fallback": "export function f(dish: Dish) {\n  switch (dish) {\n    case 'a':\n    case 'b':\n  }\n}",
  "foreign-construction": "export const config = { thème: 'é' } as Config;",
  "wrong before": "export const price = (dish: Dish): number => dish;",
};
const kindOf = (index: number) => Object.keys(BODIES)[index % 11 > 4 ? 0 : index % 11];
const nameOf = (index: number) => `m${String(index).padStart(3, "0")}.ts`;
const library = (tag: string) => `${tag}export type Dish = "a" | "b";\n${tag}export interface Config { thème: string }`;
const TAGGED = library("/** @nonExhaustive */\n");

function areConcurrent(root: string) {
  const rows = execFileSync("ps", ["-ww", "-eo", "args"], { encoding: "utf8" }).split("\n");
  return rows.filter((row) => row.includes(`--cwd ${root} `)).map((row) => row.includes("--async"));
}

test.for<[string, Record<string, string>, Options]>([
  ["in the library's entry", { "index.d.ts": TAGGED }, {}],
  [
    "deeper in it, with a switch rule on",
    { "index.d.ts": 'export * from "./types";', "types.d.ts": TAGGED },
    { rules: { "missing-case": "warn" } },
  ],
  ["in the settings", { "index.d.ts": library("") }, { nonExhaustive: ["menu#Dish", "menu#Config"] }],
])("with tags %s", ([, files, options]) => {
  const indexes = Array.from({ length: COUNT }, (_, index) => index);
  const root = createProject({
    "node_modules/menu/package.json": JSON.stringify({ name: "menu", types: "index.d.ts" }),
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`node_modules/menu/${name}`, text])),
    ...Object.fromEntries(
      indexes.map((index) => [nameOf(index), `import type { Config, Dish } from "menu";\n${BODIES[kindOf(index)]}\n`]),
    ),
  });
  const check = (isSingleRun: boolean) => {
    const session = new Session({ ...options, cache: false }, { root, isSingleRun, manualRefresh: true });
    try {
      const all = session.listFiles();
      session.prefetch(all);
      const diagnostics = all.flatMap((file) => session.analyze({ file, dependencies: false }).diagnostics);
      return { diagnostics, isConcurrent: areConcurrent(root) };
    } finally {
      session.close();
    }
  };

  const shared = check(true);
  expect(shared.isConcurrent).toEqual([true]);
  expect(shared.diagnostics.map(({ file, code }) => [path.basename(file), code])).toEqual(
    indexes.filter((index) => kindOf(index).includes("-")).map((index) => [nameOf(index), kindOf(index)]),
  );
  expect(check(false)).toEqual({ ...shared, isConcurrent: [false] });
});
