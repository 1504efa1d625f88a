// Which variants does a result owe, position by position, and which of them arrive?
import type { Typed } from "../ast/flow.ts";
import type { Outputs } from "../ast/macros.ts";
import { isWhole, matchesAll, type Option } from "../coverage/pattern.ts";
import { remember } from "../lazy.ts";
import { Budget } from "../limits.ts";
import { discriminantsOf, memberWithId, nameOf } from "../spaces/discriminants.ts";
import { isInhabited } from "../spaces/inhabited.ts";
import { isBoolean, isKnown, isNullish, type Space, type Variant } from "../spaces/space.ts";
import {
  type Arrival,
  arrivalsAt,
  type Hit,
  hitsByVariant,
  type Position,
  positionsOf,
  someSpace,
} from "./positions.ts";
import { type Scope, scopeOf } from "./scope.ts";
import { optionsOf } from "./selection.ts";

/** From a variant of a space to one of its positions. */
export interface Step {
  readonly space: Space;
  readonly variant: Variant;
  readonly position: Position;
}

export interface Demand {
  readonly variant: Variant;
  /** The space that it is a variant of, and the way there from the whole. */
  readonly space: Space;
  readonly path: readonly Step[];
  /** It stands for both `true` and `false`, of which either will do. */
  readonly isFlag: boolean;
  /** With the variants around it. */
  readonly spelling: string;
  /** The values that prove it. */
  readonly proofs: readonly Hit[];
  /** The opaque values that might be it. */
  readonly doubts: readonly Typed[];
  /** No further demand lies inside it. */
  readonly isLeaf: boolean;
}

interface Place {
  readonly space: Space;
  readonly path: readonly Step[];
  readonly hits: ReadonlyMap<Variant, readonly Hit[]>;
  readonly depth: number;
  /** The variants of the positions around this one. A type that recurs is not demanded again. */
  readonly enclosing: ReadonlySet<string>;
  /** What a pattern for an enclosing position waives here. */
  readonly waived: readonly Option[];
  spell(inner: string): string;
}

/** The variants that a result of this type could be asked for. */
export function owed({ members }: Space): Variant[] {
  return members.filter(canBeOwed);
}

/** In a recursive type this unfolds the variants inside too, so it is asked last, and of as few as will do. */
function canBeOwed(variant: Variant): boolean {
  return variant.kind !== "opaque" && isKnown(variant) && isInhabited(variant);
}

/** A payload with one variant, or a plain `boolean`, leaves nothing to forget. */
function isChoice({ members }: Space): boolean {
  const one = members.length > 1 && members.find((variant) => !isBoolean(variant) && canBeOwed(variant));
  return Boolean(one) && members.some((other) => other !== one && canBeOwed(other));
}

/** The `stack` that a class inherits from `Error`, or the `done?: false` of an iterator, which says the same if absent. */
function isBeyondControl(variant: Variant, { name }: Position, isStandard: Scope["isStandard"]): boolean {
  const field = variant.kind === "object" && name !== undefined ? variant.fields.get(name) : undefined;
  if (variant.kind !== "object" || !field || !isStandard(field) || owed(field.space).length < 2) return false;
  return variant.form === "class" || name === "done" || ![...variant.fields.values()].every(isStandard);
}

/** Without `"space"` there is no `{ kind: "space" }`. A `false` or an `undefined` is too common to speak for a variant. */
function hasWaivedTag(variant: Variant, waivers: Scope["waivers"]): boolean {
  if (variant.kind !== "object" || waivers.members.length === 0) return false;
  return [...discriminantsOf(variant)].some(
    ([name, tag]) =>
      !isBoolean(tag) &&
      !isNullish(tag) &&
      waivers.members.some(({ id }) => id === tag.id) &&
      waivers.at(variant.fields.get(name)!.space).size > 0,
  );
}

/** All that could be demanded, whatever arrives. */
export function everyDemand(macro: Outputs): Demand[] {
  const budget = new Budget();
  return demandsOf(scopeOf(macro, budget), undefined, budget);
}

/** With `hits`, nothing is demanded inside a variant that is itself missing. */
export function demandsOf(
  { space, depth, waivers, isStandard }: Scope,
  hits: ReadonlyMap<Variant, readonly Hit[]> | undefined,
  budget: Budget,
): Demand[] {
  const demands: Demand[] = [];
  const visited = new Set<string>();
  const choices = new Map<Space, boolean>();
  const holdsChoice = ({ space: inner }: Position, levels: number): boolean =>
    remember(choices, inner, () => someSpace(inner, levels, budget, isChoice));

  function visit(place: Place, isTop: boolean): void {
    const variants = new Set(owed(place.space));
    const flags = isTop ? [] : [...variants].filter(isBoolean);
    const enclosing = new Set([
      ...place.enclosing,
      ...[...variants].filter(({ kind }) => kind === "object" || kind === "tuple").map(({ id }) => id),
    ]);
    for (const variant of place.space.variants) {
      const isFlag = flags.length === 2 && flags.includes(variant);
      if (!variants.has(variant) || place.enclosing.has(variant.id) || (isFlag && variant !== flags[0])) continue;
      const waived = [
        ...place.waived.filter((option) => option.variant === variant),
        ...(waivers.at(place.space).get(variant) ?? []),
      ];
      if (waived.some(isWhole) || (place.depth > 1 && hasWaivedTag(variant, waivers))) continue;
      const own = (isFlag ? flags : [variant]).flatMap((one) => place.hits.get(one) ?? []);
      const isSure = ({ doubt }: Hit): boolean => !doubt || (isFlag && doubt.space.members.every(isBoolean));
      const proofs = own.filter(isSure);
      const positions =
        place.depth > 1
          ? positionsOf(variant).filter(
              (position) => !isBeyondControl(variant, position, isStandard) && holdsChoice(position, place.depth - 1),
            )
          : [];
      const isOwed = isTop || variants.size > 1;
      if (isOwed) {
        demands.push({
          variant,
          space: place.space,
          path: place.path,
          isFlag,
          get spelling() {
            return place.spell(isFlag ? "boolean" : nameOf(variant));
          },
          proofs,
          doubts: own.flatMap(({ doubt }) => doubt ?? []),
          isLeaf: positions.length === 0,
        });
      }
      const isWhollyGiven = proofs.some(
        ({ value, member }) => value.kind === "typed" && !value.opacity && member?.id === variant.id,
      );
      if ((hits && isOwed && proofs.length === 0) || isWhollyGiven || positions.length === 0) continue;
      // Types that share their parts would be walked once for each path to them.
      const key = `${variant.id} ${own.map(({ value }) => value.id).join()}`;
      if (hits && waived.length === 0 && (visited.has(key) || !visited.add(key))) continue;
      for (const position of positions) enter(place, { space: place.space, variant, position }, own, waived, enclosing);
    }
  }

  function enter(
    outer: Place,
    step: Step,
    own: readonly Hit[],
    waived: readonly Option[],
    enclosing: ReadonlySet<string>,
  ): void {
    budget.spend(20);
    const { position } = step;
    const { space: inner } = position;
    // A position that only repeats the types around it has nothing of its own to demand.
    if (
      inner.members.some(({ id }) => enclosing.has(id)) &&
      inner.members.every(
        (variant) => enclosing.has(variant.id) || memberWithId(outer.space, variant.id) || !canBeOwed(variant),
      )
    )
      return;
    const arrivals: Arrival[] = arrivalsAt(own, position);
    const place = {
      space: inner,
      path: [...outer.path, step],
      hits: hitsByVariant(arrivals, inner, budget),
      depth: outer.depth - 1,
      enclosing,
      waived: waived.flatMap((option) => waivedAt(option, position)),
      spell: (text: string) => outer.spell(position.spell(text)),
    };
    visit(place, false);
  }

  visit(
    { space, path: [], hits: hits ?? new Map(), depth, enclosing: new Set(), waived: [], spell: (inner) => inner },
    true,
  );
  return demands;
}

/** `{ kind: "bar"; value: null }` waives the `null` at `value`. A pattern that tests two positions waives only a combination. */
function waivedAt({ fields }: Option, { name, space }: Position): readonly Option[] {
  const tests = [...(fields ?? [])].filter(
    ([key, pattern]) => !matchesAll(pattern) && !(key === "length" && name === undefined),
  );
  const [only] = tests;
  const isHere = only && (only[0] === name || (name === undefined && /^\d+$/.test(only[0])));
  return tests.length === 1 && isHere ? optionsOf(only[1], space) : [];
}
