import type { Options } from "@everycase/core";
import { pause } from "@everycase/core/checker/launch.ts";
import { Disk } from "@everycase/core/files/disk.ts";
import { remember } from "@everycase/core/lazy.ts";
import { compilerFor } from "./compilers/choose.ts";
import { planBuild, type PlannedProject, tsconfigAt } from "./plan.ts";
import { hasChanged, ProjectBuild, type ProjectReport } from "./project-build.ts";

/** `Disk` does not trust the time of a file that was written a moment ago, and would report it once more. */
const SETTLE_MS = 30;

export interface BuildSetup {
  /** Its `tsconfig` is the project to build, by default that of the working folder. */
  readonly options: Options;
  readonly color: boolean;
  readonly isWatching: boolean;
}

/** Builds a project and those that it references. When run again, it builds those that `refresh` found outdated. */
export class Build {
  readonly #setup: BuildSetup;
  readonly #configDisk: Disk;
  readonly #projects = new Map<string, ProjectBuild>();
  readonly #reports = new Map<string, ProjectReport>();
  #plan: PlannedProject[] | undefined;

  constructor(setup: BuildSetup) {
    this.#setup = setup;
    this.#configDisk = new Disk({ watches: setup.isWatching });
  }

  /** Errors in the code come back in the reports. A failure of the set-up throws an `EverycaseError`. */
  run(): ProjectReport[] {
    const { options, color, isWatching } = this.#setup;
    const top = tsconfigAt(options.tsconfig ?? ".");
    const plan = (this.#plan ??= planBuild(top, this.#configDisk));
    const compiler = compilerFor(top);
    for (const { tsconfig, references } of plan) {
      if (references.some((reference) => !this.#reports.has(reference))) this.#reports.delete(tsconfig);
    }
    return plan.map((planned) =>
      remember(this.#reports, planned.tsconfig, () => {
        const { tsconfig, config } = this.#catchUp(planned, top);
        const build = remember(this.#projects, tsconfig, () => new ProjectBuild({ ...options, tsconfig }, isWatching));
        try {
          return build.run(compiler, { tsconfig, config, color });
        } finally {
          // A process for each project of a monorepo would be too many to keep.
          if (plan.length > 1) build.stopChecker();
        }
      }),
    );
  }

  /** Takes in what a project's references have just written, which would otherwise set off a second build. */
  #catchUp(planned: PlannedProject, top: string): PlannedProject {
    const build = this.#projects.get(planned.tsconfig);
    if (!build || planned.references.length === 0) return planned;
    pause(SETTLE_MS);
    if (!build.refresh()) return planned;
    // Among the changes may be a new source.
    this.#plan = planBuild(top, this.#configDisk);
    return this.#plan.find(({ tsconfig }) => tsconfig === planned.tsconfig) ?? planned;
  }

  /** Takes in the changes on disk. Returns whether there were any. */
  refresh(): boolean {
    const outdated = [...this.#projects].filter(([, build]) => build.refresh());
    for (const [tsconfig] of outdated) this.#reports.delete(tsconfig);
    const isPlanOutdated = hasChanged(this.#configDisk);
    // A new file need not be one that `Disk` lists: the tsconfig may take in JavaScript and JSON.
    if (isPlanOutdated || outdated.length > 0) this.#plan = undefined;
    if (isPlanOutdated) this.#reports.clear();
    return isPlanOutdated || outdated.length > 0;
  }
}
