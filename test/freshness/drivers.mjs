// Ways to drive a host. Each takes a function that imports it, as a package can import only its own releases.
import fs from "node:fs";
import path from "node:path";

/** Before a host's name, it has the plugin come from `everycase/unplugin`. */
const UNPLUGIN = "unplugin in ";

export const root = process.cwd();
export const out = path.join(root, "out/main.mjs");
export const plugin = async (entry) =>
  process.argv[2].startsWith(UNPLUGIN)
    ? (await import("everycase/unplugin")).default[entry]()
    : (await import(`everycase/${entry}`)).default();
const send = (outcome) => new Promise((resolve) => process.send(outcome, resolve));
export const fail = (error) => send({ error: String(error.message ?? error) });
export const succeed = (value) => send({ value });
export const runCode = async (code) =>
  succeed((await import(`data:text/javascript,${encodeURIComponent(code)}`)).default);
export const runOutput = () => runCode(fs.readFileSync(out, "utf8"));

function follow(watcher) {
  watcher.on("event", async ({ code, error, result }) => {
    if (code === "ERROR") await fail(error);
    if (code === "BUNDLE_END") await runOutput();
    await result?.close();
  });
}

export const viteServer = (importHost) => async () => {
  const { createServer } = await importHost();
  const options = { middlewareMode: true, ws: false };
  const server = await createServer({ server: options, logLevel: "silent", plugins: [await plugin("vite")] });
  const load = async () => {
    const started = Date.now();
    await server.ssrLoadModule("/src/main.ts").then((module) => succeed(module.default), fail);
    if (server.environments) return;
    // Vite 5 forgets that a module was invalidated while it was loading, with or without a plugin.
    for (const module of server.moduleGraph.idToModuleMap.values())
      if (module.lastInvalidationTimestamp >= started) server.moduleGraph.invalidateModule(module);
  };
  // Like a page, it loads again only when it is told to.
  let loading = load();
  const hot = server.environments?.ssr.hot ?? server.ws;
  const { send } = hot;
  hot.send = (message, ...rest) => {
    send(message, ...rest);
    if (["update", "full-reload"].includes(message.type)) loading = loading.then(load);
  };
};

export const viteWatch = (load) => async () => {
  const { build } = await load();
  const lib = { entry: "src/main.ts", formats: ["es"], fileName: () => "main.mjs" };
  follow(
    await build({ logLevel: "silent", plugins: [await plugin("vite")], build: { watch: {}, outDir: "out", lib } }),
  );
};

export async function rollupConfig() {
  const { transform } = await import("esbuild");
  const strip = { name: "strip-types", transform: (code) => transform(code, { loader: "ts", sourcemap: true }) };
  return { input: "src/main.ts", output: { file: out }, plugins: [await plugin("rollup"), strip] };
}

export const rollupWatch = (load) => async () => follow((await load()).watch(await rollupConfig()));

/** `mode` is "watch", or else the cache to build from. */
export function webpackLike(load, mode, { loaders, entry }) {
  return async () => {
    const { default: webpack } = await load();
    const isWebpack = !webpack.rspackVersion;
    const config = {
      mode: "production",
      entry: "./src/main.ts",
      cache: mode === "watch" || mode,
      // As if the bundler were installed in the project.
      ...(isWebpack && { snapshot: { managedPaths: [path.join(root, "node_modules")] } }),
      optimization: { minimize: false },
      experiments: isWebpack || webpack.rspackVersion.startsWith("1.") ? { outputModule: true } : {},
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

export function vitest(load, watch, cache = {}) {
  return async () => {
    const test = `import value from "./src/main.ts";\ntest("main", ({ task }) => { task.meta.value = value; });`;
    fs.writeFileSync("main.test.js", test);
    const onTestRunEnd = ([module], [unhandled]) => {
      const [error = unhandled] = module.errors();
      return error ? fail(error) : succeed([...module.children.allTests()][0].meta().value);
    };
    // What Vitest 2 and 3 call instead.
    const onFinished = ([file], [unhandled]) => {
      const [error = unhandled] = file.result?.errors ?? [];
      return error ? fail(error) : succeed(file.tasks[0].meta.value);
    };
    const { startVitest, version } = await load();
    const reporters = [Number.parseInt(version) >= 4 ? { onTestRunEnd } : { onFinished }];
    const options = { ...cache, watch, config: false, globals: true, pool: "threads", reporters };
    await startVitest("test", [], options, { plugins: [await plugin("vite")] });
  };
}

export const rolldownWatch = (load) => async () =>
  follow((await load()).watch({ input: "src/main.ts", output: { file: out }, plugins: [await plugin("rolldown")] }));

export const esbuildWatch = (load) => async () => {
  const { context } = await load();
  const setup = (build) => build.onEnd(({ errors }) => void (errors[0] ? fail(errors[0].text) : runOutput()));
  const plugins = [await plugin("esbuild"), { name: "report", setup }];
  await (await context({ entryPoints: ["src/main.ts"], outfile: out, bundle: true, format: "esm", plugins })).watch();
};

/** Runs the host that the command line names. */
export async function drive(hosts) {
  process.on("disconnect", () => process.exit());
  process.channel.unref();
  await hosts[process.argv[2].replace(UNPLUGIN, "")]();
}
