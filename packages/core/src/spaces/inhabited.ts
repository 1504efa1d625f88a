import type { Space, Variant } from "./space.ts";

/** Generic types can unfold for ever. Past this depth a type is taken to have values, which only ever demands more. */
const MAX_UNFOLDING = 8;

const known = new WeakMap<Variant, boolean>();

/** False for a variant that holds a required `never`, and so has no values. */
export function isInhabited(variant: Variant): boolean {
  if (variant.kind !== "object" && variant.kind !== "tuple")
    return variant.kind !== "range" || variant.from < variant.to;
  let answer = known.get(variant);
  if (answer === undefined) known.set(variant, (answer = hasValues(variant, new Map(), 0)));
  return answer;
}

function hasValues(variant: Variant, seen: Map<string, boolean>, depth: number): boolean {
  if (variant.kind !== "object" && variant.kind !== "tuple") return isInhabited(variant);
  if (depth > MAX_UNFOLDING || seen.has(variant.id)) return seen.get(variant.id) ?? true;
  seen.set(variant.id, true);
  const answer = requiredParts(variant).every(({ members }) => {
    // A primitive settles it without unfolding any object.
    if (members.some((member) => member.kind !== "object" && member.kind !== "tuple" && isInhabited(member)))
      return true;
    return members.some((member) => hasValues(member, seen, depth + 1));
  });
  seen.set(variant.id, answer);
  return answer;
}

function requiredParts(variant: Variant): Space[] {
  if (variant.kind === "tuple")
    return [...variant.elements.slice(0, variant.minLength), ...(variant.ending?.elements ?? [])];
  if (variant.kind !== "object" || variant.form === "builtin" || variant.form === "function") return [];
  // A private `never` field is a brand, not a claim that no instance exists.
  return [...variant.fields.values()].filter((field) => !field.isOptional && !field.role).map(({ space }) => space);
}
