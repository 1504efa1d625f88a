import type { Dependencies } from "./dependencies.ts";

/** Numbers the changes on disk, so that a result can be known to be current without being worked out again. */
export class History {
  #revision = 0;
  /** The last change that could reach any file at all. */
  #upheaval = 0;
  readonly #editedAt = new Map<string, number>();
  readonly #results = new WeakMap<object, { revision: number; dependencies: Dependencies | undefined }>();

  get revision(): number {
    return this.#revision;
  }

  noteChange(edited: readonly string[], reachesAll: boolean): void {
    this.#revision++;
    if (reachesAll) this.#upheaval = this.#revision;
    for (const file of edited) this.#editedAt.set(file, this.#revision);
  }

  /** Without `dependencies`, any change outdates the result. */
  noteResult(result: object, dependencies: Dependencies | undefined): void {
    this.#results.set(result, { revision: this.#revision, dependencies });
  }

  isCurrent(result: object): boolean {
    const known = this.#results.get(result);
    if (!known || known.revision === this.#revision) return known !== undefined;
    const { revision, dependencies } = known;
    return (
      this.#upheaval <= revision &&
      dependencies !== undefined &&
      dependencies.files.every((file) => (this.#editedAt.get(file) ?? 0) <= revision)
    );
  }
}
