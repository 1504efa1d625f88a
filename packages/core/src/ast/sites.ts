// Places in plain code that rules look at.
import type { Span } from "../files/source.ts";
import type { Space, Tag, Variant } from "../spaces/space.ts";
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
  /** The fields that a `case` or a condition on the way here has compared. */
  testedFields(): readonly string[];
  readonly names: readonly {
    readonly name: string;
    readonly fallback?: { readonly span: Span; readonly space: Space } | undefined;
  }[];
}

/** Code that works only as long as an open type does not grow. */
export interface OpenTypeUse {
  readonly kind: Assumption | "object-literal" | "implements" | "creation";
  readonly span: Span;
  readonly tag: Tag;
  readonly gains: "variant" | "field";
}

export type Assumption = "never-assertion" | "match" | "table" | "look-up" | "field-access" | "narrower-type" | "other";

/** Two or more tests of one subject, of which the first that holds decides. */
export interface Chain {
  readonly firstTest: Span;
  readonly subjectText: string;
  /** The subject before the first test. */
  readonly space: Space;
  /** How a message names the final branch, if there is one: "the `else`". */
  readonly finalBranch: string | undefined;
  /** Each test compares with a constant, so only a single value could get a test of the same kind. */
  readonly comparesOnly: boolean;
  /** Whether values of a member of `space` can fail every test. */
  isLeft(variant: Variant): boolean;
}
