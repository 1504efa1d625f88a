import { EverycaseError, validateOptions } from "@everycase/core/settings";
import remapping from "@jridgewell/remapping";
import type { LoaderContext } from "webpack";
import { plainError } from "./errors.ts";
import { filterOf } from "./files.ts";
import { fileOf } from "./ids.ts";
import { expandStandalone } from "./webpack-family/standalone-loader.ts";
import { addDependencies } from "./webpack-family/dependencies.ts";
import { type LoaderOptions, PLUGIN } from "./webpack-family/link.ts";
import { isTurbopack, withinReach } from "./webpack-family/turbopack.ts";

type Context = LoaderContext<LoaderOptions>;
type Results = Parameters<Context["callback"]>;

/** Expands macros and runs the checks. It has to run before the loader that strips types. */
export default function everycase(this: Context, text: string, map?: Results[2], data?: Results[3]): void {
  const finish = this.async();
  load(this, text, map, data).then(
    (results) => finish(...results),
    (error: Error) => finish(error instanceof EverycaseError ? plainError(error.message) : error),
  );
}

async function load(context: Context, text: string, map: Results[2], data: Results[3]): Promise<Results> {
  const { [PLUGIN]: plugin, turbopack, ...options } = context.getOptions();
  if (!plugin) validateOptions(options);
  const file = fileOf(context.resourcePath + context.resourceQuery);
  const isCode = file !== undefined && !context._module?.type?.startsWith("asset");
  if (!isCode || !filterOf(options)(file, text)) return [null, text, map, data];

  const expansion = await (plugin
    ? plugin.expand(context, file, text)
    : expandStandalone(context, options, file, text));
  const { dependencies, warnings, error, output } = expansion;
  if (!plugin?.revalidates) {
    addDependencies(context, isTurbopack(context) ? withinReach(context, turbopack, dependencies) : dependencies);
  }
  for (const warning of warnings) context.emitWarning(plainError(warning.text));
  if (error) return [plainError(error.text)];
  if (!output) return [null, text, map, data];
  if (context.sourceMap === false) return [null, output.code];
  const own = { ...output.map, file, sources: [context.resourcePath] };
  return [null, output.code, map ? JSON.parse(String(remapping([own, map] as never, () => null))) : own];
}

export { everycase as "module.exports" };
