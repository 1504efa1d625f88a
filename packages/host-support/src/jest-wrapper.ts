import { type Analysis, type Options, type Output, validateOptions } from "@everycase/core";
import { analyze } from "./analyze.ts";
import {
  checkJest,
  extendCacheKey,
  type JestOptions,
  type JestResult,
  type JestTransformer,
  withFrames,
} from "./jest.ts";
import { report } from "./report.ts";
import { compose, linkedMap, withInlineMap } from "./source-maps.ts";

/**
 * Another transformer on the expanded text, with a cache key that follows types. It is created when first needed.
 * `tsconfigOf` gives the tsconfig that it compiles with, which is ours too unless the options name another.
 */
export function wrapTransformer(
  options: Options | undefined,
  create: (rootDir: string) => JestTransformer,
  tsconfigOf?: (config: JestOptions["config"]) => string | undefined,
): JestTransformer {
  validateOptions(options);
  checkJest();
  let transformer: JestTransformer | undefined;
  const inner = ({ config }: JestOptions): JestTransformer => (transformer ??= create(config.rootDir));
  const analysisOf = (text: string, file: string, { config }: JestOptions): Analysis => {
    const tsconfig = options?.tsconfig ?? tsconfigOf?.(config);
    return analyze(file, text, tsconfig === undefined ? options : { ...options, tsconfig }, config.rootDir);
  };
  const expand = (text: string, file: string, jest: JestOptions): Output | undefined => {
    const { diagnostics, output } = analysisOf(text, file, jest);
    report(diagnostics);
    return output;
  };

  return withFrames({
    // The other's instrumenter would count the lines of the expanded text, so Jest's is used.
    canInstrument: false,
    getCacheKey: (text, file, jest) =>
      extendCacheKey(inner(jest).getCacheKey(text, file, jest), analysisOf(text, file, jest)),
    process(text, file, jest) {
      const output = expand(text, file, jest);
      return mapBack(inner(jest).process(output?.code ?? text, file, jest), output, file);
    },
    async processAsync(text, file, jest) {
      const output = expand(text, file, jest);
      return mapBack(await inner(jest).processAsync(output?.code ?? text, file, jest), output, file);
    },
  });
}

/** A transformer takes no options for one file, so its map is joined to ours afterwards. */
function mapBack(result: JestResult, output: Output | undefined, file: string): JestResult {
  const compiledMap = output && (result.map ?? linkedMap(result.code, file));
  if (!compiledMap) return result;
  const map = compose(compiledMap, output.map);
  // Jest's coverage takes the map only as an object.
  return { code: withInlineMap(result.code, map), map: JSON.parse(map) };
}
