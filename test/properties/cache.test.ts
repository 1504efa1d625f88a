// Random edits to a project. After each, the text, the cache and the narrow program must answer as the whole program does.
import fs from "node:fs";
import path from "node:path";
import { Session } from "@everycase/core";
import { ConfigResolver } from "@everycase/core/checker/config-resolver.ts";
import { scanText } from "@everycase/core/frontend/plan.ts";
import { Reach } from "@everycase/core/graph/reach.ts";
import { Survey } from "@everycase/core/graph/survey.ts";
import { Analyzer } from "@everycase/core/session/analyzer.ts";
import { Settings } from "@everycase/core/settings/file-settings.ts";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { countQuestions, editQuietly, runOnce, settle } from "../support/cache.ts";
import { COMPILER_OPTIONS, createProject } from "../support/project.ts";

const list = (type: string, from: string, rest = "") =>
  `import { exhaustiveList } from "everycase";\nimport type { ${/\w+$/.exec(type)![0]} } from "${from}";\nexport default exhaustiveList<${type}>();\n${rest}`;
const switchOn = (subject: string) =>
  `export function f() {\n  switch (${subject}) {\n    case "a":\n    case "b":\n  }\n}\n`;

const USERS = {
  "src/alias.ts": list("State", "./types"),
  "src/keys.ts": list("keyof Registry", "./types"),
  "src/enum.ts":
    'import { variantCount } from "everycase";\nimport { Level } from "./types";\nexport default variantCount<Level>();\n',
  "src/mapped.ts": list("State", "@/types"),
  "src/barrel-user.ts": list("State", "./barrel", "export const table: Record<typeof dish, 1> = { a: 1, b: 1 };\n"),
  "src/installed.ts": list("Dish", "menu"),
  "src/arms.ts":
    'import { every } from "everycase";\nimport type { State } from "./types";\nevery<State>({ a: () => {}, b: () => {} });\n',
  "src/global-switch.ts": switchOn("dish"),
  "src/imported-switch.ts": `import { state } from "./value";\n${switchOn("state")}`,
  "src/parser.ts": `import { exhaustiveReturn } from "everycase";
export const table: Record<string, "a" | "b"> = { a: "a" };
export function parse(text: string): "a" | "b" {
  exhaustiveReturn<{ exclude: "b" }>();
  return table[text] ?? "a";
}
`,
};

const types = (state: string, tag = "") =>
  `import type { Part } from "./part";\n${tag}export type State = ${state};\nexport interface Registry { a: 1 }\nexport enum Level { Low }\n`;
const tsconfig = (options: object, rest: object = {}) =>
  JSON.stringify({
    compilerOptions: { ...COMPILER_OPTIONS, paths: { "@/*": ["./src/*"] }, ...options },
    include: ["src"],
    ...rest,
  });
const dishes = (members: string, tag = "") => `${tag}export type Dish = ${members};\n`;
const OPEN = "/** @nonExhaustive */\n";

/** The texts that each other file can have. It starts with the first. */
const STATES: Record<string, (string | null)[]> = {
  "src/types.ts": [
    types('"a" | "b"'),
    types('"a" | "c"'),
    types('"a" | Part'),
    types('"a" | keyof Globals'),
    types('"a" | "b"', "/** @exhaustive */\n"),
    null,
  ],
  "src/types/index.ts": [types('"i"').replace("./part", "../part"), null],
  "src/part.ts": [
    'export type Part = "b";',
    'export type Part = "p";',
    'export type { Dish as Part } from "menu";',
    null,
  ],
  "src/barrel.ts": [
    'export * from "./types";',
    'export type State = "own";',
    'export * from "./other";\nexport * from "./types";',
  ],
  "src/other.ts": [
    "export {};",
    'export type State = "other";',
    'import { table } from "./parser";\ntable.x = "b";',
    'import "../outside";',
    'export {};\n// import "../outside";',
  ],
  "src/value.ts": [
    'export declare const state: import("./types").State;',
    'export declare const state: import("menu").Dish;',
  ],
  "src/more.ts": [
    null,
    'export {};\ndeclare module "./types" { interface Registry { z: 1 } }',
    'export {};\ndeclare module "./types" { enum Level { High = 1 } }',
    'export {};\ndeclare module "./barrel" { type State = "shadow" }',
    "export {};\ndeclare global { interface Globals { more: 1 } }",
  ],
  "src/globals.ts": [null, "export {};"],
  "outside.ts": ['export {};\ndeclare module "./src/types" { interface Registry { out: 1 } }', "export {};"],
  "src/globals.d.ts": [
    'declare const dish: "a" | "b";\ninterface Globals { g: 1 }',
    'declare const dish: import("menu").Dish;\ninterface Globals { h: 1 }',
    'declare const dish: "a" | "b";\ninterface Globals { g: 1 }\ndeclare module "@/types" { export type State = "ambient" }',
  ],
  "node_modules/@types/auto/index.d.ts": [null, "interface Globals { auto: 1 }"],
  "node_modules/menu/package.json": ["one", "two"].map((name) =>
    JSON.stringify({ name: "menu", types: `${name}.d.ts` }),
  ),
  "node_modules/menu/one.d.ts": [dishes('"a" | "b"'), dishes('"b" | "a"'), dishes('"a" | "b"', OPEN)],
  "node_modules/menu/two.d.ts": [dishes('"a" | "b" | "c"'), dishes('"a" | "b"', OPEN)],
  "tsconfig.json": [
    tsconfig({}),
    tsconfig({ types: ["*"] }),
    tsconfig({ paths: { "@/types": ["./src/barrel.ts"] } }),
    tsconfig({}, { exclude: ["src/more.ts"] }),
  ],
  "everycase.config.json": [
    null,
    null,
    '{ "rules": { "missing-case": "warn" } }',
    '{ "nonExhaustive": ["menu#Dish"] }',
  ],
};

/** Asks the whole program, with no cache and no shortcut. */
function wholeAnswers(root: string) {
  const survey = new Survey(root, { cache: false, isSingleRun: true });
  const configs = new ConfigResolver(survey);
  const analyzer = new Analyzer(configs);
  const answers = Object.entries(USERS).map(([name, text]) => {
    const file = path.join(root, name);
    const settings = new Settings(survey.disk, {}, root).forFile(file);
    const host = { fileName: file, offset: 0, wantsCaseFixes: true };
    const job = { file, scan: scanText(file, text, settings), settings, host, embedded: false, isSaved: () => true };
    const { diagnostics, rewrites } = analyzer.askWhole({ ...job, reach: new Reach(survey, file) }).outcome;
    return [name, { diagnostics, rewrites }] as const;
  });
  configs.stop();
  return answers;
}

const edit = fc
  .constantFrom(...Object.keys(STATES))
  // Going back to the start keeps the project simple enough for the shortcuts to be taken.
  .chain((name) =>
    fc.oneof(fc.constant(STATES[name]![0]!), fc.constantFrom(...STATES[name]!)).map((text) => [name, text] as const),
  );

test("after any edits, each shortcut gives the answer of the whole program", { timeout: 600_000 }, async () => {
  const start = Object.fromEntries(Object.entries(STATES).map(([name, [first]]) => [name, first!]));
  const root = createProject({ ...USERS, ...start });
  await settle();
  const count = countQuestions();
  const lasting = new Session({}, { root });
  onTestFinished(() => lasting.close());
  const sources = { none: 0, narrow: 0, whole: 0 };
  const numRuns = Number(process.env.EVERYCASE_STEPS ?? 30);
  const steps = fc.sample(fc.array(edit, { minLength: 1, maxLength: 3 }), {
    seed: Number(process.env.EVERYCASE_SEED ?? 15),
    numRuns,
  });

  for (const [index, edits] of steps.entries()) {
    await editQuietly(root, Object.fromEntries(edits));
    const state = Object.keys(STATES).filter((name) => fs.existsSync(path.join(root, name)));
    const context = `step ${index}: ${JSON.stringify(edits)}\nof ${state.join(" ")}`;
    for (const [name, expected] of wholeAnswers(root)) {
      const ofLasting = () => {
        const { diagnostics, rewrites } = lasting.analyze({ file: name });
        expect({ diagnostics, rewrites }, `${name}, in a lasting session, ${context}`).toEqual(expected);
      };
      // Each reads what the other has kept.
      if (index % 3 === 0) ofLasting();
      const { diagnostics, rewrites, source } = runOnce(root, count, name);
      expect({ diagnostics, rewrites }, `${name}, from ${source}, ${context}`).toEqual(expected);
      sources[source as keyof typeof sources]++;
      if (index % 3 === 1) ofLasting();
    }
  }
  for (const used of Object.values(sources)) expect(used, JSON.stringify(sources)).toBeGreaterThan(5);
});
