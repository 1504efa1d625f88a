export const MAX_LIST_LENGTH = 100_000;
export const MAX_DEPTH = 64;
/** The most variants that one diagnostic carries in `missing`. */
export const MAX_MISSING = 1000;
/** Steps, not seconds, so that the verdict is the same on every machine. */
export const MAX_STEPS = 1_000_000;

/** Its message completes "… is too large: ". */
export class LimitExceeded extends Error {}

export class Budget {
  #left = MAX_STEPS;

  spend(steps = 1): void {
    this.#left -= steps;
    if (this.#left < 0) throw new LimitExceeded(`it takes more than ${MAX_STEPS.toLocaleString("en")} steps to check`);
  }
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new LimitExceeded(`it is nested more than ${MAX_DEPTH} levels deep`);
}
