import fs from "node:fs";
import path from "node:path";
import type { Dependencies } from "@everycase/core";
import { isInside, normalizePath } from "@everycase/core/settings";
import type { LoaderContext } from "webpack";
import { typeScriptFilesIn } from "../files.ts";

/** Ties a module to all that could change it, for a host that cannot be asked to look again. */
export function addDependencies(context: LoaderContext<unknown>, { files, missing, directories }: Dependencies): void {
  for (const file of files) context.addDependency(path.normalize(file));
  for (const file of missing) context.addMissingDependency(path.normalize(file));

  // A context dependency is recursive: the output in it would start a rebuild loop, and `node_modules` takes ages to hash.
  const output = context._compiler?.options?.output?.path;
  const hazards = [
    ...(output ? [normalizePath(output)] : []),
    ...directories.filter((folder) => fs.existsSync(`${folder}/node_modules`)),
    normalizePath(context.rootContext),
  ];
  const covered: string[] = [];
  for (const folder of directories) {
    if (covered.some((outer) => isInside(outer, folder)) || (output && isInside(hazards[0]!, folder))) continue;
    if (hazards.some((hazard) => isInside(folder, hazard))) {
      for (const file of typeScriptFilesIn(folder)) context.addDependency(path.normalize(file));
      // The only way to have the next build see a new file here.
      context.cacheable(false);
    } else if (fs.existsSync(folder)) {
      context.addContextDependency(path.normalize(folder));
      covered.push(folder);
    } else context.addMissingDependency(path.normalize(folder));
  }
}
