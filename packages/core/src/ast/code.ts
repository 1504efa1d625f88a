// The normalized AST: the places that matter, as plain data with spans. Checks and expansions see nothing else.
import type { Span } from "../files/source.ts";
import type { Space } from "../spaces/space.ts";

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
  readonly lines?: { readonly offset: number; readonly hasComma: boolean; readonly lineStart: string } | undefined;
}

/** How the file spells values, for fixes. */
export interface Style {
  readonly quote: '"' | "'";
  /** Whether a name can be used as a value at this place. */
  isInScope(name: string): boolean;
}
