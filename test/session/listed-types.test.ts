import { expect, test } from "vitest";
import { openProject } from "../support/analysis.ts";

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
