import { spaceOf } from "../spaces/build.ts";
import type { ObjectVariant, Space, TupleVariant, Variant } from "../spaces/space.ts";
import { elementSpace } from "../spaces/tuples.ts";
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
  /** Or the elements of a tuple, by their names in spaces/tuples.ts. */
  readonly fields?: ReadonlyMap<string, Pattern> | undefined;
  /** It matches the variant without naming it, as `string` matches `"a"`. */
  readonly isBlanket?: boolean | undefined;
  /** It was written as `{ … }`, and for this variant alone. */
  readonly isSpelledOut?: boolean | undefined;
}

export type Part =
  | { readonly kind: "interval"; readonly from: number; readonly to: number }
  | { readonly kind: "length"; readonly length: number }
  /** The arrays that are long enough for these many elements at their start and their end. */
  | { readonly kind: "longer"; readonly leading: number; readonly trailing: number }
  /** A subset known only by name, such as `"a"` of `string`. No number of them covers the variant. */
  | { readonly kind: "named"; readonly id: string; readonly subset: Variant };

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

/** The name of a field that stands for all those that an open record may gain. No real one is a lone surrogate. */
export const FUTURE_FIELDS = "\uD800";

const futureFields = new WeakMap<ObjectVariant, Space>();

export function fieldSpace(variant: Variant, name: string): Space {
  if (variant.kind !== "object") return elementSpace(variant as TupleVariant, name);
  if (name !== FUTURE_FIELDS) return variant.fields.get(name)!.space;
  return remember(futureFields, variant, () => ({
    ...spaceOf({ kind: "future", id: "future fields", spelling: "a future field" }),
    open: variant.open,
  }));
}
