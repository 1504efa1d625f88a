// Makes produced values, and takes them apart.
import type { Opacity, Produced, ProducedList, Typed } from "../ast/flow.ts";
import type { Place } from "../files/source.ts";
import { literal, spaceOf, unionOf, UNKNOWN } from "../spaces/build.ts";
import { isNullish, type Literal, type Space, type Variant } from "../spaces/space.ts";

export function typed(space: Space, at: Place, opacity?: Opacity): Typed {
  const members = space.members.map(({ id }) => id).join("|");
  return { kind: "typed", id: `${members} ${opacity} ${at.source.fileName}:${at.start}`, space, at, opacity };
}

export function constant(value: Literal, at: Place): Typed {
  return typed(spaceOf(literal(value)), at);
}

/** The same value, known by another type or place. */
export function retyped(
  value: Typed,
  changes: Partial<Pick<Typed, "space" | "at" | "opacity" | "origin" | "parts">>,
): Typed {
  const { space, at, opacity, origin, doubt, parts } = { ...value, ...changes };
  const plain = typed(space, at, opacity);
  return {
    ...plain,
    id: `${plain.id}${origin ? ` ${origin}` : ""}${doubt ? `?${doubt.opacity}` : ""}`,
    origin,
    doubt,
    parts,
    isExact: value.isExact,
  };
}

/** Something of which nothing is known. */
export function anything(at: Place, opacity: Opacity): Typed {
  return typed(UNKNOWN, at, opacity);
}

/** The values as ones that may arrive, and no more; unchanged if there is no doubt. */
export function doubted(values: readonly Produced[], doubt: Typed | undefined): readonly Produced[] {
  return doubt
    ? values.map((value) => (value.doubt ? value : { ...value, id: `${value.id}?${doubt.opacity}`, doubt }))
    : values;
}

/** The one literal that the values can be. */
export function soleValue(values: readonly Produced[]): Variant | undefined {
  const members = values.flatMap((value) => (value.kind === "typed" ? value.space : UNKNOWN).members);
  const [first] = members;
  return first?.kind === "literal" && members.every(({ id }) => id === first.id) ? first : undefined;
}

export function isPrimitive({ kind }: Variant): boolean {
  return kind !== "object" && kind !== "tuple" && kind !== "opaque";
}

/** The value with only some of its variants; nothing if none is left. */
export function keepVariants(value: Typed, keeps: (variant: Variant) => boolean): Typed[] {
  const { members } = value.space;
  const kept = members.filter(keeps);
  if (kept.length === members.length) return kept.length > 0 ? [value] : [];
  return kept.length > 0 ? [retyped(value, { space: unionOf(kept) })] : [];
}

/** `drops` speaks of typed values only: an object, a list or a function always stays. */
export function without(values: readonly Produced[], drops: (variant: Variant) => boolean): Produced[] {
  return values.flatMap((value): Produced[] =>
    value.kind === "typed" ? keepVariants(value, (variant) => !drops(variant)) : [value],
  );
}

export function mayBe(values: readonly Produced[], test: (variant: Variant) => boolean): boolean {
  return values.some((value) => value.kind === "typed" && value.space.members.some(test));
}

export function distinct(values: readonly Produced[]): Produced[] {
  return [...new Map(values.map((value) => [value.id, value])).values()];
}

export function elementsOfList(list: ProducedList, from = 0): readonly Produced[] {
  const { items, rest } = list.shape();
  return doubted(
    [...items.slice(from), ...(rest ? [rest] : [])].flatMap((flow) => flow()),
    list.doubt,
  );
}

export function isIndex(name: string): boolean {
  return /^\d+$/.test(name);
}

/** A field or an element by its name, or with no name all of them. `variant` limits a typed value to that one. */
export function partOf(value: Produced, name: string | undefined, variant?: Variant): readonly Produced[] {
  return doubted(ownPart(value, name, variant), value.doubt);
}

function ownPart(value: Produced, name: string | undefined, variant: Variant | undefined): readonly Produced[] {
  if (value.kind === "object") return value.field(name);
  if (value.kind === "typed") {
    const declared = declaredParts(value, name, variant);
    return value.parts?.(name, declared) ?? declared;
  }
  if (value.kind === "list" && name === undefined) return elementsOfList(value);
  if (value.kind !== "list" || !isIndex(name!)) return [anything(value.at, "expression")];
  const { items, rest } = value.shape();
  return (items[Number(name)] ?? rest)?.() ?? [constant(undefined, value.at)];
}

function declaredParts(value: Typed, name: string | undefined, variant: Variant | undefined): Typed[] {
  const members = (variant ? [variant] : value.space.members).filter((member) => member.kind !== "future");
  const spaces = members.flatMap((member) => partSpaces(member, name));
  // Of an opaque union only one member occurs, so its parts prove no more than their union does.
  if (value.opacity && members.length > 1)
    return [
      typed(
        unionOf([...new Map(spaces.flatMap((space) => space.members).map((part) => [part.id, part])).values()]),
        value.at,
        value.opacity,
      ),
    ];
  return spaces.map((space) => typed(space, value.at, value.opacity));
}

function partSpaces(variant: Variant, name: string | undefined): Space[] {
  const absent = name === undefined ? [] : [spaceOf(literal(undefined))];
  if (variant.kind === "opaque") return [spaceOf(variant)];
  if (variant.kind === "tuple") {
    const all = [...variant.elements, ...(variant.rest ? [variant.rest] : [])];
    const one = isIndex(name ?? "") ? (variant.elements[Number(name)] ?? variant.rest) : undefined;
    return name === undefined ? all : one ? [one] : absent;
  }
  if (variant.kind !== "object") return isNullish(variant) ? [] : absent;
  const others = variant.otherFields ? [variant.otherFields] : [];
  if (name === undefined) return [...[...variant.fields.values()].map(({ space }) => space), ...others];
  const field = variant.fields.get(name);
  return field ? [field.space] : [...others, ...absent];
}
