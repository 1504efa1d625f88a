// Cuts a tuple or an array by its length.
//
// Each length up to the longest that a pattern can tell apart is a class. All longer values are one more: patterns see
// only their first and last few elements, and whether all those in between fit the pattern's rest.
import type { Budget } from "../limits.ts";
import { isInhabited } from "../spaces/inhabited.ts";
import type { Space, TupleVariant } from "../spaces/space.ts";
import { elementAt, elementName, elementSpace, maxLength, REPEATED, trailingCount } from "../spaces/tuples.ts";
import { matchesAll, type Option, type Pattern } from "./pattern.ts";
import type { Entry, Group } from "./split.ts";

/** Whether `outer` matches each value of `space` that `inner` does. */
export type Contains = (space: Space, outer: Pattern, inner: Pattern) => boolean;

export function lengthGroups<E extends Entry>(
  variant: TupleVariant,
  entries: readonly E[],
  contains: Contains,
  budget: Budget,
): Group<E>[] {
  let [leading, trailing, longest] = [variant.elements.length, trailingCount(variant), -1];
  for (const { part } of entries.map(({ option }) => option)) {
    if (part?.kind === "length") longest = Math.max(longest, part.length);
    if (part?.kind !== "longer") continue;
    leading = Math.max(leading, part.leading);
    trailing = Math.max(trailing, part.trailing);
  }
  const last = Math.min(maxLength(variant), Math.max(leading + trailing, longest + 1));
  const repeated = variant.rest && elementSpace(variant, REPEATED);
  const groups: Group<E>[] = [];
  for (let length = variant.minLength; length <= last; length++) {
    budget.spend(entries.length * (length + 1));
    const matching = entries.flatMap((entry) => {
      const option = atLength(entry.option, variant, length);
      return option ? [{ ...entry, option, rest: entry.option.fields?.get(REPEATED) }] : [];
    });
    const hasValues = Array.from({ length }, (_, index) => elementAt(variant, index, length)).every(isOccupied);
    const valueClass = { variant, from: length, needsNoArm: !hasValues };
    if (length < last || !repeated || !isOccupied(repeated)) {
      groups.push({ valueClass, entries: matching });
      continue;
    }
    // A pattern whose rest is narrower than the type's is at its best where the elements in between use all of that rest.
    for (const { rest } of matching) {
      if (!rest || matchesAll(rest)) continue;
      const wider = matching.filter((other) => !other.rest || contains(repeated, other.rest, rest));
      groups.push({ valueClass: { ...valueClass, needsNoArm: true }, entries: wider });
    }
    const isOverstated = matching.some(({ rest }) => rest && !matchesAll(rest));
    groups.push({
      valueClass: { ...valueClass, restAt: length - trailing, isOverstated },
      entries: matching.filter(({ rest }) => !rest || matchesAll(rest)),
    });
  }
  return groups;
}

function isOccupied({ members }: Space): boolean {
  return members.some(isInhabited);
}

/** The option with a pattern for each element, if it matches values of that length. */
function atLength(option: Option, variant: TupleVariant, length: number): Option | undefined {
  const { part, fields } = option;
  if (!part || part.kind === "length") return !part || part.length === length ? option : undefined;
  if (part.kind !== "longer" || length < part.leading + part.trailing) return undefined;
  const elements = Array.from({ length }, (_, index): [string, Pattern] => {
    const name = index < part.leading ? index : length - index <= part.trailing ? index - length : REPEATED;
    return [elementName(variant, index, length), fields!.get(String(name))!];
  });
  return { variant, fields: new Map(elements) };
}
