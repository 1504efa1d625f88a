// The normalized AST: the places that matter, as plain data with spans. Checks and expansions see nothing else.
import type { Span } from "../files/source.ts";
import type { Space, Variant } from "../spaces/space.ts";

/** One of the user's expressions, without the parentheses around it. */
export interface Code extends Span {
  /** Where it can stand bare: anywhere, as an argument, or nowhere. */
  readonly binding: "primary" | "argument" | "sequence";
}

/** An expression and what is known of its value. */
export interface Value {
  readonly code: Code;
  readonly text: string;
  readonly space: Space;
}

/** Where a fix adds to a comma-separated list. */
export interface Slot {
  /** The end of the last item, or of the opening bracket. */
  readonly offset: number;
  readonly isEmpty: boolean;
  /** In a list of one item a line: where the last item's line ends, and whether a comma follows that item. */
  readonly lines?:
    | { readonly offset: number; readonly hasComma: boolean; readonly lineStart: string; readonly end?: string }
    | undefined;
}

/** How the file spells values, for fixes. */
export interface Style {
  readonly quote: '"' | "'";
  readonly semicolon: ";" | "";
  /** The global `Error`, which a name in the file may shadow. */
  readonly errorClass: string;
  /** Whether a name can start a type at this place. */
  hasType(name: string): boolean;
  /** How this place names an enum member or a unique symbol, if it can. */
  referenceTo(variant: Variant): Reference | undefined;
}

export interface Reference {
  readonly text: string;
  /** It starts with a name from `import type`. */
  readonly isTypeOnly: boolean;
}
