// Which variant of the old union became which of the new? Literals go by value, and objects by their discriminant.
// Without a discriminant they go by exported name, then by equal structure, then by likeness.
import type { Pair, PairMap } from "./change.ts";
import { casesOf, findDiscriminant } from "./discriminant.ts";
import { labelOf } from "./labels.ts";
import { Likeness } from "./likeness.ts";
import type { Container, Declaration, Shape, Structure, Variant } from "./surface.ts";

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
  readonly #exported: PairMap<Declaration, true>;
  readonly #likeness = new Likeness();

  /** `exported` holds the declarations that have the same exported name. */
  constructor(exported: PairMap<Declaration, true>) {
    this.#exported = exported;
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
    const candidates = (): Pair<Compound>[] =>
      [...old].flatMap((before) =>
        [...current].filter((after) => sortOf(before) === sortOf(after)).map((after) => ({ before, after })),
      );

    const all = candidates();
    const isAlone = (variant: Compound, side: Set<Compound>): boolean =>
      [...side].every((other) => other === variant || sortOf(other) !== sortOf(variant));
    all.filter(({ before, after }) => isAlone(before, old) && isAlone(after, current)).forEach(take);
    all.filter((pair) => this.#hasSameName(pair)).forEach(take);
    candidates()
      .filter((pair) => this.#likeness.isSame(pair))
      .forEach(take);
    candidates()
      .map((pair) => ({ pair, score: this.#likeness.score(pair) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .forEach(({ pair }) => take(pair));
    return pairs;
  }

  #hasSameName({ before, after }: Pair<Compound>): boolean {
    if (before.kind !== "structure" || after.kind !== "structure") return false;
    if (!before.declaration || !after.declaration) return false;
    return this.#exported.get({ before: before.declaration, after: after.declaration }) === true;
  }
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
