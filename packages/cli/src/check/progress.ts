import { isInteractive } from "../terminal.ts";

const QUIET_MS = 500;
const REDRAW_MS = 100;
/** Opening a project is one long step, so a large one is announced before it. */
const MANY_FILES = 200;
const ERASE_LINE = "\r\u001B[K";

/** A counter on the terminal, which a short run never shows. */
export class Progress {
  readonly #total: number;
  #dueAt: number;
  #isShown = false;

  constructor(total: number) {
    this.#total = total;
    this.#dueAt = isInteractive(process.stderr) ? Date.now() + (total < MANY_FILES ? QUIET_MS : 0) : Infinity;
  }

  show(done: number): void {
    if (Date.now() < this.#dueAt) return;
    this.#dueAt = Date.now() + REDRAW_MS;
    this.#isShown = true;
    process.stderr.write(`${ERASE_LINE}Checking ${done + 1}/${this.#total}`);
  }

  clear(): void {
    if (this.#isShown) process.stderr.write(ERASE_LINE);
  }
}
