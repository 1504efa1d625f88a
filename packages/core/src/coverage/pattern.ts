import { range, spaceOf } from "../spaces/build.ts";
import type { Space, TupleVariant, Variant } from "../spaces/space.ts";
import { remember } from "../lazy.ts";

/** A set of values, given in terms of the variants of the space that it is matched against. */
export type Pattern =
  | { readonly kind: "wildcard" }
  | {
      readonly kind: "choice";
      /** None: the pattern matches nothing. */
      readonly options: readonly Option[];
      /** The options take every variant whole, so nothing needs testing. */
      readonly isTotal: boolean;
    };

export interface Option {
  readonly variant: Variant;
  /** Only some of the variant's values. */
  readonly part?: Part | undefined;
  /** A tuple's `length` comes before its elements. */
  readonly fields?: ReadonlyMap<string, Pattern> | undefined;
  /** It matches the variant without naming it, as `string` matches `"a"`. */
  readonly isBlanket?: boolean | undefined;
}

export type Part =
  | { readonly kind: "interval"; readonly from: number; readonly to: number }
  /** A subset known only by name, such as `"a"` of `string`. No number of them covers the variant. */
  | { readonly kind: "named"; readonly id: string; readonly spelling: string };

export const WILDCARD: Pattern = { kind: "wildcard" };

export function choiceOf(options: readonly Option[], space: Space): Pattern {
  const whole = options.filter(isWhole);
  const isTotal =
    whole.length >= space.members.length && new Set(whole.map(({ variant }) => variant)).size === space.members.length;
  return { kind: "choice", options, isTotal };
}

export function patternOf(variants: readonly Variant[], space: Space): Pattern {
  return choiceOf(
    variants.map((variant) => ({ variant })),
    space,
  );
}

export function isWhole({ part, fields }: Option): boolean {
  return !part && [...(fields?.values() ?? [])].every(matchesAll);
}

export function matchesAll(pattern: Pattern): boolean {
  return pattern.kind === "wildcard" || pattern.isTotal;
}

export function matchesNothing(pattern: Pattern): boolean {
  return pattern.kind === "choice" && pattern.options.length === 0;
}

export function maxLength({ rest, elements }: TupleVariant): number {
  return rest ? Infinity : elements.length;
}

const lengthSpaces = new WeakMap<TupleVariant, Space>();

/** A tuple is matched as an object with a `length` and numbered fields. The length `n` is the interval from `n` to `n + 1`. */
export function fieldSpace(variant: Variant, name: string): Space {
  if (variant.kind === "object") return variant.fields.get(name)!.space;
  const tuple = variant as TupleVariant;
  if (name === "length")
    return remember(lengthSpaces, tuple, () => spaceOf(range(tuple.minLength, maxLength(tuple) + 1)));
  return tuple.elements[Number(name)] ?? tuple.rest!;
}
