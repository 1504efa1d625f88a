// The part of a session that needs TypeScript's client. It is loaded at the first question that the cache cannot answer.
import { NO_OUTCOME, type Outcome, type PipelineOutcome } from "../analysis.ts";
import type { ConfigResolver } from "../checker/config-resolver.ts";
import type { Layout } from "../checker/layout.ts";
import { type Compilation, emit, resolveWith } from "../checker/transpile.ts";
import type { Transpiled } from "../files/transpiled.ts";
import type { ProjectConfig } from "../checker/tsconfig.ts";
import type { View } from "../checker/view.ts";
import { Workspace } from "../checker/workspace.ts";
import { type Isolation, isolationOf } from "../frontend/isolation/isolation.ts";
import { askAboutSwitches } from "../frontend/lower/plain-switches.ts";
import { type Plan, planWork } from "../frontend/plan.ts";
import { createContext } from "../frontend/types/context.ts";
import { runPipeline } from "../pipeline.ts";
import type { Job } from "./job.ts";

export interface Answer<Result extends Outcome = PipelineOutcome> {
  readonly outcome: Result;
  /** Of the program that was asked. */
  readonly layout: Layout;
}

export class Analyzer {
  readonly workspace: Workspace;
  readonly #configs: ConfigResolver;

  constructor(configs: ConfigResolver) {
    this.#configs = configs;
    this.workspace = new Workspace(configs);
  }

  askWhole(job: Job): Answer {
    const { file, scan, settings } = job;
    const project = this.workspace.homeOf(file);
    const saved = project.view;
    const plan = saved.files.has(file) ? planWork(saved, file, scan, settings) : undefined;
    // Another text can bring tags into the program, by itself or by its imports.
    if (plan?.isEmpty && job.isSaved()) return { outcome: NO_OUTCOME, layout: saved.layout };
    if (plan?.plainSwitches && job.isSaved() && !this.#configs.disk.hasChanged(file)) return run(saved, job, plan);
    return project.withText(file, scan.text, (view) => run(view, job));
  }

  /** Nothing if the whole program might answer otherwise, or might have more to say of a finding. */
  askNarrow(job: Job, config: ProjectConfig): (Answer & Isolation) | undefined {
    return this.workspace.projectOf(config).withText(job.file, job.scan.text, (view) => {
      const isolation = isolationOf(createContext(view, job.file, job.settings));
      const answer = isolation && run(view, job);
      return answer?.outcome.diagnostics.length === 0 ? { ...answer, ...isolation! } : undefined;
    });
  }

  /** Sets the checker to work on the switches of files that are about to be analysed. */
  askAhead(jobs: readonly Job[]): void {
    let first: View | undefined;
    for (const { file, scan } of jobs) {
      if (!scan.plainSwitches?.length) continue;
      const { view } = this.workspace.homeOf(file);
      // Later programs may have been closed again by the time that their files come up.
      if (view !== (first ??= view)) break;
      askAboutSwitches(view, file, scan.plainSwitches);
    }
  }

  transpile(compilation: Compilation): Transpiled {
    return emit(this.workspace.api, compilation);
  }

  resolveAlias({ options }: ProjectConfig, specifier: string, importer: string): string | undefined {
    return resolveWith(this.workspace.api, options, specifier, importer);
  }
}

function run(view: View, { file, scan, settings, embedded, host }: Job, planned?: Plan): Answer {
  const plan = planned ?? { ...planWork(view, file, scan, settings), plainSwitches: undefined };
  return { outcome: runPipeline({ view, file, text: scan.text, settings, plan, embedded }, host), layout: view.layout };
}
