// A check of a whole project asks for the errors of one file after another, and most have none. Once files come in order,
// those that follow are checked in batches, while we work. Only a file that turns out to have errors is asked about again.
import type { Diagnostic } from "typescript/sync";
import type { Lanes } from "../../checker/lanes.ts";
import { lazy } from "../../lazy.ts";

/** Shorter runs are an edit or a bundler, for which the list of files is not worth making. */
const MIN_RUN = 4;
const MAX_BATCH = 48;
/** A run survives a few files that the settings or the cache spare. */
const MAX_STEP = 3;

interface Batch {
  /** The index after that of its last file. */
  readonly end: number;
  readonly files: readonly string[];
  errors(): readonly Diagnostic[];
}

export class ReadAhead {
  readonly #lanes: Lanes;
  readonly #files: () => readonly string[];
  readonly #indexes = lazy(() => new Map(this.#files().map((file, index) => [file, index])));
  #previous = "";
  #run = 0;
  /** The one in use, and one for each lane. */
  #batches: Batch[] = [];

  /** `files` are those that a whole check would ask about. */
  constructor(lanes: Lanes, files: () => readonly string[]) {
    this.#lanes = lanes;
    this.#files = lazy(() => files().toSorted());
  }

  mayHaveErrors(file: string): boolean {
    if (!this.#continuesRun(file)) return true;
    const at = this.#batches.findIndex(({ files }) => files.includes(file));
    const batches = (this.#batches = at < 0 ? [this.#ask(this.#indexes().get(file)!)] : this.#batches.slice(at));
    while (batches.length <= this.#lanes.count && batches.at(-1)!.end < this.#files().length)
      batches.push(this.#ask(batches.at(-1)!.end));
    const { files, errors } = batches[0]!;
    // An error that names none of the files as we spell them could be of any.
    return errors().some(({ fileName = "" }) => fileName === file || !files.includes(fileName));
  }

  #continuesRun(file: string): boolean {
    const previous = this.#previous;
    this.#previous = file;
    this.#run = file > previous ? this.#run + 1 : 0;
    if (this.#run < MIN_RUN) return false;
    const [from, to] = [this.#indexes().get(previous), this.#indexes().get(file)];
    if (from === undefined || to === undefined || to - from > MAX_STEP) this.#run = 0;
    return this.#run > 0;
  }

  /** A batch is no longer than the run so far, which bounds the work that goes unused. */
  #ask(from: number): Batch {
    const files = this.#files().slice(from, from + Math.min(this.#run, MAX_BATCH));
    return { end: from + files.length, files, errors: this.#lanes.check(files) };
  }
}
