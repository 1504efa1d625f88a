import * as esbuild from "esbuild";
import everycase from "everycase/esbuild";
import { expect, onTestFinished, test } from "vitest";
import { createProject, writeFiles } from "../support/project.ts";
import { failureOf, LISTING, MISSING_ARM, resultOf, STATE, STATES } from "./support.ts";

const configFor = (folder: string, config: object) => ({
  absWorkingDir: folder,
  outfile: "out/main.mjs",
  bundle: true,
  format: "esm",
  logLevel: "silent",
  plugins: [everycase()],
  ...config,
});

test.each([
  { loader: "ts" },
  { loader: "tsx", sourcefile: "entry" },
  { loader: "ts", sourcefile: "entry.ts", contents: Buffer.from(LISTING["main.ts"]) },
])("expands stdin: $loader $sourcefile", async (stdin) => {
  const folder = createProject({ "state.ts": STATE });
  await esbuild.build(configFor(folder, { stdin: { contents: LISTING["main.ts"], resolveDir: folder, ...stdin } }));
  expect(await resultOf(folder)).toEqual(STATES);
});

test("reports an error in stdin", async () => {
  const folder = createProject({ "state.ts": STATE });
  const stdin = { contents: MISSING_ARM["main.ts"], resolveDir: folder, loader: "ts", sourcefile: "entry.ts" };
  expect(await failureOf(esbuild.build(configFor(folder, { stdin })))).toMatch(/missing-variant[^]*entry\.ts:4:3/);
});

test("refuses to rebuild stdin with an outdated list", async () => {
  const folder = createProject({ "state.ts": STATE });
  const stdin = { contents: LISTING["main.ts"], resolveDir: folder, loader: "ts" };
  const context = await esbuild.context(configFor(folder, { stdin }));
  onTestFinished(() => context.dispose());
  await context.rebuild();
  writeFiles(folder, { "state.ts": `export type State = "ice";` });
  expect(await failureOf(context.rebuild())).toContain("cannot reload `stdin`");
});

test("expands a .cts file without bundling", async () => {
  const folder = createProject({ "state.ts": STATE, "main.cts": LISTING["main.ts"] });
  await esbuild.build(configFor(folder, { entryPoints: ["main.cts"], bundle: false }));
  expect(await resultOf(folder)).toEqual(STATES);
});

test("leaves a file alone that is loaded as text", async () => {
  const main = `export { default } from "./sample.mts";`;
  const folder = createProject({ "state.ts": STATE, "sample.mts": MISSING_ARM["main.ts"], "main.ts": main });
  await esbuild.build(configFor(folder, { entryPoints: ["main.ts"], loader: { ".mts": "text" } }));
  expect(await resultOf(folder)).toBe(MISSING_ARM["main.ts"]);
});
