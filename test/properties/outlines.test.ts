// A plain switch is checked from the text, and any other from its tree. The two ways must agree.
import fc from "fast-check";
import { expect, test } from "vitest";
import { openProject } from "../support/analysis.ts";

const TYPES = `export enum Dir { Up, Down, Left }
export type Mode = "z" | "m" | "a";
export type Shape = { kind: "z"; dir: Dir } | { kind: "m"; dir: Dir } | { kind: "a"; dir: Dir };`;
const PARAMETERS =
  "mode: Mode, shape: Shape, maybe: Shape | undefined, list: Shape[], text: string, flag: boolean, mixed: string | number | null";

const letters = fc.subarray(['"z"', "'m'", '"a"', "undefined"]);
const choice = fc.oneof(
  fc.tuple(
    fc.constantFrom(
      "mode",
      "shape.kind",
      "maybe?.kind",
      "list[0]!.kind",
      "(shape as Shape).kind",
      "list.at(0)?.kind",
      "text",
      " mode /* , */ ",
    ),
    letters,
  ),
  fc.tuple(fc.constantFrom("shape.dir", "list[0].dir"), fc.subarray(["Dir.Up", "1", "Dir.Left"])),
  fc.tuple(fc.constant("flag"), fc.subarray(["true", "false"])),
  fc.tuple(fc.constant("typeof mixed"), fc.subarray(['"string"', '"number"', '"object"'])),
);
const body = fc.constantFrom(
  "",
  "break;",
  "return `default: ${text} }`;",
  '{ const o = { default: "case" }; o.default; }',
  "// default:\n",
  "/* case \"a\": } */ throw new Error('}');",
  "text.replace(/[}\"]/, '');",
);
const statement = fc
  .tuple(
    choice,
    fc.array(body, { minLength: 5, maxLength: 5 }),
    fc.constantFrom("", "default:", "default: throw 1;", "// no default\n"),
  )
  .map(
    ([[subject, labels], bodies, ending]) =>
      `  switch (${subject}) {\n${labels.map((label, index) => `    case ${label}: ${bodies[index]}\n`).join("")}${ending}}`,
  );

test("a switch gets the same findings with and without its tree", () => {
  const sources = fc
    .sample(statement, { seed: 1, numRuns: 150 })
    .map(
      (code) =>
        `import { Dir, type Mode, type Shape } from "./types"; // 😀\nexport function run(${PARAMETERS}) {\n${code}\n}\n`,
    );
  // A directive always takes the tree.
  const files = sources.flatMap((text, index) => [
    [`text${index}.ts`, text],
    [`tree${index}.ts`, `${text}// everycase-file allow mismatched-arm\n`],
  ]);
  const rules = {
    "missing-case": "deny",
    "wildcard-arm": "deny",
    "redundant-fallback": "deny",
    "unbounded-switch": "deny",
  } as const;
  const session = openProject({ "types.ts": TYPES, ...Object.fromEntries(files) }, { rules });
  const findingsIn = (file: string) =>
    JSON.stringify(session.analyze({ file, dependencies: false }).diagnostics).replaceAll(file, "");

  const found = sources.map((_, index) => findingsIn(`text${index}.ts`));
  expect(found).toEqual(sources.map((_, index) => findingsIn(`tree${index}.ts`)));
  expect(found.filter((text) => text !== "[]").length).toBeGreaterThan(60);
});
