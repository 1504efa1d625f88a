import fs from "node:fs";
import path from "node:path";
import { EverycaseError, MACRO_IMPORT, type Options, validateOptions } from "@everycase/core/settings";
import everycase from "./webpack.ts";
import { type LoaderOptions, loaderPath } from "./webpack-family/link.ts";

/** The parts of a Next.js config that are changed here. */
interface Bundlers {
  webpack?: ((config: { plugins?: unknown[] }, context: unknown) => { plugins?: unknown[] }) | null;
  turbopack?: { root?: string; rules?: Record<string, unknown> };
  outputFileTracingRoot?: string;
}

type ConfigFunction = (...context: unknown[]) => object | Promise<object>;

const TYPESCRIPT_FILES = "*.{ts,tsx,mts,cts}";

/** Adds everycase to a Next.js config, or to a function or promise that gives one, for Turbopack and for webpack. */
export function withEverycase<Config extends object = object>(config?: Config, options: Options = {}): Config {
  validateOptions(options);
  if (typeof config === "function") {
    return (async (...context: unknown[]) =>
      withEverycase(await (config as ConfigFunction)(...context), options)) as Config;
  }
  if (config instanceof Promise) return config.then((settled) => withEverycase(settled, options)) as Config;

  const { webpack, turbopack, outputFileTracingRoot }: Bundlers = config ?? {};
  const rules = turbopack?.rules ?? {};
  const { [TYPESCRIPT_FILES]: sameGlob = [], ...others } = rules;
  const rule = turbopackRule(options, outputFileTracingRoot ?? turbopack?.root);
  const bundlers: Bundlers = {
    turbopack: { ...turbopack, rules: { ...others, [TYPESCRIPT_FILES]: [sameGlob, rule].flat() } },
    webpack(base, context) {
      const own = webpack ? webpack(base, context) : base;
      own.plugins = [...(own.plugins ?? []), everycase(options)];
      return own;
    },
  };
  return { ...config, ...bundlers } as Config;
}

function turbopackRule(options: Options, root: string | undefined): object {
  if ([options.include, options.exclude].flat().some((pattern) => pattern instanceof RegExp)) {
    throw new EverycaseError("invalid everycase options: Turbopack cannot pass a RegExp to a loader", {
      help: "use globs in `include` and `exclude`",
    });
  }
  const turbopack = { root: root && path.resolve(root), cacheKey: topNames().join() };
  // Turbopack refuses `undefined` too.
  const loaderOptions = JSON.parse(JSON.stringify({ ...options, turbopack })) as LoaderOptions;
  const importsMacros = { content: MACRO_IMPORT };
  return {
    condition: options.check === false ? importsMacros : { any: [{ not: "foreign" }, importsMacros] },
    loaders: [{ loader: loaderPath(), options: loaderOptions }],
  };
}

/** Turbopack cannot depend on the names in the project's top folder alone, where declarations are often added. */
function topNames(): string[] {
  return fs
    .readdirSync(process.cwd(), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() || /\.[cm]?tsx?$/.test(entry.name))
    .map(({ name }) => name)
    .filter((name) => !name.startsWith(".") && name !== "next-env.d.ts")
    .sort();
}

export default withEverycase;

const commonJs: typeof withEverycase & { withEverycase: typeof withEverycase; default: typeof withEverycase } =
  Object.assign(withEverycase, { withEverycase, default: withEverycase });

export { commonJs as "module.exports" };
