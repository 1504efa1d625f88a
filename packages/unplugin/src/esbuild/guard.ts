import { MACRO_IMPORT, type Options } from "@everycase/core/settings";
import type { PluginBuild } from "esbuild";
import { pathOf } from "../ids.ts";
import type { Suspect } from "../unexpanded.ts";
import { messagesOf } from "./results.ts";

type Messages = ReturnType<typeof messagesOf>;

/**
 * Watches the imports that esbuild resolves. Without `bundle` it resolves none, and an earlier plugin may mark them as
 * external, so the function that this returns judges the text of a file in which nothing was expanded.
 */
export function guardImports(
  build: PluginBuild,
  options: Options,
  root: string,
): (file: string, text: string) => Promise<Messages | undefined> {
  const reported = new Set<string>();
  async function judge(suspect: Suspect): Promise<Messages | undefined> {
    const { reportUnexpanded } = await import("../unexpanded.ts");
    if (reported.has(suspect.file)) return undefined;
    const problems = reportUnexpanded([suspect], options, root);
    if (!problems.error && problems.warnings.length === 0) return undefined;
    reported.add(suspect.file);
    return messagesOf(problems);
  }

  build.onStart(() => reported.clear());
  // Without a path in the result, esbuild goes on to resolve it.
  build.onResolve({ filter: /^everycase$/ }, ({ importer, kind }) =>
    importer && kind !== "entry-point" ? judge({ file: pathOf(importer), isImporter: true }) : undefined,
  );
  return async (file, code) => (MACRO_IMPORT.test(code) ? judge({ file, code, isImporter: false }) : undefined);
}
