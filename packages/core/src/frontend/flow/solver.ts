// Values can flow in circles, through loops and recursion. Each flow is therefore a set that only grows. When one
// grows, those that have read it become stale, and a question is asked again until nothing that it read is stale.
import { remember } from "../../lazy.ts";
import { Budget, LimitExceeded, MAX_STEPS } from "../../limits.ts";

/** Well within the stack. */
const MAX_NESTING = 400;
/** Below this, what can wait is put off to the end of the round, where the stack is empty. */
const PATIENT_NESTING = 120;

interface Item {
  readonly id: string;
}

interface Cell {
  readonly items: Map<string, Item>;
  list: readonly Item[];
  readonly readers: Set<Cell>;
  round: number;
  isStale: boolean;
  isBusy: boolean;
}

function newCell(): Cell {
  return { items: new Map(), list: [], readers: new Set(), round: 0, isStale: true, isBusy: false };
}

export class Solver {
  readonly #cells = new Map<string, Cell>();
  readonly #budget = new Budget();
  readonly #question = newCell();
  readonly #postponed = new Map<Cell, () => readonly Item[]>();
  #reader = this.#question;
  #round = 0;
  #nesting = 0;
  #steps = 0;

  /** So many steps are spent that whatever can be given up as opaque should be. */
  get isTired(): boolean {
    return this.#steps > MAX_STEPS / 3;
  }

  settle<T>(ask: () => T): T {
    for (;;) {
      this.#round++;
      this.#question.isStale = false;
      const answer = ask();
      for (const [cell, compute] of this.#postponed) {
        this.#postponed.delete(cell);
        if (cell.isStale && cell.round !== this.#round) this.#compute(cell, compute);
      }
      if (!this.#question.isStale) return answer;
    }
  }

  read<T extends Item>(key: string, compute: () => readonly T[], canWait = false): readonly T[] {
    const cell = remember(this.#cells, key, newCell);
    this.#spend(1 + (cell.list.length >> 4));
    const isDue = cell.isStale && !cell.isBusy && cell.round !== this.#round;
    const waits = isDue && canWait && this.#nesting > PATIENT_NESTING;
    if (waits) this.#postponed.set(cell, compute);
    else if (isDue) this.#compute(cell, compute);
    cell.readers.add(this.#reader);
    if (cell.isStale && !waits) this.#spoil([this.#reader]);
    return cell.list as readonly T[];
  }

  /** Adds to a set that is filled from outside. */
  add(key: string, item: Item): void {
    this.#grow(remember(this.#cells, key, newCell), [item]);
  }

  #compute(cell: Cell, compute: () => readonly Item[]): void {
    if (++this.#nesting > MAX_NESTING)
      throw new LimitExceeded(`a value passes through more than ${MAX_NESTING} steps in a row`);
    const outer = this.#reader;
    this.#reader = Object.assign(cell, { round: this.#round, isBusy: true, isStale: false });
    const found = compute();
    this.#reader = outer;
    this.#nesting--;
    cell.isBusy = false;
    this.#spend(3 + (found.length >> 2));
    this.#grow(cell, found);
  }

  #grow(cell: Cell, found: readonly Item[]): void {
    for (const item of found) if (!cell.items.has(item.id)) cell.items.set(item.id, item);
    if (cell.items.size === cell.list.length) return;
    cell.list = [...cell.items.values()];
    this.#spoil([...cell.readers]);
    cell.readers.clear();
  }

  #spoil(cells: Cell[]): void {
    for (let cell = cells.pop(); cell; cell = cells.pop()) {
      cell.isStale = true;
      for (const reader of cell.readers) cells.push(reader);
      cell.readers.clear();
    }
  }

  #spend(steps: number): void {
    this.#steps += steps;
    this.#budget.spend(steps);
  }
}
