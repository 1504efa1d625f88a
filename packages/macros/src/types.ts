type Literal = string | number | bigint | boolean | null | undefined;
type Key<T> = T extends string | number ? T : T extends Literal ? `${T}` : never;

/** What generators write for "a value yet to come". A marker that only its name gives away is beyond types. */
type Marker = "%future added value" | "%other" | "unknown_default_open_api" | "11184809" | 11184809;

/** `number` is assignable to each member of a numeric enum, but a literal only to the member that has its value. */
type IsAnyNumber<T> = number extends T ? (0.123456789 extends T ? true : false) : false;

/** The brand of `Unrecognized<string>`. */
type IsUnrecognized<T> = T extends string | number
  ? "unrecognized" extends T[keyof T & symbol]
    ? true
    : false
  : false;

/** `T` without the members that only mark it as open. */
export type Known<T> = T extends Marker
  ? never
  : string extends T
    ? never
    : true extends IsAnyNumber<T> | IsUnrecognized<T>
      ? never
      : T;

type ArmsOf<T, R> = { [V in T as Key<V>]: (variant: V) => R };
/** A marker may have an arm, and needs none. */
export type Arms<T, R> = ArmsOf<Known<T>, R> & Partial<ArmsOf<Extract<T, Marker>, R>>;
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
