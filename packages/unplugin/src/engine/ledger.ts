// A list of files cannot say when an unrelated file becomes an augmentation, and it says "changed" for every edit to a
// file on it. So the ledger remembers what the host was given, and asks again: stale means that the answer differs.
import { setImmediate as breathe } from "node:timers/promises";
import type { Request, Session } from "@everycase/core";
import { expand, type Expansion } from "./expand.ts";

interface Entry {
  readonly request: Request;
  readonly expansion: Expansion;
}

export interface Stale {
  readonly id: string;
  readonly file: string;
  readonly hadFailed: boolean;
}

export interface Watcher {
  onStale(stale: readonly Stale[]): void;
  onError(error: unknown): void;
}

const MIN_POLL_INTERVAL = 250;
/** A poll may take up this share of the time. */
const POLL_SHARE = 1 / 100;
const LONGEST_BLOCK = 20;

export class Ledger {
  readonly session: Session;
  readonly #entries = new Map<string, Entry>();
  #timer: NodeJS.Timeout | undefined;

  constructor(session: Session) {
    this.session = session;
  }

  /** Expands a file, and notes that the host holds the result under `id`. */
  expand(id: string, request: Request): Expansion {
    const expansion = expand(this.session, request);
    this.#entries.set(id, { request, expansion });
    return expansion;
  }

  /** Like `expand`, but reuses a result that still holds as of the last refresh. */
  recall(id: string, request: Request): Expansion {
    const entry = this.#entries.get(id);
    const isSame = entry !== undefined && entry.request.text === request.text;
    return isSame && entry.expansion.isCurrent() ? entry.expansion : this.expand(id, request);
  }

  /** Forgets and returns the modules whose result would now differ. The host has to ask for them again. */
  async takeStale(isWanted: (file: string) => boolean = () => true): Promise<Stale[]> {
    this.session.refresh();
    const stale: Stale[] = [];
    let breathedAt = performance.now();
    for (const [id, { request, expansion }] of this.#entries) {
      if (expansion.isCurrent() || !isWanted(request.file)) continue;
      if (this.expand(id, request).fingerprint !== expansion.fingerprint) {
        this.#entries.delete(id);
        stale.push({ id, file: request.file, hadFailed: expansion.error !== undefined });
      }
      if (performance.now() - breathedAt < LONGEST_BLOCK) continue;
      await breathe();
      breathedAt = performance.now();
    }
    return stale;
  }

  /**
   * Looks out for changes that the host's watcher misses: in `node_modules`, outside its root, or in a file that it has
   * never heard of. It waits until the disk is quiet, which lets the host go first and an install finish.
   */
  poll(watcher: Watcher): void {
    if (this.#timer) return;
    let seen = this.session.revision;
    let checked: number | undefined;
    const tick = async (): Promise<void> => {
      const timer = this.#timer;
      const started = performance.now();
      let interval = MIN_POLL_INTERVAL;
      try {
        this.session.refresh();
        interval = Math.max(interval, (performance.now() - started) / POLL_SHARE);
        if (seen !== this.session.revision) {
          seen = this.session.revision;
          interval = MIN_POLL_INTERVAL;
        } else if (checked !== seen) {
          checked = seen;
          const stale = await this.takeStale();
          if (stale.length > 0 && this.#timer === timer) watcher.onStale(stale);
        }
      } catch (error) {
        watcher.onError(error);
      }
      if (this.#timer === timer) this.#timer = setTimeout(tick, interval).unref();
    };
    this.#timer = setTimeout(tick, MIN_POLL_INTERVAL).unref();
  }

  /** Stops the poll and the checker. */
  close(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#entries.clear();
    this.session.close();
  }
}
