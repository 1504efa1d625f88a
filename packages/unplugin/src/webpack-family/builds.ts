import fs from "node:fs";
import path from "node:path";
import { MACRO_IMPORT, type Options } from "@everycase/core/settings";
import type { Compiler } from "webpack";
import type { Expansion, Stale } from "../engine/index.ts";
import { LazyLedger } from "../lazy-ledger.ts";
import { NAME } from "./link.ts";
import { explainTypeErrors } from "./ts-loader.ts";

/** What webpack and Rspack have in common: one checker for each compiler, and the files to watch. */
export class Builds {
  readonly #compiler: Compiler;
  readonly #ledger: LazyLedger;
  readonly #consulted = new Set<string>();
  #hasSeenMacros = false;

  constructor(compiler: Compiler, options: Options, rebuild: (stale: readonly Stale[]) => void) {
    this.#compiler = compiler;
    const ledger = (this.#ledger = new LazyLedger(options, compiler.context));
    const poll = (): Promise<void> =>
      ledger.poll({ onStale: rebuild, onError: (error) => compiler.getInfrastructureLogger(NAME).error(error) });
    // The loader, working alone, gets here in the middle of a build.
    if (compiler.watchMode) void poll();

    const { hooks } = compiler;
    hooks.beforeRun.tapPromise(NAME, () => ledger.beginBuild());
    hooks.watchRun.tapPromise(NAME, () => poll().then(() => ledger.beginBuild()));
    // On the compilation, a file starts a build without making any module stale.
    hooks.afterCompile.tap(NAME, (compilation) => {
      if (compilation.compiler !== compiler) return;
      // A file that is gone would start one build after another.
      for (const file of this.#consulted) if (!fs.existsSync(file)) this.#consulted.delete(file);
      compilation.fileDependencies.addAll([...this.#consulted].map((file) => path.normalize(file)));
    });
    explainTypeErrors(compiler, () => this.#hasSeenMacros);
    const closeUnlessWatching = async (): Promise<void> => (compiler.watchMode ? undefined : ledger.close());
    hooks.done.tapPromise(NAME, closeUnlessWatching);
    hooks.failed.tap(NAME, () => void closeUnlessWatching());
    hooks.watchClose.tap(NAME, () => void ledger.close());
    hooks.shutdown.tapPromise(NAME, () => ledger.close());
  }

  async expand(file: string, text: string): Promise<Expansion> {
    const { watchMode, options } = this.#compiler;
    const hasMacros = MACRO_IMPORT.test(text);
    this.#hasSeenMacros ||= hasMacros;
    const dependencies = hasMacros || watchMode || Boolean(options.cache);
    const expansion = await this.#ledger.recall(file, { file, text, dependencies });
    for (const dependency of expansion.dependencies.files) this.#consulted.add(dependency);
    return expansion;
  }

  takeStale(): Promise<Stale[]> {
    return this.#ledger.takeStale();
  }
}
