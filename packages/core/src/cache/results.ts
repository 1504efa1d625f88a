// The outcome of each file's last analysis, with the digest of all that it rests on.
import type { Outcome } from "../analysis.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Extent } from "../graph/reach.ts";
import type { Shelf } from "./shelf.ts";
import type { Store } from "./store.ts";

export interface Result {
  readonly outcome: Outcome;
  readonly extent: Extent;
}

export interface KeptResult extends Result {
  readonly digest: string;
}

/** One place in the store, for one file under one set of settings. A new result replaces the old. */
export class ResultSlot {
  readonly #store: Store;
  readonly #shelf: Shelf;
  readonly #name: string;
  readonly #file: string;

  /** `file` is the host's name for it, which the diagnostics repeat. `settings` is all else that was asked. */
  constructor(store: Store, file: string, settings: string) {
    this.#store = store;
    this.#file = file;
    const path = store.portable(file);
    this.#name = path.slice(path.lastIndexOf("/") + 1);
    this.#shelf = store.shelf(`results in ${path.slice(0, -this.#name.length)}\n${settings}`);
  }

  exists(): boolean {
    return this.#shelf.has(this.#name);
  }

  read(): KeptResult | undefined {
    const kept = this.#shelf.read<KeptResult>(this.#name);
    return kept && withPaths(kept, (file) => (file ? this.#store.absolute(file) : this.#file));
  }

  write(result: KeptResult): void {
    this.#shelf.write(
      this.#name,
      withPaths(result, (file) => (file === this.#file ? "" : this.#store.portable(file))),
    );
  }
}

function withPaths({ outcome, ...rest }: KeptResult, convert: (file: string) => string): KeptResult {
  const diagnostics = outcome.diagnostics.map((diagnostic): Diagnostic => ({
    ...diagnostic,
    file: convert(diagnostic.file),
    notes: diagnostic.notes.map((note) =>
      note.location ? { ...note, location: { ...note.location, file: convert(note.location.file) } } : note,
    ),
  }));
  return { ...rest, outcome: { diagnostics, rewrites: outcome.rewrites } };
}
