import fs from "node:fs";
import path from "node:path";
import type { Options } from "@everycase/core";
import {
  type JestFactory,
  type JestOptions,
  type JestTransformer,
  requirePeer,
  wrapTransformer,
} from "@everycase/host-support";

/** The options of ts-jest, and ours under `everycase`. */
type Config = Readonly<Record<string, unknown>> & { readonly everycase?: Options };

const ROOT = "<rootDir>";

/** ts-jest on the expanded text, with a cache key that follows types. It checks no types. */
function createTransformer({ everycase: options, ...tsJestOptions }: Config = {}): JestTransformer {
  // It would check the expanded code, in which variants are plain literals and arms have lost their types.
  const innerOptions = { ...tsJestOptions, diagnostics: false };
  return wrapTransformer(
    options,
    (rootDir) =>
      heedingText(
        requirePeer<{ default: JestFactory<Config> }>("ts-jest", rootDir).default.createTransformer(innerOptions),
      ),
    (jest) => pathOf(tsJestOptions["tsconfig"], jest),
  );
}

/** Reads the option `tsconfig` as ts-jest does. It may also hold compiler options, which name no file. */
function pathOf(tsconfig: unknown, { cwd, rootDir }: JestOptions["config"]): string | undefined {
  if (typeof tsconfig !== "string") return undefined;
  return tsconfig.startsWith(ROOT) ? path.join(rootDir, tsconfig.slice(ROOT.length)) : path.resolve(cwd, tsconfig);
}

/** The first time that ts-jest's language service meets a file, it compiles the text on disk, whatever it was given. */
function heedingText(tsJest: JestTransformer): JestTransformer {
  const introduce = (text: string, file: string, jest: JestOptions): void => {
    const saved = fs.readFileSync(file, "utf8");
    if (saved !== text) tsJest.process(saved, file, jest);
  };
  return {
    canInstrument: false,
    getCacheKey: (...input) => tsJest.getCacheKey(...input),
    process(...input) {
      introduce(...input);
      return tsJest.process(...input);
    },
    processAsync(...input) {
      introduce(...input);
      return tsJest.processAsync(...input);
    },
  };
}

const factory: JestFactory<Config> = { createTransformer };
Object.assign(factory, { default: factory });

export { factory as default, factory as "module.exports" };
