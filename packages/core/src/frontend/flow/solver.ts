// Values can flow in circles, through loops and recursion. Each flow is therefore a set that only grows. When one
// grows, those that have read it become stale, and a question is asked again until nothing that it read is stale.
//
// A search for the uses of a value waits for the end of the round. So the search widens round by round: it can stop as
// soon as a question has its answer, and if it has to give up, it gives up on what is farthest away.
import { remember } from "../../lazy.ts";
import { LimitExceeded, MAX_STEPS } from "../../limits.ts";

/** Well within the stack. */
const MAX_NESTING = 400;
/** Below this, a search that is under way and the result of a call wait too, until the stack is empty. */
const PATIENT_NESTING = 120;
/** How far a search goes into new ground in one round. */
const STRIDE = 4;

/** The steps allowed for searches: if the question needs every value, and if it looks for certain ones. */
const PATIENCE_FOR_ALL = 150_000;
const PATIENCE_FOR_SOME = 40_000;
/** For passing on what was found by then. */
const SPARE_STEPS = 100_000;

class Exhausted extends LimitExceeded {}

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
  isSearch: boolean;
  /** It was first worked out while there were steps to spare. */
  hasBegun: boolean;
}

function newCell(): Cell {
  return {
    items: new Map(),
    list: [],
    readers: new Set(),
    round: 0,
    isStale: true,
    isBusy: false,
    isSearch: false,
    hasBegun: false,
  };
}

export class Solver {
  readonly #cells = new Map<string, Cell>();
  readonly #question = newCell();
  readonly #postponed = new Map<Cell, () => readonly Item[]>();
  #reader = this.#question;
  #round = 0;
  #nesting = 0;
  #steps = 0;
  #hasSearched = false;
  /** The steps after the first round, not counting those of the question itself. */
  #laterSteps = 0;
  #patience = 0;

  /** So many steps are spent that further calls and expressions are left opaque. */
  get isTired(): boolean {
    return this.#steps > MAX_STEPS * 0.4 || this.#laterSteps > this.#patience + SPARE_STEPS;
  }

  /** So many steps are spent that the search under way should give up. One that has begun may finish. */
  get isTiredOfSearching(): boolean {
    return (this.#laterSteps > this.#patience && !this.#reader.hasBegun) || this.isTired;
  }

  /** `isFinal` tells an answer that no further value could change. `giveUp` answers once all steps are spent. */
  settle<T>(ask: () => T, isFinal?: (answer: T) => boolean, giveUp?: () => T): T {
    try {
      return this.#repeat(ask, isFinal);
    } catch (error) {
      if (giveUp && error instanceof Exhausted) return giveUp();
      throw error;
    }
  }

  #repeat<T>(ask: () => T, isFinal: ((answer: T) => boolean) | undefined): T {
    this.#patience = isFinal ? PATIENCE_FOR_SOME : PATIENCE_FOR_ALL;
    for (;;) {
      this.#round++;
      this.#question.isStale = false;
      const answer = ask();
      if (isFinal?.(answer) || (!this.#question.isStale && this.#postponed.size === 0)) return answer;
      const due = [...this.#postponed];
      this.#hasSearched = true;
      this.#postponed.clear();
      for (const [cell, compute] of due) {
        this.#postponed.delete(cell);
        if (cell.isStale) this.#compute(cell, compute);
        // It read something that grew meanwhile.
        if (cell.isStale) this.#postponed.set(cell, compute);
      }
    }
  }

  read<T extends Item>(key: string, compute: () => readonly T[], role?: "search" | "result"): readonly T[] {
    const isSearch = role === "search";
    const cell = remember(this.#cells, key, newCell);
    cell.isSearch = isSearch;
    this.#spend(1 + (cell.list.length >> 3));
    const isFar = this.#nesting > (cell.round === 0 ? STRIDE : PATIENT_NESTING);
    const isDeep = role === "result" && !cell.isBusy && this.#nesting > PATIENT_NESTING;
    const waits = cell.isStale && (isSearch ? !this.#reader.isSearch || isFar : isDeep);
    if (waits) this.#postponed.set(cell, compute);
    else if (cell.isStale && !cell.isBusy && cell.round !== this.#round) this.#compute(cell, compute);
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
    cell.hasBegun ||= this.#laterSteps <= this.#patience;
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
    if (this.#hasSearched && this.#reader !== this.#question) this.#laterSteps += steps;
    if (this.#steps > MAX_STEPS)
      throw new Exhausted(`it takes more than ${MAX_STEPS.toLocaleString("en")} steps to check`);
  }
}
