import { MACRO_IMPORT, type Options } from "@everycase/core/settings";
import type { Compilation, Compiler, LoaderContext, Module, NormalModule } from "webpack";
import { plainError } from "../errors.ts";
import { isMacroModule, pathOf } from "../ids.ts";
import type { Problems, Suspect } from "../unexpanded.ts";
import { NAME } from "./link.ts";
import { realCompilerOf } from "./standalone-loader.ts";

const NO_PROBLEMS: Problems = { error: undefined, warnings: [] };
const guardedCompilers = new WeakSet<Compiler>();

/** Asks the finished graph, since the resolver hears neither of an external nor of a cached module's imports. */
export function guardCompilations(compiler: Compiler, options: Options, underWay?: Compilation): void {
  if (guardedCompilers.has(compiler)) return;
  guardedCompilers.add(compiler);
  const judged = new WeakSet<Compilation>();
  async function judge(compilation: Compilation): Promise<void> {
    if (judged.has(compilation)) return;
    judged.add(compilation);
    const suspects = suspectsAmong([...compilation.modules], compilation);
    if (suspects.length === 0) return;
    const { reportUnexpanded } = await import("../unexpanded.ts");
    const { error, warnings } = reportUnexpanded(suspects, options, compiler.context);
    if (error) compilation.errors.push(plainError(error.text));
    for (const { text } of warnings) compilation.warnings.push(plainError(text));
  }
  const guard = (compilation: Compilation): void =>
    compilation.hooks.finishModules.tapPromise(NAME, () => judge(compilation));
  compiler.hooks.compilation.tap(NAME, guard);
  if (!underWay) return;
  guard(underWay);
  // Rspack may skip a hook of its native side that a loader has tapped. This one is called from JavaScript.
  compiler.hooks.done.tapPromise({ name: NAME, stage: -1000 }, ({ compilation }) => judge(compilation));
}

/** For the loader without a plugin. `untouched` is the text of a file in which nothing was expanded. */
export async function guardAlone(
  context: LoaderContext<unknown>,
  options: Options,
  file: string,
  untouched: string | undefined,
): Promise<Problems> {
  const compiler = realCompilerOf(context);
  if (compiler) guardCompilations(compiler, options, context._compilation);
  if (untouched === undefined || !MACRO_IMPORT.test(untouched)) return NO_PROBLEMS;
  if (compiler) {
    // A build that takes every module from its cache would not be guarded.
    context.cacheable(false);
    return NO_PROBLEMS;
  }
  const { reportUnexpanded } = await import("../unexpanded.ts");
  return reportUnexpanded([{ file, code: untouched, isImporter: false }], options, context.rootContext);
}

function suspectsAmong(modules: readonly Module[], { moduleGraph }: Compilation): Suspect[] {
  const stubs = modules.filter((module) => {
    const { resource, userRequest } = module as Partial<NormalModule>;
    return resource ? isMacroModule(resource) : /"everycase"/.test(module.identifier()) || userRequest === "everycase";
  });
  if (stubs.length === 0) return [];
  // An older Rspack does not show who imports a module.
  const hasGraph = typeof moduleGraph?.getIncomingConnections === "function";
  const importers = hasGraph
    ? stubs.flatMap((stub) => [...moduleGraph.getIncomingConnections(stub)].flatMap((one) => one.originModule ?? []))
    : modules;
  return [...new Set(importers)].flatMap((module) => {
    // The CommonJS stub refers to itself.
    if (stubs.includes(module)) return [];
    const code = module.originalSource()?.source().toString() ?? "";
    const file = pathOf((module as Partial<NormalModule>).resource ?? module.identifier());
    return hasGraph || MACRO_IMPORT.test(code) ? [{ file, code, isImporter: hasGraph }] : [];
  });
}
