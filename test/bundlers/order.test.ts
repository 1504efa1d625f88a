// Another plugin may get to a file first. Then the build either works or says what to change.
import fs from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";
import everycaseForEsbuild from "everycase/esbuild";
import everycaseForRollup from "everycase/rollup";
import { rollup } from "rollup";
import { expect, test } from "vitest";
import { createProject } from "../support/project.ts";
import { builders, rollupTypeScript } from "./hosts.ts";
import { failureOf, LISTING, resultOf, STATES } from "./support.ts";

const compile = (file: string) => esbuild.transformSync(fs.readFileSync(file, "utf8"), { loader: "ts" }).code;

test("Rollup: after the plugin that strips types", async () => {
  const folder = createProject(LISTING);
  await builders.rollup(folder, { last: true });
  expect(await resultOf(folder)).toEqual(STATES);
});

test("Rollup: with a plugin that compiles as it loads", async () => {
  const input = path.join(createProject(LISTING), "main.ts");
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
