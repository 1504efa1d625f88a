// The graph follows imports without the checker. If it missed one, a result would seem not to rest on the file behind it.
import type { Program } from "typescript/sync";
import { isInstalled, normalizePath, parentOf } from "../files/paths.ts";
import { isRelative } from "../graph/resolver.ts";
import type { Layout, ResolvedImport } from "./layout.ts";
import type { Connection } from "./project.ts";
import { type Import, MODES } from "./virtual-files.ts";

/** A call takes only so many arguments. */
const MAX_BATCH = 10_000;

/** Where the checker takes the names that the user's code imports. A name goes through far more rules than a path. */
export function namedImports({ api }: Connection, program: Program, layout: Layout): ResolvedImport[] {
  const imports = new Map<string, Import>();
  for (const file of layout.files) {
    if (isInstalled(file)) continue;
    for (const specifier of layout.factsOf(file)?.specifiers ?? [])
      if (!isRelative(specifier)) imports.set(`${parentOf(file)}\n${specifier}`, { file, specifier });
  }
  const questions = [...imports.values()].flatMap((one) => MODES.map((mode) => ({ ...one, mode })));
  const found: ResolvedImport[] = [];
  for (let from = 0; from < questions.length; from += MAX_BATCH) {
    const batch = questions.slice(from, from + MAX_BATCH);
    const answers = api.batch(...batch.map((one) => program.getResolvedModule.gen(one.file, one.specifier, one.mode)));
    answers.forEach((answer, index) => {
      const target = answer && normalizePath(answer.resolvedFileName);
      if (target && layout.files.has(target)) found.push({ from: batch[index]!.file, to: target });
    });
  }
  return found;
}
