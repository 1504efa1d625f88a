// Each host builds `folder/main.ts` into `folder/out/main.mjs`, with a source map, in this process.
import path from "node:path";
import { stripVTControlCharacters } from "node:util";

export interface BuildOptions {
  /** For everycase. */
  options?: object;
  /** Whether everycase is listed after the plugin that strips types. */
  last?: boolean;
  /** Packages to leave out of the bundle. */
  external?: string[];
}

/** Resolves to the warnings, and rejects with the host's error text. */
type Builder = (folder: string, build?: BuildOptions) => Promise<string[]>;

export const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".mjs", ".json"];
export const TYPESCRIPT = /\.(?:[cm]?ts|tsx)$/;
const SWC = { jsc: { target: "es2022" } };

export function webpackConfig(folder: string, use: unknown[], plugins: unknown[] = [], externals: string[] = []) {
  return {
    mode: "none",
    context: folder,
    entry: "./main.ts",
    externals,
    devtool: "source-map",
    experiments: { outputModule: true },
    output: { path: path.join(folder, "out"), filename: "main.mjs", module: true, library: { type: "module" } },
    resolve: { extensions: EXTENSIONS, extensionAlias: { ".js": [".ts", ".js"], ".mjs": [".mts", ".mjs"] } },
    resolveLoader: { modules: [path.join(import.meta.dirname, "node_modules")] },
    module: {
      rules: [
        { test: TYPESCRIPT, use, resourceQuery: { not: [/raw/] } },
        { resourceQuery: /raw/, type: "asset/source" },
      ],
    },
    plugins,
  };
}

export const SWC_LOADER = { loader: "swc-loader", options: { jsc: { ...SWC.jsc, parser: { syntax: "typescript" } } } };

export async function runWebpack(webpack, config) {
  const stats = await new Promise((resolve, reject) =>
    webpack(config, (error, result) => (error ? reject(error) : resolve(result))),
  );
  if (stats.hasErrors()) throw new Error(stripVTControlCharacters(stats.toString("errors-only")));
  return stats.toJson({ all: false, warnings: true }).warnings.map(({ message }) => message);
}

/** Rolldown warns of a slow plugin on a busy machine. */
const isAboutTime = (warning: string) => warning.includes("PLUGIN_TIMINGS");

async function runRollup(rollup, folder: string, config: object) {
  const warnings: string[] = [];
  const onwarn = ({ message }) => isAboutTime(message) || warnings.push(message);
  const bundle = await rollup({ input: path.join(folder, "main.ts"), onwarn, ...config });
  try {
    await bundle.write({ file: path.join(folder, "out/main.mjs"), sourcemap: true });
  } finally {
    await bundle.close();
  }
  return warnings;
}

export async function rollupTypeScript() {
  const [{ transform }, { nodeResolve }] = await Promise.all([
    import("esbuild"),
    import("@rollup/plugin-node-resolve"),
  ]);
  const strip = {
    name: "strip-types",
    transform: (code: string, id: string) =>
      TYPESCRIPT.test(id)
        ? transform(code, {
            loader: id.endsWith("x") ? "tsx" : "ts",
            target: "es2022",
            sourcemap: true,
            sourcefile: id,
          })
        : null,
  };
  return [nodeResolve({ extensions: EXTENSIONS }), strip];
}

export const builders: Record<string, Builder> = {
  async vite(folder, { options, external } = {}) {
    const [{ build, createLogger }, { default: everycase }] = await Promise.all([
      import("vite"),
      import("everycase/vite"),
    ]);
    const warnings: string[] = [];
    const lib = { entry: "main.ts", formats: ["es"], fileName: () => "main.mjs" };
    await build({
      root: folder,
      configFile: false,
      logLevel: "warn",
      customLogger: { ...createLogger("silent"), warn: (message) => isAboutTime(message) || warnings.push(message) },
      plugins: [everycase(options)],
      build: { outDir: "out", minify: false, sourcemap: true, target: "es2022", lib, rollupOptions: { external } },
    });
    return warnings;
  },
  async rollup(folder, { options, last, external } = {}) {
    const [{ rollup }, { default: everycase }] = await Promise.all([import("rollup"), import("everycase/rollup")]);
    const plugins = [everycase(options), await rollupTypeScript()];
    return runRollup(rollup, folder, { external, plugins: last ? plugins.reverse() : plugins });
  },
  async webpack(folder, { options, external } = {}) {
    const [{ default: webpack }, { default: everycase }] = await Promise.all([
      import("webpack"),
      import("everycase/webpack"),
    ]);
    return runWebpack(webpack, webpackConfig(folder, [SWC_LOADER], [everycase(options)], external));
  },
  async esbuild(folder, { options, external } = {}) {
    const [{ build }, { default: everycase }] = await Promise.all([import("esbuild"), import("everycase/esbuild")]);
    const { warnings } = await build({
      absWorkingDir: folder,
      entryPoints: ["main.ts"],
      outfile: "out/main.mjs",
      bundle: true,
      external,
      format: "esm",
      target: "es2022",
      sourcemap: true,
      logLevel: "silent",
      plugins: [everycase(options)],
    });
    return warnings.map(({ text }) => text);
  },
  async rolldown(folder, { options, external } = {}) {
    const [{ rolldown }, { default: everycase }] = await Promise.all([
      import("rolldown"),
      import("everycase/rolldown"),
    ]);
    return runRollup(rolldown, folder, {
      cwd: folder,
      external,
      transform: { target: "es2022" },
      plugins: [everycase(options)],
    });
  },
  async rspack(folder, { options, external } = {}) {
    const [{ rspack }, { default: everycase }] = await Promise.all([
      import("@rspack/core"),
      import("everycase/rspack"),
    ]);
    const use = [{ ...SWC_LOADER, loader: "builtin:swc-loader" }];
    return runWebpack(rspack, { ...webpackConfig(folder, use, [everycase(options)], external), experiments: {} });
  },
  async loader(folder, { options, last, external } = {}) {
    const { default: webpack } = await import("webpack");
    const use = [SWC_LOADER, { loader: "everycase/loader", options }];
    return runWebpack(webpack, webpackConfig(folder, last ? use.reverse() : use, [], external));
  },
};

export const bundlerHosts: Record<string, (folder: string) => Promise<void>> = Object.fromEntries(
  ["vite", "rollup", "webpack", "esbuild", "rolldown", "rspack"].map((name) => [
    name,
    async (folder: string) => void (await builders[name](folder)),
  ]),
);
