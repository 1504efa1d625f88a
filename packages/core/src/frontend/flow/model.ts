// This folder follows values through code. Nothing is ever run. It asks two questions, each in terms of the other:
//
//   backwards, what can an expression be?      `flowOf`, which gives `Produced` values
//   forwards, what is done with a value?       `usesOf`, which gives `Use`s
//
// Take `const row = { s: "a" }; touch(row); return row.s`. Backwards, `row` is the literal, whose `s` is "a" and all
// that is written to it. To find those writes we go forwards from the literal, to `row` and into the call. Backwards
// again, `touch` is a function of the package, so its parameter is the literal too, and its writes count.
//
// Both directions list what they know and distrust the rest. An expression that is not understood is opaque: anything
// that its type allows. A use that is not understood is an escape, after which a value's fields may be anything that
// their types allow. Such a value carries a `doubt`, so it violates `exclude` but is no proof of coverage.
import type * as ts from "typescript/ast";
import type { Flow, Produced, ProducedList } from "../../ast/flow.ts";

/**
 * One activation of a function, or of the constructor and initializers of a class. Code in a frame that lies in a
 * further function stands for all activations of that one.
 */
export interface Frame {
  readonly id: string;
  readonly fn: ts.Node | undefined;
  /** The frame in which the function was written. */
  readonly outer: Frame | undefined;
  /** The functions in progress, outermost first. */
  readonly stack: readonly ts.Node[];
  /** For a frame of no function: the members in it run on the instances of this class only. */
  readonly self?: ts.ClassLikeDeclaration;
}

export interface Caller {
  readonly id: string;
  readonly node: ts.Node;
  readonly frame: Frame;
  readonly arguments: ProducedList;
  readonly receiver: Flow;
  readonly result: Uses;
}

/** A field or an index. `undefined` is any of them. */
export type Key = string | undefined;

export type Use = { readonly id: string; readonly node: ts.Node } & (
  | { readonly kind: "read"; readonly key: Key; next(key: Key): readonly Use[] }
  | { readonly kind: "write"; readonly key: Key; readonly isAppended?: boolean; values(key: Key): readonly Produced[] }
  | { readonly kind: "call"; readonly caller: Caller }
  /**
   * `shuffle`: elements move or go. `view`: `node` declares a type for it. `extend`: `node` is a subclass.
   * `export`: other packages can reach it, and may call it. `escape`: code that we cannot see gets hold of it.
   */
  | { readonly kind: "shuffle" | "view" | "extend" | "export" | "escape" }
);

/** The id of the escape that stands for the uses which were too far away to follow. */
export const GIVEN_UP = "given up";

export type Uses = () => readonly Use[];

/** The making of a mutable value or a function. */
export interface Origin {
  readonly id: string;
  readonly node: ts.Node;
  readonly uses: Uses;
  /** Others hold it too, so what is stored in it escapes. */
  readonly isForeign?: boolean;
  /** The uses of what a field holds, where they do not follow from `uses` alone. */
  slot?(key: Key): readonly Use[];
  /** What may be stored in a field after it was made. */
  changes?(key: Key): readonly Produced[];
  /** For an instance that was seen being made, its class. */
  readonly instanceOf?: ts.ClassLikeDeclaration;
  readonly callable?: Callable;
}

export interface Callable {
  call(caller: Caller): readonly Produced[];
  /** The uses of the list of arguments. */
  argumentUses(caller: Caller): readonly Use[];
  receiverUses(caller: Caller): readonly Use[];
  /** For code of the package, the activation that the call makes. */
  enter?(caller: Caller): Frame;
}
