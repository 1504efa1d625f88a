import type { Arms, Fields, Known, List, OutputOptions, PatternArm } from "./types.ts";

export type { Above, AtLeast, AtMost, Below, Between, Mapping, OutputOptions, PatternArm } from "./types.ts";

function notExpanded(macro: string): never {
  throw new Error(
    `everycase: \`${macro}\` was reached at run time, so the everycase plugin is not set up for this file.\n` +
      `Add it to the tool that compiles your TypeScript:\n` +
      `  Vite     import everycase from "everycase/vite", then plugins: [everycase()]\n` +
      `           (the same with everycase/rollup, /rolldown, /webpack, /rspack and /esbuild)\n` +
      `  Babel    { "plugins": ["everycase/babel"] }\n` +
      `  SWC      import { transform } from "everycase/swc"\n` +
      `  Jest     transform with "everycase/swc-jest" or "everycase/babel-jest"\n` +
      `  Node     node --import everycase/register\n` +
      `  Next.js  wrap the config in withEverycase from "everycase/next"\n` +
      `Each tool's set-up is in node_modules/everycase/docs/setup.md`,
  );
}

// TypeScript 7 reports only the last overload of a failed call, so the form that can lack an arm comes last.
/** Runs each `when` arm once, and evaluates to their results. Together their patterns must cover `T`. */
export function every<_T, R = unknown>(...arms: PatternArm[]): R[];
/** Runs the arms, then `rest` once for each known variant that they do not name. */
export function every<T, R = unknown>(arms: Partial<Arms<T, R>>, rest: (variant: Known<T>) => R): R[];
/** Runs one arm for each variant of `T`, in written order, and evaluates to their results. */
export function every<T, R = unknown>(arms: Arms<T, R>): R[];
export function every(): never {
  return notExpanded("every");
}

/** An arm of `every` that stands for the values matching `Pattern`. */
export function when<_Pattern>(run: () => unknown): PatternArm;
export function when(): never {
  return notExpanded("when");
}

/** Like `every`, but stops at the first arm that returns something other than `undefined`. */
export function firstOf<T, R = T>(arms: Arms<T, R | undefined>): R | undefined;
export function firstOf<T, R = T>(
  arms: Partial<Arms<T, R | undefined>>,
  rest: (variant: Known<T>) => R | undefined,
): R | undefined;
export function firstOf(): never {
  return notExpanded("firstOf");
}

/** Becomes an array of every value of `T`, in written order. */
export function exhaustiveList<T>(): List<Known<T>>;
/** Checks that the list holds one sample of each variant of `T`. */
export function exhaustiveList<T>(values: readonly T[]): List<T>;
/** Checks that one column of the rows holds each of its variants once. */
export function exhaustiveList<Row, _Column extends keyof Row>(rows: readonly Row[]): List<Row>;
export function exhaustiveList(): never {
  return notExpanded("exhaustiveList");
}
export { exhaustiveList as exhaustive_list };

/** Becomes the number of variants of `T`. */
export function variantCount<_T>(): number {
  return notExpanded("variantCount");
}

/** Becomes a comparison of `value` with each variant of `T`. */
export function isVariant<T>(value: unknown): value is T;
export function isVariant(): never {
  return notExpanded("isVariant");
}

/** Demands that the enclosing function can produce each variant of its return type. */
export function exhaustiveReturn<_Options extends OutputOptions = {}>(): void {
  notExpanded("exhaustiveReturn");
}

/** Demands that `value` can be each variant of `T`, and becomes `value`. */
export function exhaustiveValue<T, _Options extends OutputOptions = {}>(value: T): T;
export function exhaustiveValue(): never {
  return notExpanded("exhaustiveValue");
}

// The result is spelled out, since a user's declarations would have to import a named type from here.
/** Checks that the table produces each variant of `T`, and becomes a parser and a formatter. */
export function mapping<T>(table: Record<string, T>): {
  parse(text: string): T | undefined;
  /** The first text written for the variant. */
  format(variant: T): string;
};
export function mapping(): never {
  return notExpanded("mapping");
}

/** For tests: the pairs must expect each variant of `T`. Throws where `fn(input)` differs. */
export function ensureMapping<T, _Options extends OutputOptions = {}>(
  // Nothing is inferred beside a written `T`, and only `any` lets a function written in place use its parameter.
  fn: (input: any) => unknown, // oxlint-disable-line typescript/no-explicit-any
  pairs: readonly (readonly [unknown, T])[],
): void;
export function ensureMapping(): never {
  return notExpanded("ensureMapping");
}

/** For tests: throws, naming the variants of `T` that `values` lacks. */
export function ensureReached<T, _Options extends OutputOptions = {}>(values: Iterable<T>): void;
export function ensureReached(): never {
  return notExpanded("ensureReached");
}

/** Builds a `T`, filling omitted fields from their `@default` tags. */
export function withDefaults<T>(fields?: Fields<T>): T;
/** The same, and the fields named by `Filled`, which must have defaults, are no longer optional. */
export function withDefaults<T, Filled extends keyof T>(
  fields?: Fields<T>,
): T & { [Name in Filled]-?: Exclude<T[Name], undefined> };
export function withDefaults(): never {
  return notExpanded("withDefaults");
}

/** A copy of `base` with the fields of `patch`. */
export function update<T extends object>(base: T, patch: NoInfer<Fields<T>>): T;
export function update(): never {
  return notExpanded("update");
}
