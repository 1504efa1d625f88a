import type * as Babel from "@babel/core";
import { createFilter, EverycaseError, type Options, sharedSession, validateOptions } from "@everycase/core";
import {
  checkJest,
  extendCacheKey,
  type JestFactory,
  type JestOptions,
  type JestTransformer,
  requirePeer,
  withFrames,
} from "@everycase/host-support";
import type { Caller } from "./callers.ts";
import everycase from "./index.ts";
import { PLUGIN_NAME } from "./plugin.ts";

/** The options of babel-jest, and ours under `everycase`. */
type Config = Readonly<Record<string, unknown>> & { readonly everycase?: Options };
type BabelJestConfig = Babel.TransformOptions & { excludeJestPreset?: boolean };

interface LoadedConfig {
  readonly root: string;
  readonly plugins: readonly { readonly key: string; readonly options: Options }[];
}

interface Loader {
  loadOptionsSync(options: Babel.TransformOptions): LoadedConfig | null;
  loadOptionsAsync(options: Babel.TransformOptions): Promise<LoadedConfig | null>;
}

/** babel-jest with the everycase plugin, unless the Babel config lists it already, and a cache key that follows types. */
function createTransformer({ everycase: ownOptions, ...rest }: Config = {}): JestTransformer {
  validateOptions(ownOptions);
  checkJest();
  const given = rest as BabelJestConfig;
  const caller: Caller = { name: "babel-jest", ...given.caller, cacheFollowsTypes: true };
  const config = { ...given, caller };
  const { excludeJestPreset: _, ...babelOptions } = config;
  const withPlugin = { ...config, plugins: [[everycase, ownOptions ?? {}], ...(config.plugins ?? [])] };
  const transformers = new Map<BabelJestConfig, Required<JestTransformer>>();

  const transformerFor = (chosen: BabelJestConfig, { config: { rootDir } }: JestOptions) => {
    if (!transformers.has(chosen)) {
      const babelJest = requirePeer<JestFactory<BabelJestConfig>>("babel-jest", rootDir);
      transformers.set(chosen, babelJest.createTransformer(chosen) as Required<JestTransformer>);
    }
    return transformers.get(chosen)!;
  };

  /** How babel-jest will load the config of a file, unless the file cannot concern us under any options. */
  const requestFor = (text: string, filename: string, { config: { cwd, rootDir }, supportsStaticESM }: JestOptions) => {
    if (!createFilter({}, rootDir)(filename, text)) return undefined;
    const options = { cwd, root: rootDir, ...babelOptions, caller: { supportsStaticESM, ...caller }, filename };
    return { babel: requirePeer<Loader>("@babel/core", rootDir), options };
  };

  const planFor = (loaded: LoadedConfig | null | undefined, text: string, file: string, jest: JestOptions) => {
    const listed = loaded?.plugins.find(({ key }) => key === PLUGIN_NAME);
    if (listed && ownOptions) {
      throw new EverycaseError("everycase is set up in the Babel config, and has options in the Jest config too", {
        help: "move the options to the plugin in the Babel config",
      });
    }
    const analyze = (root: string) =>
      sharedSession(listed?.options ?? ownOptions, root).analyze({ file, text, dependencies: false });
    return {
      inner: transformerFor(loaded && !listed ? withPlugin : config, jest),
      extend: (key: string) => (loaded ? extendCacheKey(key, analyze(loaded.root)) : key),
    };
  };
  const plan = (...input: [string, string, JestOptions]) => {
    const request = requestFor(...input);
    return planFor(request?.babel.loadOptionsSync(request.options), ...input);
  };
  const planAsync = async (...input: [string, string, JestOptions]) => {
    const request = requestFor(...input);
    return planFor(await request?.babel.loadOptionsAsync(request.options), ...input);
  };

  return withFrames({
    canInstrument: true,
    getCacheKey(...input) {
      const { inner, extend } = plan(...input);
      return extend(inner.getCacheKey(...input));
    },
    async getCacheKeyAsync(...input) {
      const { inner, extend } = await planAsync(...input);
      return extend(await inner.getCacheKeyAsync(...input));
    },
    process: (...input) => plan(...input).inner.process(...input),
    processAsync: async (...input) => (await planAsync(...input)).inner.processAsync(...input),
  });
}

const factory: JestFactory<Config> = { createTransformer };
Object.assign(factory, { default: factory });

export { factory as default, factory as "module.exports" };
