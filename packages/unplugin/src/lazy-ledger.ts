import type { Request } from "@everycase/core";
import type { Options } from "@everycase/core/settings";
import type { Expansion, Ledger, Stale, Watcher } from "./engine/index.ts";

/** The ledger of a host that works in builds. Core is loaded, and the checker started, only when they are needed. */
export class LazyLedger {
  readonly root: string;
  readonly #options: Options;
  #opened: Promise<Ledger> | undefined;
  #watcher: Watcher | undefined;

  constructor(options: Options, root: string) {
    this.#options = options;
    this.root = root;
  }

  /** Takes in what has changed since the last build. */
  async beginBuild(): Promise<void> {
    (await this.#opened)?.session.refresh();
  }

  async recall(id: string, request: Request): Promise<Expansion> {
    return (await this.#open()).recall(id, request);
  }

  async takeStale(): Promise<Stale[]> {
    return (await this.#opened)?.takeStale() ?? [];
  }

  /** Tells `watcher` of stale modules, until `close`. */
  async poll(watcher: Watcher): Promise<void> {
    this.#watcher = watcher;
    (await this.#opened)?.poll(watcher);
  }

  async close(): Promise<void> {
    const opened = this.#opened;
    this.#opened = this.#watcher = undefined;
    (await opened)?.close();
  }

  #open(): Promise<Ledger> {
    return (this.#opened ??= import("./engine/index.ts").then(({ ledgerOf, Session }) => {
      const ledger = ledgerOf(new Session(this.#options, { root: this.root, manualRefresh: true }));
      if (this.#watcher) ledger.poll(this.#watcher);
      return ledger;
    }));
  }
}
