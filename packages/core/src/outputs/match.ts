// Which variants of a space does a produced value stand for?
import type { Produced, ProducedList, ProducedObject, Typed } from "../ast/flow.ts";
import { remember } from "../lazy.ts";
import { discriminantsOf, memberWithId } from "../spaces/discriminants.ts";
import type { ObjectVariant, Space, TupleVariant, Variant } from "../spaces/space.ts";
import { haveOtherTags, variantsFor } from "./overlap.ts";
import { anything, isPrimitive, partOf } from "./values.ts";

export interface Match {
  readonly variant: Variant;
  /** The opaque value that leaves it in doubt; none if the variant is really produced. */
  readonly doubt: Typed | undefined;
  /** For a typed value, the member of its type that matches. */
  readonly member?: Variant | undefined;
}

/** Variants differ near the top; below this, contents are not compared. */
const MAX_COMPARED_DEPTH = 3;

/** How deep a comparison is, and what it has found of the parts: variants tend to share their fields. */
interface Level {
  readonly depth: number;
  readonly known: Map<string, { doubt: Typed | undefined } | undefined>;
}

export function matchesOf(value: Produced, space: Space, level: Level = { depth: 0, known: new Map() }): Match[] {
  const { doubt } = value;
  const matches = ownMatches(value, space, level);
  return doubt ? matches.map((match) => ({ ...match, doubt })) : matches;
}

/** For a value that is known to be of the type: where no variant is recognised, it may be any that is not ruled out. */
export function matchesWithin(value: Produced, space: Space): Match[] {
  const matches = matchesOf(value, space).filter((match) => !lacksTag(value, match));
  const shapes = space.members.filter((variant) => variant.kind === "object" || variant.kind === "tuple");
  if (shapes.length === 0) return matches;
  const doubt = value.doubt ?? anything(value.at, "expression");
  // By its static members, a class can pass for any object.
  if (value.kind === "function" && value.isClass) {
    const others = shapes.filter(
      (shape) => shape.kind === "object" && !matches.some(({ variant }) => variant === shape),
    );
    return [...matches, ...others.map((variant) => ({ variant, doubt }))];
  }
  if (value.kind !== "typed") {
    const isUntagged = (variant: Variant): boolean => variant.kind !== "object" || discriminantsOf(variant).size === 0;
    return matches.length > 0 ? matches : shapes.filter(isUntagged).map((variant) => ({ variant, doubt }));
  }
  const reached = new Set(matches.map(({ variant }) => variant));
  const matched = new Set(matches.map(({ member }) => member));
  const strays = value.space.members.filter((member) => !isPrimitive(member) && !matched.has(member));
  const isClass = (variant: Variant): boolean => variant.kind === "object" && variant.form === "class";
  const isBase = (member: Variant): boolean => member.kind === "object" && !value.isExact;
  const classes = shapes.filter(isClass);
  // What has the type of a base may be of a subclass.
  const heirs = (classes.length > 0 ? value.space.members.filter(isBase) : []).flatMap((member) =>
    classes
      .filter(
        (variant) =>
          !memberWithId(value.space, variant.id) &&
          !haveOtherTags(member, variant) &&
          member.accepts?.(variant) &&
          !variant.accepts?.(member),
      )
      .map((variant) => ({
        variant,
        member: variant,
        doubt: value.doubt ?? (value.opacity ? value : anything(value.at, "outside")),
      })),
  );
  return [
    ...matches,
    ...heirs,
    ...retagged(
      value,
      shapes.filter((variant) => !reached.has(variant)),
    ),
    ...strays.flatMap((member) =>
      shapes.filter((variant) => !haveOtherTags(member, variant)).map((variant) => ({ variant, member, doubt })),
    ),
  ];
}

/** Only a cast lets such an instance pass for the variant. It may get its tag in any way, so its other fields tell nothing. */
function lacksTag(value: Produced, { member, variant }: Match): boolean {
  if (value.kind !== "typed" || !value.isExact || member?.kind !== "object" || variant.kind !== "object") return false;
  return [...discriminantsOf(variant).keys()].some((name) => !member.fields.has(name));
}

/** A value that is known by its type becomes another variant if its tag is written to. */
function retagged(value: Typed, shapes: readonly Variant[]): Match[] {
  if (!value.parts || value.isExact || shapes.length === 0) return [];
  const tags = new Set(
    value.space.members.flatMap((member) => (member.kind === "object" ? [...discriminantsOf(member).keys()] : [])),
  );
  return [...tags].flatMap((name) =>
    value.parts!(name, []).flatMap((written) =>
      shapes.flatMap((variant) => {
        const space =
          variant.kind === "object" && discriminantsOf(variant).has(name) ? variant.fields.get(name)!.space : undefined;
        return space && matchesOf(written, space).length > 0
          ? [{ variant, member: variant, doubt: written.doubt ?? anything(written.at, "changed") }]
          : [];
      }),
    ),
  );
}

function ownMatches(value: Produced, space: Space, level: Level): Match[] {
  if (value.kind === "typed") return matchTyped(value, space);
  const own =
    value.kind === "object"
      ? matchObject(value, space, level)
      : value.kind === "list" && value.collection === "array"
        ? matchArray(value, space, level)
        : [];
  if (own.length > 0) return own;
  return space.members.filter((variant) => takesAny(variant, value)).map((variant) => ({ variant, doubt: undefined }));
}

function matchTyped(value: Typed, space: Space): Match[] {
  const members = value.space.members.filter(({ kind }) => kind !== "future");
  const found = members.map((member) => ({ member, variants: variantsFor(member, space) }));
  // The ones that match nothing count too: a `number | null` does not prove the `null` of `Op | null`.
  const isSingle = found.every(({ variants }) => variants.length === 1 && variants[0] === found[0]!.variants[0]);
  return found.flatMap(({ member, variants }) =>
    variants.map((variant) => {
      const isWider =
        member.kind === "opaque"
          ? variant.kind !== "opaque"
          : member.kind === "unbounded" && variant.kind === "literal";
      const isSure = !isWider && (isSingle || !value.opacity);
      return { variant, member, doubt: isSure ? undefined : value };
    }),
  );
}

/** Variants that are told by their kind alone. */
function takesAny(variant: Variant, value: Exclude<Produced, Typed>): boolean {
  if (variant.kind !== "object") return variant.kind === "opaque";
  if (variant.form === "function") return value.kind === "function";
  if (variant.fields.size === 0) return true;
  if (variant.form !== "builtin") return false;
  if (value.kind === "promise") return variant.fields.has("then");
  if (value.kind !== "list") return false;
  const sign = { array: "length", set: "has", map: "get", iterator: "next" }[value.collection];
  return variant.iterates !== undefined || (variant.fields.has(sign) && (sign !== "has" || !variant.fields.has("get")));
}

function matchObject(value: ProducedObject, space: Space, level: Level): Match[] {
  const { objects, tag } = indexOf(space);
  const tags = tag && value.field(tag.name);
  const literals = tags?.flatMap((inner) => (inner.kind === "typed" ? inner.space.members : []));
  let candidates =
    objects.length > 1 && literals?.every(({ kind }) => kind === "literal")
      ? [...new Set(literals.flatMap(({ id }) => tag!.byValue.get(id) ?? []))]
      : objects;
  const names = objects.length > 1 ? value.names() : undefined;
  const preferences: ((variant: ObjectVariant) => boolean)[] = [
    ({ fields }) => [...fields.values()].every(({ name, isOptional }) => isOptional || names!.includes(name)),
    ({ fields, hasOtherFields }) => hasOtherFields || names!.every((name) => fields.has(name)),
  ];
  // With a tag, the value may be each variant that the tag allows, whatever else it holds.
  for (const isPreferred of names && !tag?.isUnique ? preferences : []) {
    if (candidates.some(isPreferred)) candidates = candidates.filter(isPreferred);
  }
  const compared = new Set(tag && objects.length > 1 ? [tag.name] : []);
  if (candidates.length > 1 && !tag?.isUnique)
    for (const { fields } of candidates) for (const name of fields.keys()) compared.add(name);
  if (tag && objects.length === 1) compared.add(tag.name);
  return candidates.flatMap((variant) =>
    matchParts(
      value,
      variant,
      level,
      [...compared].flatMap((name) =>
        variant.fields.has(name) ? [[name, variant.fields.get(name)!.space] as const] : [],
      ),
    ),
  );
}

function matchArray(value: ProducedList, space: Space, level: Level): Match[] {
  const { items, rest } = value.shape();
  const { length } = items;
  const candidates = space.members.filter(
    (variant): variant is TupleVariant =>
      variant.kind === "tuple" &&
      (rest !== undefined || length >= variant.minLength) &&
      (variant.rest !== undefined || length <= variant.elements.length),
  );
  return candidates.flatMap((variant) => {
    const compared = candidates.length > 1 || level.depth > 0 || variant.elements.length > 0 ? items : [];
    const parts = compared.map((_, index) => [String(index), variant.elements[index] ?? variant.rest!] as const);
    return matchParts(
      value,
      variant,
      level,
      candidates.length > 1 ? parts : parts.filter(([, inner]) => isTag(inner) && inner.members.length === 1),
    );
  });
}

function matchParts(
  value: Produced,
  variant: Variant,
  { depth, known }: Level,
  parts: readonly (readonly [string, Space])[],
): Match[] {
  let doubt: Typed | undefined;
  for (const [name, space] of depth < MAX_COMPARED_DEPTH ? parts : []) {
    const key = `${value.id} ${name} ${depth} ${space.members.map(({ id }) => id).join()}`;
    if (!known.has(key)) known.set(key, matchPart(partOf(value, name), space, { depth: depth + 1, known }));
    const part = known.get(key);
    if (!part) return [];
    doubt ??= part.doubt;
  }
  return [{ variant, doubt }];
}

function matchPart(values: readonly Produced[], space: Space, level: Level): { doubt: Typed | undefined } | undefined {
  const isWithin = ({ space: own }: Typed): boolean =>
    own.members.every(
      (member) => member.kind !== "opaque" && member.kind !== "unbounded" && variantsFor(member, space).length > 0,
    );
  let first: Match | undefined;
  for (const value of values) {
    const matches = matchesOf(value, space, level);
    if (matches.some(({ doubt }) => !doubt || isWithin(doubt))) return { doubt: undefined };
    first ??= matches[0];
  }
  return first && { doubt: first.doubt };
}

interface Index {
  readonly objects: readonly ObjectVariant[];
  /** The field that best tells the objects apart by its literals. */
  readonly tag: { name: string; byValue: Map<string, ObjectVariant[]>; isUnique: boolean } | undefined;
}

const indexes = new WeakMap<Space, Index>();

function isTag(space: Space | undefined): boolean {
  return space !== undefined && space.members.every(({ kind }) => kind === "literal");
}

function indexOf(space: Space): Index {
  return remember(indexes, space, () => {
    const objects = space.members.filter(
      (variant): variant is ObjectVariant =>
        variant.kind === "object" && variant.form !== "function" && variant.form !== "builtin",
    );
    const names = [...(objects[0]?.fields.keys() ?? [])].filter((name) =>
      objects.every(({ fields }) => isTag(fields.get(name)?.space)),
    );
    const tags = names.flatMap((name) => {
      const byValue = new Map<string, ObjectVariant[]>();
      for (const variant of objects)
        for (const { id } of variant.fields.get(name)!.space.members) remember(byValue, id, () => []).push(variant);
      const largest = [...byValue.values()].reduce((most, { length }) => Math.max(most, length), 0);
      // A lone object is a narrowed union only by a field that has one value.
      const tellsApart =
        objects.length > 1 ? [...byValue.values()].some(({ length }) => length < objects.length) : byValue.size === 1;
      return tellsApart ? [{ name, byValue, largest, isUnique: largest === 1 }] : [];
    });
    return { objects, tag: tags.sort((a, b) => a.largest - b.largest)[0] };
  });
}
