// Reads a type as a pattern over a space.
import { type Budget, checkDepth } from "../limits.ts";
import { candidatesFor, discriminantsOf, memberWithId } from "../spaces/discriminants.ts";
import { isInhabited } from "../spaces/inhabited.ts";
import { isMarkerItself } from "../spaces/samples.ts";
import {
  isBoolean,
  isKnown,
  isNullish,
  isSingleValue,
  isUnresolved,
  type ObjectVariant,
  type Problem,
  type Space,
  typeofVariant,
  type Variant,
} from "../spaces/space.ts";
import { nextAfter } from "../spaces/intervals.ts";
import {
  choiceOf,
  fieldSpace,
  FUTURE_FIELDS,
  isWhole,
  matchesNothing,
  type Option,
  type Pattern,
  WILDCARD,
} from "./pattern.ts";
import { matchElements } from "./resolve-tuple.ts";

/** A pattern reached a part of a type that could not be read. */
export class UnreadableType extends Error {
  readonly problem: Problem | undefined;

  constructor(space: Space) {
    super(space.spelling);
    this.problem = space.problem;
  }
}

interface Context {
  readonly budget: Budget;
  /** The pairs of variants being compared, outermost first. */
  readonly stack: string[];
}

export function resolvePattern(written: Space, space: Space, budget: Budget): Pattern {
  return resolve(written, space, { budget, stack: [] });
}

function resolve(written: Space, space: Space, context: Context): Pattern {
  if (
    written.members.some(
      (member) => member.kind === "opaque" && (member.reason === "unknown" || member.reason === "any"),
    )
  )
    return WILDCARD;
  for (const side of [written, space]) {
    if (side.members.some(isUnresolved)) throw new UnreadableType(side);
  }
  const options: Option[] = [];
  for (const pattern of written.members) {
    const same = memberWithId(space, pattern.id);
    // Siblings in a union are separate variants, even where one is a subtype of another.
    const found =
      same && !hasWildcard(pattern)
        ? [{ variant: same }]
        : candidatesFor(pattern, space).flatMap((variant) => match(pattern, variant, context));
    const matches = found.map((option) => asWritten(pattern, option, found.length === 1));
    context.budget.spend(matches.length + 1);
    for (const option of matches) options.push(option);
    if (space.open && (!same || same.kind === "future") && takesNewcomers(pattern, matches, space)) {
      for (const variant of space.members) if (variant.kind === "future") options.push({ variant });
    }
  }
  return choiceOf(options, space);
}

/** A constant of an open record has values for the fields yet to come too, so no number of constants covers the record. */
function asWritten(pattern: Variant, option: Option, isOnlyMatch: boolean): Option {
  const { variant, fields } = option;
  if (pattern.kind !== "object" || variant.kind !== "object" || !(variant.open ?? variant.exhaustive)) return option;
  const { constant } = pattern;
  if (constant === undefined)
    return { ...option, isSpelledOut: isOnlyMatch && pattern.isInline && Boolean(fields?.size) };
  if (!variant.open) return option;
  const future = fieldSpace(variant, FUTURE_FIELDS);
  const part = { kind: "named", id: constant, subset: pattern } as const;
  const own = choiceOf([{ variant: future.members[0]!, part }], future);
  return { ...option, fields: new Map([...(fields ?? []), [FUTURE_FIELDS, own]]) };
}

/** Such a pattern, and `string` beside a marker, can match more than the member that equals it. */
function hasWildcard(pattern: Variant): boolean {
  return pattern.kind === "unbounded" && pattern.isWhole;
}

/** `string` over open string literals, or `{ kind: string }` over open objects, is a fallback. */
function takesNewcomers(pattern: Variant, matches: readonly Option[], space: Space): boolean {
  const known = space.members.filter((member) => isKnown(member) && !isNullish(member));
  const taken = new Set(matches.filter(isWhole).map(({ variant }) => variant));
  const isGeneral =
    hasWildcard(pattern) ||
    (pattern.kind === "object" && (known.length > 1 || pattern.fields.size === 0) && !namesTags(pattern, known));
  return isGeneral && known.every((variant) => taken.has(variant));
}

/** `{ kind: "a" | "b" }` takes no new kind, even if there are only these two so far. */
function namesTags(pattern: ObjectVariant, known: readonly Variant[]): boolean {
  return [...pattern.fields.values()].some(
    ({ name, space }) =>
      space.members.every(isSingleValue) &&
      !space.members.every(isBoolean) &&
      known.some((variant) => variant.kind === "object" && discriminantsOf(variant).has(name)),
  );
}

function match(pattern: Variant, variant: Variant, context: Context): Option[] {
  context.budget.spend();
  if (pattern.id === variant.id) return [{ variant }];
  const some: Option[] = [{ variant, part: { kind: "named", id: pattern.id, subset: pattern } }];
  if (variant.kind === "opaque") return some;
  if (variant.kind === "future") return isMarkerItself(pattern, variant) ? some : [];
  const byChecker = (): Option[] =>
    pattern.accepts?.(variant) ? [{ variant }] : variant.accepts?.(pattern) ? some : [];

  switch (pattern.kind) {
    case "literal":
      if (
        typeof pattern.value === "number" &&
        Number.isFinite(pattern.value) &&
        variant.kind !== "literal" &&
        typeofVariant(variant) === "number"
      ) {
        return matchInterval(pattern.value, nextAfter(pattern.value), variant);
      }
      if (variant.kind === "unbounded")
        return variant.primitive === typeof pattern.value && (variant.isWhole || variant.accepts?.(pattern))
          ? some
          : [];
      return variant.kind === "object" ? byChecker() : [];
    case "range":
      return matchInterval(pattern.from, pattern.to, variant);
    case "unbounded":
      if (pattern.isWhole && typeofVariant(variant) === pattern.primitive) return [{ variant, isBlanket: true }];
      return byChecker();
    case "object":
      if (variant.kind !== "object" || pattern.form !== "plain" || pattern.hasOtherFields) return byChecker();
      return unfold(pattern, variant, context, some, () => matchFields(pattern, variant, context, some));
    case "tuple":
      if (variant.kind !== "tuple") return byChecker();
      return unfold(pattern, variant, context, some, () =>
        matchElements(pattern, variant, (written, space) => resolve(written, space, context), context.budget),
      );
    case "unit":
    case "opaque":
      return byChecker();
    case "future":
      return [];
  }
}

function matchInterval(from: number, to: number, variant: Variant): Option[] {
  if (variant.kind === "literal")
    return typeof variant.value === "number" && from <= variant.value && (variant.value < to || to === Infinity)
      ? [{ variant }]
      : [];
  if (variant.kind === "unit" || typeofVariant(variant) !== "number") return [];
  const bounds = variant.kind === "range" ? variant : { from: -Infinity, to: Infinity };
  const part = { kind: "interval", from: Math.max(from, bounds.from), to: Math.min(to, bounds.to) } as const;
  return part.from < part.to ? [{ variant, part }] : [];
}

/** Compares two structures part by part, and leaves to the checker what would never end. */
function unfold(
  pattern: Variant,
  variant: Variant,
  context: Context,
  some: Option[],
  compare: () => Option[],
): Option[] {
  const pair = `${pattern.id}|${variant.id}`;
  const isRecursive = context.stack.includes(pair);
  const isNamed = pattern.kind === "object" && !pattern.isInline;
  if ((isRecursive || isNamed) && pattern.accepts?.(variant) && !holdsRange(pattern, new Set(), 0))
    return [{ variant }];
  if (isRecursive) return some;
  checkDepth(context.stack.push(pair));
  const options = compare();
  context.stack.pop();
  return options.length > 0 && isInhabited(variant) ? options : options.map(({ variant }) => ({ variant }));
}

/** To the checker a range is any number, so its word does not count for a pattern that holds one. */
function holdsRange(pattern: Variant, seen: Set<string>, depth: number): boolean {
  if (pattern.kind === "range") return true;
  if (depth > 8 || seen.has(pattern.id)) return false;
  seen.add(pattern.id);
  let parts: (Space | undefined)[] = [];
  if (pattern.kind === "tuple") parts = [...pattern.elements, pattern.rest];
  if (pattern.kind === "object" && pattern.form === "plain")
    parts = [...pattern.fields.values()].map(({ space }) => space);
  return parts.some((part) => part?.members.some((member) => holdsRange(member, seen, depth + 1)));
}

function matchFields(pattern: ObjectVariant, variant: ObjectVariant, context: Context, some: Option[]): Option[] {
  const fields = new Map<string, Pattern>();
  let isSubtype = false;
  for (const field of pattern.fields.values()) {
    const own = variant.fields.get(field.name);
    if (!own) {
      isSubtype ||= !field.isOptional;
      continue;
    }
    const inner = resolve(field.space, own.space, context);
    if (matchesNothing(inner) && own.space.members.length > 0) return [];
    fields.set(field.name, inner);
  }
  if (!isSubtype) return [{ variant, fields }];
  return variant.hasOtherFields || variant.accepts?.(pattern) ? some : [];
}
