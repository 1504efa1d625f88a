// Values can flow in circles, through loops and recursion. Each flow is therefore a set that only grows, and a
// question is asked again until no set has grown behind the back of one that read it.
import type { Produced } from "../../ast/flow.ts";
import { Budget, LimitExceeded } from "../../limits.ts";

/** Well within the stack. */
const MAX_NESTING = 400;

interface Cell {
  readonly values: Map<string, Produced>;
  list: readonly Produced[];
  round: number;
  isBusy: boolean;
  wasReadEarly: boolean;
}

export class Solver {
  readonly #cells = new Map<string, Cell>();
  readonly #budget = new Budget();
  #round = 0;
  #nesting = 0;
  #isSettled = true;

  settle<T>(read: () => T): T {
    for (;;) {
      this.#round++;
      this.#isSettled = true;
      const result = read();
      if (this.#isSettled) return result;
    }
  }

  /** Something that was read has gained a source. */
  unsettle(): void {
    this.#isSettled = false;
  }

  read(key: string, compute: () => readonly Produced[]): readonly Produced[] {
    let cell = this.#cells.get(key);
    if (!cell)
      this.#cells.set(key, (cell = { values: new Map(), list: [], round: 0, isBusy: false, wasReadEarly: false }));
    this.#budget.spend(1 + (cell.list.length >> 3));
    cell.wasReadEarly ||= cell.isBusy;
    if (cell.round === this.#round) return cell.list;

    if (++this.#nesting > MAX_NESTING)
      throw new LimitExceeded(`a value passes through more than ${MAX_NESTING} steps in a row`);
    Object.assign(cell, { round: this.#round, isBusy: true, wasReadEarly: false });
    const found = compute();
    this.#nesting--;
    cell.isBusy = false;
    this.#budget.spend(10 + found.length);
    for (const value of found) cell.values.set(value.id, value);
    if (cell.values.size > cell.list.length && cell.wasReadEarly) this.unsettle();
    return (cell.list = [...cell.values.values()]);
  }
}
