// Cuts a space into the fewest classes of values that the patterns at one position treat alike.
import { remember } from "../lazy.ts";
import type { Budget } from "../limits.ts";
import { isInhabited } from "../spaces/inhabited.ts";
import type { Space, Variant } from "../spaces/space.ts";
import { nextAfter, spellInterval } from "./intervals.ts";
import type { Option } from "./pattern.ts";

export interface ValueClass {
  readonly variant: Variant;
  /** For a part of the variant. */
  readonly spelling?: string | undefined;
  readonly from?: number | undefined;
}

export interface Entry {
  readonly option: Option;
}

export interface Split<E> {
  /** Each class that some entry matches, with those entries in their order. */
  readonly mentioned: readonly { readonly valueClass: ValueClass; readonly entries: readonly E[] }[];
  /** Lists the classes that no entry matches, in written order; absent if there are none. */
  readonly unmentioned: (() => ValueClass[]) | undefined;
}

export function split<E extends Entry>(space: Space, entries: readonly E[], budget: Budget): Split<E> {
  const byVariant = new Map<Variant, E[]>();
  for (const entry of entries) remember(byVariant, entry.option.variant, () => []).push(entry);

  const mentioned: Split<E>["mentioned"][number][] = [];
  const leftOver = new Map<Variant, ValueClass[]>();
  for (const [variant, own] of byVariant) {
    for (const group of splitVariant(variant, own, budget)) {
      if (group.entries.length > 0) mentioned.push(group);
      else remember(leftOver, variant, () => []).push(group.valueClass);
    }
  }
  const isLeftOut = (variant: Variant): boolean => !byVariant.has(variant) && !variant.isHidden && isInhabited(variant);
  const hasUnmentioned = leftOver.size > 0 || (byVariant.size < space.members.length && space.members.some(isLeftOut));
  const list = (): ValueClass[] =>
    space.variants.flatMap((variant) => leftOver.get(variant) ?? (isLeftOut(variant) ? [{ variant }] : []));
  return { mentioned, unmentioned: hasUnmentioned ? list : undefined };
}

type Group<E> = { valueClass: ValueClass; entries: E[] };

function splitVariant<E extends Entry>(variant: Variant, entries: E[], budget: Budget): Group<E>[] {
  if (entries.every(({ option }) => !option.part)) return [{ valueClass: { variant }, entries }];
  const named = new Map<string, Group<E>>();
  for (const {
    option: { part },
  } of entries) {
    if (part?.kind !== "named" || named.has(part.id)) continue;
    named.set(part.id, {
      valueClass: {
        variant,
        get spelling() {
          return part.spelling;
        },
      },
      entries: [],
    });
  }
  const { groups, indexAt } = intervalGroups<E>(variant, entries);
  for (const entry of entries) {
    const { part } = entry.option;
    let matched = part ? [] : [...groups, ...named.values()];
    if (part?.kind === "named") matched = [named.get(part.id)!];
    if (part?.kind === "interval") matched = groups.slice(indexAt.get(part.from), indexAt.get(part.to));
    budget.spend(matched.length);
    for (const group of matched) group.entries.push(entry);
  }
  return [...named.values(), ...groups];
}

/** Cuts the number line at each bound that a pattern mentions. With no bounds, it is the variant in one piece. */
function intervalGroups<E extends Entry>(
  variant: Variant,
  entries: readonly E[],
): { groups: Group<E>[]; indexAt: Map<number, number> } {
  const intervals = entries.flatMap(({ option: { part } }) => (part?.kind === "interval" ? [part] : []));
  if (intervals.length === 0) return { groups: [{ valueClass: { variant }, entries: [] }], indexAt: new Map() };
  const whole = variant.kind === "range" ? variant : { from: -Infinity, to: Infinity };
  const bounds = [...new Set([whole, ...intervals].flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  const points = new Map(
    intervals
      .filter(({ from, to }) => Number.isFinite(from) && nextAfter(from) === to)
      .map(({ from, to }) => [to, from]),
  );
  return {
    indexAt: new Map(bounds.map((bound, index) => [bound, index])),
    groups: bounds.slice(0, -1).map((from, index) => ({
      valueClass: { variant, from, spelling: spellInterval(from, bounds[index + 1]!, points) },
      entries: [],
    })),
  };
}
