// A space is a type seen as a set of values: a union of variants. Every part of it may be computed on first use.
import type { Place } from "../files/source.ts";

export type Literal = string | number | bigint | boolean | null | undefined;
export type Primitive = "string" | "number" | "bigint" | "symbol";

export interface Space {
  /** In TypeScript's spelling. */
  readonly spelling: string;
  /** In no particular order, which is cheaper to learn than `variants`. */
  readonly members: readonly Variant[];
  /** The same, in written order. */
  readonly variants: readonly Variant[];
  /** Why the type may gain variants, as seen from the file being checked. It then has a `future` variant. */
  readonly open?: Tag | "marker" | undefined;
  /** Its `@exhaustive` tag, if that binds the file being checked. */
  readonly exhaustive?: Tag | undefined;
  /** Something on the way to the type could not be read, so its members cannot be trusted. */
  readonly problem?: Problem | undefined;
}

export interface Tag {
  readonly typeName: string;
  readonly place: Place;
  /** `@nonExhaustive defaults` */
  readonly promisesDefaults: boolean;
}

export interface Problem {
  /** Reads on into the place: "… at". */
  readonly message: string;
  readonly place: Place;
  /** The type is too large, rather than unreadable. */
  readonly isLimit?: boolean | undefined;
}

interface Common {
  /** Equal ids mean the same set of values. */
  readonly id: string;
  readonly spelling: string;
  readonly declaredAt?: Place | undefined;
  /** A variant of an open type that its package keeps to itself. */
  readonly isHidden?: boolean | undefined;
  /** It is tagged `@default`. */
  readonly isDefault?: boolean | undefined;
  /** The constants that it was written as, in `typeof ON`. */
  readonly constant?: string | undefined;
  /** The checker's word on whether `other` is assignable to this variant; none if either is not one of its types. */
  accepts?(other: Variant): boolean | undefined;
}

export interface LiteralVariant extends Common {
  readonly kind: "literal";
  readonly value: Literal;
  readonly isEnumMember?: boolean | undefined;
  /** It is the value of a constant of this type, which may have a brand. */
  readonly declaredAs?: Space | undefined;
}

/** One value that only the running program knows: a unique symbol, or a computed enum member. */
export interface UnitVariant extends Common {
  readonly kind: "unit";
  readonly primitive: Primitive;
}

export interface UnboundedVariant extends Common {
  readonly kind: "unbounded";
  readonly primitive: Primitive;
  /** All of the primitive, and not a brand or a template. */
  readonly isWhole: boolean;
}

/** `from <= n < to` */
export interface RangeVariant extends Common {
  readonly kind: "range";
  readonly from: number;
  readonly to: number;
}

export interface ObjectVariant extends Common {
  readonly kind: "object";
  /** `plain` objects are no more than their fields. `builtin` covers `Date`, `Map`, `object` and the like. */
  readonly form: "plain" | "class" | "function" | "builtin";
  /** It has no name, so it cannot refer to itself. */
  readonly isInline: boolean;
  /** It may hold further fields, by an index signature or a spread. */
  readonly hasOtherFields: boolean;
  /** The type of those further fields, by an index signature. */
  readonly otherFields?: Space | undefined;
  /** For `Iterable<T>` and `ArrayLike<T>`, which an array can stand for: `T`. */
  readonly iterates?: Space | undefined;
  /** In written order. */
  readonly fields: ReadonlyMap<string, Field>;
  /** Its `@nonExhaustive` tag, if that binds the file being checked. */
  readonly open?: Tag | undefined;
  readonly exhaustive?: Tag | undefined;
  /** Its fields cannot all be known. */
  readonly problem?: Problem | undefined;
}

export interface Field {
  readonly name: string;
  /** If its key is a symbol: how that is written, `[id]`. The name is then the checker's own, and nothing to show or emit. */
  readonly symbolKey?: string | undefined;
  /** With `undefined`, if the field is optional. */
  readonly space: Space;
  readonly isOptional: boolean;
  /** `private` covers `protected`, `#names` and symbol keys: nothing that a macro can name. */
  readonly role?: "private" | "method" | "getter" | undefined;
  /** Under `exactOptionalPropertyTypes`, an optional field can be absent and still refuse `undefined`. */
  readonly refusesUndefined?: boolean | undefined;
  readonly declaredAt?: Place | undefined;
  readonly default?: Default | undefined;
  /** A field of an open object that its package keeps to itself. */
  readonly isHidden?: boolean | undefined;
}

/** A `@default` tag. `value` is a space of exactly one value. */
export type Default =
  | { readonly place: Place; readonly text: string; readonly value: Space }
  | {
      readonly place: Place;
      readonly text: string;
      readonly value?: undefined;
      readonly fault: string;
      readonly help?: string | undefined;
    };

/** A tuple, or an array: a tuple of no elements and a rest. */
export interface TupleVariant extends Common {
  readonly kind: "tuple";
  readonly minLength: number;
  /** The required elements, then the optional ones. */
  readonly elements: readonly Space[];
  /** Each element after those, wherever it stands. */
  readonly rest: Space | undefined;
  /** If required elements follow the rest, as in `[...string[], boolean]`: the two parts of `rest`. `minLength` counts them. */
  readonly ending?: { readonly repeated: Space; readonly elements: readonly Space[] } | undefined;
}

export interface OpaqueVariant extends Common {
  readonly kind: "opaque";
  readonly reason: "any" | "unknown" | "generic" | "unresolved";
}

/** Stands for all the variants that an open type may gain. */
export interface FutureVariant extends Common {
  readonly kind: "future";
  /** The value of a marker such as `"%future added value"`. */
  readonly marker?: string | number | undefined;
  /** It is the marker `{ __typename: "%other" }`. */
  readonly isObject?: boolean | undefined;
}

export type Variant =
  | LiteralVariant
  | UnitVariant
  | UnboundedVariant
  | RangeVariant
  | ObjectVariant
  | TupleVariant
  | OpaqueVariant
  | FutureVariant;

/** A variant that the file being checked is expected to know of. */
export function isKnown(variant: Variant): boolean {
  return variant.kind !== "future" && !variant.isHidden;
}

/** A variant that can be named and counted, unlike `string` or `any`. */
export function isNameable(variant: Variant): boolean {
  return isSingleValue(variant) || variant.kind === "object" || variant.kind === "tuple";
}

export function isSingleValue(variant: Variant): variant is LiteralVariant | UnitVariant {
  return variant.kind === "literal" || variant.kind === "unit";
}

export function isNullish(variant: Variant): boolean {
  return variant.kind === "literal" && (variant.value === null || variant.value === undefined);
}

export function isUndefined(variant: Variant): boolean {
  return variant.kind === "literal" && variant.value === undefined;
}

export function isBoolean(variant: Variant): boolean {
  return variant.kind === "literal" && typeof variant.value === "boolean";
}

export function isUnresolved(variant: Variant): boolean {
  return variant.kind === "opaque" && variant.reason === "unresolved";
}

export function mayBeUndefined(space: Space): boolean {
  return space.members.some((member) => member.kind === "opaque" || isUndefined(member));
}

/** The only value of a space, if it has just one. */
export function soleLiteral({ members }: Space): LiteralVariant | undefined {
  return members.length === 1 && members[0]?.kind === "literal" ? members[0] : undefined;
}

/** What `typeof` says of a variant's values, where they agree. */
export function typeofVariant(variant: Variant): string | undefined {
  switch (variant.kind) {
    case "literal":
      return typeof variant.value;
    case "unit":
    case "unbounded":
      return variant.primitive;
    case "range":
      return "number";
    case "tuple":
      return "object";
    case "object":
      if (variant.form === "function") return "function";
      // `{}` and `object` take functions too.
      return variant.fields.size === 0 && variant.form !== "class" ? undefined : "object";
    case "opaque":
    case "future":
      return undefined;
  }
}
