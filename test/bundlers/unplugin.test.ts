import path from "node:path";
import { rspack } from "@rspack/core";
import * as esbuild from "esbuild";
import everycase from "everycase/unplugin";
import { rolldown } from "rolldown";
import { rollup } from "rollup";
import { build } from "vite";
import { expect, test } from "vitest";
import webpack from "webpack";
import { snippetFiles } from "../support/docs.ts";
import { createProject } from "../support/project.ts";
import { rollupTypeScript, runWebpack, SWC_LOADER, webpackConfig } from "./hosts.ts";
import { LISTING, loadLogger, resultOf, run, STATES } from "./support.ts";

const write = async (bundle, folder: string) => (await bundle).write({ file: path.join(folder, "out/main.mjs") });

const HOSTS = {
  vite(root, plugins) {
    const lib = { entry: "main.ts", formats: ["es"], fileName: () => "main.mjs" };
    return build({ root, logLevel: "silent", plugins, build: { outDir: "out", lib } });
  },
  rollup: async (folder, plugins) =>
    write(rollup({ input: path.join(folder, "main.ts"), plugins: [plugins, await rollupTypeScript()] }), folder),
  rolldown: (cwd, plugins) => write(rolldown({ cwd, input: "main.ts", plugins }), cwd),
  webpack: (folder, plugins) => runWebpack(webpack, webpackConfig(folder, [SWC_LOADER], plugins)),
  rspack(folder, plugins) {
    const use = [{ ...SWC_LOADER, loader: "builtin:swc-loader" }];
    return runWebpack(rspack, { ...webpackConfig(folder, use, plugins), experiments: {} });
  },
  esbuild: (absWorkingDir, plugins) =>
    esbuild.build({ absWorkingDir, entryPoints: ["main.ts"], outfile: "out/main.mjs", format: "esm", plugins }),
};

test.each(Object.entries(HOSTS))("builds with %s", async (name, bundle) => {
  const folder = createProject(LISTING);
  await bundle(folder, [everycase[name]()]);
  expect(await resultOf(folder)).toEqual(STATES);
});

test("builds with the config of the set-up page", async () => {
  const root = createProject({ ...LISTING, ...snippetFiles("docs/setup.md", "unplugin") });
  await build({ root, logLevel: "silent", build: { ssr: "main.ts" } });
  expect(await resultOf(root, "dist/main.js")).toEqual(STATES);
});

test("refuses bad options, and a host that has no adapter", () => {
  expect(() => everycase.vite({ chek: false })).toThrow("unknown option `chek`");
  expect(() => everycase.farm()).toThrow("no adapter for farm");
});

test("no entry loads TypeScript, and a direct one does not load unplugin", async () => {
  const entries = [...Object.keys(HOSTS), "rsbuild", "bun", "next", "nuxt", "loader"];
  const folder = createProject({
    "log.js": loadLogger("unplugin", "typescript"),
    "load.js": `for (const entry of process.argv.slice(2)) await import("everycase/" + entry);`,
  });
  const logOf = (...names: string[]) => run(folder, ["--import", "./log.js", "load.js", ...names]);
  expect(await logOf(...entries)).toBe("");
  expect(await logOf("unplugin")).toBe("loads unplugin\n");
});
