import type { Pair } from "./change.ts";
import type { Atom, Structure } from "../surface.ts";

/** The values of a field, if they can be listed. */
export function casesOf(structure: Structure, field: string): readonly Atom[] | undefined {
  const variants = structure.fields.get(field)?.shape.variants;
  const isListable = variants?.length && variants.every((variant) => variant.kind === "atom" && variant.isUnit);
  return isListable ? (variants as readonly Atom[]) : undefined;
}

/** The field whose value tells the objects of a union apart, in both versions. */
export function findDiscriminant({ before, after }: Pair<readonly Structure[]>): string | undefined {
  if (before.length < 2 && after.length < 2) return undefined;
  const candidates = [...(after[0] ?? before[0])!.fields.keys()].sort().flatMap((field) => {
    const [old, current] = [distinctCases(before, field), distinctCases(after, field)];
    if (!old || !current) return [];
    const kept = new Set([...old].flatMap(([key, owner]) => (current.has(key) ? [owner] : [])));
    return { field, kept: kept.size, cases: old.size + current.size };
  });
  // Of several, the one that recognizes the most objects, and then the one closest to one value for each.
  return candidates.sort((a, b) => b.kept - a.kept || a.cases - b.cases)[0]?.field;
}

function distinctCases(structures: readonly Structure[], field: string): Map<string, Structure> | undefined {
  const owners = new Map<string, Structure>();
  for (const structure of structures) {
    const cases = casesOf(structure, field);
    if (!cases || cases.some(({ key }) => owners.has(key))) return undefined;
    for (const { key } of cases) owners.set(key, structure);
  }
  return owners;
}
