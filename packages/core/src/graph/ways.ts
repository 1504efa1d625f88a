// The graph holds a file that only a comment imports, or only another condition of `exports`. Such a file can join or
// leave the checker's program while the graph stays as it is, so a digest has to cover the ways that lead to it.
import { digestOf } from "../cache/digest.ts";
import { remember } from "../lazy.ts";
import type { Module } from "./module.ts";
import { ENDING } from "./resolver.ts";

/** Covers the imports of each member from which a target can be reached. `placeOf` gives its name and where they lead. */
export function digestOfWays(
  members: readonly Module[],
  targets: readonly Module[],
  placeOf: (module: Module) => string,
): string {
  const importers = new Map<Module, Module[]>();
  const endings = new Map<string, string[]>();
  const stemOf = ({ file }: Module): string => file.replace(ENDING, "");
  for (const module of members) {
    for (const imported of module.imports) remember(importers, imported, () => []).push(module);
    remember(endings, stemOf(module), () => []).push(module.file.slice(stemOf(module).length));
  }
  const onTheWay = new Set(targets);
  for (const module of onTheWay) for (const importer of importers.get(module) ?? []) onTheWay.add(importer);
  const describe = (module: Module): string => {
    // A tag anywhere decides whether a subject of unknown type is worth a warning.
    const { head, isAmbient, hasTags } = module.content;
    // `include` leaves out `env.d.ts` if there is an `env.ts`.
    return `${placeOf(module)} ${head} ${isAmbient} ${hasTags} ${endings.get(stemOf(module))}`;
  };
  return digestOf(
    members
      .filter((module) => onTheWay.has(module))
      .map(describe)
      .join("\n"),
  );
}
