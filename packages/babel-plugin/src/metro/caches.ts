import fs from "node:fs";
import path from "node:path";
import { EverycaseError, type Session } from "@everycase/core";
import type { Transformed } from "./setup.ts";

export interface CacheStore {
  readonly name?: string | undefined;
  get(key: Buffer): Transformed | null | undefined | Promise<Transformed | null | undefined>;
  set(key: Buffer, value: Transformed): unknown;
  clear(): unknown;
}

/** One of Metro's caches, which has lost every result that a change in another file has outdated. */
export class GuardedStore implements CacheStore {
  readonly name: string;
  readonly #store: CacheStore;
  readonly #session: Session;
  readonly #onAsked: () => void;

  constructor(store: CacheStore, session: Session, onAsked: () => void) {
    this.name = store.name ?? store.constructor.name;
    this.#store = store;
    this.#session = session;
    this.#onAsked = onAsked;
  }

  async get(key: Buffer): Promise<Transformed | null | undefined> {
    this.#onAsked();
    const result = await this.#store.get(key);
    return !result?.everycase || this.#holds(result.everycase) ? result : null;
  }

  set(key: Buffer, value: Transformed): unknown {
    return this.#store.set(key, value);
  }

  clear(): unknown {
    return this.#store.clear();
  }

  #holds(note: NonNullable<Transformed["everycase"]>): boolean {
    const file = path.resolve(this.#session.root, note.file);
    if (note.fingerprint === undefined || !fs.existsSync(file)) return false;
    try {
      const { fingerprint, diagnostics } = this.#session.analyze({ file, text: fs.readFileSync(file, "utf8") });
      // Only a transform prints the warnings.
      return fingerprint === note.fingerprint && diagnostics.length === 0;
    } catch (error) {
      // The transform meets the same fault, and Metro shows it at the file.
      if (error instanceof EverycaseError) return false;
      throw error;
    }
  }
}
