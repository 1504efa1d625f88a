import { MACRO_IMPORT, type Options } from "@everycase/core/settings";
import type { Expansion, Watcher } from "../engine/index.ts";
import { type FileFilter, filterOf } from "../files.ts";
import { fileOf } from "../ids.ts";
import { LazyLedger } from "../lazy-ledger.ts";
import { RebuildTrigger } from "../rebuild-trigger.ts";
import { guardGraph, type ModuleGraph } from "./guard.ts";
import { deliver, type TransformContext, type Transformed } from "./transform.ts";

export interface BuildSetup {
  readonly root: string;
  readonly isWatching: boolean;
  /** Whether the host shows its callers which files a build has read. */
  readonly listsFiles: boolean;
  readonly wantsMap: boolean;
}

/** Bundling, once or in watch mode. One plugin object may serve several builds, in turn or at once. */
export class Builds {
  readonly #options: Options;
  readonly #filter: FileFilter;
  readonly #holders = new WeakSet<object>();
  readonly #stale = new Set<string>();
  #setup!: BuildSetup;
  #ledger: LazyLedger | undefined;
  #trigger: RebuildTrigger | undefined;
  #running = 0;

  constructor(options: Options) {
    this.#options = options;
    this.#filter = filterOf(options);
  }

  async start(context: TransformContext, setup: BuildSetup): Promise<void> {
    this.#running++;
    const wasWatching = this.#trigger !== undefined;
    this.#setup = setup;
    const outgoing = this.#ledger?.root === setup.root && wasWatching === setup.isWatching ? undefined : this.close();
    const ledger = (this.#ledger ??= new LazyLedger(this.#options, setup.root, { isSingleRun: !setup.isWatching }));
    if (setup.isWatching) await ledger.poll(this.#watcherFor((this.#trigger ??= new RebuildTrigger().create())));
    if (this.#trigger) context.addWatchFile(this.#trigger.file);
    await outgoing;
    await ledger.beginBuild();
  }

  /** `watcher` is told of each file that a macro consulted. */
  async expand(id: string, text: string, watcher: TransformContext): Promise<Expansion | undefined> {
    const file = fileOf(id);
    // After a failure the host still delivers the modules that were under way. They must not start a new checker.
    if (file === undefined || !this.#filter(file, text) || this.#running === 0) return undefined;
    const { isWatching, listsFiles } = this.#setup;
    const hasMacros = MACRO_IMPORT.test(text);
    const dependencies = isWatching || (listsFiles && hasMacros);
    this.#stale.delete(id);
    const expansion = await this.#ledger?.recall(id, { file, text, dependencies });
    // The trigger speaks for all other files: naming the imports of each would make a rebuild quadratic.
    if (hasMacros) for (const dependency of expansion?.dependencies.files ?? []) watcher.addWatchFile(dependency);
    return expansion;
  }

  async transform(context: TransformContext, text: string, id: string): Promise<Transformed | undefined> {
    const expansion = await this.expand(id, text, context);
    // Vite keeps a worker, and before version 8 any module, until a file that was named here changes.
    if (expansion && this.#trigger) context.addWatchFile(this.#trigger.file);
    return expansion && deliver(context, id, expansion, this.#setup.wantsMap);
  }

  /** Whether a module has been found stale, and not been expanded since. */
  isStale(id: string): boolean {
    return this.#stale.has(id);
  }

  /** For a host that goes on transforming between builds. It has to call `refresh` after each change. */
  hold(holder: object): void {
    if (!this.#holders.has(holder) && this.#holders.add(holder)) this.#running++;
  }

  async release(holder: object): Promise<void> {
    if (this.#holders.delete(holder) && --this.#running === 0) await this.close();
  }

  async refresh(): Promise<void> {
    await this.#ledger?.beginBuild();
  }

  /** `graph` is that of a build which has not failed. */
  async end(graph: ModuleGraph | undefined): Promise<void> {
    this.#running = Math.max(0, this.#running - 1);
    if (this.#running === 0 && !this.#trigger) await this.close();
    if (graph) await this.guard(graph);
  }

  guard(graph: ModuleGraph): Promise<void> {
    return guardGraph(graph, this.#options, this.#setup.root);
  }

  async close(): Promise<void> {
    const ledger = this.#ledger;
    this.#trigger?.remove();
    this.#ledger = this.#trigger = undefined;
    this.#stale.clear();
    await ledger?.close();
  }

  #watcherFor(trigger: RebuildTrigger): Watcher {
    return {
      onStale: (stale) => {
        for (const { id } of stale) this.#stale.add(id);
        trigger.onStale();
      },
      onError: () => trigger.onError(),
    };
  }
}
