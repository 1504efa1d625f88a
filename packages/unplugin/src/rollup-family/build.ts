import type { Options } from "@everycase/core/settings";
import type { Expansion, Ledger } from "../engine/index.ts";
import { type FileFilter, withComponents } from "../files.ts";
import { fileOf } from "../ids.ts";
import { Signal } from "./signal.ts";
import { deliver, type TransformContext, type Transformed } from "./transform.ts";

export interface BuildSetup {
  readonly root: string;
  readonly isWatching: boolean;
  /** Whether anybody will ask which files were consulted. */
  readonly wantsDependencies: boolean;
  readonly wantsMap: boolean;
}

/** Bundling, once or in watch mode. One plugin object may serve several builds, in turn or at once. */
export class Builds {
  readonly #options: Options;
  #setup!: BuildSetup;
  #filter!: FileFilter;
  #ledger: Promise<Ledger> | undefined;
  #signal: Signal | undefined;
  #running = 0;

  constructor(options: Options) {
    this.#options = options;
  }

  async start(context: TransformContext, setup: BuildSetup): Promise<void> {
    const isElsewhere = this.#ledger !== undefined && this.#setup.root !== setup.root;
    if (isElsewhere) await this.close();
    this.#running++;
    this.#setup = setup;
    this.#filter = withComponents(this.#options, setup.root);
    if (setup.isWatching) context.addWatchFile((this.#signal ??= new Signal()).file);
    (await this.#ledger)?.session.refresh();
  }

  /** `watch` is told of each file that was consulted. */
  async expand(id: string, text: string, watch: (file: string) => void): Promise<Expansion | undefined> {
    const file = fileOf(id);
    // After a failure the host still delivers the modules that were under way. They must not start a new checker.
    if (file === undefined || !this.#filter(file, text) || this.#running === 0) return undefined;
    const ledger = await (this.#ledger ??= this.#open());
    if (this.#running === 0) return undefined;
    const expansion = ledger.recall(id, { file, text, dependencies: this.#setup.wantsDependencies });
    expansion.dependencies.files.forEach((dependency) => watch(dependency));
    return expansion;
  }

  async transform(context: TransformContext, text: string, id: string): Promise<Transformed | undefined> {
    const expansion = await this.expand(id, text, (file) => context.addWatchFile(file));
    return expansion && deliver(context, id, expansion, this.#setup.wantsMap);
  }

  async end(): Promise<void> {
    this.#running = Math.max(0, this.#running - 1);
    if (this.#running === 0 && !this.#signal) await this.close();
  }

  async close(): Promise<void> {
    const ledger = this.#ledger;
    this.#ledger = undefined;
    this.#signal?.remove();
    this.#signal = undefined;
    (await ledger)?.close();
  }

  async #open(): Promise<Ledger> {
    const { Ledger, Session } = await import("../engine/index.ts");
    const ledger = new Ledger(new Session(this.#options, { root: this.#setup.root, manualRefresh: true }));
    // A fault in the poll shows again in the build, where it can be reported.
    const rebuild = (): void => this.#signal?.send();
    if (this.#signal) ledger.poll(rebuild, rebuild);
    return ledger;
  }
}
