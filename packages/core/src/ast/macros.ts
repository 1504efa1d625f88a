import type { Span } from "../files/source.ts";
import type { Kept } from "../rewrite/rewrite.ts";
import type { Literal, Space } from "../spaces/space.ts";
import type { Code, Slot, Style, Value } from "./code.ts";
import type { Results } from "./flow.ts";

export interface Call {
  readonly span: Span;
  /** The callee and its type arguments. */
  readonly head: Span;
  /** The same as text, for messages: `every<State>`. */
  readonly title: string;
  /** The statement that the call is, if its value is not used. */
  readonly statement: Span | undefined;
  /** A line break and the indentation of the call's line. */
  readonly lineStart: string;
  readonly style: Style;
}

/** A function to be called with a variant. */
export interface Arm {
  readonly span: Span;
  readonly callee: Code | (Kept & { readonly kind: "method" });
  /** Evaluating it has no effect and gives the same function at any time. */
  readonly isStable: boolean;
  readonly usesThis: boolean;
  /** Present where the body means the same in place of the call. */
  readonly inline?:
    | {
        readonly body: Code | (Kept & { readonly kind: "block" }) | undefined;
        readonly parameterUses: readonly ParameterUse[];
      }
    | undefined;
  /** The literals and enum members that it mentions; nothing if it uses its parameter or is not written in place. */
  mentions(): readonly { readonly span: Span; readonly id: string }[] | undefined;
}

export interface ParameterUse extends Span {
  readonly needsSemicolon: boolean;
}

export interface KeyedArm extends Arm {
  readonly key: string;
  readonly keySpan: Span;
  /** The value of a computed key, which tells `[1]` from `"1"`. */
  readonly computed?: { readonly value: Literal; readonly text: string } | undefined;
}

export interface PatternArm extends Arm {
  readonly head: Span;
  readonly pattern: Space;
  /** The members of a pattern written as a union. */
  readonly alternatives: readonly Alternative[];
  /** The same for each union further in, outermost first. */
  readonly innerUnions: readonly (readonly Alternative[])[];
}

export interface Alternative {
  readonly span: Span;
  readonly text: string;
  /** The whole pattern of the arm, with this alternative in place of its union. */
  readonly pattern: Space;
}

/** The fields given to `withDefaults` or `update`. */
export interface Patch extends Value {
  readonly fields: ReadonlyMap<string, PatchField>;
  /** An object literal, so that all its fields are its own. */
  readonly isLiteral: boolean;
  /** An object literal of plain `name: value` pairs, so that each field has its `value`. */
  readonly isPlain: boolean;
  /** It may hold fields that its type does not name. */
  readonly isOpaque: boolean;
  /** Its type. Unlike `space`, that has symbol keys, and a member for each variant of what a literal spreads. */
  readonly type: Space;
}

export interface PatchField {
  readonly span: Span;
  /** It is named in an object literal at the call. */
  readonly isWritten: boolean;
  /** By its type. */
  readonly isUndefinable: boolean;
  /** Only its type says that it is defined, and types lie: `list[0]` may have come through any number of variables. */
  readonly isDoubtful: boolean;
  readonly value?: (Code & { readonly identifier: string | undefined; readonly isLiteral: boolean }) | undefined;
}

export interface Keyed extends Call {
  readonly kind: "keyed";
  readonly macro: "every" | "firstOf";
  readonly space: Space;
  readonly arms: readonly KeyedArm[];
  readonly rest: Arm | undefined;
  readonly slot: Slot;
}

export interface Patterns extends Call {
  readonly kind: "patterns";
  readonly space: Space;
  readonly arms: readonly PatternArm[];
  /** How the file names `when`. */
  readonly when: string | undefined;
  readonly slot: Slot;
}

export interface InjectedList extends Call {
  readonly kind: "injected-list";
  readonly space: Space;
}

export interface VariantCount extends Call {
  readonly kind: "variant-count";
  readonly space: Space;
}

export interface IsVariant extends Call {
  readonly kind: "is-variant";
  readonly space: Space;
  readonly value: Code;
}

export interface WrittenList extends Call {
  readonly kind: "written-list";
  /** Of the column, if there is one; so are the entries. */
  readonly space: Space;
  readonly entries: readonly Value[];
  readonly list: Code;
  /** None where a fix could not write a whole row. */
  readonly slot: Slot | undefined;
}

export interface Mapping extends Call {
  readonly kind: "mapping";
  readonly space: Space;
  readonly entries: readonly (Value & { readonly key: string; readonly keySpan: Span })[];
}

export interface EnsureMapping extends Call {
  readonly kind: "ensure-mapping";
  readonly space: Space;
  readonly fn: Code;
  readonly pairs: Code;
  readonly expected: readonly Value[];
  /** With options, the expected values are held to them as the argument of `exhaustiveValue` is. */
  readonly outputs: Outputs | undefined;
  /** Without options, for expected values whose types do not show their variants: the same, at the top level only. */
  followed(): Outputs;
}

export interface EnsureReached extends Call {
  readonly kind: "ensure-reached";
  readonly space: Space;
  readonly values: Code;
  /** The options, if there are any. It has no exits, as the values are known only at run time. */
  readonly outputs: Outputs | undefined;
}

export interface WithDefaults extends Call {
  readonly kind: "with-defaults";
  readonly space: Space;
  readonly given: Patch | undefined;
  /** The fields that the second type argument promises to be filled. */
  readonly filled: readonly string[];
}

export interface Update extends Call {
  readonly kind: "update";
  readonly base: Value & {
    readonly origin: Origin;
    /** Its type is a type parameter, of which `space` is only the constraint. */
    readonly isGeneric: boolean;
  };
  readonly patch: Patch;
}

/** What the code shows of an object, whatever its type says. */
export type Origin =
  /** `new`: nobody else holds it yet. `data`: it has no prototype or accessor of its own. */
  | { readonly kind: "new" | "data" | "unknown" }
  /** An instance whose members need a `#field`. */
  | { readonly kind: "private"; readonly className: string };

/** `exhaustiveReturn` and `exhaustiveValue`. */
export interface Outputs extends Call, Results {
  readonly kind: "outputs";
  readonly fileName: string;
  /** For messages: "`parse` never returns". */
  readonly subject: string;
  readonly verb: "return" | "yield" | "produce";
  /** The argument of `exhaustiveValue`. */
  readonly value: Code | undefined;
  readonly of: Space | undefined;
  readonly ignore: Space | undefined;
  readonly exclude: Space | undefined;
  readonly depth: number;
}

export type Macro =
  | Outputs
  | Keyed
  | Patterns
  | InjectedList
  | VariantCount
  | IsVariant
  | WrittenList
  | Mapping
  | EnsureMapping
  | EnsureReached
  | WithDefaults
  | Update;
