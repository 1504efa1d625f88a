// Even a build that does not watch tells its caller which files decided an expansion.
import path from "node:path";
import { rspack } from "@rspack/core";
import forRolldown from "everycase/rolldown";
import forRollup from "everycase/rollup";
import forRspack from "everycase/rspack";
import forWebpack from "everycase/webpack";
import { rolldown } from "rolldown";
import { rollup } from "rollup";
import { expect, test } from "vitest";
import webpack from "webpack";
import { createProject } from "../support/project.ts";
import { rollupTypeScript, runWebpack, SWC_LOADER, webpackConfig } from "./hosts.ts";
import { LISTING, STATE } from "./support.ts";

async function watchFilesOf(bundler, folder: string, plugins: unknown[]) {
  const bundle = await bundler({ input: path.join(folder, "main.ts"), plugins });
  await bundle.generate({});
  const files = await bundle.watchFiles;
  await bundle.close();
  return files;
}

async function fileDependenciesOf(bundler, folder: string, use: unknown[], plugins: unknown[]) {
  const files: string[] = [];
  const spy = ({ hooks }) => hooks.done.tap("spy", (stats) => files.push(...stats.compilation.fileDependencies));
  await runWebpack(bundler, webpackConfig(folder, use, [...plugins, spy]));
  return files;
}

test.each(
  Object.entries({
    Rollup: async (folder) => watchFilesOf(rollup, folder, [forRollup(), await rollupTypeScript()]),
    Rolldown: (folder) => watchFilesOf(rolldown, folder, [forRolldown()]),
    webpack: (folder) => fileDependenciesOf(webpack, folder, [SWC_LOADER], [forWebpack()]),
    Rspack: (folder) => fileDependenciesOf(rspack, folder, [SWC_LOADER], [forRspack()]),
    loader: (folder) => fileDependenciesOf(webpack, folder, [SWC_LOADER, "everycase/loader"], []),
  }),
)("%s", async (_, consulted) => {
  const folder = createProject({ ...LISTING, "state.ts": `export type { State } from "./far";`, "far.ts": STATE });
  const expected = ["state.ts", "far.ts", "tsconfig.json"].map((file) => path.join(folder, file));
  expect(await consulted(folder)).toEqual(expect.arrayContaining(expected));
});
