import { type Options, validateOptions } from "@everycase/core/settings";
import { type TurbopackConfig, withLoader } from "./next/turbopack.ts";
import { nextVersion } from "./next/version.ts";
import { checkVersion } from "./versions.ts";
import everycase from "./webpack.ts";

/** The parts of a Next.js config that are changed here. */
interface Bundlers extends TurbopackConfig {
  webpack?: ((config: { plugins?: unknown[] }, context: unknown) => { plugins?: unknown[] }) | null;
}

type ConfigFunction = (...context: unknown[]) => object | Promise<object>;

/** Adds everycase to a Next.js config, or to a function or promise that gives one, for Turbopack and for webpack. */
export function withEverycase<Config extends object = object>(config?: Config, options: Options = {}): Config {
  validateOptions(options);
  if (typeof config === "function") {
    return (async (...context: unknown[]) =>
      withEverycase(await (config as ConfigFunction)(...context), options)) as Config;
  }
  if (config instanceof Promise) return config.then((settled) => withEverycase(settled, options)) as Config;

  const version = nextVersion();
  checkVersion("Next.js", version);
  const { webpack }: Bundlers = config ?? {};
  const bundlers: Bundlers = {
    ...withLoader(config ?? {}, options, version),
    webpack(base, context) {
      const own = webpack ? webpack(base, context) : base;
      own.plugins = [...(own.plugins ?? []), everycase(options)];
      return own;
    },
  };
  return { ...config, ...bundlers } as Config;
}

export default withEverycase;

const commonJs: typeof withEverycase & { withEverycase: typeof withEverycase; default: typeof withEverycase } =
  Object.assign(withEverycase, { withEverycase, default: withEverycase });

export { commonJs as "module.exports" };
