// node drive.mjs HOST: builds src/main.ts in the working folder, and sends the outcome of each build to the parent.
// A watching host goes on until it is killed. The others build once, in a new process, from their cache on disk.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const root = process.cwd();
const out = path.join(root, "out/main.mjs");
const plugin = async (entry) => (await import(`everycase/${entry}`)).default();
const send = (outcome) => new Promise((resolve) => process.send(outcome, resolve));
const fail = (error) => send({ error: String(error.message ?? error) });
const succeed = (value) => send({ value });
const runCode = async (code) => succeed((await import(`data:text/javascript,${encodeURIComponent(code)}`)).default);
const runOutput = () => runCode(fs.readFileSync(out, "utf8"));

function follow(watcher) {
  watcher.on("event", async ({ code, error, result }) => {
    if (code === "ERROR") await fail(error);
    if (code === "BUNDLE_END") await runOutput();
    await result?.close();
  });
}

const viteServer = (name) => async () => {
  const { createServer } = await import(name);
  const options = { middlewareMode: true, ws: false };
  const server = await createServer({ server: options, logLevel: "silent", plugins: [await plugin("vite")] });
  const load = () => server.ssrLoadModule("/src/main.ts").then((module) => succeed(module.default), fail);
  // Like a page, it loads again only when it is told to.
  let loading = load();
  const { hot } = server.environments.ssr;
  const { send } = hot;
  hot.send = (message, ...rest) => {
    send(message, ...rest);
    if (["update", "full-reload"].includes(message.type)) loading = loading.then(load);
  };
};

const viteWatch = (name) => async () => {
  const { build } = await import(name);
  const lib = { entry: "src/main.ts", formats: ["es"], fileName: () => "main.mjs" };
  follow(
    await build({ logLevel: "silent", plugins: [await plugin("vite")], build: { watch: {}, outDir: "out", lib } }),
  );
};

async function rollupConfig() {
  const { transform } = await import("esbuild");
  const strip = { name: "strip-types", transform: (code) => transform(code, { loader: "ts", sourcemap: true }) };
  return { input: "src/main.ts", output: { file: out }, plugins: [await plugin("rollup"), strip] };
}

const rollupWatch = (name) => async () => follow((await import(name)).watch(await rollupConfig()));

/** `mode` is "watch", or else the cache to build from. */
function webpackLike(name, mode, { loaders, entry }) {
  return async () => {
    const { default: webpack } = await import(name);
    const config = {
      mode: "production",
      entry: "./src/main.ts",
      cache: mode === "watch" || mode,
      // As if the bundler were installed in the project.
      ...(name === "webpack" && { snapshot: { managedPaths: [path.join(root, "node_modules")] } }),
      optimization: { minimize: false },
      experiments: name === "webpack" ? { outputModule: true } : {},
      output: { path: path.dirname(out), filename: "main.mjs", module: true, library: { type: "module" } },
      resolveLoader: { modules: [path.join(import.meta.dirname, "node_modules")] },
      module: { rules: [{ test: /\.ts$/, use: loaders }] },
      plugins: entry ? [await plugin(entry)] : [],
    };
    const report = (error, stats) =>
      error || stats.hasErrors() ? fail(error ?? stats.toString("errors-only")) : runOutput();
    if (mode === "watch") webpack(config).watch({}, report);
    else webpack(config, report);
  };
}

function vitest(name, watch) {
  return async () => {
    const test = `import value from "./src/main.ts";\ntest("main", ({ task }) => { task.meta.value = value; });`;
    fs.writeFileSync("main.test.js", test);
    const onTestRunEnd = ([module], [unhandled]) => {
      const [error = unhandled] = module.errors();
      return error ? fail(error) : succeed([...module.children.allTests()][0].meta().value);
    };
    const cache = name === "vitest" ? { experimental: { fsModuleCache: true } } : { fsModuleCache: true };
    const { startVitest } = await import(`${name}/node`);
    const options = { ...cache, watch, config: false, globals: true, pool: "threads", reporters: [{ onTestRunEnd }] };
    await startVitest("test", [], options, { plugins: [await plugin("vite")] });
  };
}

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

const hosts = {
  "Vite 8 dev server": viteServer("vite"),
  "Vite 7 dev server": viteServer("vite-7"),
  "Vite 8 watch": viteWatch("vite"),
  "Vite 7 watch": viteWatch("vite-7"),
  "Rollup 4 watch": rollupWatch("rollup"),
  "Rollup 5 watch": rollupWatch("rollup-5"),
  async "Rollup cache"() {
    const [{ rollup }, config] = await Promise.all([import("rollup"), rollupConfig()]);
    const cache = fs.existsSync("cache.json") ? JSON.parse(fs.readFileSync("cache.json", "utf8")) : undefined;
    await rollup({ ...config, cache }).then(async (bundle) => {
      fs.writeFileSync("cache.json", JSON.stringify(bundle.cache));
      await runCode((await bundle.generate({})).output[0].code);
    }, fail);
  },
  async "Rolldown watch"() {
    const { watch } = await import("rolldown");
    follow(watch({ input: "src/main.ts", output: { file: out }, plugins: [await plugin("rolldown")] }));
  },
  async "esbuild watch"() {
    const { context } = await import("esbuild");
    const setup = (build) => build.onEnd(({ errors }) => void (errors[0] ? fail(errors[0].text) : runOutput()));
    const plugins = [await plugin("esbuild"), { name: "report", setup }];
    await (await context({ entryPoints: ["src/main.ts"], outfile: out, bundle: true, format: "esm", plugins })).watch();
  },
  "webpack watch": webpackLike("webpack", "watch", webpackPlugin),
  "webpack file system cache": webpackLike("webpack", { type: "filesystem" }, webpackPlugin),
  "loader in webpack watch": webpackLike("webpack", "watch", loader),
  "loader in webpack file system cache": webpackLike("webpack", { type: "filesystem" }, loader),
  "Rspack watch": webpackLike("@rspack/core", "watch", rspackPlugin),
  "Rspack persistent cache": webpackLike("@rspack/core", { type: "persistent" }, rspackPlugin),
  "babel-loader in webpack watch": webpackLike("webpack", "watch", babelLoader),
  "babel-loader cacheDirectory": webpackLike("webpack", false, babelLoader),
  "Vitest 4 module cache": vitest("vitest", false),
  "Vitest 4 watch": vitest("vitest", true),
  "Vitest 5 module cache": vitest("vitest-5", false),
  "Vitest 5 watch": vitest("vitest-5", true),
  "Jest with Babel": jest([
    "everycase/babel-jest",
    { ...BABEL, plugins: [...BABEL.plugins, resolve("@babel/plugin-transform-modules-commonjs")] },
  ]),
  "Jest with SWC": jest(["everycase/swc-jest", { module: { type: "commonjs" } }]),
};

process.on("disconnect", () => process.exit());
process.channel.unref();
await hosts[process.argv[2]]();
