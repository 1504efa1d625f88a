import type { Span } from "../files/source.ts";

/** A whole syntax node of the user's, carried into the output. It may hold further rewrites. */
export type Kept =
  /** Never starts with a parenthesis of its own. */
  | (Span & { readonly kind: "expression" })
  /** A `{ ... }` statement. */
  | (Span & { readonly kind: "block" })
  /** An object method from its parameters on, which becomes the function expression `${head}(...) {...}`. */
  | (Span & { readonly kind: "method"; readonly head: string });

/** Generated JavaScript, or the user's code. */
export type Part = string | Kept;

export interface Rewrite extends Span {
  /** What the span is, and what the parts make together. A statement with no parts is removed. */
  readonly kind: "expression" | "statement";
  /** Kept parts lie inside the span, in source order, each once. */
  readonly parts: readonly Part[];
  /** Comments inside the span that no kept part holds. They stay in the output. */
  readonly comments: readonly Span[];
  /** In text, the statement before has no semicolon and could run on into the new code. */
  readonly needsSemicolon: boolean;
}
