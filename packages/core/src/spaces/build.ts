// Spaces that come from values rather than from the checker.
import { lazy } from "../lazy.ts";
import { spellRange } from "./intervals.ts";
import { spellKey, spellLiteral } from "./spelling.ts";
import type {
  Field,
  Literal,
  LiteralVariant,
  ObjectVariant,
  RangeVariant,
  Space,
  TupleVariant,
  Variant,
} from "./space.ts";

let nextId = 0;

export function literalId(value: Literal): string {
  return `${typeof value} ${String(value)}`;
}

export function spaceOf(...variants: Variant[]): Space {
  return unionOf(variants);
}

export function unionOf(variants: readonly Variant[]): Space {
  return {
    members: variants,
    variants,
    get spelling() {
      return variants.map(({ spelling }) => spelling).join(" | ") || "never";
    },
  };
}

/** A space that is worked out only if somebody looks. */
export function deferredSpace(compute: () => Space): Space {
  const space = lazy(compute);
  return {
    get spelling() {
      return space().spelling;
    },
    get members() {
      return space().members;
    },
    get variants() {
      return space().variants;
    },
  };
}

export function literal(value: Literal): LiteralVariant {
  return { kind: "literal", id: literalId(value), value, spelling: spellLiteral(value) };
}

export function range(from: number, to: number): RangeVariant {
  return { kind: "range", id: `range ${from} ${to}`, from, to, spelling: spellRange(from, to) };
}

export type Entry = readonly [name: string, space: Space, symbolKey?: string | undefined];

export function object(entries: Iterable<Entry>, hasOtherFields = false): ObjectVariant {
  const fields = new Map<string, Field>();
  for (const [name, space, symbolKey] of entries) fields.set(name, { name, symbolKey, space, isOptional: false });
  return {
    kind: "object",
    id: `value ${nextId++}`,
    form: "plain",
    isInline: true,
    hasOtherFields,
    fields,
    get spelling() {
      const parts = [...fields.values()].map(
        ({ name, symbolKey, space }) => `${symbolKey ?? spellKey(name)}: ${space.spelling}`,
      );
      return parts.length ? `{ ${parts.join("; ")} }` : "{}";
    },
  };
}

export function tuple(elements: readonly Space[], rest?: Space, trailing: readonly Space[] = []): TupleVariant {
  const ending = rest && trailing.length > 0 ? { repeated: rest, elements: trailing } : undefined;
  return {
    kind: "tuple",
    id: `value ${nextId++}`,
    minLength: elements.length + trailing.length,
    elements,
    rest: ending ? mergedSpace([ending.repeated, ...trailing]) : rest,
    ending,
    get spelling() {
      const repeated = rest ? [/^\w+$/.test(rest.spelling) ? `...${rest.spelling}[]` : `...(${rest.spelling})[]`] : [];
      const [before, after] = [elements, trailing].map((spaces) => spaces.map(({ spelling }) => spelling));
      return `[${[...before!, ...repeated, ...after!].join(", ")}]`;
    },
  };
}

export function mergedSpace(spaces: readonly Space[]): Space {
  return deferredSpace(() =>
    unionOf([...new Map(spaces.flatMap(({ variants }) => variants).map((variant) => [variant.id, variant])).values()]),
  );
}

/** Like `variant`, with another space for one field, or for one element by its name in tuples.ts. */
export function withPart(variant: ObjectVariant | TupleVariant, name: string, space: Space): Variant {
  if (variant.kind === "object") {
    const fields = new Map(
      [...variant.fields].map(([key, field]) => [
        key,
        key === name ? { name, symbolKey: field.symbolKey, space, isOptional: field.isOptional } : field,
      ]),
    );
    return { ...object([], variant.hasOtherFields), fields, spelling: variant.spelling };
  }
  const { elements, rest, ending, minLength } = variant;
  const replaced = (spaces: readonly Space[], first: number): Space[] =>
    spaces.map((element, index) => (String(first + index) === name ? space : element));
  const trailing = ending?.elements ?? [];
  return { ...tuple(replaced(elements, 0), ending?.repeated ?? rest, replaced(trailing, -trailing.length)), minLength };
}

export const UNKNOWN: Space = spaceOf({ kind: "opaque", id: "unknown", reason: "unknown", spelling: "unknown" });
