// Spaces that come from values rather than from the checker.
import { lazy } from "../lazy.ts";
import { spellKey, spellLiteral, spellRange } from "./spelling.ts";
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

export function object(entries: Iterable<readonly [string, Space]>, hasOtherFields = false): ObjectVariant {
  const fields = new Map<string, Field>();
  for (const [name, space] of entries) fields.set(name, { name, space, isOptional: false });
  return {
    kind: "object",
    id: `value ${nextId++}`,
    form: "plain",
    isInline: true,
    hasOtherFields,
    fields,
    get spelling() {
      const parts = [...fields.values()].map(({ name, space }) => `${spellKey(name)}: ${space.spelling}`);
      return parts.length ? `{ ${parts.join("; ")} }` : "{}";
    },
  };
}

export function tuple(elements: readonly Space[], rest?: Space): TupleVariant {
  return {
    kind: "tuple",
    id: `value ${nextId++}`,
    minLength: elements.length,
    elements,
    rest,
    get spelling() {
      return `[${[...elements.map(({ spelling }) => spelling), ...(rest ? [`...(${rest.spelling})[]`] : [])].join(", ")}]`;
    },
  };
}

export const UNKNOWN: Space = spaceOf({ kind: "opaque", id: "unknown", reason: "unknown", spelling: "unknown" });
