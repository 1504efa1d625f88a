// A program has one checker, which uses one core. Copies of it share the parsed files, and can be checked side by side.
import type { Diagnostic, Snapshot } from "typescript/sync";
import { type Insertion, snapshotWith } from "./overlay.ts";
import type { View } from "./view.ts";

/** As many as `tsc` has. It does not go by the cores, so that every machine asks the same questions. */
const CONCURRENT_LANES = 4;

type Errors = () => readonly Diagnostic[];

/** By checker process. Each lane holds a checker's memory, so one set is open at a time. */
const opened = new WeakMap<View["api"], Lanes>();

export class Lanes {
  readonly count: number;
  readonly #view: View;
  readonly #insertions: readonly Insertion[];
  #lanes: { readonly snapshot: Snapshot; last?: Errors }[] = [];
  #turn = 0;

  constructor(view: View, insertions: readonly Insertion[]) {
    this.count = view.connection.process.protocol.isConcurrent ? CONCURRENT_LANES : 1;
    this.#view = view;
    this.#insertions = insertions;
  }

  /** Sets the next lane to find the type errors of `files`, once it has finished its last. The function waits for them. */
  check(files: readonly string[]): Errors {
    const { api, connection, program } = this.#view;
    if (opened.get(api) !== this) opened.get(api)?.close();
    opened.set(api, this);
    const lane = (this.#lanes[this.#turn++ % this.count] ??= { snapshot: snapshotWith(this.#view, this.#insertions) });
    lane.last?.();
    const { value } = lane.snapshot.getProgram(program.id)!.getSemanticDiagnostics.gen(files).next();
    const { method, params } = value as { method: string; params: unknown };
    const answer = connection.process.askAside<readonly Diagnostic[] | null>(method, params);
    return (lane.last = () => answer() ?? []);
  }

  close(): void {
    for (const { snapshot, last } of this.#lanes.splice(0)) {
      last?.();
      if (snapshot !== this.#view.snapshot) snapshot.dispose();
    }
    this.#turn = 0;
  }
}
