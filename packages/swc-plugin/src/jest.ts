import { type Options, type Output, validateOptions } from "@everycase/core";
import {
  analyze,
  compose,
  extendCacheKey,
  type JestFactory,
  type JestOptions,
  type JestResult,
  type JestTransformer,
  linkedMap,
  report,
  requirePeer,
  withInlineMap,
} from "@everycase/host-support";

/** The options of `@swc/jest`, and ours under `everycase`. */
type Config = Readonly<Record<string, unknown>> & { readonly everycase?: Options };

/** `@swc/jest` on the expanded text, with a cache key that follows types. */
function createTransformer({ everycase: options, ...swcOptions }: Config = {}): JestTransformer {
  validateOptions(options);
  // SWC's own instrumenter would count the lines of the expanded text, so Jest's is used.
  const innerOptions = swcOptions.experimental ? { ...swcOptions, experimental: {} } : swcOptions;
  let transformer: JestTransformer | undefined;
  const inner = ({ config }: JestOptions): JestTransformer =>
    (transformer ??= requirePeer<JestFactory<Config>>("@swc/jest", config.rootDir).createTransformer(innerOptions));
  const expand = (text: string, file: string, { config }: JestOptions): Output | undefined => {
    const { diagnostics, output } = analyze(file, text, options, config.rootDir);
    report(diagnostics);
    return output;
  };

  return {
    canInstrument: false,
    getCacheKey: (text, file, jest) =>
      extendCacheKey(inner(jest).getCacheKey(text, file, jest), analyze(file, text, options, jest.config.rootDir)),
    process(text, file, jest) {
      const output = expand(text, file, jest);
      return mapBack(inner(jest).process(output?.code ?? text, file, jest), output, file);
    },
    async processAsync(text, file, jest) {
      const output = expand(text, file, jest);
      return mapBack(await inner(jest).processAsync(output?.code ?? text, file, jest), output, file);
    },
  };
}

/** `@swc/jest` takes no options for one file, so its map is joined to ours afterwards. */
function mapBack(result: JestResult, output: Output | undefined, file: string): JestResult {
  const compiledMap = output && (result.map ?? linkedMap(result.code, file));
  if (!compiledMap) return result;
  const map = compose(compiledMap, output.map);
  // Jest's coverage takes the map only as an object.
  return { code: withInlineMap(result.code, map), map: JSON.parse(map) };
}

const factory: JestFactory<Config> = { createTransformer };
Object.assign(factory, { default: factory });

export { factory as default, factory as "module.exports" };
