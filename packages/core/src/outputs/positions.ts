// The nested positions of a result, and the values that arrive at each.
import type { Produced } from "../ast/flow.ts";
import type { Span } from "../files/source.ts";
import { remember } from "../lazy.ts";
import type { Budget } from "../limits.ts";
import { discriminantsOf } from "../spaces/discriminants.ts";
import type { Space, Variant } from "../spaces/space.ts";
import { spellKey } from "../spaces/spelling.ts";
import { type Match, matchesWithin } from "./match.ts";
import { distinct, doubted, elementsOfList, partOf } from "./values.ts";

/** A value, and the exit through which it leaves. */
export interface Arrival {
  readonly value: Produced;
  readonly exit: Span;
}

export type Hit = Arrival & Match;

export interface Position {
  /** None for the repeated elements of an array, or the values of an index signature. */
  readonly name: string | undefined;
  readonly space: Space;
  /** The variant, spelled with `inner` at this position. */
  spell(inner: string): string;
}

export function hitsByVariant(arrivals: readonly Arrival[], space: Space, budget: Budget): Map<Variant, Hit[]> {
  const hits = new Map<Variant, Hit[]>();
  for (const arrival of arrivals) {
    const matches = matchesWithin(arrival.value, space);
    budget.spend(5 + matches.length);
    for (const match of matches) remember(hits, match.variant, () => []).push({ ...arrival, ...match });
  }
  return hits;
}

export function positionsOf(variant: Variant): Position[] {
  if (variant.kind === "tuple") {
    const { elements, rest } = variant;
    const spelled = (): string[] => elements.map(({ spelling }) => spelling);
    const fixed = elements.map((space, index): Position => ({
      name: String(index),
      space,
      spell: (inner) => `[${spelled().with(index, inner).join(", ")}]`,
    }));
    return rest
      ? [...fixed, { name: undefined, space: rest, spell: (inner) => `[${[...spelled(), inner].join(", ")}]` }]
      : fixed;
  }
  if (variant.kind !== "object" || variant.form === "builtin" || variant.form === "function") return [];
  const spellWith = (entry: string): string =>
    `{ ${[...[...discriminantsOf(variant)].map(([name, tag]) => `${spellKey(name)}: ${tag.spelling}`), entry].join("; ")} }`;
  const fields = [...variant.fields.values()]
    .filter(({ role }) => role === undefined)
    .map(({ name, space }): Position => ({ name, space, spell: (inner) => spellWith(`${spellKey(name)}: ${inner}`) }));
  const others = variant.otherFields;
  return others
    ? [...fields, { name: undefined, space: others, spell: (inner) => spellWith(`[key: string]: ${inner}`) }]
    : fields;
}

/** What the values of one variant hold at one of its positions. */
export function arrivalsAt(hits: readonly Hit[], { name, space }: Pick<Position, "name" | "space">): Arrival[] {
  const byExit = new Map<Span, Produced[]>();
  for (const { value, exit, variant, member, doubt } of hits) {
    const skipped = variant.kind === "tuple" ? variant.elements.length : 0;
    const parts =
      name === undefined && value.kind === "list" ? elementsOfList(value, skipped) : partOf(value, name, member);
    // If the variant itself is in doubt, so is all that it holds.
    const own =
      doubt && value.kind === "typed" && member?.kind === "opaque"
        ? [{ ...doubt, id: `${doubt.id} ${name}`, space: member.reason === "generic" ? space : doubt.space }]
        : doubted(parts, doubt);
    remember(byExit, exit, () => []).push(...own);
  }
  return [...byExit].flatMap(([exit, values]) => distinct(values).map((value) => ({ value, exit })));
}

type Test = (space: Space) => boolean;

/** Whether `test` holds for the space or for one nested in it, down to `depth` levels. */
export function someSpace(space: Space, depth: number, budget: Budget, test: Test): boolean {
  return firstLevel(space, depth, budget, test) !== undefined;
}

/** The shallowest level at which `test` holds. The space itself is level 1. */
export function firstLevel(space: Space, depth: number, budget: Budget, test: Test): number | undefined {
  const seen = new Set<string>();
  let layer = [space];
  for (let level = 1; level <= depth && layer.length > 0; level++) {
    if (layer.some(test)) return level;
    const fresh =
      level === depth ? [] : layer.flatMap(({ members }) => members).filter(({ id }) => !seen.has(id) && seen.add(id));
    layer = fresh.flatMap(positionsOf).map((position) => position.space);
    budget.spend(20 * layer.length);
  }
  return undefined;
}

/** Visits each variant that a value may be, at each position that leads to a wanted space. */
export function visitHits(
  arrivals: readonly Arrival[],
  space: Space,
  { depth, budget, isWanted }: { depth: number; budget: Budget; isWanted: Test },
  visit: (space: Space, variant: Variant, hits: readonly Hit[], level: number) => void,
): void {
  const seen = new Set<string>();
  const reaches = new Map<Space, boolean>();
  const leadsOn = (inner: Space, levels: number): boolean =>
    remember(reaches, inner, () => someSpace(inner, levels, budget, isWanted));
  let layer = [{ space, arrivals }];
  for (let level = 1; level <= depth && layer.length > 0; level++) {
    const next: typeof layer = [];
    for (const here of layer) {
      for (const [variant, hits] of hitsByVariant(here.arrivals, here.space, budget)) {
        visit(here.space, variant, hits, level);
        const fresh = hits.filter(({ value, exit }) => {
          const key = `${variant.id} ${exit.start} ${value.id}`;
          return !seen.has(key) && seen.add(key);
        });
        if (fresh.length === 0 || level === depth) continue;
        for (const position of positionsOf(variant)) {
          if (leadsOn(position.space, depth - level))
            next.push({ space: position.space, arrivals: arrivalsAt(fresh, position) });
        }
      }
    }
    layer = next;
  }
}
