import type { Options } from "@everycase/core";
import { type JestFactory, type JestTransformer, requirePeer, wrapTransformer } from "@everycase/host-support";

/** The options of `@swc/jest`, and ours under `everycase`. */
type Config = Readonly<Record<string, unknown>> & { readonly everycase?: Options };

/** `@swc/jest` on the expanded text, with a cache key that follows types. */
function createTransformer({ everycase: options, ...swcOptions }: Config = {}): JestTransformer {
  // `experimental` switches on SWC's own instrumenter.
  const innerOptions = swcOptions.experimental ? { ...swcOptions, experimental: {} } : swcOptions;
  return wrapTransformer(options, (rootDir) =>
    requirePeer<JestFactory<Config>>("@swc/jest", rootDir).createTransformer(innerOptions),
  );
}

const factory: JestFactory<Config> = { createTransformer };
Object.assign(factory, { default: factory });

export { factory as default, factory as "module.exports" };
