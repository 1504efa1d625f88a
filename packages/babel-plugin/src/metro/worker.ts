// Metro's `transformerPath`. A file with macros goes on with our Babel transformer, and any other as it came.
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { createFilter, EverycaseError, sharedSession } from "@everycase/core";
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
  const options = decodeOptions(setup.options);
  leaveMetroTo(setup.options);
  const file = path.resolve(root, name);
  const isRead = createFilter(options, root);
  if (transformOptions.type === "asset") return upstream.transform(...input);
  const text = data.toString();
  if (name.includes("\0") || !isRead(file, text)) {
    if (!MACRO_IMPORT.test(text)) return upstream.transform(...input);
    const leak = checkUnexpanded({ file: file.replaceAll("\0", ""), code: text, isImporter: false }, options, root);
    if (leak) report([leak]);
    return { ...(await upstream.transform(...input)), everycase: { file: name } };
  }
  if (!setup.areCachesGuarded) {
    throw new EverycaseError(
      "Metro's `cacheStores` were replaced after `withEverycase`, and would keep old expansions",
      {
        help: "in the Metro config, apply `withEverycase` last",
      },
    );
  }

  const { diagnostics, rewrites, fingerprint } = sharedSession(options, root).analyze({ file, text });
  report(diagnostics);
  const result = await (rewrites.length === 0
    ? upstream.transform(...input)
    : upstream.transform(
        { ...config, babelTransformerPath: ownBabelTransformer },
        root,
        name,
        data,
        { ...transformOptions, everycase: { upstream: config.babelTransformerPath, text, rewrites } },
        ...rest,
      ));
  return { ...result, everycase: { file: name, fingerprint } };
}

export function getCacheKey(config: Config, context?: { projectRoot: string }): string {
  const { version, options } = config.everycase;
  const upstream = upstreamOf(config, context?.projectRoot ?? process.cwd());
  return [version, options, upstream.getCacheKey?.(config, context)].join("$");
}

function upstreamOf({ everycase }: Config, root: string): Transformer {
  return require(path.resolve(root, everycase.upstream));
}
