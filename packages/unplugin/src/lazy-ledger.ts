import type { Request } from "@everycase/core";
import type { Options } from "@everycase/core/settings";
import type { Expansion, Ledger, Stale, Watcher } from "./engine/index.ts";

/** The ledger of a host that works in builds. Core is loaded, and the checker started, only when they are needed. */
export class LazyLedger {
  readonly root: string;
  readonly #options: Options;
  readonly #isSingleRun: boolean;
  #opened: Promise<Ledger> | undefined;
  #watcher: Watcher | undefined;

  /** The ledger of a single run is closed after one build, so it need watch nothing. */
  constructor(options: Options, root: string, { isSingleRun = false }: { isSingleRun?: boolean } = {}) {
    this.#isSingleRun = isSingleRun;
    this.#options = options;
    this.root = root;
  }

  /** Takes in what has changed since the last build. */
  async beginBuild(): Promise<void> {
    if (this.#opened && !this.#isSingleRun) (await this.#opened).session.refresh();
  }

  async recall(id: string, request: Request): Promise<Expansion> {
    return (await (this.#opened ??= this.#open())).recall(id, request);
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

  async #open(): Promise<Ledger> {
    const { ledgerOf, Session } = await import("./engine/index.ts");
    const ledger = ledgerOf(
      new Session(this.#options, { root: this.root, manualRefresh: true, isSingleRun: this.#isSingleRun }),
    );
    if (this.#watcher) ledger.poll(this.#watcher);
    return ledger;
  }
}
