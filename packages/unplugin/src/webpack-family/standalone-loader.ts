// The loader without a plugin.
import type { Options } from "@everycase/core/settings";
import type { Compiler, LoaderContext } from "webpack";
import type { Expansion } from "../engine/index.ts";
import { RebuildTrigger } from "../rebuild-trigger.ts";
import { Builds } from "./builds.ts";
import { keyOf, NAME } from "./link.ts";

interface Attached {
  readonly builds: Builds;
  readonly trigger: RebuildTrigger | undefined;
}

const byCompiler = new WeakMap<Compiler, Map<string, Attached>>();

/** Turbopack and worker threads have none. */
export function realCompilerOf(context: LoaderContext<unknown>): Compiler | undefined {
  // Rspack's compilers did not always know their root.
  const compiler = context._compiler?.root ?? context._compiler;
  return compiler?.hooks?.shutdown ? compiler : undefined;
}

export async function expandStandalone(
  context: LoaderContext<unknown>,
  options: Options,
  file: string,
  text: string,
): Promise<Expansion> {
  const compiler = realCompilerOf(context);
  // The checker then ends with the process.
  if (!compiler) {
    const { expand, sharedSession } = await import("../engine/index.ts");
    return expand(sharedSession(options, context.rootContext), { file, text });
  }
  const { builds, trigger } = attachedTo(compiler, options);
  const expansion = await builds.expand(file, text);
  if (trigger) context.addDependency(trigger.file);
  return expansion;
}

function attachedTo(compiler: Compiler, options: Options): Attached {
  const byOptions = byCompiler.get(compiler) ?? new Map<string, Attached>();
  const key = keyOf(options);
  let attached = byOptions.get(key);
  if (attached) return attached;
  const trigger = compiler.watchMode ? new RebuildTrigger().create() : undefined;
  if (trigger) compiler.hooks.shutdown.tap(NAME, trigger.remove);
  attached = { builds: new Builds(compiler, options, () => trigger?.onStale()), trigger };
  byCompiler.set(compiler, byOptions.set(key, attached));
  return attached;
}
