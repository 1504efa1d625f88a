import { EverycaseError, validateOptions } from "@everycase/core/settings";
import remapping from "@jridgewell/remapping";
import type { LoaderContext } from "webpack";
import type { Expansion } from "./engine/index.ts";
import { loaderError, plainError } from "./errors.ts";
import { filterOf } from "./files.ts";
import { COMPONENT_FILE, fileOf } from "./ids.ts";
import type { Problems } from "./unexpanded.ts";
import { expandStandalone } from "./webpack-family/standalone-loader.ts";
import { addDependencies } from "./webpack-family/dependencies.ts";
import { guardAlone } from "./webpack-family/guard.ts";
import { checkWebpack, type LoaderOptions, PLUGIN } from "./webpack-family/link.ts";
import { isTurbopack, withinReach } from "./webpack-family/turbopack.ts";

type Context = LoaderContext<LoaderOptions>;
type Results = Parameters<Context["callback"]>;

/** Expands macros and runs the checks. It has to run before the loader that strips types. */
export default function everycase(this: Context, text: string, map?: Results[2], data?: Results[3]): void {
  const finish = this.async();
  load(this, text, map, data).then(
    (results) => finish(...results),
    (error: Error) => finish(error instanceof EverycaseError ? loaderError(error.message) : error),
  );
}

async function load(context: Context, text: string, map: Results[2], data: Results[3]): Promise<Results> {
  if (!context.getOptions) checkWebpack(context._compiler);
  const { [PLUGIN]: plugin, turbopack, ...options } = context.getOptions();
  if (!plugin) validateOptions(options);
  const file = sourceOf(context);
  if (file === undefined) return [null, text, map, data];

  let expansion: Expansion | undefined;
  if (filterOf(options)(file, text)) {
    expansion = await (plugin ? plugin.expand(context, file, text) : expandStandalone(context, options, file, text));
    const { dependencies } = expansion;
    if (!plugin?.revalidates) {
      addDependencies(
        context,
        turbopack || isTurbopack(context) ? withinReach(context, turbopack, dependencies) : dependencies,
      );
    }
    if (turbopack?.mustNotFail && expansion.error) {
      context.emitError(plainError(expansion.error.text));
      return [null, text, map, data];
    }
    report(context, expansion);
  }
  const output = expansion?.output;
  if (!plugin) report(context, await guardAlone(context, options, file, output ? undefined : text));
  if (!output) return [null, text, map, data];
  if (context.sourceMap === false) return [null, output.code];
  const own = { ...output.map, file, sources: [context.resourcePath] };
  return [null, output.code, map ? JSON.parse(String(remapping([own, map] as never, () => null))) : own];
}

/** The file whose text the loader has been given, if that is code which no other instance has had before. */
function sourceOf({ resourcePath, resourceQuery, loaders, loaderIndex, _module }: Context): string | undefined {
  if (_module?.type?.startsWith("asset")) return undefined;
  if (!COMPONENT_FILE.test(resourcePath)) return fileOf(resourcePath + resourceQuery);
  // vue-loader cuts each block from the whole file again, and may list this loader twice for it.
  const isRepeat = loaders.slice(loaderIndex + 1).some(({ path }) => path === loaders[loaderIndex]?.path);
  return isRepeat ? undefined : fileOf(resourcePath + (isBlock(resourceQuery) ? "" : resourceQuery));
}

function isBlock(query: string): boolean {
  return new URLSearchParams(query).has("vue");
}

/** Passes warnings on, and throws if there is an error. */
function report(context: Context, { error, warnings }: Problems): void {
  // The component's own module has given them already.
  const isRepeat = COMPONENT_FILE.test(context.resourcePath) && isBlock(context.resourceQuery);
  if (!isRepeat) for (const warning of warnings) context.emitWarning(plainError(warning.text));
  if (error) throw loaderError(error.text);
}

export { everycase as "module.exports" };
