// Reads a tuple or array type as a pattern over another.
import { remember } from "../lazy.ts";
import type { Budget } from "../limits.ts";
import type { Space, TupleVariant } from "../spaces/space.ts";
import { elementAt, elementName, elementSpace, maxLength, REPEATED, trailingCount } from "../spaces/tuples.ts";
import { cover } from "./cover.ts";
import { matchesAll, matchesNothing, type Option, type Pattern, WILDCARD } from "./pattern.ts";

export function matchElements(
  pattern: TupleVariant,
  variant: TupleVariant,
  resolve: (written: Space, space: Space) => Pattern,
  budget: Budget,
): Option[] {
  const resolved = new Map<Space, Map<Space, Pattern>>();
  const resolveOnce = (written: Space, space: Space): Pattern =>
    remember(
      remember(resolved, written, () => new Map()),
      space,
      () => resolve(written, space),
    );
  /** Nothing if an element matches no value. */
  const fieldsAt = (length: number, nameOf: (index: number) => string): Map<string, Pattern> | undefined => {
    const fields = new Map<string, Pattern>();
    for (let index = 0; index < length; index++) {
      const space = elementAt(variant, index, length);
      const inner = resolveOnce(elementAt(pattern, index, length), space);
      if (matchesNothing(inner) && space.members.length > 0) return undefined;
      fields.set(nameOf(index), inner);
    }
    return fields;
  };

  // From this length on, the two ends of both types keep clear of each other.
  const leading = Math.max(pattern.elements.length, variant.elements.length);
  const trailing = Math.max(trailingCount(pattern), trailingCount(variant));
  const span = leading + trailing;
  const repeated = pattern.rest && variant.rest && elementSpace(variant, REPEATED);
  const rest = repeated && resolveOnce(elementSpace(pattern, REPEATED), repeated);
  const repeats = rest && (matchesAll(rest) || !matchesNothing(rest));

  const options: Option[] = [];
  const longest = Math.min(maxLength(pattern), maxLength(variant), repeats ? span - 1 : span);
  for (let length = Math.max(pattern.minLength, variant.minLength); length <= longest; length++) {
    const fields = fieldsAt(length, (index) => elementName(variant, index, length));
    const isOnlyLength = variant.minLength === maxLength(variant);
    if (fields) options.push({ variant, fields, part: isOnlyLength ? undefined : { kind: "length", length } });
  }
  const ends = repeats && fieldsAt(span, (index) => String(index < leading ? index : index - span));
  if (!ends) return options;
  ends.set(REPEATED, matchesAll(rest) || !cover(repeated, [rest], budget).isExhaustive ? rest : WILDCARD);
  const isWhole = span === variant.minLength && [...ends.values()].every(matchesAll);
  return [...options, { variant, fields: ends, part: isWhole ? undefined : { kind: "longer", leading, trailing } }];
}
