// Places in plain code that rules look at.
import type { Span } from "../files/source.ts";
import type { Space, Tag } from "../spaces/space.ts";
import type { Style } from "./code.ts";

export interface Switch {
  readonly subject: Span;
  readonly subjectText: string;
  readonly space: Space;
  /** The types of the `case` expressions. */
  readonly cases: readonly Space[];
  readonly fallback: { asserts(): boolean } | undefined;
  /** Its last comment says that it has no `default` on purpose. */
  readonly hasNoDefaultComment: boolean;
  /** Where new cases can go without another falling into them. */
  slot(): CaseSlot;
  readonly style: Style;
}

export interface CaseSlot {
  readonly offset: number;
  readonly caseStart: string;
  readonly bodyStart: string;
  readonly end: string;
  readonly semicolon: string;
}

export interface Destructuring {
  readonly span: Span;
  readonly space: Space;
  /** A computed key may name any field. */
  readonly hasUnknownKey: boolean;
  readonly names: readonly {
    readonly name: string;
    readonly fallback?: { readonly span: Span; readonly space: Space } | undefined;
  }[];
}

/** Code that works only as long as an open type does not grow. */
export interface OpenTypeUse {
  readonly kind: "never-assertion" | "record-literal" | "object-literal" | "implements";
  readonly span: Span;
  readonly tag: Tag;
}
