// What `everycase/register` needs of TypeScript to run a project, besides the analysis.
import type { JsxEmit } from "typescript/sync";
import { digestOf } from "../cache/digest.ts";
import type { ModuleFormat, Transpiled } from "../files/transpiled.ts";
import type { ProjectConfig } from "../checker/tsconfig.ts";
import { isInstalled, parentOf, resolvePath } from "../files/paths.ts";
import type { Survey } from "../graph/survey.ts";
import type { Backend } from "./backend.ts";

// Importing the enum would load all of TypeScript's client.
const REACT_JSX_DEV: JsxEmit.ReactJSXDev = 5;

export class Compiler {
  readonly #survey: Survey;
  readonly #backend: Backend;

  constructor(survey: Survey, backend: Backend) {
    this.#survey = survey;
    this.#backend = backend;
  }

  transpile(name: string, text: string, format: ModuleFormat): Transpiled {
    const file = resolvePath(name);
    return this.#backend.withRestart(() => {
      const { options = {} } = this.#configOf(file) ?? {};
      return this.#backend.analyzer.transpile({ file, text, format, options });
    });
  }

  /** What `compile` gave for the same file, format, input and tsconfigs, or else what it gives now. */
  compiled(name: string, format: ModuleFormat, input: readonly string[], compile: () => string): string {
    const file = resolvePath(name);
    const { configFiles = [], options } = this.#backend.withRestart(() => this.#configOf(file)) ?? {};
    const config = configFiles.slice(0, 1).map(this.#survey.portable);
    // Such code holds the whole path of its file.
    const place = options?.jsx === REACT_JSX_DEV ? file : "";
    return this.#recall(file, ["compile", format], [input, config, place], compile);
  }

  resolveAlias(specifier: string, importer: string): string | undefined {
    const file = resolvePath(importer);
    const { store, portable } = this.#survey;
    return this.#backend.withRestart(() => {
      const config = this.#configOf(file);
      if (!config?.options.paths) return undefined;
      const ask = (): string | undefined => this.#backend.analyzer.resolveAlias(config, specifier, file);
      const [only, ...others] = this.#survey.homeOf(file).graph.resolver.resolve(specifier, parentOf(file), true).files;
      if (!store || !only || others.length > 0) return ask();
      // Only an answer that the graph foresaw is known to hold for as long as the graph's does.
      return this.#recall(file, ["alias", specifier], portable(only), () => ask() === only) ? only : ask();
    });
  }

  #configOf(file: string): ProjectConfig | undefined {
    // A dependency's own tsconfig often extends files that were not published.
    return !isInstalled(file) && this.#survey.homeOf(file).tsconfig ? this.#backend.configs.configFor(file) : undefined;
  }

  /** The answer to a `question` on a file, which goes by `input` and by the file's tsconfigs. */
  #recall<Value>(file: string, question: readonly string[], input: unknown, ask: () => Value): Value {
    const { store, disk } = this.#survey;
    const { graph } = this.#survey.homeOf(file);
    if (!store || !graph.isComplete) return ask();
    const name = JSON.stringify([question, store.portable(file)]);
    const digest = digestOf(JSON.stringify([input, graph.configDigest()]));
    const kept = store.read<{ digest: string; value: Value }>(name);
    if (kept?.digest === digest) return kept.value;
    const value = ask();
    const isSettled = graph.outlines.every(({ configFiles }) => !configFiles.some((one) => disk.hasChanged(one)));
    if (isSettled) store.write(name, { digest, value });
    return value;
  }
}
