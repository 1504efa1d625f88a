import { isInside, type Options } from "@everycase/core/settings";
import type { DevEnvironment, EnvironmentModuleNode, HotUpdateOptions, ViteDevServer } from "vite";
import type { Expansion, Ledger, Session, Stale, Watcher } from "../engine/index.ts";
import { type FileFilter, filterOf } from "../files.ts";
import { fileOf } from "../ids.ts";

type Engine = typeof import("../engine/index.ts");

/**
 * Serving modules one by one. Vite would treat a watched file as an import, and reload all its dependents at each edit;
 * here only the modules whose result has changed are reloaded.
 */
export class DevServer {
  readonly #isVitest: () => boolean;
  readonly #server: ViteDevServer;
  readonly #engine: Engine;
  readonly #session: Session;
  readonly #filter: FileFilter;
  readonly #ledgers = new Map<DevEnvironment, Ledger>();
  readonly #watched = new Set<string>();
  #isClosed = false;

  constructor(server: ViteDevServer, options: Options, engine: Engine, isVitest: () => boolean) {
    const { root } = server.config;
    this.#server = server;
    this.#engine = engine;
    this.#isVitest = isVitest;
    this.#session = new engine.Session(options, { root });
    this.#filter = filterOf(options);
  }

  expand(environment: DevEnvironment, id: string, text: string): Expansion | undefined {
    const file = fileOf(id);
    if (file === undefined || !this.#filter(file, text)) return undefined;
    const expansion = this.#ledgerOf(environment).answer(id, { file, text, dependencies: this.#isWatching });
    for (const dependency of expansion.dependencies.files) this.#watch(dependency);
    // Vite lets requests that are under way finish after it has closed.
    if (this.#isClosed) this.close();
    return expansion;
  }

  /** The modules that join the update for a changed file. */
  async affectedBy(
    environment: DevEnvironment,
    { file, type, read, modules }: HotUpdateOptions,
  ): Promise<EnvironmentModuleNode[]> {
    const ledger = this.#ledgers.get(environment);
    if (!ledger) return [];
    // This waits for an editor that has emptied the file and not yet filled it.
    if (type === "update" && this.#watched.has(file)) await Promise.resolve(read()).catch(() => "");
    const affected = this.#invalidate(environment, await ledger.takeStale((other) => other !== file));
    if (modules.length > 0 || !affected.some((module) => module.file?.includes(".svelte"))) return affected;
    // Svelte's plugin would make a module of the type-only file, and each later edit to it would reload the page.
    for (const module of affected) await environment.reloadModule(module);
    return [];
  }

  close(): void {
    this.#isClosed = true;
    for (const ledger of this.#ledgers.values()) ledger.close();
  }

  get #isWatching(): boolean {
    return this.#server.config.server.watch !== null;
  }

  #ledgerOf(environment: DevEnvironment): Ledger {
    const known = this.#ledgers.get(environment);
    if (known) return known;
    const ledger = this.#engine.ledgerOf(this.#session);
    this.#ledgers.set(environment, ledger);
    if (!this.#isWatching) return ledger;
    const watcher: Watcher = {
      onStale: (stale) => this.#reload(environment, stale),
      onError: (error) => environment.logger.error(`[everycase] ${String(error)}`),
    };
    ledger.poll(watcher);
    if (this.#server.config.server.hmr === false && !this.#isVitest()) {
      // No hot update will ask, and the next request should not have to wait for the poll.
      this.#server.watcher.on("all", () => void ledger.takeStale().then(watcher.onStale, watcher.onError));
    }
    return ledger;
  }

  #watch(file: string): void {
    if (this.#watched.has(file)) return;
    this.#watched.add(file);
    const isCovered = isInside(this.#server.config.root, file) || file.includes("/node_modules/");
    if (!isCovered && !this.#isClosed) this.#server.watcher.add(file);
  }

  #reload(environment: DevEnvironment, stale: readonly Stale[]): void {
    // Vitest has no hot updates. It reruns tests when the watcher reports a file.
    if (this.#isVitest()) for (const { file } of stale) this.#server.watcher.emit("change", file);
    else for (const module of this.#invalidate(environment, stale)) void environment.reloadModule(module);
  }

  #invalidate(environment: DevEnvironment, stale: readonly Stale[]): EnvironmentModuleNode[] {
    const { moduleGraph, hot } = environment;
    // By file, to take in the blocks of a component.
    const modules = [...new Set(stale.flatMap(({ file }) => [...(moduleGraph.getModulesByFile(file) ?? [])]))];
    for (const module of modules) moduleGraph.invalidateModule(module);
    // Vite sends no update for a module that it has never served, so the overlay would stay.
    const hasNeverLoaded = ({ id, given }: Stale): boolean =>
      given.error !== undefined && moduleGraph.getModuleById(id)?.isSelfAccepting === undefined;
    if (stale.some(hasNeverLoaded) && this.#server.config.server.hmr !== false) hot.send({ type: "full-reload" });
    return modules;
  }
}
