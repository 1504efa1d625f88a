import { describe, expect, test } from "vitest";
import { listOf, openProject, runExpanded } from "../support/analysis.ts";
import { type Files, writeFiles } from "../support/project.ts";

const json = JSON.stringify;
const installed = (version: string) => ({
  "node_modules/typescript/package.json": json({ name: "typescript", version }),
});
const LIBRARY = {
  "node_modules/lib/package.json": json({ name: "lib", types: "old.d.ts", exports: { types: "./new.d.ts" } }),
  "node_modules/lib/old.d.ts": 'export type Way = "types";',
  "node_modules/lib/new.d.ts": 'export type Way = "exports";',
};

describe("an option that is left unwritten has the default of the project's own version", () => {
  const cases: [string, object, Files, unknown[], unknown[]][] = [
    [
      "the resolver",
      { module: "commonjs" },
      { ...LIBRARY, "types.ts": 'export type { Way as T } from "lib";' },
      ["types"],
      ["exports"],
    ],
    [
      "strictness",
      {},
      {
        "types.ts":
          "declare function f(): 1; const r = f.call(null); export type T = 0 extends 1 & typeof r ? 'any' : 'typed';",
      },
      ["any"],
      ["typed"],
    ],
    ["the library", {}, { "types.ts": 'export type T = "flat" extends keyof 1[] ? "new" : "old";' }, ["old"], ["new"]],
    [
      "a library that a package replaces",
      { lib: ["es2022", "dom"] },
      {
        "node_modules/@typescript/lib-dom/index.d.ts": 'type DocumentVisibilityState = "replaced";',
        "types.ts": "export type T = DocumentVisibilityState;",
      },
      ["replaced"],
      ["hidden", "visible"],
    ],
    [
      "global types",
      {},
      {
        "node_modules/@types/plugin/index.d.ts": "interface Hooks { plugin: 1 }",
        "types.ts": "declare global { interface Hooks { own: 1 } } export type T = Extract<keyof Hooks, 'plugin'> | 0;",
      },
      ["plugin", 0],
      [0],
    ],
  ];

  test.each(cases)("%s", (_, compilerOptions, files, before, after) => {
    const session = openProject({
      ...files,
      ...installed("5.9.3"),
      "tsconfig.json": json({ compilerOptions }),
      "main.ts": listOf("t.T"),
    });
    expect(runExpanded(session)).toEqual(before);
    expect(session.analyze({ file: "main.ts" }).dependencies.files).toContain(
      `${session.root}/node_modules/typescript/package.json`,
    );
    writeFiles(session.root, installed("6.0.3"));
    expect(runExpanded(session)).toEqual(after);
  });

  test("which is the manifest's where none is installed", () => {
    const [, compilerOptions, files, before] = cases[0];
    const manifest = json({ name: "app", devDependencies: { typescript: "^5.4.0" } });
    const session = openProject({
      ...files,
      "package.json": manifest,
      "tsconfig.json": json({ compilerOptions }),
      "main.ts": listOf("t.T"),
    });
    expect(runExpanded(session)).toEqual(before);
  });
});

test("a referenced project resolves its imports as its own version would, also after an edit", () => {
  const project = (compilerOptions: object, ...paths: string[]) =>
    json({
      compilerOptions: { composite: true, outDir: "dist", ...compilerOptions },
      references: paths.map((path) => ({ path })),
    });
  const session = openProject({
    ...LIBRARY,
    ...installed("5.9.3"),
    "tsconfig.json": json({
      compilerOptions: { module: "preserve" },
      files: ["main.ts"],
      references: [{ path: "./outer" }],
    }),
    "main.ts": listOf("t.T").replace("./types", "./outer/index"),
    "outer/tsconfig.json": project({ module: "commonjs" }, "../inner"),
    "outer/index.ts":
      'import type { Way } from "lib"; import type { Inner } from "../inner"; export type T = Way | Inner;',
    "inner/tsconfig.json": project({ baseUrl: "a" }),
    "inner/index.ts": 'export type { Inner } from "mode";',
    "inner/a/mode.ts": 'export type Inner = "a";',
    "inner/b/mode.ts": 'export type Inner = "b";',
  });
  expect(runExpanded(session)).toEqual(["types", "a"]);
  writeFiles(session.root, { "inner/tsconfig.json": project({ baseUrl: "b" }) });
  expect(runExpanded(session)).toEqual(["types", "b"]);
});

test("Yarn Plug'n'Play is named where it hides a package", () => {
  const session = openProject({ "main.ts": listOf("t.T").replace("./types", "lib"), "local.ts": listOf("t.T") });
  expect(() => runExpanded(session)).toThrow('the module "lib" cannot be found, at');
  writeFiles(session.root, { ".pnp.cjs": "" });
  expect(() => runExpanded(session)).toThrow(/"lib" cannot be found.*Yarn Plug'n'Play.*nodeLinker: node-modules/);
  expect(() => runExpanded(session, "local.ts")).toThrow('the module "./types" cannot be found, at');
});
