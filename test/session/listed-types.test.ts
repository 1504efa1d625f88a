import { expect, test } from "vitest";
import { openProject } from "../support/analysis.ts";
import { COMPILER_OPTIONS, writeFiles } from "../support/project.ts";

test.each([
  ["./gen#Stauts", "there is no export named `Stauts`"],
  ["./gen#Job.mood", "`Job` has no member named `mood`"],
  ["./gen#Job.mode.length", "`Job.mode` has no member named `length`"],
  ["./records#*", "it has no union or enum"],
  ["./gone#*", "the module cannot be found"],
])("listing %s is an error that says why", (entry, problem) => {
  const session = openProject({
    "everycase.config.json": JSON.stringify({ nonExhaustive: [entry] }),
    "gen.ts": 'export type Status = "a" | "b"; export interface Job { mode: "x" | "y" }',
    "records.ts": "export interface Options { fast: boolean }",
    "main.ts": `import type { Status } from "./gen"; import type { Options } from "./records";
      export function f(status: Status, options: Options) { switch (status) { case "a": case "b": } }`,
  });
  expect(() => session.analyze({ file: "main.ts" })).toThrow(`\`${entry}\` in \`nonExhaustive\`: ${problem}`);
});

const BARREL = {
  "node_modules/menu/index.d.ts": 'export type { Dish as Meal, Order } from "./dish";',
  "node_modules/menu/dish.d.ts": 'export type Dish = "a" | "b";\nexport interface Order { size: "s" | "l" }',
  "main.ts": `import type { Dish, Order } from "menu/dish";
    export const prices: Record<Dish, number> = { a: 1, b: 2 };
    export function f(order: Order) { switch (order.size) { case "s": case "l": } }`,
};

test.each([
  ["menu#Meal", ["closed-assumption"]],
  ["menu#*", ["closed-assumption"]],
  ["menu#Order.size", ["missing-fallback"]],
])("%s is found through a module that nothing imports", (entry, codes) => {
  const session = openProject({ ...BARREL, "everycase.config.json": JSON.stringify({ nonExhaustive: [entry] }) });
  const codesNow = () => session.analyze({ file: "main.ts" }).diagnostics.map(({ code }) => code);
  expect(codesNow()).toEqual(codes);
  writeFiles(session.root, { "node_modules/menu/index.d.ts": 'import "./dish";\nexport {};' });
  expect(codesNow).toThrow(`\`${entry}\` in \`nonExhaustive\``);
});

test.each(["./barrel", "barrel"])("%s, which nothing imports, leads to an ambient module", (module) => {
  const session = openProject({
    "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS, files: ["main.ts", "menu.d.ts"] }),
    "everycase.config.json": JSON.stringify({ nonExhaustive: [`${module}#Dish`] }),
    "barrel.ts": 'export * from "menu";',
    "node_modules/barrel/index.d.ts": 'export * from "menu";',
    "menu.d.ts": 'declare module "menu" { export type Dish = "a" | "b" }',
    "main.ts": 'import type { Dish } from "menu";\nexport const prices: Record<Dish, number> = { a: 1, b: 2 };',
  });
  expect(session.analyze({ file: "main.ts" }).diagnostics.map(({ code }) => code)).toEqual(["closed-assumption"]);
});
