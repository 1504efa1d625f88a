// The package as users get it: packed by npm, and installed by npm in a folder outside the checkout.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { failureOf, LISTING, MISSING_ARM, read, resultOf, run, STATES } from "../bundlers/support.ts";
import { outcomeOf } from "../compilers/support.ts";
import { COMPILER_OPTIONS, linkPackages, REPOSITORY, writeFiles } from "../support/project.ts";

const manifest = JSON.parse(read(REPOSITORY, "package.json"));
const ENTRIES = Object.keys(manifest.exports)
  .filter((entry) => !entry.endsWith(".json"))
  .map((entry) => path.posix.join("everycase", entry));
const PLUGINS = ["vite", "rollup", "rolldown", "webpack", "rspack", "esbuild"];
const OTHER_FUNCTIONS = ["rsbuild", "bun", "nuxt", "loader", "next", "babel", "metro"];

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "everycase-package-")));
const app = path.join(scratch, "app");
/** The hosts are installed here, so that `app` itself has nothing but the package. */
const hosted = path.join(scratch, "hosted");
let packed: string[];
let manifestAfterPacking: string;

beforeAll(async () => {
  // Packing builds, and other tests are reading the checkout's build.
  const copy = path.join(scratch, "checkout");
  const unneeded = /(?:^|[\\/])(?:node_modules|dist|\.git|test|examples|bench)$/;
  fs.cpSync(REPOSITORY, copy, { recursive: true, filter: (file) => !unneeded.test(path.relative(REPOSITORY, file)) });
  fs.symlinkSync(path.join(REPOSITORY, "node_modules"), path.join(copy, "node_modules"), "junction");
  const [{ filename, files }] = JSON.parse(await run(copy, ["pack", "--json"], { program: "npm" }));
  packed = files.map((file) => file.path);
  manifestAfterPacking = read(copy, "package.json");

  writeFiles(app, { "package.json": JSON.stringify({ name: "app", type: "module" }) });
  const install = ["install", "--prefer-offline", "--no-audit", "--no-fund", path.join(copy, filename)];
  await run(app, install, { program: "npm" });
  fs.rmSync(copy, { recursive: true });

  fs.cpSync(app, hosted, { recursive: true, verbatimSymlinks: true });
  linkPackages(hosted, ".", ["@types/node"]);
  linkPackages(hosted, "test/bundlers", ["vite", "rollup", "rolldown", "webpack", "@rspack/core", "esbuild"]);
  linkPackages(hosted, "test/compilers", ["@babel/core", "@babel/preset-typescript", "@swc/core"]);
  linkPackages(hosted, "test/tools", ["eslint"]);
});
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));

test("holds every file that its manifest names, and no sources", () => {
  const named = JSON.stringify([manifest.exports, manifest.typesVersions]).match(/(?<=[:[]"\.\/)[^"]+/g);
  expect(packed).toEqual(expect.arrayContaining([...named, manifest.bin.everycase, "LICENSE", "README.md"]));
  expect(packed.filter((file) => /(?<!\.d)\.ts$/.test(file))).toEqual([]);
});

test("holds the manual", () => {
  const pages = fs.readdirSync(path.join(REPOSITORY, "docs")).map((name) => `docs/${name}`);
  expect(packed).toEqual(expect.arrayContaining([...pages, "CHANGELOG.md"]));
});

test("has no script that an install runs, while the checkout keeps the one that an install from git needs", () => {
  const { scripts } = JSON.parse(read(app, "node_modules/everycase/package.json"));
  expect(Object.keys(scripts).filter((name) => /install|prepare|prepublish/.test(name))).toEqual([]);
  expect(manifestAfterPacking).toBe(read(REPOSITORY, "package.json"));
  expect(manifest.scripts.prepare).toBeDefined();
});

test("runs the main job with no other package", async () => {
  const bin = { program: path.join(app, "node_modules/.bin/everycase") };
  writeFiles(app, { ...LISTING, "print.ts": `import list from "./main"; console.log(JSON.stringify(list));` });
  expect(JSON.parse(await run(app, ["--import", "everycase/register", "print.ts"]))).toEqual(STATES);
  expect(await run(app, ["--version"], bin)).toContain(manifest.version);
  writeFiles(app, MISSING_ARM);
  expect(await failureOf(run(app, ["check"], bin))).toMatch(/error\[missing-variant\].*"gas"/);
});

test.each([
  ["module", (entry: string) => `await import("${entry}")`],
  ["commonjs", (entry: string) => `require("${entry}")`],
])("every entry loads with no host installed, from a %s script", async (type, load) => {
  const script = `console.log(JSON.stringify([${ENTRIES.map(load)}].map((entry) => typeof (entry.default ?? entry))))`;
  const { stdout, stderr } = await outcomeOf(app, [`--input-type=${type}`, "-e", script]);
  expect(stderr).toBe("");
  const functions = ENTRIES.filter((_, index) => JSON.parse(stdout)[index] === "function");
  expect(functions.sort()).toEqual([...PLUGINS, ...OTHER_FUNCTIONS].map((name) => `everycase/${name}`).sort());
});

test("an entry whose host is missing says what to install", async () => {
  const script = `require("everycase/swc").transformSync("")`;
  expect(await failureOf(run(app, ["-e", script]))).toContain("npm install --save-dev @swc/core");
});

test.each([
  ["vite.config.js", (config: string) => `import everycase from "everycase/vite"; export default ${config};`],
  ["vite.config.cjs", (config: string) => `const everycase = require("everycase/vite"); module.exports = ${config};`],
])("builds with Vite from %s", async (file, wrap) => {
  const lib = `{ entry: "main.ts", formats: ["es"], fileName: () => "main.mjs" }`;
  const config = wrap(`{ plugins: [everycase()], build: { outDir: "out", lib: ${lib} } }`);
  writeFiles(hosted, { ...LISTING, out: null, [file]: config });
  await run(hosted, ["node_modules/vite/bin/vite.js", "build", "--config", file]);
  expect(await resultOf(hosted)).toEqual(STATES);
});

test("compiles with Babel and SWC", async () => {
  writeFiles(hosted, LISTING);
  const script = `const options = { plugins: ["everycase/babel"], presets: ["@babel/preset-typescript"], minified: true };
    console.log(require("@babel/core").transformFileSync("main.ts", options).code);
    console.log(require("everycase/swc").transformFileSync("main.ts", { minify: true }).code);`;
  expect(await run(hosted, ["-e", script])).toBe(`export default${JSON.stringify(STATES)};\n`.repeat(2));
});

/** Each has one mistake, which shows that the types are not `any`. */
const USES = {
  macros: `import { every, exhaustiveList } from "everycase";
    import babel from "everycase/babel";
    export const all = [babel, every<"a">({ a: (letter) => letter.length })];
    export const first: "mistake" = exhaustiveList<"a" | "b">()[0];`,
  "all entries": `${ENTRIES.map((entry, index) => `import type * as entry${index} from "${entry}";`).join("\n")}
    ${PLUGINS.map((name) => `import ${name} from "everycase/${name}";`).join("\n")}
    import { withEverycase } from "everycase/next";
    import { transformSync } from "everycase/swc";
    import { Session } from "everycase/core";
    import { every } from "everycase";
    export const plugins = [${PLUGINS.map((name) => `${name}({ check: false })`)}, withEverycase({}), every];
    export const code: string = transformSync("", { everycase: { check: false } }).code + new Session().root;
    vite({ mistake: true });`,
};

const COMPILERS = {
  7: path.join(hosted, "node_modules/typescript/bin/tsc"),
  5: path.join(import.meta.dirname, "node_modules/typescript-5/bin/tsc"),
};

test.each([
  ["all entries", 7, "bundler", "preserve", ["uses.ts"]],
  ["all entries", 7, "nodenext", "nodenext", ["uses.cts", "uses.mts"]],
  ["macros", 5, "node16", "node16", ["uses.cts", "uses.mts"]],
  ["macros", 5, "node10", "commonjs", ["uses.ts"]],
])("the types of %s resolve in TypeScript %i under %s", async (uses, version, moduleResolution, module, files) => {
  const types = uses === "macros" ? [] : ["node"];
  const options = { module, moduleResolution, types, skipLibCheck: false, esModuleInterop: true, lib: ["esnext"] };
  const tsconfig = JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...options }, files });
  const sources = Object.fromEntries(files.map((file) => [file, USES[uses]]));
  writeFiles(hosted, { "tsconfig.types.json": tsconfig, ...sources });
  const { stdout } = await outcomeOf(hosted, [COMPILERS[version], "-p", "tsconfig.types.json"]);
  // The hosts are links that lead out of the folder, and their own declarations are not our concern.
  // Those of unplugin import each bundler that it knows.
  const errors = stdout.split("\n").filter((line) => /^(?!\.\.\/|node_modules\/unplugin\/).*error TS/.test(line));
  expect(errors).toEqual(files.map((file) => expect.stringMatching(`^${file}.*mistake`)));
});
