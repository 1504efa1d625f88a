import { execFile, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { Session } from "@everycase/core";
import { Store } from "@everycase/core/cache/store.ts";
import { Resolver } from "@everycase/core/graph/resolver.ts";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { cacheOf, countQuestions, editQuietly, hasChecker, runOnce, settle } from "../support/cache.ts";
import { COMPILER_OPTIONS, createProject, type Files, REPOSITORY, writeFiles } from "../support/project.ts";

const CLI = path.join(REPOSITORY, "dist/cli.js");
const listOf = (type: string, from = "./types") =>
  `import { exhaustiveList } from "everycase";\nimport type { ${/\w+$/.exec(type)![0]} } from "${from}";\nexport default exhaustiveList<${type}>();\n`;
const STATE = { "main.ts": listOf("State"), "types.ts": 'export type State = "a" | "b";\n' };
const FILTERED = { ...STATE, "types.ts": 'export type State = Exclude<"a" | "b", "b">;\n' };
const REGISTRY = { "main.ts": listOf("keyof Registry"), "types.ts": "export interface Registry { a: 1 }\n" };
const AUGMENTATION = 'export {};\ndeclare module "./types" { interface Registry { z: 1 } }\n';
const menu = (types: string, version = "1.0.0") => ({
  "node_modules/menu/package.json": JSON.stringify({ name: "menu", version, types }),
});
const PLUGIN = AUGMENTATION.replace("./", "../../");
const TWO_COPIES = {
  "main.ts": listOf("Dish", "menu"),
  "package.json": JSON.stringify({ name: "app" }),
  "menu/package.json": menu("index.ts")["node_modules/menu/package.json"],
  "menu/index.ts": 'export type Dish = "own";',
  "node_modules/outer/index.d.ts": 'import "menu";',
  "node_modules/outer/node_modules/menu/package.json": menu("index.ts")["node_modules/menu/package.json"],
  "node_modules/outer/node_modules/menu/index.ts": 'export type Dish = "nested";',
};
const SWITCH = "export function f() {\n  switch (dish) {\n    case 'a':\n    case 'b':\n  }\n}\n";

async function open(files: Files) {
  const root = createProject(files);
  await settle();
  const count = countQuestions();
  return { root, run: (...rest: [string?, object?]) => runOnce(root, count, ...rest) };
}

function cli(root: string, args: string[], bin = CLI) {
  const { stdout, stderr, status } = spawnSync(process.execPath, [bin, ...args], { cwd: root, encoding: "utf8" });
  return { stdout, stderr, status };
}

describe("a narrow program", () => {
  test.for<[string, Files, string, string]>([
    ["an alias", STATE, "narrow", '["a", "b"]'],
    ["an interface that nothing augments", REGISTRY, "narrow", '["a"]'],
    ["an augmented interface", { ...REGISTRY, "more.ts": AUGMENTATION }, "whole", '["a", "z"]'],
    [
      "an augmentation without `declare`",
      { ...REGISTRY, "more.d.ts": AUGMENTATION.replace("declare ", "") },
      "whole",
      '["a", "z"]',
    ],
    ["a filter", FILTERED, "narrow", '["a"]'],
    [
      "a filter that an augmentation shadows",
      { ...FILTERED, "more.ts": 'export {};\ndeclare module "./types" { export type Exclude<A, B> = A }' },
      "whole",
      '["a", "b"]',
    ],
    [
      "a global",
      { ...STATE, "types.ts": 'export type State = "a" | Extra;', "globals.d.ts": 'type Extra = "g";' },
      "whole",
      '["a", "g"]',
    ],
    [
      "an inferred value",
      { ...STATE, "types.ts": 'const f = () => "a" as const;\nexport type State = ReturnType<typeof f>;' },
      "whole",
      '["a"]',
    ],
    [
      "a name that an ambient module takes",
      {
        ...STATE,
        "main.ts": listOf("State", "@/types"),
        "tsconfig.json": JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, paths: { "@/*": ["./*"] } } }),
        "globals.d.ts": 'declare module "@/types" { export type State = "ambient" }',
      },
      "whole",
      '["ambient"]',
    ],
  ])("for %s", async ([, files, source, list]) => {
    const { run } = await open(files);
    expect(run()).toMatchObject({ source, list });
  });

  test("is not asked, and no checker starts, to learn that no tag exists", () => {
    const root = createProject({ "main.ts": `declare const dish: "a" | "b" | "c";\n${SWITCH}` });
    const session = new Session({}, { root });
    onTestFinished(() => session.close());
    expect(session.analyze({ file: "main.ts" }).diagnostics).toEqual([]);
    expect(hasChecker(root)).toBe(false);
    session.analyze({ file: "main.ts", text: listOf("State") });
    expect(hasChecker(root)).toBe(true);
  });
});

describe("a change to a global is noticed", () => {
  const main = 'import { exhaustiveList } from "everycase";\nexport default exhaustiveList<keyof Flags>();';
  test.for([
    ["after a backtick in a regular expression", "x.ts", "const tick = /`/;\nconst text = `\nexport default 1;\n`;\n$"],
    ["after what looks like a comment", "x.ts", "const end = /\\/*$/;\nconst text = `/** */\nexport default 1;\n`;\n$"],
    ["after nested templates", "x.ts", "const text = `${`\nexport default 1;\n`}`;\n$"],
    ["after a string of several lines", "x.ts", 'const text = "\\\nexport default 1";\n$'],
    ["after JSX text", "x.tsx", "const view = <pre>\nexport default 1;\n</pre>;\n$"],
    ["after a field called `export`", "x.ts", "declare const o: any;\no.\nexport = 1;\n$"],
    ["after a name that starts with `export`", "x.ts", "var export$;\nexport$ = 1;\n$"],
    ["after a dynamic import", "x.ts", 'import /* late */ ("./flags");\n$'],
    ["in a `global` without `declare`", "x.d.ts", "export {};\nglobal { $ }"],
  ])("%s", async ([, name, text]) => {
    const declaring = (fields: string) => ({ [name]: text.replace(/\$( \})?$/, `interface Flags {${fields}}$1`) });
    const { root, run } = await open({ "main.ts": main, "flags.d.ts": "interface Flags { a: 1 }", ...declaring("") });
    expect(run()).toMatchObject({ list: '["a"]' });
    writeFiles(root, declaring("b: 1"));
    expect(run()).toMatchObject({ list: '["a", "b"]' });
  });
});

describe("a kept result is not used after", () => {
  test.for<[string, Files, Files, object]>([
    [
      "an edit that keeps size and time",
      STATE,
      { "types.ts": 'export type State = "a" | "c";\n' },
      { list: '["a", "c"]' },
    ],
    [
      "a new augmentation",
      REGISTRY,
      { "deep/er/more.ts": AUGMENTATION.replace("./", "../../") },
      { list: '["a", "z"]' },
    ],
    [
      "a file has become one",
      { ...REGISTRY, "more.ts": "export {};" },
      { "more.ts": AUGMENTATION },
      { list: '["a", "z"]' },
    ],
    ...['// import "plugin";', '/*\nimport "plugin";\n*/', "`\nimport 'plugin';\n`;", 'require("plugin");'].map(
      (text): [string, Files, Files, object] => [
        `${JSON.stringify(text)} has become an import`,
        { ...REGISTRY, "node_modules/plugin/index.d.ts": PLUGIN, "other.ts": `export {};\n${text}` },
        { "other.ts": 'export {};\nimport "plugin";' },
        { list: '["a", "z"]' },
      ],
    ),
    ...['/// <Reference path="./node_modules/plugin/index.d.ts" />', '/// <reference Types="plugin" />'].map(
      (text): [string, Files, Files, object] => [
        `a file has gained ${text}`,
        { ...REGISTRY, "node_modules/plugin/index.d.ts": PLUGIN, "other.ts": "export {};" },
        { "other.ts": `${text}\nexport {};` },
        { list: '["a", "z"]' },
      ],
    ),
    [
      "a new file has imported what another only mentions",
      { ...REGISTRY, "node_modules/plugin/index.d.ts": PLUGIN, "other.ts": 'export {};\n// import "plugin";' },
      { "new.ts": 'import "plugin";' },
      { list: '["a", "z"]' },
    ],
    [
      "a source file has put an augmentation of its name out of the program",
      { ...REGISTRY, "more.d.ts": AUGMENTATION },
      { "more.ts": "export {};" },
      { list: '["a"]' },
    ],
    [
      "a package's own types have taken the place of those that augment",
      {
        ...REGISTRY,
        "node_modules/@types/plugin/index.d.ts": PLUGIN.replace("../", "../../"),
        "other.ts": 'import "plugin";',
      },
      { "node_modules/plugin/index.d.ts": "export {};" },
      { list: '["a"]' },
    ],
    [
      "a file has loaded a library",
      {
        ...STATE,
        "types.ts": 'export type State = "document" extends keyof typeof globalThis ? "dom" : "bare";',
        "other.ts": "export {};",
      },
      { "other.ts": '/// <reference lib="dom" />\nexport {};' },
      { list: '["dom"]' },
    ],
    [
      "a file captures an import",
      { "main.ts": STATE["main.ts"], "types/index.ts": STATE["types.ts"] },
      { "types.ts": 'export type State = "new";' },
      { list: '["new"]' },
    ],
    [
      "an edit to the source of an output that the manifest names",
      {
        "main.ts": listOf("State", "#own/types.js"),
        "types.ts": STATE["types.ts"],
        "package.json": JSON.stringify({ name: "app", imports: { "#own/*": "./dist/*" } }),
        "tsconfig.json": JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, outDir: "dist" } }),
      },
      { "types.ts": 'export type State = "c";' },
      { list: '["c"]' },
    ],
    [
      "an upgrade",
      {
        "main.ts": listOf("Dish", "menu"),
        ...menu("one.d.ts"),
        "node_modules/menu/one.d.ts": 'export type Dish = "a";',
        "node_modules/menu/two.d.ts": 'export type Dish = "a" | "b";',
      },
      menu("two.d.ts", "1.0.1"),
      { list: '["a", "b"]' },
    ],
    [
      "a change to the tsconfig's base",
      {
        ...REGISTRY,
        "more.ts": AUGMENTATION,
        "tsconfig.json": JSON.stringify({ extends: "./base.json", compilerOptions: COMPILER_OPTIONS }),
        "base.json": "{}",
      },
      { "base.json": '{ "exclude": ["more.ts"] }' },
      { list: '["a"]' },
    ],
    [
      "a write in a file that is not imported",
      {
        "main.ts": `import { exhaustiveReturn } from "everycase";
          export const state: { last: "a" | "b" } = { last: "a" };
          export function last(): "a" | "b" { exhaustiveReturn<{ exclude: "b" }>(); return state.last; }`,
        "other.ts": "export {};",
      },
      { "other.ts": 'import { state } from "./main";\nstate.last = "b";' },
      { codes: ["excluded-output"] },
    ],
    [
      "an edit to a file whose name is spelled with an escape",
      { ...STATE, "main.ts": listOf("State", "./\\u0074ypes") },
      { "types.ts": 'export type State = "c";' },
      { list: '["c"]' },
    ],
    [
      "an import elsewhere has reordered global overloads",
      {
        ...STATE,
        "types.ts": "declare const g: G;\nconst result = g.f();\nexport type State = typeof result;",
        ...Object.fromEntries(
          ["y", "z"].map((name) => [`${name}.ts`, `export {};\ndeclare global { interface G { f(): "${name}" } }`]),
        ),
        "a.ts": "export {};",
      },
      { "a.ts": 'import "./z";' },
      { list: '["y"]' },
    ],
    [
      "an import elsewhere has brought another copy of a package",
      {
        "main.ts": listOf("Dish", "outer"),
        "a.ts": "export {};",
        ...menu("index.d.ts"),
        "node_modules/menu/index.d.ts": 'export type Dish = "top";',
        "node_modules/outer/index.d.ts": 'export * from "menu";',
        "node_modules/outer/node_modules/menu/package.json": menu("index.d.ts")["node_modules/menu/package.json"],
        "node_modules/outer/node_modules/menu/index.d.ts": 'export type Dish = "nested";',
      },
      { "a.ts": 'import "menu";' },
      { list: '["top"]' },
    ],
    [
      "a new config",
      { ...STATE, "main.ts": `${listOf("State")}declare const dish: State | "c";\n${SWITCH}` },
      { "everycase.config.json": '{ "rules": { "missing-case": "warn" } }' },
      { codes: ["missing-case"] },
    ],
    [
      "a global has brought a tag",
      {
        ...STATE,
        "main.ts": listOf("State") + SWITCH,
        "globals.d.ts": 'declare const dish: import("menu").Dish;',
        ...menu("index.d.ts"),
        "node_modules/menu/index.d.ts": 'export type Dish = "a" | "b";',
      },
      { "node_modules/menu/index.d.ts": '/** @nonExhaustive */\nexport type Dish = "a" | "b";' },
      { codes: ["missing-fallback"] },
    ],
  ])("%s", async ([, files, edits, expected]) => {
    const { root, run } = await open(files);
    const first = run();
    expect(first.source).not.toBe("none");
    expect(first).not.toMatchObject(expected);
    expect(run()).toEqual({ ...first, source: "none" });
    await editQuietly(root, edits);
    expect(run()).toMatchObject(expected);
  });

  test("a link to a link has been pointed elsewhere", async () => {
    const { root, run } = await open({
      "main.ts": listOf("Dish", "menu"),
      "node_modules/.store/one/index.d.ts": 'export type Dish = "a";',
      "node_modules/.store/two/index.d.ts": 'export type Dish = "b";',
    });
    const current = path.join(root, "node_modules/.store/current");
    fs.symlinkSync("one", current);
    fs.symlinkSync(current, path.join(root, "node_modules/menu"));
    await settle();
    run();
    expect(run()).toMatchObject({ source: "none", list: '["a"]' });
    fs.rmSync(current);
    fs.symlinkSync("two", current);
    expect(run().list).toBe('["b"]');
  });

  test("another copy of a package of the workspace has come first", async () => {
    const { root, run } = await open({ ...TWO_COPIES, "z.ts": 'import "outer";' });
    fs.symlinkSync(path.join(root, "menu"), path.join(root, "node_modules/menu"), "junction");
    await settle();
    run();
    expect(run()).toMatchObject({ source: "none", list: '["own"]' });
    await editQuietly(root, { "z.ts": null, "a.ts": 'import "outer";' });
    expect(run()).toMatchObject({ source: "whole", list: '["nested"]' });
  });

  test("the tsconfig has brought a tag", async () => {
    const { root, run } = await open({
      ...STATE,
      "user.ts": SWITCH,
      "node_modules/@types/menu/package.json": '{ "name": "@types/menu" }',
      "node_modules/@types/menu/index.d.ts": '/** @nonExhaustive */\ntype Dish = "a" | "b";\ndeclare const dish: Dish;',
      "main.ts": `${listOf("State")}export const f = () => 1;`,
    });
    run();
    run();
    expect(run("user.ts").codes).toEqual([]);
    const compilerOptions = { ...COMPILER_OPTIONS, types: ["menu"] };
    await editQuietly(root, { "tsconfig.json": JSON.stringify({ compilerOptions }) });
    expect(run("user.ts").codes).toEqual(["missing-fallback"]);
  });

  test("other options", async () => {
    const { run } = await open({
      ...STATE,
      "main.ts": `${listOf("State")}declare const dish: State | "c";\n${SWITCH}`,
    });
    expect(run().codes).toEqual([]);
    expect(run("main.ts", { rules: { "missing-case": "deny" } }).codes).toEqual(["missing-case"]);
  });

  test("a file has changed between the checker's reading and ours", async () => {
    const { root, run } = await open({ ...STATE, "other.ts": listOf("State").replace("<State>", "<Awaited<State>>") });
    const session = new Session({}, { root, isSingleRun: true });
    onTestFinished(() => session.close());
    session.listFiles();
    session.prefetch([path.join(root, "other.ts")]);
    await editQuietly(root, { "types.ts": 'export type State = "a" | "c";\n' });
    session.analyze({ file: "other.ts" });
    await editQuietly(root, STATE);
    expect(run("other.ts")).toMatchObject({ source: "whole", list: '["a", "b"]' });
  });
});

test("an edit to a file out of reach costs nothing", async () => {
  const { root, run } = await open({ ...REGISTRY, "other.ts": "export const a = 1;" });
  run();
  await editQuietly(root, { "other.ts": "export const a = 2;", "new.ts": "export {};" });
  expect(run()).toMatchObject({ source: "none", list: '["a"]' });
});

test("an edit below the imports, or to the names in them, costs nothing on the way to an augmentation", async () => {
  const other = (names: string, rest: string) => ({ "other.ts": `import { ${names} } from "plugin";\n${rest}` });
  const { root, run } = await open({ ...REGISTRY, "node_modules/plugin/index.d.ts": PLUGIN, ...other("a", "a();") });
  run();
  await editQuietly(root, other("a, b", "a(b);"));
  expect(run()).toMatchObject({ source: "none", list: '["a", "z"]' });
});

test("a session that lives on notices an import that is commented out", async () => {
  const { root } = await open({
    ...REGISTRY,
    "node_modules/plugin/index.d.ts": PLUGIN,
    "other.ts": 'import "plugin";\nexport {};',
  });
  const session = new Session({ cache: false }, { root });
  onTestFinished(() => session.close());
  const request = { file: "main.ts", text: REGISTRY["main.ts"] };
  const before = session.analyze(request);
  await editQuietly(root, { "other.ts": '// import "plugin";\nexport {};' });
  session.refresh();
  expect(session.isCurrent(before)).toBe(false);
  expect(before.output.code).toContain('["a", "z"]');
  expect(session.analyze(request).output.code).toContain('["a"]');
});

test("a run on an unchanged project follows no import", async () => {
  const { root, run } = await open({ ...STATE, "main.ts": listOf("State") + SWITCH.replace("dish", "'a' as State") });
  // The first run makes the cache's folder, which the second finds new.
  run();
  run();
  const resolve = vi.spyOn(Resolver.prototype, "resolve");
  expect(run()).toMatchObject({ source: "none", list: '["a", "b"]' });
  expect(resolve).not.toHaveBeenCalled();
  await editQuietly(root, { "new.ts": "export {};" });
  expect(run().source).toBe("none");
  expect(resolve).toHaveBeenCalled();
});

describe("the built package", () => {
  const FILES = {
    ...STATE,
    "wrong.ts":
      'import { every } from "everycase";\nimport type { State } from "./types";\nevery<State>({ a: () => {} });\n',
  };

  /** A copy of the package, whose TypeScript can be taken away. */
  function install(root: string) {
    const home = path.join(root, "node_modules/everycase");
    fs.rmSync(home);
    fs.cpSync(path.join(REPOSITORY, "dist"), path.join(home, "dist"), { recursive: true });
    fs.copyFileSync(path.join(REPOSITORY, "package.json"), path.join(home, "package.json"));
    fs.symlinkSync(path.join(REPOSITORY, "node_modules"), path.join(home, "node_modules"), "junction");
  }
  const check = (root: string, ...flags: string[]) =>
    cli(root, ["check", ...flags], "node_modules/everycase/dist/cli.js");
  const dropAnalyzer = (root: string) => fs.rmSync(path.join(root, "node_modules/everycase/dist/analyzer.js"));

  test("answers a fresh checkout at another place from the cache, but not another version", async () => {
    const [first, second] = [createProject(FILES), createProject(FILES)];
    for (const root of [first, second]) install(root);
    await settle();
    const cold = check(first);
    expect(cold.stdout).toContain("missing-variant");
    fs.cpSync(cacheOf(first), cacheOf(second), { recursive: true });
    dropAnalyzer(second);
    expect(check(second)).toEqual(cold);
    expect(check(second, "--no-cache").status).toBe(2);

    const manifest = path.join(second, "node_modules/everycase/package.json");
    fs.writeFileSync(manifest, fs.readFileSync(manifest, "utf8").replace(/"version": "/, "$&9"));
    expect(check(second).status).toBe(2);
  });

  test("`everycase/register` runs a second time with no TypeScript, and follows an edit", async () => {
    const paths = { "@/*": ["./*"] };
    const root = createProject({
      ...STATE,
      "print.ts": 'import list from "@/main";\nconsole.log(list.join());',
      "tsconfig.json": JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, paths } }),
    });
    install(root);
    await settle();
    const print = () => cli(root, ["everycase/register", "print.ts"], "--import");
    expect(print().stdout).toBe("a,b\n");
    await editQuietly(root, { "types.ts": 'export type State = "a" | "c";\n' });
    expect(print().stdout).toBe("a,c\n");
    dropAnalyzer(root);
    expect(print()).toEqual({ stdout: "a,c\n", stderr: "", status: 0 });
  });

  test("keeps nothing under --no-cache, and a session nothing under `cache: false`", async () => {
    const { root, run } = await open(FILES);
    expect(cli(root, ["check", "--no-cache"]).status).toBe(1);
    run("main.ts", { cache: false });
    expect(fs.existsSync(cacheOf(root))).toBe(false);
  });

  test("says the same with a cache that is damaged, unusable, full or shared", async () => {
    const { root } = await open(FILES);
    const expected = cli(root, ["check", "--no-cache"]);
    const entries = () => fs.readdirSync(cacheOf(root)).map((name) => path.join(cacheOf(root), name));
    const atOnce = () => promisify(execFile)(process.execPath, [CLI, "check"], { cwd: root }).catch((error) => error);
    for (const { stdout } of await Promise.all([atOnce(), atOnce(), atOnce()])) expect(stdout).toBe(expected.stdout);
    expect(entries().length).toBeGreaterThan(3);

    const damages = [
      (file: string) => fs.writeFileSync(file, fs.readFileSync(file, "utf8").replaceAll('\\"b\\"', '\\"x\\"')),
      (file: string) => fs.truncateSync(file, 30),
      (file: string) => (fs.rmSync(file), fs.mkdirSync(file)),
    ];
    for (const damage of damages) {
      entries().forEach(damage);
      expect(cli(root, ["check"])).toEqual(expected);
    }
    fs.rmSync(cacheOf(root), { recursive: true });
    // No file may grow, as on a full disk.
    const full = spawnSync("sh", ["-c", 'ulimit -f 0; exec "$0" "$1" check', process.execPath, CLI], { cwd: root });
    expect([String(full.stdout), String(full.stderr)]).toEqual([expected.stdout, ""]);
    expect(entries().filter((file) => fs.statSync(file).size > 0)).toEqual([]);
    fs.rmSync(cacheOf(root), { recursive: true });
    writeFiles(root, { "node_modules/.cache/everycase": "a file" });
    expect(cli(root, ["check"])).toEqual(expected);
  });
});

test("the store stays within its size, and keeps what is newest", () => {
  const root = createProject({});
  const limit = 2 ** 20;
  const size = () =>
    fs.readdirSync(cacheOf(root)).reduce((sum, name) => sum + fs.statSync(path.join(cacheOf(root), name)).size, 0);
  for (let index = 0; index < 200; index++) {
    new Store(root, limit).write(`entry ${index}`, "x".repeat(30_000));
    expect(size()).toBeLessThanOrEqual(limit);
  }
  expect(new Store(root).read("entry 199")).toHaveLength(30_000);
  expect(new Store(root).read("entry 0")).toBeUndefined();
});

describe("a shelf", () => {
  const fileOf = (root: string) =>
    path.join(
      cacheOf(root),
      fs.readdirSync(cacheOf(root)).find((name) => name !== "tally"),
    );

  test("keeps the last value of each key, and does not grow with the others", () => {
    const root = createProject({});
    const keys = ["a", "a\tb", "line\nbreak", "é"];
    for (let index = 0; index < 400; index++)
      new Store(root).shelf("s").write(keys[index % 4], [index, "\t\n".repeat(50)]);
    expect(keys.map((key) => new Store(root).shelf("s").read(key)[0])).toEqual([396, 397, 398, 399]);
    expect(fs.statSync(fileOf(root)).size).toBeLessThan(8000);
  });

  test("loses only the line that was cut short, and takes in two writers", () => {
    const root = createProject({});
    const [one, other] = [new Store(root).shelf("s"), new Store(root).shelf("s")];
    one.write("a", 1);
    other.write("b", 2);
    one.write("c", 3);
    fs.truncateSync(fileOf(root), fs.statSync(fileOf(root)).size - 1);
    other.write("d", 4);
    expect([..."abcd"].map((key) => new Store(root).shelf("s").read(key))).toEqual([1, 2, undefined, 4]);
  });

  test("counts towards the size of the store", () => {
    const root = createProject({});
    const limit = 2 ** 20;
    const store = new Store(root, limit);
    for (let index = 0; index < 3000; index++) store.shelf(`${index % 30}`).write(`${index}`, "x".repeat(2000));
    const sizes = fs.readdirSync(cacheOf(root)).map((name) => fs.statSync(path.join(cacheOf(root), name)).size);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(limit);
    expect(new Store(root).shelf("29").read("2999")).toHaveLength(2000);
  });
});
