import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { headStart, Session } from "@everycase/api";
import { describe, expect, onTestFinished, test } from "vitest";
import { listOf, openProject, runExpanded } from "../support/analysis.ts";
import { COMPILER_OPTIONS, createProject, writeFiles } from "../support/project.ts";

const REGISTRY = { "main.ts": listOf("keyof t.Registry"), "types.ts": "export interface Registry { a: 1 }" };
const AUGMENTATION = 'export {};\ndeclare module "../types" { interface Registry { b: 1 } }';
const withPaths = (target: string) =>
  JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, paths: { state: [target] } } });

describe("the next result is right after", () => {
  test.each([
    [
      "an edit two imports away",
      { "types.ts": 'export * from "./a";', "a.ts": 'export type State = "a";' },
      { "a.ts": 'export type State = "b";' },
    ],
    [
      "a barrel points elsewhere",
      { "types.ts": 'export * from "./a";', "a.ts": 'export type State = "a";', "b.ts": 'export type State = "b";' },
      { "types.ts": 'export * from "./b";' },
    ],
    [
      "a new file captures an import",
      { "types/index.ts": 'export type State = "a";' },
      { "types.ts": 'export type State = "b";' },
    ],
    [
      "a change to the tsconfig",
      {
        "types.ts": 'export * from "state";',
        "a.ts": 'export type State = "a";',
        "b.ts": 'export type State = "b";',
        "tsconfig.json": withPaths("./a.ts"),
      },
      { "tsconfig.json": withPaths("./b.ts") },
    ],
    [
      "an upgrade",
      { "types.ts": 'export * from "lib";', "node_modules/lib/index.d.ts": 'export type State = "a";' },
      { "node_modules/lib/index.d.ts": 'export type State = "b";' },
    ],
    [
      "an edit to a global",
      { "types.ts": "export type State = Global;", "globals.d.ts": 'type Global = "a";' },
      { "globals.d.ts": 'type Global = "b";' },
    ],
  ])("%s", (_, files, change) => {
    const session = openProject({ "main.ts": listOf("t.State"), ...files });
    expect(runExpanded(session)).toEqual(["a"]);
    writeFiles(session.root, change);
    expect(runExpanded(session)).toEqual(["b"]);
  });

  test("an augmentation comes and goes", () => {
    const session = openProject(REGISTRY);
    expect(runExpanded(session)).toEqual(["a"]);
    writeFiles(session.root, { "new/plugin.ts": AUGMENTATION });
    expect(runExpanded(session)).toEqual(["a", "b"]);
    writeFiles(session.root, { new: null });
    expect(runExpanded(session)).toEqual(["a"]);
  });

  test.each([
    ["a file", "link.d.ts", "../.made/more.d.ts", { ".made/more.d.ts": "interface Registry { b: 1 }" }],
    ["a folder", "link", "../.made", { ".made/more.d.ts": "interface Registry { b: 1 }" }],
  ])("a link to %s comes to life", async (_, link, target, files) => {
    const session = openProject({
      "main.ts": listOf("keyof Registry"),
      "types.ts": "export {};",
      "src/first.d.ts": "interface Registry { a: 1 }",
    });
    fs.symlinkSync(target, path.join(session.root, "src", link));
    await setTimeout(40);
    expect(runExpanded(session)).toEqual(["a"]);
    writeFiles(session.root, files);
    expect(runExpanded(session).toSorted()).toEqual(["a", "b"]);
  });

  test("a missing module appears", () => {
    const session = openProject({ "main.ts": listOf("t.State"), "types.ts": 'export type { State } from "lib";' });
    expect(() => runExpanded(session)).toThrow("unresolved-type");
    writeFiles(session.root, { "node_modules/lib/index.d.ts": 'export type State = "a";' });
    expect(runExpanded(session)).toEqual(["a"]);
  });

  test("a config appears", () => {
    const session = openProject({ "main.ts": 'export const f = (x: "a" | "b") => { switch (x) { case "a": } };' });
    expect(session.analyze({ file: "main.ts" }).diagnostics).toEqual([]);
    writeFiles(session.root, { "everycase.config.json": '{ "rules": { "missing-case": "warn" } }' });
    expect(session.analyze({ file: "main.ts" }).diagnostics).toMatchObject([
      { code: "missing-case", severity: "warning" },
    ]);
  });

  test("edits of one length in quick succession", () => {
    const session = openProject({ "main.ts": listOf("t.State") });
    for (let round = 10; round < 60; round++) {
      writeFiles(session.root, { "types.ts": `export type State = ${round};` });
      expect(runExpanded(session)).toEqual([round]);
    }
  });
});

describe("a head start", () => {
  const start = async (isBrief: boolean) => {
    const root = createProject({ "main.ts": listOf("t.State"), "types.ts": 'export type State = "a";' });
    const session = new Session({}, { headStart: await headStart({}, { root, isBrief }) });
    onTestFinished(() => session.close());
    // The checker gets the time to answer while Node's event loop runs.
    await setTimeout(300);
    return session;
  };

  test("is taken up by the session", async () => {
    expect(runExpanded(await start(true))).toEqual(["a"]);
  });

  test("is not trusted after a change", async () => {
    const session = await start(false);
    writeFiles(session.root, { "types.ts": 'export type State = "b";' });
    expect(runExpanded(session)).toEqual(["b"]);
  });
});

test("an edit that adds an import or a tag is taken in", () => {
  const session = openProject({
    "main.ts": 'import type { State } from "./types";\nexport const f = (x: State) => { switch (x) { case "a": } };',
    "types.ts": 'export type State = "a";',
    "node_modules/lib/package.json": '{ "name": "lib" }',
    "node_modules/lib/index.d.ts": '/** @nonExhaustive */\nexport type State = "a";',
  });
  const codesAfter = (types: string) => {
    writeFiles(session.root, { "types.ts": types });
    return session.analyze({ file: "main.ts" }).diagnostics.map(({ code }) => code);
  };
  expect(codesAfter('export type State = "a" | "b";')).toEqual([]);
  expect(codesAfter('/** @exhaustive */\nexport type State = "a" | "b";')).toEqual(["missing-case"]);
  expect(codesAfter('export type { State } from "lib";')).toEqual(["missing-fallback"]);
});

test("the host's text wins over the disk's, for that file only", () => {
  const session = openProject({ "main.ts": listOf("t.State"), "types.ts": 'export type State = "disk";' });
  expect(runExpanded(session, "main.ts", listOf('t.State | "host"'))).toEqual(["disk", "host"]);
  expect(runExpanded(session, "unsaved.ts", listOf('t.State | "new"'))).toEqual(["disk", "new"]);
  expect(runExpanded(session)).toEqual(["disk"]);
});

test("an unsaved import brings its tags with it", () => {
  const session = openProject({
    "main.ts": "export {};",
    "node_modules/lib/package.json": '{ "name": "lib" }',
    "node_modules/lib/index.d.ts": "/** @nonExhaustive */\nexport interface Config { a: 1 }",
  });
  const text = 'import type { Config } from "lib";\nexport const config: Config = { a: 1 };';
  expect(session.analyze({ file: "main.ts", text, dependencies: false }).diagnostics).toMatchObject([
    { code: "foreign-construction" },
  ]);
});

test("the files consulted hold those of the types and of the flow, and no others", () => {
  const session = openProject({
    "main.ts":
      'import { exhaustiveValue } from "everycase";\nimport { pick } from "./helper";\nexport default exhaustiveValue<1>(pick());',
    "helper.ts": 'import { one } from "./table";\nexport const pick = (): 1 => one;',
    "table.ts": "export const one = 1;",
    "unrelated.ts": "export const two = 2;",
  });
  const names = session
    .analyze({ file: "main.ts" })
    .dependencies.files.map((file) => path.relative(session.root, file));
  expect(names).toEqual(expect.arrayContaining(["helper.ts", "table.ts", "tsconfig.json"]));
  expect(names).not.toContain("unrelated.ts");
});

test("a project with no tsconfig", () => {
  const session = openProject({ "tsconfig.json": null, ...REGISTRY, "deep/plugin.ts": AUGMENTATION });
  expect(fs.existsSync(path.join(session.root, "tsconfig.json"))).toBe(false);
  expect(runExpanded(session)).toEqual(["a", "b"]);
});
