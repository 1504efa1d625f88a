type Literal = string | number | bigint | boolean | null | undefined;
type Key<T> = T extends string | number ? T : T extends Literal ? `${T}` : never;

/** What openapi-generator writes for "a value yet to come", in lower case. */
type UnknownDefault = `${"" | "number" | "number_"}unknown${"" | "_"}default${"" | "_"}open${"" | "_"}api`;

/** `"11184809"` is taken on trust, and `UNRECOGNIZED` stays: types cannot see the names that make them markers. */
type IsMarker<T, All> = T extends "%future added value"
  ? true
  : [All] extends [T]
    ? false
    : T extends "%other" | { __typename: "%other" }
      ? true
      : T extends string | number
        ? Lowercase<`${T}`> extends UnknownDefault | "11184809"
          ? true
          : false
        : false;

/**
 * As a key, a brand, a template or all of a primitive makes an index signature, which `{}` meets and other values do
 * not. Such a member is a marker, or the macro refuses the type.
 */
type IsUnbounded<T> = T extends string | number
  ? {} extends Record<T, true>
    ? Record<string, false> extends Record<T, true>
      ? false
      : true
    : false
  : string extends T
    ? true
    : number extends T
      ? true
      : bigint extends T
        ? true
        : false;

/** `T` without the members that only mark it as open. `test/types/known.test.ts` holds it to what the macros list. */
export type Known<T, All = T> = T extends unknown
  ? true extends IsMarker<T, All> | IsUnbounded<T>
    ? never
    : T
  : never;

type Markers<T, All = T> = T extends unknown ? (true extends IsMarker<T, All> ? T : never) : never;
type ArmsOf<T, R> = { [V in T as Key<V>]: (variant: V) => R };
/** A marker may have an arm, and needs none. */
export type Arms<T, R> = ArmsOf<Known<T>, R> & Partial<ArmsOf<Markers<T>, R>>;
/** Unlike `Partial`, it takes `undefined` under `exactOptionalPropertyTypes` too. */
export type Fields<T> = { [Name in keyof T]?: T[Name] | undefined };
export type List<T> = [T] extends [never] ? [] : [T, ...T[]];

declare const pattern: unique symbol;
declare const range: unique symbol;

export interface PatternArm {
  readonly [pattern]: true;
}

/** `from <= n < to` */
export type Between<From extends number, To extends number> = number & { readonly [range]?: [From, To] };
/** `from <= n` */
export type AtLeast<From extends number> = number & { readonly [range]?: [From, "up"] };
/** `n < to` */
export type Below<To extends number> = number & { readonly [range]?: ["down", To] };
/** `from < n` */
export type Above<From extends number> = number & { readonly [range]?: ["above", From] };
/** `n <= to` */
export type AtMost<To extends number> = number & { readonly [range]?: ["at most", To] };

export interface OutputOptions {
  /** Demand only this type, wherever it occurs in the result. */
  of?: unknown;
  /** Must not be produced. */
  exclude?: unknown;
  /** Need not be produced. */
  ignore?: unknown;
  /** How deep to look; 1 is the top level only. */
  depth?: number;
}

export interface Mapping<T> {
  parse(text: string): T | undefined;
  /** The first text written for the variant. */
  format(variant: T): string;
}
