// Which variant of the old union became which of the new? Literals go by value, and objects by their discriminant.
// Without a discriminant they go by exported name, then by equal structure, then by likeness.
import { remember } from "@everycase/core/lazy.ts";
import type { Pair } from "./change.ts";
import { casesOf, findDiscriminant } from "./discriminant.ts";
import { labelOf } from "./labels.ts";
import { Likeness } from "./likeness.ts";
import type { Container, Declaration, Shape, Structure, Variant } from "../surface.ts";

export interface Labelled<T extends Variant = Variant> {
  readonly variant: T;
  readonly label: string;
}

export interface Match extends Pair<Variant> {
  /** If it is more telling than that of the variant. */
  readonly label?: string | undefined;
  /** The field by which they were matched. */
  readonly discriminant?: string | undefined;
}

export interface Matching {
  readonly matches: Match[];
  readonly removed: Labelled[];
  readonly added: Labelled[];
}

type Compound = Container | Structure;

export class VariantMatcher {
  readonly #successors: ReadonlyMap<Declaration | undefined, Declaration>;
  readonly #likeness = new Likeness();

  /** `successors` leads from an old export to the new one of the same name. */
  constructor(successors: ReadonlyMap<Declaration, Declaration>) {
    this.#successors = successors;
  }

  match(shapes: Pair<Shape>): Matching {
    const [before, after] = [shapes.before.variants, shapes.after.variants];
    const structures = (variants: readonly Variant[]) => variants.filter((variant) => variant.kind === "structure");
    const discriminant = findDiscriminant({ before: structures(before), after: structures(after) });
    const [old, current] = [split(before, discriminant), split(after, discriminant)];

    const matching: Matching = { matches: [], removed: [], added: [] };
    for (const [key, entry] of old.keyed) if (!current.keyed.has(key)) matching.removed.push(entry);
    for (const [key, entry] of current.keyed) {
      const previous = old.keyed.get(key)?.variant;
      if (previous) matching.matches.push({ before: previous, after: entry.variant, label: entry.label, discriminant });
      else matching.added.push(entry);
    }
    matching.matches.push(...this.#pairUp(old.others, current.others));
    for (const variant of old.others) matching.removed.push({ variant, label: labelOf(variant) });
    for (const variant of current.others) matching.added.push({ variant, label: labelOf(variant) });
    return matching;
  }

  /** Takes the variants that it pairs out of the sets. */
  #pairUp(old: Set<Compound>, current: Set<Compound>): Pair<Compound>[] {
    const pairs: Pair<Compound>[] = [];
    const take = (pair: Pair<Compound>): void => {
      if (!old.has(pair.before) || !current.has(pair.after)) return;
      old.delete(pair.before);
      current.delete(pair.after);
      pairs.push(pair);
    };
    const takeBy = (oldKey: (variant: Compound) => unknown, newKey = oldKey, limit = Infinity): void => {
      const groups = groupBy(current, newKey);
      for (const [key, befores] of groupBy(old, oldKey)) {
        const afters = key === undefined ? [] : (groups.get(key) ?? []);
        if (befores.length > limit || afters.length > limit) continue;
        for (const [index, after] of afters.slice(0, befores.length).entries())
          take({ before: befores[index]!, after });
      }
    };
    const exportOf = (variant: Compound): Declaration | undefined =>
      variant.kind === "structure" ? variant.declaration : undefined;

    // The only object, or the only array, of each version needs no further proof.
    takeBy(sortOf, sortOf, 1);
    takeBy((variant) => this.#successors.get(exportOf(variant)), exportOf);
    takeBy((variant) => this.#likeness.digestOf(variant));
    [...old]
      .flatMap((before) => [...current].map((after) => ({ before, after })))
      .map((pair) => ({ pair, score: sortOf(pair.before) === sortOf(pair.after) ? this.#likeness.score(pair) : 0 }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .forEach(({ pair }) => take(pair));
    return pairs;
  }
}

function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): Map<unknown, T[]> {
  const groups = new Map<unknown, T[]>();
  for (const item of items) remember(groups, keyOf(item), () => []).push(item);
  return groups;
}

function sortOf(variant: Compound): string {
  return variant.kind === "container" ? `${variant.key} ${variant.items.length}` : "";
}

/** Into the variants that a key identifies and the others. An object with several discriminant values counts once for each. */
function split(variants: readonly Variant[], discriminant: string | undefined) {
  const keyed = new Map<string, Labelled>();
  const others = new Set<Compound>();
  for (const variant of variants) {
    if (variant.kind === "atom") keyed.set(variant.key, { variant, label: variant.label });
    else if (variant.kind === "unknown") keyed.set(`generic ${variant.text}`, { variant, label: variant.label });
    else if (variant.kind === "container" || discriminant === undefined) others.add(variant);
    else {
      for (const { key, label } of casesOf(variant, discriminant)!) {
        keyed.set(`case ${key}`, { variant, label: `{ ${discriminant}: ${label} }` });
      }
    }
  }
  return { keyed, others };
}
