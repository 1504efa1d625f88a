// The oldest tested release of each bundler works, and an older one gets a message.
import fs from "node:fs";
import path from "node:path";
import forEsbuild from "everycase/esbuild";
import forRolldown from "everycase/rolldown";
import forRollup from "everycase/rollup";
import forRsbuild from "everycase/rsbuild";
import forRspack from "everycase/rspack";
import forVite from "everycase/vite";
import forWebpack from "everycase/webpack";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { rollupTypeScript, runWebpack, SWC_LOADER, webpackConfig } from "../../bundlers/hosts.ts";
import { failureOf, LISTING, MISSING_ARM, resultOf, run, STATES } from "../../bundlers/support.ts";
import { EXCLUDE, LEAKS, REPORTS } from "../../bundlers/unexpanded.ts";
import { snippetFiles } from "../../support/docs.ts";
import { createProject } from "../../support/project.ts";

const outputOf = (folder: string) => path.join(folder, "out/main.mjs");

const vite = async ({ build }, root, options) => {
  const lib = { entry: "main.ts", formats: ["es"], fileName: () => "main.mjs" };
  // With no PostCSS config of its own, Vite 5 is still searching for one when a failed build has ended.
  await build({
    root,
    css: { postcss: {} },
    logLevel: "silent",
    plugins: [forVite(options)],
    build: { outDir: "out", lib },
  });
};
const rollup = async (host, folder, options) => {
  const [, strip] = await rollupTypeScript();
  const packages = { everycase: "dist/index.js", prebuilt: "index.js" };
  const resolveId = (id) => (id in packages ? path.join(folder, "node_modules", id, packages[id]) : null);
  const plugins = [forRollup(options), strip, { name: "packages", resolveId }];
  await (await host.rollup({ input: path.join(folder, "main.ts"), plugins })).write({ file: outputOf(folder) });
};
const rolldown = async (host, cwd, options) =>
  (await host.rolldown({ cwd, input: "main.ts", plugins: [forRolldown(options)] })).write({ file: outputOf(cwd) });
const esbuild = ({ build }, absWorkingDir, options) =>
  build({
    absWorkingDir,
    entryPoints: ["main.ts"],
    outfile: outputOf(absWorkingDir),
    bundle: true,
    format: "esm",
    logLevel: "silent",
    plugins: [forEsbuild(options)],
  });
const webpack = (host, folder, options) =>
  runWebpack(host.default, { ...webpackConfig(folder, [SWC_LOADER], [forWebpack(options)]), resolve: {} });
const rspack = (host, folder, options) =>
  runWebpack(
    host.rspack,
    webpackConfig(folder, [{ ...SWC_LOADER, loader: "builtin:swc-loader" }], [forRspack(options)]),
  );
const rsbuild = async ({ createRsbuild, logger }, cwd, options) => {
  const { entry, output, experiments } = webpackConfig(cwd, []);
  const rsbuildConfig = {
    source: { entry: { main: entry } },
    output: { target: "node", distPath: { root: "out" } },
    performance: { printFileSize: false },
    tools: { rspack: { output: { ...output, chunkFormat: "module" }, experiments } },
    plugins: [forRsbuild(options)],
  };
  const log = vi.spyOn(logger, "error").mockImplementation(() => {});
  const building = (await createRsbuild({ cwd, rsbuildConfig })).build();
  await building.catch((error) => Promise.reject(new Error(`${log.mock.calls.join("\n")}\n${error.message}`)));
};

describe.each([
  ["vite-6", vite],
  ["vite-5", vite],
  ["rollup-2", rollup],
  ["rolldown-1", rolldown],
  ["esbuild-0.18", esbuild],
  ["webpack-5", webpack],
  ["rspack-1", rspack],
  ["rsbuild-1", rsbuild],
])("%s", (name, builder) => {
  const build = async (folder: string, options = {}) => builder(await import(name), folder, options);

  test("builds, with no word of its version", async () => {
    const warn = spyOnWarnings();
    const folder = createProject(LISTING);
    await build(folder);
    expect(await resultOf(folder)).toEqual(STATES);
    expect(warn.mock.calls.join()).not.toContain("everycase");
  });

  test("fails for a missing arm", async () => {
    expect(await failureOf(build(createProject(MISSING_ARM)))).toMatch(/error\[missing-variant\].*"gas"/);
  });

  test("fails for macros that it never saw", async () => {
    const message = await failureOf(build(createProject(LEAKS), EXCLUDE));
    for (const report of REPORTS) expect(message).toMatch(report);
    expect(message).not.toContain("types.ts");
  });
});

function spyOnWarnings() {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn;
}

const webpack4 = (host, context) => runWebpack(host.default, { context, entry: "./main.ts", plugins: [forWebpack()] });

test.each([
  ["rollup-2.77", rollup, /does not work with Rollup 2\.77[^]*upgrade to Rollup 2\.78/],
  ["esbuild-0.16", esbuild, /does not work with esbuild 0\.16[^]*upgrade to esbuild 0\.18/],
  ["webpack-4", webpack4, /does not work with webpack 5\.0 or older[^]*upgrade to webpack 5\.61/],
])("%s is refused", async (name, builder, message) => {
  expect(await failureOf((async () => builder(await import(name), createProject(LISTING), {}))())).toMatch(message);
});

test.each([
  ["vite-4", vite, /not tested with Vite 4 or older[^]*upgrade to Vite 5\.0/],
  ["rspack-0", rspack, /not tested with Rspack 0\.7[^]*upgrade to Rspack 1\.0/],
  ["rsbuild-0", rsbuild, /not tested with Rsbuild 0\.7[^]*upgrade to Rsbuild 1\.0/],
])("%s builds, with a warning", async (name, builder, message) => {
  const warn = spyOnWarnings();
  const folder = createProject(LISTING);
  await builder(await import(name), folder, {});
  expect(await resultOf(folder)).toEqual(STATES);
  expect(warn.mock.calls.join()).toMatch(message);
});

test.each([
  ["vitest-2", []],
  ["vitest-1", ["not tested with Vitest 1"]],
])("%s runs a test with the config of the set-up page, and warns of %j", async (name, warnings) => {
  const folder = createProject({
    ...LISTING,
    ...snippetFiles("docs/setup.md", "Vite"),
    "main.test.js": `import list from "./main";\ntest("list", () => console.log(list.join()));`,
  });
  const link = (from: string, to: string) =>
    fs.symlinkSync(path.join(import.meta.dirname, "node_modules", from), path.join(folder, "node_modules", to));
  link(name, "vitest");
  link("vite-5", "vite");
  const command = ["-c", `"$0" node_modules/vitest/vitest.mjs run --globals 2>&1`, process.execPath];
  const log = await run(folder, command, { program: "sh" });
  expect(log).toContain(STATES.join());
  expect(log.match(/not tested with \w+ \d+/g) ?? []).toEqual(warnings);
});
