// The checker and the code that talks to it. Neither is started before it is needed.
import { CheckerDeath } from "../checker/checker-process.ts";
import { ConfigResolver } from "../checker/config-resolver.ts";
import { CONCURRENT, SEQUENTIAL } from "../checker/protocols.ts";
import { EverycaseError } from "../diagnostics/error.ts";
import type { ProjectConfig } from "../checker/tsconfig.ts";
import { assertOwnTypeScript } from "../files/own-typescript.ts";
import type { ChangeReach, Survey } from "../graph/survey.ts";
import type { Analyzer } from "./analyzer.ts";
import { loadAnalyzer } from "./load-analyzer.ts";

export class Backend {
  readonly configs: ConfigResolver;
  #analyzer: Analyzer | undefined;
  #ahead: ProjectConfig | undefined;

  constructor(survey: Survey) {
    this.configs = new ConfigResolver(survey);
  }

  get analyzer(): Analyzer {
    if (this.#analyzer) return this.#analyzer;
    assertOwnTypeScript();
    return (this.#analyzer = new (loadAnalyzer().Analyzer)(this.configs));
  }

  /** Whether the checker has been given a program to build, or been asked anything by the analyzer. */
  get isStarted(): boolean {
    return this.#analyzer !== undefined || this.#ahead !== undefined;
  }

  isOpen(config: ProjectConfig): boolean {
    return config === this.#ahead || this.#analyzer?.workspace.isOpen(config) === true;
  }

  /** Lets the checker build the first program while the analyzer loads. Until then, it can still be made concurrent. */
  openAhead(config: ProjectConfig, isConcurrent = false): void {
    if (this.#analyzer) return;
    if (this.#ahead && (!isConcurrent || this.configs.checker.protocol.isConcurrent)) return;
    this.#ahead = config;
    this.configs.openAhead(config, isConcurrent ? CONCURRENT : SEQUENTIAL);
  }

  /** Does the work once more with a new checker if the old one dies. */
  withRestart<T>(work: () => T): T {
    for (let isRetry = false; ; isRetry = true) {
      try {
        return work();
      } catch (error) {
        if (!(error instanceof CheckerDeath)) throw error;
        this.stop();
        if (!isRetry) continue;
        throw new EverycaseError("the TypeScript checker process died, and died again when restarted", {
          help: "it may have run out of memory; see whether `tsc --noEmit` gets through this project",
          cause: error,
        });
      }
    }
  }

  /** What was asked ahead may be older than the disk. */
  forgetAhead(): void {
    this.#ahead = undefined;
    this.configs.forgetAhead();
  }

  update(edited: readonly string[], reach: ChangeReach): void {
    if (reach === "structure") this.configs.forgetConfigs();
    this.#analyzer?.workspace.update(edited, reach);
  }

  /** The next question starts a new checker. */
  stop(): void {
    this.#analyzer = this.#ahead = undefined;
    this.configs.stop();
  }
}
