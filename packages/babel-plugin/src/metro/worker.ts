// Metro's `transformerPath`. A file with macros goes on with our Babel transformer, and any other as it came.
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { createFilter, EverycaseError, sharedSession } from "@everycase/core";
import { isJavaScript } from "@everycase/core/files/paths.ts";
import { MACRO_IMPORT } from "@everycase/core/settings";
import { checkUnexpanded } from "@everycase/core/unexpanded/index.ts";
import { report } from "@everycase/host-support";
import { leaveMetroTo } from "../callers.ts";
import type { Expansion } from "./babel-transformer.ts";
import { decodeOptions, type Transformed, type WorkerSetup } from "./setup.ts";

interface Config {
  readonly babelTransformerPath: string;
  readonly everycase: WorkerSetup;
}

interface TransformOptions {
  readonly type?: string;
  readonly everycase?: Expansion;
}

type Input = [config: Config, root: string, file: string, data: Buffer, options: TransformOptions, ...rest: unknown[]];

interface Transformer {
  transform(...input: Input): Promise<Transformed>;
  getCacheKey?(config: Config, context?: { projectRoot: string }): string;
}

const require = createRequire(import.meta.url);
const ownBabelTransformer = fileURLToPath(new URL("metro-babel-transformer.js", import.meta.url));

export async function transform(...input: Input): Promise<Transformed> {
  const [config, root, name, data, transformOptions, ...rest] = input;
  const setup = config.everycase;
  const upstream = upstreamOf(config, root);
  leaveMetroTo(setup.options);
  if (transformOptions.type === "asset") return upstream.transform(...input);
  const options = decodeOptions(setup.options);
  const [file, text] = [path.resolve(root, name), data.toString()];
  const isRead = !name.includes("\0") && createFilter(options, root)(file, text);
  const namesMacros = MACRO_IMPORT.test(text);
  if (!isRead && !namesMacros) return upstream.transform(...input);
  if (!setup.areCachesGuarded) {
    const problem = "Metro's `cacheStores` were replaced after `withEverycase`, and would keep old expansions";
    throw new EverycaseError(problem, { help: "in the Metro config, apply `withEverycase` last" });
  }

  const analysis = isRead ? sharedSession(options, root).analyze({ file, text }) : undefined;
  report(analysis?.diagnostics ?? []);
  if (analysis?.rewrites.length) {
    const expansion = { upstream: config.babelTransformerPath, text, rewrites: analysis.rewrites };
    const ownConfig = { ...config, babelTransformerPath: ownBabelTransformer };
    const ownOptions = { ...transformOptions, everycase: expansion };
    const result = await upstream.transform(ownConfig, root, name, data, ownOptions, ...rest);
    return { ...result, everycase: { file: name, fingerprint: analysis.fingerprint } };
  }
  // No analysis sees the macros that JavaScript loads with `require` or `import()`.
  const mayLeak = namesMacros && (!isRead || isJavaScript(file));
  const suspect = { file: file.replaceAll("\0", ""), code: text, isImporter: false };
  const leak = mayLeak && checkUnexpanded(suspect, options, root);
  if (leak) report([leak]);
  const fingerprint = mayLeak ? undefined : analysis?.fingerprint;
  return { ...(await upstream.transform(...input)), everycase: { file: name, fingerprint } };
}

export function getCacheKey(config: Config, context?: { projectRoot: string }): string {
  const { version, options } = config.everycase;
  const upstream = upstreamOf(config, context?.projectRoot ?? process.cwd());
  return [version, options, upstream.getCacheKey?.(config, context)].join("$");
}

function upstreamOf({ everycase }: Config, root: string): Transformer {
  return require(path.resolve(root, everycase.upstream));
}
