// A list of files cannot say when an unrelated file becomes an augmentation, and it says "changed" for every edit to a
// file on it. So the ledger remembers what the host was given, and asks again: stale means that the answer differs.
import { setImmediate as breathe } from "node:timers/promises";
import type { Request, Session } from "@everycase/core";

/** What a host was given for one file. */
export interface Answer {
  readonly fingerprint: string;
  /** Whether it surely still holds, as of the session's last refresh. Cheap. */
  isCurrent(): boolean;
}

export interface Stale<Given> {
  readonly id: string;
  readonly file: string;
  readonly given: Given;
}

export interface Watcher<Given> {
  onStale(stale: readonly Stale<Given>[]): void;
  onError(error: unknown): void;
}

const MIN_POLL_INTERVAL = 250;
/** A poll may take up this share of the time. */
const POLL_SHARE = 1 / 100;
const LONGEST_BLOCK = 20;

export class Ledger<Given extends Answer> {
  readonly session: Session;
  readonly #ask: (session: Session, request: Request) => Given;
  readonly #entries = new Map<string, { request: Request; given: Given }>();
  #timer: NodeJS.Timeout | undefined;

  constructor(session: Session, ask: (session: Session, request: Request) => Given) {
    this.session = session;
    this.#ask = ask;
  }

  /** Works out the answer, and notes that the host holds it under `id`. */
  answer(id: string, request: Request): Given {
    const given = this.#ask(this.session, request);
    this.#entries.set(id, { request, given });
    return given;
  }

  /** Like `answer`, but reuses one that still holds as of the last refresh. */
  recall(id: string, request: Request): Given {
    const entry = this.#entries.get(id);
    const isSame = entry !== undefined && entry.request.text === request.text;
    return isSame && entry.given.isCurrent() ? entry.given : this.answer(id, request);
  }

  /** Forgets and returns the modules whose result would now differ. The host has to ask for them again. */
  async takeStale(isWanted: (file: string) => boolean = () => true): Promise<Stale<Given>[]> {
    this.session.refresh();
    const stale: Stale<Given>[] = [];
    let breathedAt = performance.now();
    for (const [id, { request, given }] of this.#entries) {
      if (given.isCurrent() || !isWanted(request.file)) continue;
      if (this.answer(id, request).fingerprint !== given.fingerprint) {
        this.#entries.delete(id);
        stale.push({ id, file: request.file, given });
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
  poll(watcher: Watcher<Given>): void {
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
