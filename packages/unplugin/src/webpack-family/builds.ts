import { createHash } from "node:crypto";
import path from "node:path";
import type { Options } from "@everycase/core/settings";
import type { Compiler } from "webpack";
import type { Expansion, Ledger, Stale } from "../engine/index.ts";
import { INSTALLED_JAVASCRIPT_ID, SCRIPT_FILE } from "../ids.ts";
import { keyOf, type LoaderOptions, loaderPath, PLUGIN, type PluginLink } from "./link.ts";

export const NAME = "everycase";

/** What webpack and Rspack have in common: the loader's rule, one checker for each compiler, and the files to watch. */
export class Builds {
  readonly #compiler: Compiler;
  readonly #options: Options;
  readonly #rebuild: (stale: readonly Stale[]) => void;
  readonly #consulted = new Map<string, readonly string[]>();
  #ledger: Promise<Ledger> | undefined;

  constructor(compiler: Compiler, options: Options, rebuild: (stale: readonly Stale[]) => void) {
    this.#compiler = compiler;
    this.#options = options;
    this.#rebuild = rebuild;
    const { hooks } = compiler;
    hooks.beforeRun.tapPromise(NAME, () => this.#refresh());
    hooks.watchRun.tapPromise(NAME, () => this.#refresh());
    // On the compilation, a file starts a build without making any module stale.
    hooks.afterCompile.tap(NAME, (compilation) => {
      if (compilation.compiler !== compiler) return;
      const files = new Set([...this.#consulted.values()].flat());
      compilation.fileDependencies.addAll([...files].map((file) => path.normalize(file)));
    });
    const closeUnlessWatching = async (): Promise<void> => (compiler.watchMode ? undefined : this.#close());
    hooks.done.tapPromise(NAME, closeUnlessWatching);
    hooks.failed.tap(NAME, () => void closeUnlessWatching());
    hooks.watchClose.tap(NAME, () => void this.#close());
    hooks.shutdown.tapPromise(NAME, () => this.#close());
  }

  addLoader(link: PluginLink): void {
    // After the defaults: webpack turns its own TypeScript support off if it finds a rule for these files.
    this.#compiler.hooks.afterEnvironment.tap(NAME, () => {
      const options: LoaderOptions = { ...this.#options, [PLUGIN]: link };
      // The name of the options is part of each module's cache key.
      const ident = `${NAME}-${createHash("sha256").update(keyOf(this.#options)).digest("hex").slice(0, 12)}`;
      const use = [{ loader: loaderPath(), ident, options }];
      // The last `pre` loader runs first. A new list, since configs share theirs.
      const { module } = this.#compiler.options;
      module.rules = [...module.rules, { enforce: "pre", test: SCRIPT_FILE, exclude: INSTALLED_JAVASCRIPT_ID, use }];
    });
  }

  /** Without `text`, the file is read from disk. */
  async expand(file: string, text?: string): Promise<Expansion> {
    const expansion = (await (this.#ledger ??= this.#open())).recall(file, { file, text });
    this.#consulted.set(file, expansion.dependencies.files);
    return expansion;
  }

  async takeStale(): Promise<Stale[]> {
    return (await this.#ledger)?.takeStale() ?? [];
  }

  async #refresh(): Promise<void> {
    (await this.#ledger)?.session.refresh();
  }

  async #open(): Promise<Ledger> {
    const { Ledger, Session } = await import("../engine/index.ts");
    const ledger = new Ledger(new Session(this.#options, { root: this.#compiler.context, manualRefresh: true }));
    const logger = this.#compiler.getInfrastructureLogger(NAME);
    if (this.#compiler.watchMode) ledger.poll(this.#rebuild, (error) => logger.error(error));
    return ledger;
  }

  async #close(): Promise<void> {
    const ledger = this.#ledger;
    this.#ledger = undefined;
    this.#consulted.clear();
    (await ledger)?.close();
  }
}
