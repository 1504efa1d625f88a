// A check of a whole project asks for the errors of one file after another. The checker answers one question at a time,
// so it would stand idle while we work, and we while it does. Once files come in order, they are asked for in batches,
// each while the one before is in use.
import type { Diagnostic, Program } from "typescript/sync";
import type { View } from "../../checker/view.ts";
import { lazy } from "../../lazy.ts";

/** Shorter runs are an edit or a bundler, for which the list of files is not worth making. */
const MIN_RUN = 4;
const MAX_BATCH = 64;
/** A run survives a few files that the settings or the cache spare. */
const MAX_STEP = 3;

interface Batch {
  readonly program: Program;
  readonly files: readonly string[];
  errors(): readonly Diagnostic[];
}

export class ReadAhead {
  readonly #view: View;
  readonly #files: () => readonly string[];
  readonly #indexes = lazy(() => new Map(this.#files().map((file, index) => [file, index])));
  #previous = "";
  #run = 0;
  /** The one in use, and the next. */
  #batches: Batch[] = [];

  /** `files` are those that a whole check would ask about. */
  constructor(view: View, files: () => readonly string[]) {
    this.#view = view;
    this.#files = lazy(() => files().toSorted());
  }

  /** A batch is no longer than the run so far, which bounds the work that goes unused. */
  errorsOf(file: string, program: Program): readonly Diagnostic[] {
    if (!this.#continuesRun(file)) return program.getSemanticDiagnostics(file);
    const at = this.#batches.findIndex((batch) => batch.program === program && batch.files.includes(file));
    const [current = this.#ask(program, this.#indexes().get(file)!), next] = at < 0 ? [] : this.#batches.slice(at);
    this.#batches = [current, next ?? this.#ask(program, this.#indexes().get(current.files.at(-1)!)! + 1)];
    // An error that names none of the files as we spell them could be of any.
    const mayHaveErrors = current
      .errors()
      .some(({ fileName = "" }) => fileName === file || !current.files.includes(fileName));
    return mayHaveErrors ? program.getSemanticDiagnostics(file) : [];
  }

  #continuesRun(file: string): boolean {
    const previous = this.#previous;
    this.#previous = file;
    this.#run = file > previous ? this.#run + 1 : 0;
    if (this.#run < MIN_RUN) return false;
    const [from, to] = [previous, file].map((name) => this.#indexes().get(name));
    if (from === undefined || to === undefined || to - from > MAX_STEP) this.#run = 0;
    return this.#run > 0;
  }

  #ask(program: Program, from: number): Batch {
    const files = this.#files().slice(from, from + Math.min(this.#run, MAX_BATCH));
    if (files.length === 0) return { program, files, errors: () => [] };
    const { value } = program.getSemanticDiagnostics.gen(files).next();
    const { method, params } = value as { method: string; params: unknown };
    this.#view.connection.process.askAhead(method, params);
    return { program, files, errors: lazy(() => program.getSemanticDiagnostics(files)) };
  }
}
