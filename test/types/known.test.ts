// The macros' types drop markers by rules of their own, so they are held to the lists that the expansion gives.
import { expect, test } from "vitest";
import { openProject, runExpanded } from "../support/analysis.ts";
import { writeFiles } from "../support/project.ts";
import { compile, COMPILERS, tsconfigWith } from "./compilers.ts";

const PRELUDE = `
import { exhaustiveList } from "everycase";
declare const mark: unique symbol;
type Unrecognized<T> = T & { [mark]: "unrecognized" };
type UnknownEnum = number & { unseen: true };
enum Phase { Solid, Liquid }
enum Named { Air = "air", UnknownDefaultOpenApi = "unknown_default_open_api" }
enum Counted { One = 1, NUMBER_unknown_default_open_api = 11184809 }
const Route = { Air: "air", UnknownDefaultOpenApi: "11184809" } as const;`;

const TYPES = [
  '"a" | "%future added value"',
  '"%future added value"',
  '"a" | "%other"',
  '"%other"',
  '"a" | "%OTHER"',
  '"a" | "unknown_default_open_api" | "UNKNOWN_DEFAULT_OPEN_API" | "NUMBER_unknown_default_open_api"',
  '"a" | "unknownDefaultOpenApi" | "unknown"',
  '"unknown_default_open_api"',
  '"a" | (string & {})',
  '"a" | (string & { _?: never })',
  '"a" | (string & Record<never, never>)',
  '"a" | Omit<string, "a">',
  '1 | Omit<number, "a">',
  "1 | (number & {})",
  "true | (bigint & {})",
  '"a" | Unrecognized<string>',
  "1 | Unrecognized<number>",
  "0 | UnknownEnum",
  "Phase | UnknownEnum",
  "Phase | null",
  "Named",
  "Counted",
  "(typeof Route)[keyof typeof Route]",
  '{ __typename: "Post" } | { __typename: "%other" }',
];

test("the type of a list has the values of the list, and no others", () => {
  const lists = `export const lists = [${TYPES.map((type) => `exhaustiveList<${type}>()`).join(",\n")}] as const;`;
  const session = openProject({ "main.ts": `${PRELUDE}\n${lists}\nexport default lists;` });
  const claims = runExpanded(session).map((values, index) => {
    const names = values.map((value) => JSON.stringify(String(value?.__typename ?? value)));
    return `true satisfies Same<Name<(typeof lists)[${index}][number]>, ${names.join(" | ") || "never"}>;`;
  });
  writeFiles(session.root, {
    "claims.ts": `${claims.join("\n")}
      import type { lists } from "./main";
      type Name<T> = T extends { __typename: infer Tag } ? Tag : T extends string | number | boolean | null ? \`\${T}\` : T;
      type Same<A, B> = [A, B] extends [B, A] ? true : false;`,
    ...tsconfigWith({}, ["claims.ts"]),
  });
  const faults = COMPILERS.flatMap(([version, compiler]) =>
    compile(compiler, session.root).map(
      (error) => `tsc ${version}: ${TYPES[/^claims\.ts\((\d+)/.exec(error)?.[1] - 1] ?? error}`,
    ),
  );
  expect(faults).toEqual([]);
});
