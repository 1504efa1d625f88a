import { isInside, type Options } from "@everycase/core/settings";
import type { HotUpdateOptions, Logger, ViteDevServer } from "vite";
import type { Expansion, Ledger, Session, Stale, Watcher } from "../engine/index.ts";
import { type FileFilter, filterOf } from "../files.ts";
import { fileOf } from "../ids.ts";

type Engine = typeof import("../engine/index.ts");

interface ServedModule {
  readonly file: string | null;
  readonly isSelfAccepting?: boolean | undefined;
}

/** What is used of an environment. Vite 5 has none, and there the server plays the part. */
export interface Served<Module extends ServedModule = ServedModule> {
  readonly moduleGraph: {
    getModulesByFile(file: string): Set<Module> | undefined;
    getModuleById(id: string): Module | undefined;
    invalidateModule(module: Module): void;
  };
  readonly hot: { send(message: { type: "full-reload" }): void };
  readonly logger: Logger;
  reloadModule(module: Module): Promise<void>;
}

type Update<Module> = Pick<HotUpdateOptions, "file" | "type" | "read"> & { readonly modules: Module[] };

/**
 * Serving modules one by one. Vite would treat a watched file as an import, and reload all its dependents at each edit;
 * here only the modules whose result has changed are reloaded.
 */
export class DevServer {
  readonly #isVitest: boolean;
  readonly #server: ViteDevServer;
  readonly #engine: Engine;
  readonly #session: Session;
  readonly #filter: FileFilter;
  readonly #ledgers = new Map<Served, Ledger>();
  readonly #watched = new Set<string>();
  #isClosed = false;

  constructor(server: ViteDevServer, options: Options, root: string, engine: Engine) {
    this.#server = server;
    this.#engine = engine;
    this.#isVitest = server.config.plugins.some(({ name }) => /^vitest(?::|$)/.test(name));
    this.#session = new engine.Session(options, { root });
    this.#filter = filterOf(options);
  }

  expand(environment: Served, id: string, text: string): Expansion | undefined {
    const file = fileOf(id);
    if (file === undefined || !this.#filter(file, text)) return undefined;
    const expansion = this.#ledgerOf(environment).answer(id, { file, text, dependencies: this.#isWatching });
    for (const dependency of expansion.dependencies.files) this.#watch(dependency);
    // Vite lets requests that are under way finish after it has closed.
    if (this.#isClosed) this.close();
    return expansion;
  }

  /** The modules to update for a changed file, if more of them are stale than Vite knows of. */
  async widen<Module extends ServedModule>(
    environment: Served<Module>,
    update: Update<Module>,
  ): Promise<Module[] | undefined> {
    const affected = await this.#affectedBy(environment, update);
    return affected.length > 0 ? [...new Set([...update.modules, ...affected])] : undefined;
  }

  async #affectedBy<Module extends ServedModule>(
    environment: Served<Module>,
    { file, type, read, modules }: Update<Module>,
  ): Promise<Module[]> {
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

  #ledgerOf(environment: Served): Ledger {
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
    if (this.#server.config.server.hmr === false && !this.#isVitest) {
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

  #reload(environment: Served, stale: readonly Stale[]): void {
    // Vitest has no hot updates. It reruns tests when the watcher reports a file.
    if (this.#isVitest) for (const { file } of stale) this.#server.watcher.emit("change", file);
    else for (const module of this.#invalidate(environment, stale)) void environment.reloadModule(module);
  }

  #invalidate<Module extends ServedModule>(environment: Served<Module>, stale: readonly Stale[]): Module[] {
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
