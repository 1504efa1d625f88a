// Freshness must not come from redoing everything: only the modules whose result changes are built again.
import fs from "node:fs";
import path from "node:path";
import { rspack } from "@rspack/core";
import { transform } from "esbuild";
import forRollup from "everycase/rollup";
import forRspack from "everycase/rspack";
import forVite from "everycase/vite";
import forWebpack from "everycase/webpack";
import * as rollup from "rollup";
import { createServer } from "vite";
import { expect, onTestFinished, test, vi } from "vitest";
import webpack from "webpack";
import { createProject, writeFiles } from "../support/project.ts";

const listOf = (type: string) => `import { exhaustiveList } from "everycase";
import type { ${type} } from "./types";
export default exhaustiveList<${type}>();`;
const types = (colors: string) => `export type Color = ${colors};\nexport type Size = "small";`;

const FILES = {
  "types.ts": types(`"red"`),
  "colors.ts": listOf("Color"),
  "sizes.ts": listOf("Size"),
  "other.ts": "export default 1;",
  "main.ts": ["colors", "sizes", "other"].map((name) => `export { default as ${name} } from "./${name}.ts";`).join(""),
};

/** Starts watching. `compiled` is called for each module that is compiled, and `done` after each build. */
type Watch = (folder: string, compiled: (file: string) => void, done: () => void) => Promise<void> | void;

const webpackLike =
  (bundler, everycase): Watch =>
  (folder, compiled, done) => {
    const spy = (compiler) =>
      compiler.hooks.compilation.tap("spy", (compilation) =>
        compilation.hooks.buildModule.tap("spy", (module) => compiled(module.resource)),
      );
    const watching = bundler({
      mode: "development",
      context: folder,
      entry: "./main.ts",
      resolveLoader: { modules: [path.join(import.meta.dirname, "node_modules")] },
      module: { rules: [{ test: /\.ts$/, loader: "swc-loader" }] },
      output: { path: path.join(folder, ".out") },
      plugins: [everycase(), spy],
    }).watch({}, done);
    onTestFinished(() => new Promise((resolve) => watching.close(resolve)));
  };

const HOSTS: Record<string, Watch> = {
  async "Vite dev server"(root, compiled, done) {
    const spy = { name: "spy", transform: (_, id) => void compiled(id) };
    const server = await createServer({
      root,
      configFile: false,
      logLevel: "silent",
      server: { middlewareMode: true, ws: false },
      plugins: [forVite(), spy],
    });
    onTestFinished(() => server.close());
    const load = () => server.ssrLoadModule("/main.ts").then(done);
    const { hot } = server.environments.ssr;
    const { send } = hot;
    hot.send = (message, ...rest) => {
      send(message, ...rest);
      if (["update", "full-reload"].includes(message.type)) void load();
    };
    await load();
    await vi.waitUntil(() => server.watcher.getWatched()[root]?.includes("other.ts"), { timeout: 60_000 });
  },
  Rollup(folder, compiled, done) {
    const strip = {
      name: "strip",
      transform: (code, id) => (compiled(id), transform(code, { loader: "ts", sourcemap: true })),
    };
    const plugins = [forRollup(), strip];
    const watcher = rollup.watch({ input: path.join(folder, "main.ts"), plugins, watch: { skipWrite: true } });
    watcher.on("event", ({ code }) => code === "END" && done());
    onTestFinished(() => watcher.close());
  },
  webpack: webpackLike(webpack, forWebpack),
  Rspack: webpackLike(rspack, forRspack),
};

test.each(Object.keys(HOSTS))("%s rebuilds only the modules whose result changes", async (name) => {
  const folder = createProject(FILES);
  // Watchers take a file that is only moments old for one that has changed.
  for (const file of Object.keys(FILES)) fs.utimesSync(path.join(folder, file), 1000, 1000);
  const underWay: string[] = [];
  let compiled: string[] = [];
  await HOSTS[name](
    folder,
    (file) => underWay.push(path.basename(file)),
    () => compiled.push(...underWay.splice(0)),
  );
  const until = (file: string, edit?: () => void) =>
    vi.waitUntil(() => compiled.includes(file) || edit?.(), { timeout: 60_000, interval: 400 });
  await until("sizes.ts");
  compiled = [];

  // Saved again until it is noticed, since a watcher does not say when it is ready.
  await until("other.ts", () => writeFiles(folder, { "other.ts": "export default 2;" }));
  expect(compiled).not.toContain("colors.ts");

  writeFiles(folder, { "types.ts": types(`"red" | "green"`) });
  await until("colors.ts");
  expect(compiled).not.toContain("sizes.ts");
});
