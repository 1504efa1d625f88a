import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import path from "node:path";
import { type Analysis, EverycaseError } from "@everycase/core";
import { checkPeer, installedVersion } from "./peer.ts";

// Only the parts of Jest's types that we use, so that our declarations need none of its packages.
export interface JestOptions {
  readonly config: { readonly cwd: string; readonly rootDir: string };
  readonly supportsStaticESM?: boolean;
}

export interface JestResult {
  code: string;
  map?: unknown;
}

type Step<Result> = (text: string, file: string, options: JestOptions) => Result;

export interface JestTransformer {
  readonly canInstrument: boolean;
  readonly getCacheKey: Step<string>;
  readonly getCacheKeyAsync?: Step<Promise<string>>;
  readonly process: Step<JestResult>;
  readonly processAsync: Step<Promise<JestResult>>;
}

export interface JestFactory<Config> {
  createTransformer(config?: Config): JestTransformer;
}

/** Jest does not tell a transformer its version. */
export function checkJest(): void {
  checkPeer("jest", installedVersion("jest", path.resolve("package.json")));
}

/** Jest's own key covers the file's text alone, while the expansion also depends on types in other files. */
export function extendCacheKey(key: string, { fingerprint }: Analysis): string {
  const { version } = createRequire(import.meta.url)("everycase/package.json") as { version: string };
  return createHash("sha256").update([key, version, fingerprint].join("\0")).digest("hex").slice(0, 32);
}

/** Jest ends a message at the stack's first frame. Our errors have none, so it would print all but their first line twice. */
export function withFrames(transformer: JestTransformer): JestTransformer {
  const framed =
    <Result>(step: Step<Result>): Step<Result> =>
    (...input) => {
      const rethrow = (error: unknown): never => {
        if (error instanceof EverycaseError) error.stack = `Error: ${error.message}\n    at ${input[1]}:0:0`;
        throw error;
      };
      try {
        const result = step(...input);
        return result instanceof Promise ? (result.catch(rethrow) as Result) : result;
      } catch (error) {
        return rethrow(error);
      }
    };
  const { getCacheKey, getCacheKeyAsync, process, processAsync } = transformer;
  return {
    ...transformer,
    getCacheKey: framed(getCacheKey),
    ...(getCacheKeyAsync && { getCacheKeyAsync: framed(getCacheKeyAsync) }),
    process: framed(process),
    processAsync: framed(processAsync),
  };
}
