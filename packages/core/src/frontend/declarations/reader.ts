import type * as ts from "typescript/ast";
import type { Checker } from "typescript/sync";
import type { View } from "../../checker/view.ts";
import { Symbols } from "../symbols.ts";
import type { Leaf, Written } from "./leaf.ts";

const MAX_STEPS = 1_000_000;
const MAX_NESTING = 600;

class OutOfSteps extends Error {}

/** The state shared while declarations are read: caches, and a budget for types that compute without end. */
export class Reader {
  readonly view: View;
  readonly checker: Checker;
  readonly symbols: Symbols;
  readonly #declared = new Map<ts.Node, readonly Leaf[]>();
  readonly #inProgress = new Set<ts.Node>();
  #cuts = 0;
  #steps = 0;
  #nesting = 0;

  constructor(view: View) {
    this.view = view;
    this.checker = view.checker;
    this.symbols = view.service(Symbols);
  }

  /** The way in. Past the budget nothing counts as written. */
  read(written: Written): readonly Leaf[] {
    if (this.#nesting > 0) return written();
    this.#steps = 0;
    try {
      return this.step(written);
    } catch (error) {
      if (error instanceof OutOfSteps) return [];
      throw error;
    }
  }

  step<T>(work: () => T): T {
    try {
      if (++this.#nesting > MAX_NESTING) throw new OutOfSteps();
      this.spend(1);
      return work();
    } finally {
      this.#nesting--;
    }
  }

  spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps > MAX_STEPS) throw new OutOfSteps();
  }

  /** Reads a declaration that depends on no type argument, once. One that needs itself gets nothing. */
  once(declaration: ts.Node, work: Written): readonly Leaf[] {
    const known = this.#declared.get(declaration);
    if (known) return known;
    if (this.#inProgress.has(declaration)) {
      this.#cuts++;
      return [];
    }
    const cutsBefore = this.#cuts;
    this.#inProgress.add(declaration);
    try {
      const leaves = work();
      // What was read inside a cycle depends on where the cycle was entered.
      if (this.#cuts === cutsBefore) this.#declared.set(declaration, leaves);
      return leaves;
    } finally {
      this.#inProgress.delete(declaration);
    }
  }
}
