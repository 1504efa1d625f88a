import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { parseSync, transformFileAsync, transformFromAstSync, transformSync } from "@babel/core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { LISTING, MISSING_ARM, read, STATE } from "../bundlers/support.ts";
import { writeFiles } from "../support/project.ts";
import { projectWith } from "./support.ts";

const SOURCE = LISTING["main.ts"];
const CONFIG = { plugins: ["everycase/babel"], presets: ["@babel/preset-typescript"] };
const optionsIn = (cwd: string) => ({ ...CONFIG, cwd, filename: "main.ts", compact: true });
const EXPANDED = 'export default["solid","liquid","gas"];';

test("reports the files that each result depends on", async () => {
  const cwd = projectWith({
    ...LISTING,
    "state.ts": `export type { State } from "./far";`,
    "far.ts": STATE,
    "other.ts": SOURCE.replace("./state", "./other-state"),
    "other-state.ts": STATE,
  });
  const [main, other] = await Promise.all(
    ["main.ts", "other.ts"].map(async (file) => {
      const { externalDependencies } = await transformFileAsync(path.join(cwd, file), { ...CONFIG, cwd });
      return [...externalDependencies].map((name) => path.relative(cwd, name));
    }),
  );
  expect(main).toEqual(expect.arrayContaining(["state.ts", "far.ts", "tsconfig.json", "everycase.config.json"]));
  expect(main).not.toContain("other-state.ts");
  expect(other).toContain("other-state.ts");
  expect(other).not.toContain("far.ts");
});

test("expands once when a preset lists it too", () => {
  const options = optionsIn(projectWith(LISTING));
  const preset = () => ({ plugins: ["everycase/babel"] });
  expect(transformSync(SOURCE, { ...options, presets: [preset, ...CONFIG.presets] }).code).toBe(EXPANDED);
});

test("takes a tree with its text, and a file name with a query", () => {
  const options = optionsIn(projectWith(LISTING));
  expect(transformFromAstSync(parseSync(SOURCE, options), SOURCE, options).code).toBe(EXPANDED);
  const plugins = [...CONFIG.plugins, "@babel/plugin-transform-typescript"];
  expect(transformSync(SOURCE, { ...options, plugins, presets: [], filename: "main.ts?v=1" }).code).toBe(EXPANDED);
});

test("macros that cannot be expanded are refused, never passed through", () => {
  const options = optionsIn(projectWith(LISTING));
  const tree = parseSync(SOURCE, options);
  expect(() => transformFromAstSync(tree, undefined, options)).toThrow(/without its source text[^]*main\.ts/);
  expect(() => transformFromAstSync(tree, ` ${SOURCE}`, options)).toThrow(/does not match[^]*main\.ts:3:16/);

  const unnamed = { cwd: options.cwd, plugins: [...CONFIG.plugins, "@babel/plugin-transform-typescript"] };
  expect(() => transformSync(SOURCE, unnamed)).toThrow(/no file name[^]*`filename`/);
  expect(transformSync("let n: number;", unnamed).code).toBe("let n;");
});

const WEBPACK = `import webpack from "webpack";
const output = { path: process.cwd() + "/out", filename: "main.js", library: { type: "commonjs2" } };
const module = { rules: [{ test: /\\.ts$/, loader: "babel-loader" }] };
webpack({ mode: "none", cache: true, entry: "./src/main.ts", output, module }).watch({}, (error, stats) =>
  console.log("built", error ?? stats.toString("errors-only")));`;

describe.each([
  ["babel-loader", ["watch.js"]],
  ["@babel/cli", ["node_modules/@babel/cli/bin/babel.js", "src", "-x", ".ts", "-d", "out", "--watch"]],
])("%s, watching", (_, args) => {
  test("follows types, new files, and an error that is mended elsewhere", async () => {
    const cwd = projectWith({
      "babel.config.json": JSON.stringify(CONFIG),
      "tsconfig.json": JSON.stringify({ include: ["src"] }),
      "watch.js": WEBPACK,
      "src/state.ts": `export interface Extra {}\nexport type State = "solid" | "liquid" | keyof Extra;`,
      "src/main.ts": MISSING_ARM["main.ts"].replace("default 0", "default exhaustiveList<State>()"),
      ".tmp/keep": "",
    });
    const child = spawn(process.execPath, args, { cwd, env: { ...process.env, TMPDIR: path.join(cwd, ".tmp") } });
    onTestFinished(() => void child.kill());
    let log = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
    const patience = { timeout: 60_000 };
    const expectList = (list: string) => vi.waitFor(() => expect(read(cwd, "out/main.js")).toContain(list), patience);

    await expectList('["solid", "liquid"]');
    // @babel/cli starts to watch after its first build.
    await vi.waitFor(() => expect(log).toMatch(/watcher is ready|^built/m), patience);
    writeFiles(cwd, {
      "src/state.ts": `export interface Extra {}\nexport type State = "liquid" | "solid" | keyof Extra;`,
    });
    await expectList('["liquid", "solid"]');

    writeFiles(cwd, { "src/more.ts": `export {}; declare module "./state" { interface Extra { gas: 1 } }` });
    await vi.waitFor(() => expect(log).toMatch(/missing-variant.*"gas"/), patience);
    writeFiles(cwd, { "src/state.ts": `export interface Extra {}\nexport type State = "solid" | "liquid";` });
    await expectList('["solid", "liquid"]');

    const stamps = () => fs.readdirSync(path.join(cwd, ".tmp")).filter((name) => name.startsWith("everycase"));
    expect(stamps()).toHaveLength(1);
    child.kill("SIGINT");
    await once(child, "exit");
    expect(stamps()).toEqual([]);
  });
});

test("babel-loader follows an augmentation that comes in the middle of a long rebuild", async () => {
  const adding = (name: string) => `export {}; declare module "./state" { interface Extra { ${name}: 1 } }`;
  // Many lockfiles still give webpack this watcher, which forgets a file that went during a build.
  const oldWatcher = `import { createRequire } from "node:module";
    const inWebpack = createRequire(createRequire(import.meta.url).resolve("webpack"));
    inWebpack("watchpack");
    inWebpack.cache[inWebpack.resolve("watchpack")].exports = (await import("watchpack-2.4")).default;`;
  const slow = `import fs from "node:fs";
    const slow = ({ hooks }) => hooks.afterCompile.tapPromise("slow", async () => {
      if (!fs.existsSync("src/first.ts") || fs.existsSync("src/second.ts")) return;
      fs.writeFileSync("src/second.ts", '${adding("gas")}');
      await new Promise((resolve) => setTimeout(resolve, 2000));
    });`;
  const cwd = projectWith({
    "babel.config.json": JSON.stringify(CONFIG),
    "tsconfig.json": JSON.stringify({ include: ["src"] }),
    "watch.js": oldWatcher + slow + WEBPACK.replace("cache: true", "$&, plugins: [slow]"),
    "src/state.ts": `export interface Extra {}\nexport type State = "solid" | keyof Extra;`,
    "src/main.ts": SOURCE,
    ".tmp/keep": "",
  });
  const child = spawn(process.execPath, ["watch.js"], { cwd, env: { ...process.env, TMPDIR: path.join(cwd, ".tmp") } });
  onTestFinished(() => void child.kill());
  const expectList = (list: string) => vi.waitFor(() => expect(read(cwd, "out/main.js")).toContain(list), 30_000);

  await expectList('["solid"]');
  await setTimeout(1000);
  writeFiles(cwd, { "src/first.ts": adding("liquid") });
  await expectList('["solid", "liquid", "gas"]');
});
