// The promise of an open type, tried for real: the library gets its next release, and `tsc` says what broke.
import fs from "node:fs";
import { expect, test } from "vitest";
import { createProject, writeFiles } from "../support/project.ts";
import { findings, tsc } from "./support.ts";

const read = (name: string) => fs.readFileSync(new URL(`growth/${name}`, import.meta.url), "utf8");

/** What stands between « and » comes with the second release. */
const LIBRARY = read("library.txt");
/** One use a line. */
const USES = read("uses.txt").trim().split(/\r?\n/);
const PRELUDE = 'import * as L from "lib"; declare function never(x: never): never; declare function copy<T>(x: T): T;';

const usesAt = (lines: number[]) => USES.filter((_, index) => lines.includes(index + 2));

test("a minor release breaks just the code that was reported", () => {
  const app = createProject({
    "node_modules/lib/package.json": '{ "name": "lib" }',
    "node_modules/lib/index.d.ts": LIBRARY.replace(/«.*?»/g, ""),
    "main.ts": [PRELUDE, ...USES.map((use) => `{ ${use} }`)].join("\n"),
  });
  expect(tsc(app, "--skipLibCheck", "false").stdout).toBe("");
  const reported = usesAt(findings(app).map(({ line }) => line));

  writeFiles(app, { "node_modules/lib/index.d.ts": LIBRARY.replace(/[«»]/g, "") });
  const errors = [...tsc(app, "--skipLibCheck", "false").stdout.matchAll(/^(\S+)\((\d+),\d+\): error/gm)];
  expect([...new Set(errors.map(([, file]) => file))]).toEqual(["main.ts"]);
  expect(reported).toEqual(usesAt(errors.map(([, , line]) => Number(line))));
  expect(Math.min(reported.length, USES.length - reported.length)).toBeGreaterThan(80);
});

test("a run of files long enough to be asked for ahead keeps each finding with its file", () => {
  const names = Array.from({ length: 40 }, (_, index) => `m${index + 10}.ts`);
  const isFaulty = (_: string, index: number) => index % 7 === 5;
  const source = (name: string, index: number) =>
    `import type { Dish } from "lib";\nexport const prices: ${isFaulty(name, index) ? "Required" : "Partial"}<Record<Dish, 1>> = { pizza: 1 };`;
  const app = createProject({
    "node_modules/lib/package.json": '{ "name": "lib" }',
    "node_modules/lib/index.d.ts": '/** @nonExhaustive */\nexport type Dish = "pizza";',
    ...Object.fromEntries(names.map((name, index) => [name, source(name, index)])),
    "unfinished.ts": 'import type { Dish } from "lib";\nexport const dish: Dish = ;',
  });
  expect(findings(app).map(({ file, code }) => `${file} ${code}`)).toEqual([
    ...names.filter(isFaulty).map((name) => `${name} closed-assumption`),
    "unfinished.ts syntax-error",
  ]);
});
