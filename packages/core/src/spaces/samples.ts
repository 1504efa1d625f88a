// Which variant is a given value? The value comes as a space too, built from its syntax or its type.
import { candidatesFor, memberWithId } from "./discriminants.ts";
import { type FutureVariant, isKnown, type ObjectVariant, type Space, typeofVariant, type Variant } from "./space.ts";
import { elementAt, maxLength } from "./tuples.ts";

/** Variants differ near the top; below this, data is not compared. */
const MAX_COMPARED_DEPTH = 4;

/** The variants of `space` that `sample` can be. One means that it is settled. */
export function variantsOf(sample: Variant, space: Space): readonly Variant[] {
  const same = memberWithId(space, sample.id);
  if (same) return [same];
  let matches = candidatesFor(sample, space).filter((variant) => couldBe(sample, variant, 0));
  const preferences: ((variant: Variant) => unknown)[] = [
    (variant) => variant.accepts?.(sample),
    (variant) => variant.kind === "object" && sample.kind === "object" && hasRequiredFields(sample, variant),
    (variant) =>
      variant.kind === "object" &&
      sample.kind === "object" &&
      [...sample.fields.keys()].every((name) => variant.fields.has(name)),
    (variant) => variant.kind === "object" && sample.kind === "object" && sample.isInline && variant.form === "plain",
  ];
  // A wider type, such as `string`, really may be any of its matches.
  if (sample.kind === "opaque" || sample.kind === "unbounded") return matches;
  for (const isPreferred of preferences) {
    if (matches.length < 2) break;
    const preferred = matches.filter(isPreferred);
    if (preferred.length > 0) matches = preferred;
  }
  return matches;
}

/** All the variants of `space` that a value of type `sample` can be. */
export function possibleVariants(sample: Space, space: Space): Variant[] {
  return [...new Set(sample.members.filter(isKnown).flatMap((member) => variantsOf(member, space)))];
}

/** `"%future added value"` or `{ __typename: "%other" }`, as against a value that it stands for. */
export function isMarkerItself(sample: Variant, { marker, isObject }: FutureVariant): boolean {
  if (sample.kind === "literal") return marker !== undefined && sample.value === marker;
  const typename = isObject && sample.kind === "object" ? sample.fields.get("__typename") : undefined;
  return typename?.space.members.some((member) => member.kind === "literal" && member.value === "%other") ?? false;
}

export function couldBe(sample: Variant, variant: Variant, depth: number): boolean {
  if (sample.id === variant.id || sample.kind === "opaque" || variant.kind === "opaque") return true;
  if (variant.kind === "future")
    return depth > 0
      ? variant.accepts?.(sample) !== false && variant.id !== "future" && variant.marker === undefined
      : isMarkerItself(sample, variant);
  const overlap = (samples: Space | undefined, space: Space | undefined): boolean =>
    !samples ||
    !space ||
    depth >= MAX_COMPARED_DEPTH ||
    samples.members.length === 0 ||
    samples.members.some((member) => candidatesFor(member, space).some((other) => couldBe(member, other, depth + 1)));

  if (sample.kind === "tuple" && variant.kind === "tuple") {
    if (!sample.rest && sample.elements.length < variant.minLength) return false;
    if (!variant.rest && variant.elements.length < sample.minLength) return false;
    const { length } = sample.elements;
    const isOfOneLength = sample.minLength === maxLength(sample);
    return sample.elements.every((element, index) =>
      overlap(element, isOfOneLength ? elementAt(variant, index, length) : (variant.elements[index] ?? variant.rest)),
    );
  }
  if (variant.kind === "object") {
    const verdict = variant.accepts?.(sample);
    if (verdict || sample.accepts?.(variant)) return true;
    if (sample.kind !== "object")
      return verdict === undefined && (variant.form !== "plain" ? sample.kind === "tuple" : variant.fields.size === 0);
    if (verdict === false && variant.form !== "plain") return false;
    const shared = [...sample.fields.values()].filter(({ name }) => variant.fields.has(name));
    if (shared.length === 0 && !hasRequiredFields(sample, variant)) return false;
    return shared.every(
      ({ name, space, role }) =>
        role === "method" || isFunction(space) || overlap(space, variant.fields.get(name)!.space),
    );
  }
  if (sample.kind === "object" || sample.kind === "tuple") return sample.accepts?.(variant) === true;
  if (typeofVariant(sample) !== typeofVariant(variant)) return false;
  if (sample.kind === "literal") {
    if (variant.kind === "range") return variant.from <= Number(sample.value) && Number(sample.value) < variant.to;
    return variant.kind === "unbounded" && (variant.isWhole || variant.accepts?.(sample) !== false);
  }
  if (sample.kind === "unit") return variant.kind === "unbounded";
  return (
    sample.kind !== "unbounded" || variant.kind !== "literal" || sample.isWhole || sample.accepts?.(variant) !== false
  );
}

function isFunction({ members }: Space): boolean {
  return members.length > 0 && members.every((member) => member.kind === "object" && member.form === "function");
}

function hasRequiredFields(sample: ObjectVariant, variant: ObjectVariant): boolean {
  return (
    sample.hasOtherFields ||
    [...variant.fields.values()].every(({ name, isOptional }) => isOptional || sample.fields.has(name))
  );
}
