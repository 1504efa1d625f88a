// A check of a whole project asks for the errors of one file after another. The checker answers one question at a time,
// so it would stand idle while we work, and we while it does. Once files come in order, the next are asked for early.
import type { Program } from "typescript/sync";
import type { View } from "../../checker/view.ts";
import { lazy } from "../../lazy.ts";

/** Shorter runs are an edit or a bundler, for which the list of files is not worth making. */
const MIN_RUN = 4;
const MAX_AHEAD = 64;
/** A run survives a few files that the settings or the cache spare. */
const MAX_STEP = 3;

export class ReadAhead {
  readonly #view: View;
  readonly #files: () => readonly string[];
  readonly #indexes = lazy(() => new Map(this.#files().map((file, index) => [file, index])));
  #previous = "";
  #run = 0;
  #asked = { program: undefined as Program | undefined, upTo: 0 };

  /** `files` are those that a whole check would ask about. */
  constructor(view: View, files: () => readonly string[]) {
    this.#view = view;
    this.#files = lazy(() => files().toSorted());
  }

  /** Says that `program` is about to be asked for the errors of `file`. At most as many answers go unused as are used. */
  advanceTo(file: string, program: Program): void {
    const previous = this.#previous;
    this.#previous = file;
    this.#run = file > previous ? this.#run + 1 : 0;
    if (this.#run < MIN_RUN) return;
    const index = this.#indexes().get(file) ?? Infinity;
    if (!(index - (this.#indexes().get(previous) ?? -Infinity) <= MAX_STEP)) {
      this.#run = 0;
      return;
    }
    const from = Math.max(index, this.#asked.program === program ? this.#asked.upTo : 0);
    const window = Math.min(this.#run, MAX_AHEAD);
    // Asking in bursts wakes the checker less often.
    if (from > index + window / 2) return;
    this.#asked = { program, upTo: index + window };
    for (const next of this.#files().slice(from, index + window)) {
      const { method, params } = program.getSemanticDiagnostics.gen(next).next().value as Request;
      this.#view.connection.process.askAhead(method, params);
    }
  }
}

interface Request {
  readonly method: string;
  readonly params: unknown;
}
