// node drive.mjs HOST: builds src/main.ts in the working folder, and sends the outcome of each build to the parent.
// A watching host goes on until it is killed. The others build once, in a new process, from their cache on disk.
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import {
  drive,
  esbuildWatch,
  fail,
  rolldownWatch,
  rollupConfig,
  rollupWatch,
  root,
  runCode,
  succeed,
  viteServer,
  viteWatch,
  vitest,
  webpackLike,
} from "./drivers.mjs";

function jest(transformer) {
  return async () => {
    const test = `test("main", () => require("fs").writeFileSync("result.json", JSON.stringify(require("./src/main.ts").default)));`;
    fs.writeFileSync("main.test.cjs", test);
    const config = { testRegex: "test\\.cjs$", cacheDirectory: "node_modules/.cache", transform: { ts$: transformer } };
    const { runCLI } = await import("jest");
    const { results } = await runCLI({ config: JSON.stringify(config), runInBand: true, reporters: [] }, [root]);
    if (results.success) await succeed(JSON.parse(fs.readFileSync("result.json", "utf8")));
    else await fail(results.testResults[0].failureMessage);
  };
}

const resolve = (name) => fileURLToPath(import.meta.resolve(name));
const BABEL = { plugins: ["everycase/babel"], presets: [resolve("@babel/preset-typescript")] };
const webpackPlugin = { loaders: ["swc-loader"], entry: "webpack" };
const rspackPlugin = { loaders: ["builtin:swc-loader"], entry: "rspack" };
const loader = { loaders: ["swc-loader", "everycase/loader"] };
// Babel's plugin names a file of its own making beside those that core names.
const untrackedBabel = async () => {
  const everycase = (await import("everycase/babel")).default;
  return { plugins: [(api, ...rest) => everycase({ ...api, addExternalDependency() {} }, ...rest)] };
};
const babelOptions = { ...BABEL, cacheDirectory: true, ...(globalThis.isUntracked && (await untrackedBabel())) };
const babelLoader = { loaders: [{ loader: "babel-loader", options: babelOptions }] };

await drive({
  "Vite 8 dev server": viteServer(() => import("vite")),
  "Vite 7 dev server": viteServer(() => import("vite-7")),
  "Vite 8 watch": viteWatch(() => import("vite")),
  "Vite 7 watch": viteWatch(() => import("vite-7")),
  "Rollup 4 watch": rollupWatch(() => import("rollup")),
  "Rollup 5 watch": rollupWatch(() => import("rollup-5")),
  async "Rollup cache"() {
    const [{ rollup }, config] = await Promise.all([import("rollup"), rollupConfig()]);
    const cache = fs.existsSync("cache.json") ? JSON.parse(fs.readFileSync("cache.json", "utf8")) : undefined;
    await rollup({ ...config, cache }).then(async (bundle) => {
      fs.writeFileSync("cache.json", JSON.stringify(bundle.cache));
      await runCode((await bundle.generate({})).output[0].code);
    }, fail);
  },
  "Rolldown watch": rolldownWatch(() => import("rolldown")),
  "esbuild watch": esbuildWatch(() => import("esbuild")),
  "webpack watch": webpackLike(() => import("webpack"), "watch", webpackPlugin),
  "webpack file system cache": webpackLike(() => import("webpack"), { type: "filesystem" }, webpackPlugin),
  "loader in webpack watch": webpackLike(() => import("webpack"), "watch", loader),
  "loader in webpack file system cache": webpackLike(() => import("webpack"), { type: "filesystem" }, loader),
  "Rspack watch": webpackLike(() => import("@rspack/core"), "watch", rspackPlugin),
  "Rspack persistent cache": webpackLike(() => import("@rspack/core"), { type: "persistent" }, rspackPlugin),
  "babel-loader in webpack watch": webpackLike(() => import("webpack"), "watch", babelLoader),
  "babel-loader cacheDirectory": webpackLike(() => import("webpack"), false, babelLoader),
  "Vitest 4 module cache": vitest(() => import("vitest/node"), false, { experimental: { fsModuleCache: true } }),
  "Vitest 4 watch": vitest(() => import("vitest/node"), true, { experimental: { fsModuleCache: true } }),
  "Vitest 5 module cache": vitest(() => import("vitest-5/node"), false, { fsModuleCache: true }),
  "Vitest 5 watch": vitest(() => import("vitest-5/node"), true, { fsModuleCache: true }),
  "Jest with Babel": jest([
    "everycase/babel-jest",
    { ...BABEL, plugins: [...BABEL.plugins, resolve("@babel/plugin-transform-modules-commonjs")] },
  ]),
  "Jest with SWC": jest(["everycase/swc-jest", { module: { type: "commonjs" } }]),
});
