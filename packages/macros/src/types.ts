type Literal = string | number | bigint | boolean | null | undefined;
type Key<T> = T extends string | number ? T : T extends Literal ? `${T}` : never;

/** `T` without the members that only mark it as open. */
export type Known<T> = T extends "%future added value"
  ? never
  : string extends T
    ? never
    : number extends T
      ? never
      : T;
export type Arms<T, R> = { [V in Known<T> as Key<V>]: (variant: V) => R };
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
