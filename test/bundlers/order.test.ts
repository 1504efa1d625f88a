// Another plugin may get to a file first. Then the build either works or says what to change.
import fs from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";
import everycaseForEsbuild from "everycase/esbuild";
import everycaseForRollup from "everycase/rollup";
import { rollup } from "rollup";
import { expect, test } from "vitest";
import webpack from "webpack";
import forWebpack from "everycase/webpack";
import { COMPILER_OPTIONS, createProject } from "../support/project.ts";
import { builders, rollupTypeScript, runWebpack, webpackConfig } from "./hosts.ts";
import { failureOf, IMPORTS, installed, LISTING, resultOf, STATE, STATES } from "./support.ts";

const compile = (file: string) => esbuild.transformSync(fs.readFileSync(file, "utf8"), { loader: "ts" }).code;

test("Rollup: after the plugin that strips types", async () => {
  const folder = createProject(LISTING);
  await builders.rollup(folder, { last: true });
  expect(await resultOf(folder)).toEqual(STATES);
});

test.each([
  "exhaustiveList<State>()",
  // Without its type this is still a call that could be expanded, but to something else.
  `withDefaults<{ /** @default 1 */ a: number; b: number }>({ b: 2 })`,
])("Rollup: with a plugin that compiles %s as it loads", async (call) => {
  const main = `${IMPORTS.replace("every,", "withDefaults,")}export default ${call};`;
  const input = path.join(createProject({ ...LISTING, "main.ts": main }), "main.ts");
  const plugins = [everycaseForRollup(), { name: "typescript", load: compile }];
  expect(await failureOf(rollup({ input, plugins }))).toMatch(/compiled this file first[^]*plugin-swc/);
});

test("Rollup: an earlier plugin's text wins over the disk's, and its private modules are left alone", async () => {
  const folder = createProject(LISTING);
  const input = path.join(folder, "main.ts");
  const modules = {
    [input]: `import "\\0private.ts";${LISTING["main.ts"].replace("<State>", `<State | "ice">`)}`,
    "\0private.ts": `console.log('import { every } from "everycase"; every<string>({})');`,
  };
  const virtual = { name: "virtual", resolveId: (id) => (id in modules ? id : null), load: (id) => modules[id] };
  const bundle = await rollup({ input, plugins: [virtual, everycaseForRollup(), await rollupTypeScript()] });
  const { output } = await bundle.generate({});
  expect(output[0].code).toContain(`["solid", "liquid", "gas", "ice"]`);
  expect(bundle.watchFiles).toContain(path.join(folder, "state.ts"));
});

test("webpack: the loader after swc-loader", async () => {
  const message = await failureOf(builders.loader(createProject(LISTING), { last: true }));
  expect(message).toMatch(/compiled this file first[^]*last in `use`/);
});

test("webpack: ts-loader works without its type check, and the errors of that check are explained", async () => {
  const main = `${IMPORTS}const list = exhaustiveList<State>();\nexport default list satisfies readonly State[];`;
  const tsconfig = JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, noEmit: false } });
  const folder = createProject({ "state.ts": STATE, "main.ts": main, "tsconfig.json": tsconfig });
  const build = (transpileOnly: boolean) => {
    const use = [{ loader: "ts-loader", options: { compiler: installed("typescript-5"), transpileOnly } }];
    return runWebpack(webpack, webpackConfig(folder, use, [forWebpack()]));
  };
  expect(await failureOf(build(false))).toMatch(/TS\d+[^]*transpileOnly: true/);
  await build(true);
  expect(await resultOf(folder)).toEqual(STATES);
});

test("esbuild: after a plugin that loads the file", async () => {
  const setup = (build) => build.onLoad({ filter: /\.ts$/ }, (file) => ({ contents: compile(file.path) }));
  const building = esbuild.build({
    entryPoints: [path.join(createProject(LISTING), "main.ts")],
    bundle: true,
    write: false,
    logLevel: "silent",
    plugins: [{ name: "typescript", setup }, everycaseForEsbuild()],
  });
  expect(await failureOf(building)).toContain("list everycase first");
});
