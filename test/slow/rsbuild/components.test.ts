// Vue and Svelte components under webpack, Rspack and Rsbuild.
import fs from "node:fs";
import path from "node:path";
import { createRsbuild } from "@rsbuild/core";
import { pluginVue } from "@rsbuild/plugin-vue";
import { rspack } from "@rspack/core";
import forRsbuild from "everycase/rsbuild";
import forRspack from "everycase/rspack";
import unplugin from "everycase/unplugin";
import forWebpack from "everycase/webpack";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { VueLoaderPlugin } from "vue-loader";
import webpack from "webpack";
import { runWebpack, SWC_LOADER, webpackConfig } from "../../bundlers/hosts.ts";
import { failureOf, IMPORTS, LISTING, resultOf, run, STATE, STATES } from "../../bundlers/support.ts";
import { snippetFiles } from "../../support/docs.ts";
import { createProject, linkPackages, writeFiles } from "../../support/project.ts";

const SCRIPT = `${IMPORTS}const list = exhaustiveList<State>();
every<State>({ solid() {}, liquid() {}, gas() {} });
switch (list[0] as State) { case "gas": }`;
const OPTIONS = { rules: { "missing-case": "warn" } };
const SVELTE_RULE = {
  test: /\.svelte$/,
  loader: "svelte-loader",
  options: { compilerOptions: { generate: "server" } },
};
const LOADERS = { modules: [path.join(import.meta.dirname, "node_modules")] };

function createApp() {
  const folder = createProject({
    "state.ts": STATE,
    "App.vue": `<script setup lang="ts">\n${SCRIPT}\n</script>\n<template><p>{{ list.join() }}</p></template>`,
    "App.svelte": `<script lang="ts">\n${SCRIPT}\n</script>\n<p>{list.join()}</p>`,
    "main.ts": `import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
import { render } from "svelte/server";
import Vue from "./App.vue";
import Svelte from "./App.svelte";
export default [await renderToString(createSSRApp(Vue)), render(Svelte).body].map((html) => /<p>(.*)<.p>/.exec(html)![1]);`,
  });
  linkPackages(folder, "test/slow/rsbuild", ["vue", "svelte"]);
  return folder;
}

function configFor(folder: string, loader: string, plugin: object, vueOptions = {}) {
  const config = webpackConfig(folder, [{ ...SWC_LOADER, loader }], [new VueLoaderPlugin(), plugin]);
  config.module.rules.push({ test: /\.vue$/, loader: "vue-loader", options: vueOptions }, SVELTE_RULE);
  const externals = /^(?:vue|svelte)(?:\/|$)/;
  return { ...config, target: "node20", externals, externalsType: "module", resolveLoader: LOADERS };
}

const INLINE = { experimentalInlineMatchResource: true };
const COMPILERS = [
  ["webpack", webpack, (folder) => configFor(folder, "swc-loader", forWebpack(OPTIONS))],
  [
    "webpack, with inline match resources",
    webpack,
    (folder) => configFor(folder, "swc-loader", forWebpack(OPTIONS), INLINE),
  ],
  [
    "Rspack",
    rspack,
    (folder) => ({ ...configFor(folder, "builtin:swc-loader", forRspack(OPTIONS), INLINE), experiments: {} }),
  ],
];

describe.each(COMPILERS)("%s", (_, bundler, configOf) => {
  test("expands and checks each component once, and reports its own lines", async () => {
    const folder = createApp();
    const warnings = (await runWebpack(bundler, configOf(folder))).filter((text) => text.includes("missing-case"));
    expect(await resultOf(folder)).toEqual([STATES.join(), STATES.join()]);
    expect(warnings.map((text) => /App\.\w+:\d+/.exec(text)[0]).sort()).toEqual(["App.svelte:6", "App.vue:6"]);

    writeFiles(folder, { "state.ts": STATE.replace(";", ` | "plasma";`) });
    const message = await failureOf(runWebpack(bundler, configOf(folder)));
    for (const kind of ["vue", "svelte"]) expect(message).toMatch(new RegExp(`"plasma"\\n.*--> App\\.${kind}:5:1`));
  });

  test("follows a type while it watches", async () => {
    const folder = createApp();
    const watching = bundler(configOf(folder)).watch({}, () => {});
    onTestFinished(() => new Promise((resolve) => watching.close(resolve)));
    const expectLists = (list: string) =>
      vi.waitFor(async () => expect(await resultOf(folder)).toEqual([list, list]), { timeout: 60_000, interval: 500 });
    await expectLists(STATES.join());
    writeFiles(folder, { "state.ts": `export type State = "gas" | "liquid" | "solid";` });
    await expectLists("gas,liquid,solid");
  });
});

async function runRsbuild(cwd: string, plugins: object[], logLevel = "error") {
  const config = {
    source: { entry: { main: "./main.ts" } },
    output: { target: "node", module: true, distPath: { root: "out" }, filename: { js: "main.mjs" } },
    tools: {
      rspack: { module: { rules: [SVELTE_RULE] }, resolveLoader: { modules: ["node_modules", ...LOADERS.modules] } },
    },
    logLevel,
    plugins,
  };
  await (await (await createRsbuild({ cwd, config })).build()).close();
  return resultOf(cwd);
}

test("Rsbuild expands components", async () => {
  expect(await runRsbuild(createApp(), [pluginVue(), forRsbuild()])).toEqual([STATES.join(), STATES.join()]);
});

test("Rsbuild refuses a component that is left out, or that the loader's rule does not match", async () => {
  const rule = { test: /\.ts$/, enforce: "pre", loader: "everycase/loader" };
  const loaderAlone = {
    name: "loader",
    setup: (api) => api.modifyRspackConfig((config) => void config.module.rules.push(rule)),
  };
  async function errorsWith(plugin: object) {
    let errors = "";
    const setup = (api) => api.onAfterEnvironmentCompile(({ stats }) => void (errors = stats.toString("errors-only")));
    await failureOf(runRsbuild(createApp(), [pluginVue(), plugin, { name: "errors", setup }], "silent"));
    return errors;
  }
  const excluded = await errorsWith(forRsbuild({ exclude: "*.vue" }));
  expect(excluded).toMatch(/unexpanded-macro.*\n.*App\.vue:2:1[^]*`exclude` leaves this file out/);
  expect(excluded).not.toContain("App.svelte");
  // The rule does match the script that Vue's loader cuts out.
  expect(await errorsWith(loaderAlone)).toMatch(/App\.svelte:2:1[^]*needs a rule for it/);
});

test("Rsbuild by way of unplugin", async () => {
  expect(await runRsbuild(createProject(LISTING), [unplugin.rsbuild()])).toEqual(STATES);
});

test("Rsbuild with the config of the set-up page", async () => {
  const folder = createProject({
    ...snippetFiles("docs/setup.md", "Rsbuild"),
    "src/state.ts": STATE,
    "src/index.ts": `${IMPORTS}console.log(exhaustiveList<State>().join());`,
  });
  linkPackages(folder, "test/slow/rsbuild", ["@rsbuild/core"]);
  await run(folder, ["node_modules/@rsbuild/core/bin/rsbuild.js", "build"]);
  const [script] = fs.readdirSync(path.join(folder, "dist/static/js"));
  expect(await run(folder, [`dist/static/js/${script}`])).toBe(`${STATES}\n`);
});
