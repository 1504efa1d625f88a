import type { Options } from "@everycase/core/settings";
import { isMacroModule, pathOf } from "../ids.ts";
import { report, type TransformContext } from "./transform.ts";

interface ModuleInfo {
  readonly code: string | null;
  readonly importedIds: readonly string[];
  readonly dynamicallyImportedIds: readonly string[];
}

export interface ModuleGraph extends Pick<TransformContext, "warn"> {
  getModuleIds(): Iterable<string>;
  getModuleInfo(id: string): ModuleInfo | null;
}

/** What the CommonJS plugin puts between a module and its importer. */
const PROXY = /\?commonjs-(?:proxy|external|es-import|wrapped)$/;

/** Asks the finished graph, since `resolveId` hears neither of an external nor of a cached module's imports. */
export async function guardGraph(graph: ModuleGraph, options: Options, root: string): Promise<void> {
  const ids = [...graph.getModuleIds()];
  const stubs = new Set(ids.filter(isMacroModule));
  if (stubs.size === 0) return;
  const importsStub = (id: string): boolean => {
    // Rolldown does not list the importers of an external, so each module is asked.
    const { importedIds = [], dynamicallyImportedIds = [] } = graph.getModuleInfo(id) ?? {};
    return [...importedIds, ...dynamicallyImportedIds].some((imported) => stubs.has(imported));
  };
  for (const id of ids) if (PROXY.test(id) && importsStub(id)) stubs.add(id);
  const suspects = ids
    .filter((id) => !stubs.has(id) && importsStub(id))
    .map((id) => ({ file: pathOf(id), code: graph.getModuleInfo(id)?.code ?? undefined, isImporter: true }));
  const { reportUnexpanded } = await import("../unexpanded.ts");
  report(graph, reportUnexpanded(suspects, options, root));
}
