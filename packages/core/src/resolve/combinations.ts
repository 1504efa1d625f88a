// One tuple or record of finite parts has combinations where a union has variants.
import type { Space, Variant } from "../spaces/space.ts";

const MAX_NESTING = 8;

/** Whether it is such a type, with more than one combination. */
export function hasCombinations(space: Space): boolean {
  const count = space.members.length === 1 ? countValues(space, 0) : undefined;
  return count !== undefined && count > 1;
}

/** Whether an entry is known to be one combination, by its syntax or its type. */
export function isCombination(space: Space): boolean {
  return countValues(space, 0) === 1;
}

/** Nothing for a type that is no product of literals. */
function countValues({ members }: Space, depth: number): number | undefined {
  if (members.every(({ kind }) => kind === "literal")) return members.length;
  const parts = members.length === 1 && depth <= MAX_NESTING ? partsOf(members[0]!) : undefined;
  let product = 1;
  for (const part of parts ?? []) {
    const count = countValues(part, depth + 1);
    if (count === undefined) return undefined;
    product *= count;
  }
  return parts && product;
}

/** A field that cannot be named is a brand, and no part. */
function partsOf(variant: Variant): readonly Space[] | undefined {
  if (variant.kind === "tuple")
    return variant.rest || variant.minLength < variant.elements.length ? undefined : variant.elements;
  if (variant.kind !== "object" || variant.form !== "plain" || variant.hasOtherFields) return undefined;
  const fields = [...variant.fields.values()].filter(({ role }) => role !== "private");
  return fields.some(({ isOptional }) => isOptional) ? undefined : fields.map(({ space }) => space);
}
