import path from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { parseSync, transformSync as plainTransform } from "@swc/core";
import { transform, transformFile, transformFileSync, transformSync } from "everycase/swc";
import MagicString from "magic-string";
import { expect, test } from "vitest";
import { LISTING, resultOf, run, STATE, STATES } from "../bundlers/support.ts";
import { createProject, writeFiles } from "../support/project.ts";
import { RESULTS, SOURCES, TYPES } from "./rewrites.ts";
import { placeOf, projectWith, THROWING } from "./support.ts";

const SOURCE = LISTING["main.ts"];
const PARSER = { syntax: "typescript" };
const jsc = { parser: PARSER, target: "es2022" };

test.each([
  ["transform", (filename) => transform(SOURCE, { filename })],
  ["transformSync", (filename) => transformSync(SOURCE, { filename })],
  ["transformFile", transformFile],
  ["transformFileSync", transformFileSync],
])("%s expands macros and reads .swcrc", async (_, compile) => {
  const folder = createProject({ ...LISTING, ".swcrc": JSON.stringify({ jsc, minify: true }) });
  const { code } = await compile(path.join(folder, "main.ts"));
  expect(code).toBe(`export default${JSON.stringify(STATES)};`);
});

test("runs every kind of rewrite", async () => {
  const files = Object.keys(SOURCES);
  const imports = files.map((file) => `"${file}": await (await import("./${file}.js")).default`);
  const cwd = createProject({ ...SOURCES, "types.ts": TYPES, "all.js": `export default { ${imports} };` });
  for (const file of ["types.ts", ...files]) {
    const { code } = await transformFile(path.join(cwd, file), { cwd, jsc: { target: "es2022" } });
    writeFiles(cwd, { [`${file}.js`]: code.replace("./types.ts", "./types.ts.js") });
  }
  expect(await resultOf(cwd, "all.js")).toEqual(RESULTS);
});

test("the given text wins over the file's, and `filename` is relative to `cwd`", () => {
  const cwd = createProject(LISTING);
  const { code } = transformSync(SOURCE.replace("<State>", "<Exclude<State, 'gas'>>"), {
    cwd,
    filename: "main.ts",
    jsc,
  });
  expect(code.replace(/\s/g, "")).toBe('exportdefault["solid","liquid"];');
});

test("a file without macros compiles as it does with SWC alone", () => {
  const cwd = createProject({});
  const source = "export const n: number = 1; // one";
  for (const filename of [path.join(cwd, "main.ts"), undefined]) {
    const options = { cwd, filename, jsc, sourceMaps: true };
    expect(transformSync(source, options)).toEqual(plainTransform(source, options));
  }
  expect(transformSync(parseSync(source, PARSER), { jsc }).code).toBe("export const n = 1;\n");
});

test("the map names and holds the original source", () => {
  const cwd = createProject(LISTING);
  const { map } = transformSync(SOURCE, {
    cwd,
    filename: "main.ts",
    sourceFileName: "../main.ts",
    jsc,
    sourceMaps: true,
  });
  expect(JSON.parse(map)).toMatchObject({ sources: ["../main.ts"], sourcesContent: [SOURCE] });
});

test.each(["option", "comment"])("an earlier tool's map is followed, given as %s", (way) => {
  const cwd = createProject({ "state.ts": STATE });
  const earlier = new MagicString(THROWING).prepend("// generated\n\n");
  const earlierMap = earlier.generateMap({ source: "first.ts", hires: true });
  const comment = `\n${["//#", "sourceMappingURL"].join(" ")}=${earlierMap.toUrl()}`;
  const options = { cwd, filename: "main.ts", jsc, sourceMaps: true };
  const { code, map } =
    way === "option"
      ? transformSync(earlier.toString(), { ...options, inputSourceMap: earlierMap.toString() })
      : transformSync(earlier.toString() + comment, options);
  const [line, column] = placeOf(code, "new Error").split(":").map(Number);
  const origin = originalPositionFor(new TraceMap(map), { line, column: column - 1 });
  expect(`${origin.source}:${origin.line}:${origin.column + 1}`).toBe(`first.ts:${placeOf(THROWING, "new Error")}`);
});

test("macros that cannot be expanded are refused, never passed through", async () => {
  await expect(transform(SOURCE, { jsc })).rejects.toThrow(/no file name[^]*set the `filename` option/);
  await expect(transform(parseSync(SOURCE, PARSER), { jsc })).rejects.toThrow(/given a tree[^]*pass the text/);
  await expect(transformFile(path.join(createProject({}), "gone.ts"))).rejects.toThrow(/does not exist[^]*gone\.ts/);
});

test("a syntax error has its place", () => {
  const cwd = createProject(LISTING);
  expect(() => transformSync(`${SOURCE}const = 1;`, { cwd, filename: "main.ts", jsc })).toThrow(/main\.ts:4:7/);
});

test("it loads from CommonJS", async () => {
  const script = `console.log(require("everycase/swc").transformFileSync("main.ts", { minify: true }).code)`;
  expect(await run(projectWith(LISTING), ["-e", script])).toContain(JSON.stringify(STATES));
});
