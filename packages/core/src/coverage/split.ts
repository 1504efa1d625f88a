// Cuts a space into the fewest classes of values that the patterns at one position treat alike.
import { remember } from "../lazy.ts";
import type { Budget } from "../limits.ts";
import { range } from "../spaces/build.ts";
import { isInhabited } from "../spaces/inhabited.ts";
import type { Space, Variant } from "../spaces/space.ts";
import { type Contains, lengthGroups } from "./lengths.ts";
import type { Option } from "./pattern.ts";

export interface ValueClass {
  readonly variant: Variant;
  /** The part of the variant that it is, for an interval or a named subset. */
  readonly subset?: Variant | undefined;
  /** Where an interval starts, or the length of a tuple. */
  readonly from?: number | undefined;
  /** It holds all longer arrays too, whose further elements stand at this index. */
  readonly restAt?: number | undefined;
  /** No type spells exactly this class, so its witness includes other classes. */
  readonly isOverstated?: boolean | undefined;
  /** It has no values, or the witnesses of another class include its own. */
  readonly needsNoArm?: boolean | undefined;
}

export function needsArm({ variant, needsNoArm }: ValueClass): boolean {
  return !needsNoArm && !variant.isHidden && isInhabited(variant);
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

export function split<E extends Entry>(
  space: Space,
  entries: readonly E[],
  contains: Contains,
  budget: Budget,
): Split<E> {
  const byVariant = new Map<Variant, E[]>();
  for (const entry of entries) remember(byVariant, entry.option.variant, () => []).push(entry);

  const mentioned: Split<E>["mentioned"][number][] = [];
  const leftOver = new Map<Variant, ValueClass[]>();
  for (const [variant, own] of byVariant) {
    for (const group of splitVariant(variant, own, contains, budget)) {
      if (group.entries.length > 0) mentioned.push(group);
      else if (needsArm(group.valueClass)) remember(leftOver, variant, () => []).push(group.valueClass);
    }
  }
  const isLeftOut = (variant: Variant): boolean => !byVariant.has(variant) && needsArm({ variant });
  const hasUnmentioned = leftOver.size > 0 || (byVariant.size < space.members.length && space.members.some(isLeftOut));
  const list = (): ValueClass[] =>
    space.variants.flatMap((variant) => leftOver.get(variant) ?? (isLeftOut(variant) ? [{ variant }] : []));
  return { mentioned, unmentioned: hasUnmentioned ? list : undefined };
}

export type Group<E> = { valueClass: ValueClass; entries: E[] };

function splitVariant<E extends Entry>(variant: Variant, entries: E[], contains: Contains, budget: Budget): Group<E>[] {
  if (entries.every(({ option }) => !option.part)) return [{ valueClass: { variant }, entries }];
  const named = new Map<string, Group<E>>();
  for (const { part } of entries.map(({ option }) => option)) {
    if (part?.kind === "named" && !named.has(part.id))
      named.set(part.id, { valueClass: { variant, subset: part.subset }, entries: [] });
  }
  for (const entry of entries) {
    const { part } = entry.option;
    const matched = !part ? [...named.values()] : part.kind === "named" ? [named.get(part.id)!] : [];
    budget.spend(matched.length);
    for (const group of matched) group.entries.push(entry);
  }
  const others = entries.filter(({ option }) => option.part?.kind !== "named");
  let groups: Group<E>[] = [{ valueClass: { variant, isOverstated: true }, entries: others }];
  if (others.some(({ option }) => option.part))
    groups =
      variant.kind === "tuple"
        ? lengthGroups(variant, others, contains, budget)
        : intervalGroups(variant, others, budget);
  return [...named.values(), ...groups];
}

/** Cuts the number line at each bound that a pattern mentions. */
function intervalGroups<E extends Entry>(variant: Variant, entries: readonly E[], budget: Budget): Group<E>[] {
  const whole = variant.kind === "range" ? variant : { from: -Infinity, to: Infinity };
  const intervals = entries.map(({ option: { part } }) => (part?.kind === "interval" ? part : whole));
  const bounds = [...new Set([whole, ...intervals].flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  const indexAt = new Map(bounds.map((bound, index) => [bound, index]));
  const groups = bounds.slice(0, -1).map((from, index): Group<E> => ({
    valueClass: { variant, from, subset: range(from, bounds[index + 1]!) },
    entries: [],
  }));
  intervals.forEach(({ from, to }, index) => {
    const matched = groups.slice(indexAt.get(from), indexAt.get(to));
    budget.spend(matched.length);
    for (const group of matched) group.entries.push(entries[index]!);
  });
  return groups;
}
