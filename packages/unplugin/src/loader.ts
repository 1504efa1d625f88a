import { createFilter, EverycaseError, type Options, validateOptions } from "@everycase/core/settings";
import remapping from "@jridgewell/remapping";
import type { LoaderContext } from "webpack";
import type { Expansion } from "./engine/index.ts";
import { plainError } from "./errors.ts";
import { fileOf } from "./ids.ts";
import { addDependencies } from "./webpack-family/dependencies.ts";
import { keyOf, type LoaderOptions, PLUGIN } from "./webpack-family/link.ts";

type Context = LoaderContext<LoaderOptions>;
type Results = Parameters<Context["callback"]>;

/** Expands macros and runs the checks. It has to run before the loader that strips types. */
export default function everycase(this: Context, text: string, map?: Results[2], data?: Results[3]): void {
  const { cacheKey: _, [PLUGIN]: plugin, ...options } = this.getOptions();
  const file = fileOf(this.resourcePath + this.resourceQuery);
  try {
    const isCode = file !== undefined && !this._module?.type?.startsWith("asset");
    if (!isCode || !filterFor(options, this.rootContext)(file, text)) return this.callback(null, text, map, data);
  } catch (error) {
    return this.callback(error instanceof EverycaseError ? plainError(error.message) : (error as Error));
  }

  const finish = this.async();
  const deliver = (expansion: Expansion): Results => {
    if (!plugin?.revalidates) addDependencies(this, expansion.dependencies);
    for (const warning of expansion.warnings) this.emitWarning(plainError(warning.text));
    if (expansion.error) return [plainError(expansion.error.text)];
    const { output } = expansion;
    if (!output) return [null, text, map, data];
    if (this.sourceMap === false) return [null, output.code];
    const own = { ...output.map, file, sources: [this.resourcePath] };
    return [null, output.code, map ? JSON.parse(String(remapping([own, map] as never, () => null))) : own];
  };
  (plugin ? plugin.expand(this, file, text) : expandAlone(this, options, file, text))
    .then(deliver)
    .then((results) => finish(...results), finish);
}

const filters = new Map<string, ReturnType<typeof createFilter>>();

function filterFor(options: Options, root: string): ReturnType<typeof createFilter> {
  const key = root + keyOf(options);
  if (!filters.has(key)) filters.set(key, createFilter(validateOptions(options), root));
  return filters.get(key)!;
}

const sessionsByCompiler = new WeakMap<object, Set<object>>();

async function expandAlone(context: Context, options: Options, file: string, text: string): Promise<Expansion> {
  const { expand, sharedSession } = await import("./engine/index.ts");
  const session = sharedSession(options, context.rootContext);
  // Turbopack and worker threads have no real compiler; there the checker ends with the process.
  const compiler = context._compiler?.root;
  if (compiler?.hooks?.shutdown) {
    const sessions = sessionsByCompiler.get(compiler) ?? new Set();
    if (!sessions.has(session)) compiler.hooks.shutdown.tap("everycase", () => session.close());
    sessionsByCompiler.set(compiler, sessions.add(session));
  }
  return expand(session, { file, text });
}

export { everycase as "module.exports" };
