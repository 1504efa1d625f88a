import type { RuleCode } from "../catalogue.ts";
import type { Place, Position, Span } from "../files/source.ts";

export interface Edit extends Span {
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  /** In source order, in the indentation and line ends of the file. */
  readonly edits: readonly Edit[];
}

/** What a check found, before levels are applied. */
export interface Finding {
  readonly code: RuleCode;
  readonly span: Span;
  /** Where to report it instead, if the fault lies at a declaration that the code at `span` uses. */
  readonly place?: Place | undefined;
  readonly message: string;
  /** Shown beside the marked code. */
  readonly label?: string | undefined;
  readonly notes?: readonly { readonly message: string; readonly place?: Place | Span | undefined }[] | undefined;
  readonly help?: string | undefined;
  readonly missing?: readonly string[] | undefined;
  /** A function, if writing it may cost the tree of the file. */
  readonly fix?: Fix | (() => Fix | undefined) | undefined;
  /** The type's `@exhaustive` tag turns the rule on here. */
  readonly demandedByTag?: boolean | undefined;
}

export interface Note {
  /** With a location, it reads on into it: "… is declared at". */
  readonly message: string;
  readonly location?: Position & { readonly file: string };
}

export interface Diagnostic extends Position {
  readonly code: RuleCode;
  readonly severity: "error" | "warning";
  /** Absolute. If it is not the analysed file, the first note has the place in that file which needs this one. */
  readonly file: string;
  readonly end: Position;
  /** The text of the line on which the marked code starts. */
  readonly sourceLine: string;
  readonly message: string;
  readonly label?: string | undefined;
  readonly notes: readonly Note[];
  readonly help?: string | undefined;
  /** In TypeScript's spelling. */
  readonly missing?: readonly string[] | undefined;
  readonly fix?: Fix | undefined;
}

/** Thrown where a macro cannot be expanded, to leave that macro and go on with the next. */
export class Refusal extends Error {
  readonly finding: Finding;

  constructor(finding: Finding) {
    super(finding.message);
    this.finding = finding;
  }
}

export function invalidMacro(span: Span, message: string, help: string, notes?: Finding["notes"]): Refusal {
  return new Refusal({ code: "invalid-macro", span, message, help, notes });
}
