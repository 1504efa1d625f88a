import { remember } from "../lazy.ts";
import { isInhabited } from "../spaces/inhabited.ts";
import { isKnown, isNameable, type Space, type Variant } from "../spaces/space.ts";
import { fieldSpace, type Option, type Pattern } from "./pattern.ts";

/** Variants at one position that only a fallback matches. */
export interface Unmentioned {
  readonly space: Space;
  readonly variants: readonly Variant[];
}

/** Goes position by position, without regard to combinations. Positions that no pattern mentions are left alone. */
export function hiddenByFallbacks(
  space: Space,
  patterns: readonly Pattern[],
  isWanted: (space: Space) => boolean,
  hasOuterFallback = false,
): Unmentioned[] {
  const byVariant = new Map<Variant, Option[]>();
  let hasFallback = hasOuterFallback;
  for (const pattern of patterns) {
    if (pattern.kind === "wildcard") hasFallback = true;
    else {
      for (const option of pattern.options) {
        if (option.isBlanket && (space.open || space.exhaustive)) hasFallback = true;
        else remember(byVariant, option.variant, () => []).push(option);
      }
    }
  }

  const isHidden = (variant: Variant): boolean =>
    !byVariant.has(variant) && isNameable(variant) && isKnown(variant) && isInhabited(variant);
  // A lone object is a record, not a choice among variants.
  const isChoice =
    space.members.length > 1 || space.members[0]?.kind === "literal" || space.members[0]?.kind === "unit";
  const found: Unmentioned[] =
    hasFallback && isChoice && isWanted(space) && space.members.some(isHidden)
      ? [{ space, variants: space.variants.filter(isHidden) }]
      : [];

  for (const [variant, options] of byVariant) {
    for (const name of new Set(options.flatMap(({ fields }) => [...(fields?.keys() ?? [])]))) {
      const inner = options.flatMap(({ fields }) => fields?.get(name) ?? []);
      const isOmitted = variant.kind === "object" && inner.length < options.length;
      found.push(...hiddenByFallbacks(fieldSpace(variant, name), inner, isWanted, hasFallback || isOmitted));
    }
  }
  return found;
}
