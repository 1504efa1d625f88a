// The value flow of a function: what can arrive at its results. It is worked out only as far as a check looks.
import type { Place, Source, Span } from "../files/source.ts";
import type { Field, Space } from "../spaces/space.ts";

export type Flow = () => readonly Produced[];

interface Common {
  /** Equal ids mean the same values from the same place. */
  readonly id: string;
  readonly at: Place;
  /** Names the making of a mutable value. Values with one origin may be the same object. */
  readonly origin?: string | undefined;
  /** The value may arrive but was not seen to, and this is the reason. It violates `exclude` and proves nothing. */
  readonly doubt?: Typed | undefined;
}

/** Why only the type of a value is known. */
export type Opacity =
  | "cast"
  | "guard"
  | "call"
  | "changed"
  | "escaped"
  | "far"
  | "long"
  | "unnamed"
  | "uncalled"
  | "unreached"
  | "outside"
  | "expression";

/** Any value of a type: a literal, a parameter, an instance, or something opaque. */
export interface Typed extends Common {
  readonly kind: "typed";
  readonly space: Space;
  /** With one, the value is somewhere in the space; without, each value of the space can occur. */
  readonly opacity: Opacity | undefined;
  /** It was seen being made, so it is of no subclass. */
  readonly isExact?: boolean | undefined;
  /** What a field holds, where more is known of it than the `declared` values of its type. */
  readonly parts?: ((name: string | undefined, declared: readonly Typed[]) => readonly Produced[]) | undefined;
}

export interface ProducedObject extends Common {
  readonly kind: "object";
  /** Nothing if it may have any field. */
  names(): readonly string[] | undefined;
  /** It took over the fields of a value that may have more than its type names. */
  hasUnnamed?(): boolean;
  /** With no name, all of them. Where the field may be absent, the values hold an `undefined`. */
  field(name: string | undefined): readonly Produced[];
}

export interface ListShape {
  readonly items: readonly Flow[];
  /** Any number of further elements. */
  readonly rest?: Flow | undefined;
}

export interface ProducedList extends Common {
  readonly kind: "list";
  /** The elements of a map are pairs. */
  readonly collection: "array" | "set" | "map" | "iterator";
  shape(): ListShape;
}

export interface ProducedPromise extends Common {
  readonly kind: "promise";
  readonly value: Flow;
}

/** A function or a class. */
export interface ProducedFunction extends Common {
  readonly kind: "function";
  readonly isClass?: boolean;
  readonly origin: string;
}

export type Produced = Typed | ProducedObject | ProducedList | ProducedPromise | ProducedFunction;

export interface Results {
  /** The declared type. */
  readonly space: Space;
  /** The live `return` or `yield` expressions, and the end of the body. */
  readonly exits: readonly { readonly span: Span; readonly flow: Flow }[];
  /** Whether the standard library declares the field. */
  isStandard(field: Field): boolean;
  /**
   * Flows can feed themselves, so `read` is repeated until it has seen all that there is, or its answer is final.
   * If that takes too many steps, the answer is that of `giveUp`, which must read no flow.
   */
  settle<T>(read: () => T, isFinal?: (answer: T) => boolean, giveUp?: (source: Source) => T): T;
}

/** A function that only its own file can call. */
export interface PrivateFunction extends Results {
  readonly name: string;
  readonly returnType: Span;
}
