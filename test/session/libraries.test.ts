import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { openProject, runExpanded } from "../support/analysis.ts";
import { COMPILER_OPTIONS, REPOSITORY } from "../support/project.ts";

const LIBRARY = `export enum Theme { Light = "light", Dark = "dark" }
/** @nonExhaustive */
export type Dish =
  | "pizza"
  /** @experimental */
  | "insects"
  | "tacos";
/** @nonExhaustive */
export enum Size {
  Small,
  /** @hidden */
  Secret,
  Large,
}
/** @nonExhaustive defaults */
export interface Config {
  /** @default Theme.Dark */
  theme: Theme;
}
export const order = (): { dish: Dish } => ({ dish: "pizza" });
export function own(dish: Dish) { switch (dish) { case "pizza": } }
`;

const APP = {
  "main.ts": `import { exhaustiveList, withDefaults } from "everycase";
import type { Config, Dish, Size } from "menu";
export default [exhaustiveList<Dish>(), exhaustiveList<Size>(), withDefaults<Config>()];`,
  "wrong.ts": `import { type Config, order, Theme } from "menu";
switch (order().dish) { case "pizza": case "tacos": }
export const config: Config = { theme: Theme.Light };
export function alike(dish: "pizza" | "insects" | "tacos") { switch (dish) { case "pizza": } }`,
};

test.each([
  ["source behind a workspace link", "src/index.ts"],
  ["declarations that tsc emitted", "dist/index.d.ts"],
])("tags work from %s", (_, types) => {
  const session = openProject({
    ...APP,
    "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS, include: ["*.ts"] }),
    "menu/package.json": JSON.stringify({ name: "menu", type: "module", types }),
    "menu/tsconfig.json": JSON.stringify({
      compilerOptions: { declaration: true, rootDir: "src", outDir: "dist", types: [] },
    }),
    "menu/src/index.ts": LIBRARY,
  });
  const library = path.join(session.root, "menu");
  execFileSync(process.execPath, [path.join(REPOSITORY, "node_modules/typescript/bin/tsc"), "-p", library]);
  fs.symlinkSync(library, path.join(session.root, "node_modules/menu"), "junction");

  expect(runExpanded(session)).toEqual([["pizza", "tacos"], [0, 2], { theme: "dark" }]);
  expect(session.analyze({ file: "wrong.ts" }).diagnostics.map(({ code }) => code)).toEqual([
    "missing-fallback",
    "foreign-construction",
  ]);
  expect(session.analyze({ file: "menu/src/index.ts" }).diagnostics).toEqual([]);
});
