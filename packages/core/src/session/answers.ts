// Finds the cheapest source that is sure to answer as the whole program would: the text, the cache, a narrow program.
import { NO_OUTCOME, type Outcome } from "../analysis.ts";
import { type Result, ResultSlot } from "../cache/results.ts";
import type { Dependencies } from "../files/dependencies.ts";
import { isInstalled } from "../files/paths.ts";
import type { Extent } from "../graph/reach.ts";
import type { Survey } from "../graph/survey.ts";
import { remember } from "../lazy.ts";
import type { FileSettings } from "../settings/file-settings.ts";
import type { Backend } from "./backend.ts";
import { hasWorkForRules, type Job, mayMeetOpenTypes, mayMeetTags } from "./job.ts";
import { mayBeNarrow, NarrowConfigs } from "./narrow.ts";

export interface Answered {
  readonly outcome: Outcome;
  dependencies(): Dependencies;
}

const MIN_SHARED_FILES = 100;

export class Answers {
  readonly #survey: Survey;
  readonly #backend: Backend;
  readonly #narrow: NarrowConfigs;
  /** What `prefetch` found out. */
  readonly #known = new WeakMap<Job, Answered | undefined>();
  readonly #settingsTexts = new WeakMap<FileSettings, string>();
  readonly #spansPackages = new WeakMap<ReadonlySet<string>, boolean>();
  /** By the files of a program, whether the disk stood still while both the checker and the survey read them. */
  #isSettled = new WeakMap<ReadonlySet<string>, boolean>();

  constructor(survey: Survey, backend: Backend) {
    this.#survey = survey;
    this.#backend = backend;
    this.#narrow = new NarrowConfigs(survey.disk);
  }

  of(job: Job): Answered {
    const known = this.#known.has(job) ? this.#known.get(job) : this.#withoutChecker(job);
    return known ?? this.#fromNarrow(job) ?? this.#fromWhole(job);
  }

  /** Sets the checker to work if the file is sure to need the whole program. It looks no further than its imports. */
  expect(job: Job, fileCount: number): void {
    if (job.scan.macros || this.#backend.isStarted) return;
    const importsTags = job.reach.module.imports.some(({ content }) => content.hasTags);
    if (!(importsTags || hasWorkForRules(job)) || this.#slotOf(job)?.exists()) return;
    this.#backend.openAhead(this.#backend.configs.configFor(job.file), importsTags && this.#paysToShare(fileCount));
  }

  prefetch(jobs: readonly Job[]): void {
    const first = jobs.find((job) => this.#isOpen(job) && !mayBeNarrow(job));
    if (!first) return;
    const config = this.#backend.configs.configFor(first.file);
    // Counting takes the whole survey, so the checker starts first, and starts again if the count calls for that.
    this.#backend.openAhead(config);
    const toGrow = jobs.filter((job) => mayMeetOpenTypes(job) && this.#isOpen(job));
    this.#backend.openAhead(config, this.#paysToShare(toGrow.length));
    // The other files can be looked up while the checker works.
    this.#backend.analyzer.askAhead(jobs.filter((job) => job.scan.plainSwitches?.length && this.#isOpen(job)));
  }

  noteChange(): void {
    this.#isSettled = new WeakMap();
  }

  /** Whether that many files are worth type-checking side by side. A session that lives on wants quick single answers. */
  #paysToShare(fileCount: number): boolean {
    return fileCount >= MIN_SHARED_FILES && !this.#survey.disk.watches;
  }

  #isOpen(job: Job): boolean {
    return !remember(this.#known, job, () => this.#withoutChecker(job));
  }

  #withoutChecker(job: Job): Answered | undefined {
    const { scan, reach } = job;
    if (!reach.graph.isComplete) return undefined;
    if (!scan.macros && !hasWorkForRules(job) && !mayMeetTags(job)) {
      const extent = scan.hasSwitch || reach.members.tagged.length > 0 ? "ambient" : "direct imports";
      return answered(job, NO_OUTCOME, extent);
    }
    const kept = this.#slotOf(job)?.read();
    return kept && kept.digest === reach.digest(kept.extent) ? answered(job, kept.outcome, kept.extent) : undefined;
  }

  #fromNarrow(job: Job): Answered | undefined {
    const backend = this.#backend;
    if (!mayBeNarrow(job)) return undefined;
    const { reach } = job;
    const whole = backend.configs.configFor(job.file);
    if (backend.isOpen(whole) || (reach.graph.hasMembers && mayMeetTags(job))) return undefined;
    const last = this.#narrow.lastFor(whole);
    const config = this.#narrow.configFor(job, whole);
    backend.openAhead(config);
    if (last && last !== config) backend.analyzer.workspace.retire(last);
    const answer = backend.analyzer.askNarrow(job, config);
    if (!answer) return undefined;
    const { outcome, exposedIn, isInert, layout } = answer;
    // Of the copies of a package, the whole program reads only the first that it meets.
    const mayHaveCopies = remember(this.#spansPackages, layout.files, () => this.#countPackages(layout.files) > 1);
    if (mayHaveCopies && reach.members.ordered.some(({ file }) => layout.files.has(file))) return undefined;
    const extent = isInert && exposedIn.length === 0 && !mayHaveCopies ? "imports" : "ambient";
    const isExposed = (file: string): boolean => reach.ambientClosure.has(reach.graph.moduleAt(file));
    if (extent === "ambient" && (mayMeetTags(job) || exposedIn.some(isExposed))) return undefined;
    this.#keep(job, { outcome, extent }, layout.files);
    return answered(job, outcome, extent);
  }

  #countPackages(files: ReadonlySet<string>): number {
    const own = [...files].filter((file) => !isInstalled(file));
    return new Set(own.map((file) => this.#survey.packages.rootOf(file))).size;
  }

  #fromWhole(job: Job): Answered {
    const { configs } = this.#backend;
    this.#backend.openAhead(configs.configFor(job.file));
    // The survey is needed in any case, and now it runs beside the checker.
    void job.reach.members;
    const { outcome, layout } = this.#backend.analyzer.askWhole(job);
    const { files } = layout;
    const extent = outcome.hasReadPackage ? "program" : "ambient";
    if (!layout.isCoveredBy(job.reach)) {
      const { configFiles } = configs.configFor(job.file);
      const lookups = [
        ...job.settings.lookups,
        ...configFiles,
        ...Array.from(files, (file) => configs.disk.originOf(file)),
      ];
      return { outcome, dependencies: () => job.reach.dependencies(extent, lookups) };
    }
    // What would mend a type that does not resolve may lie outside the graph.
    if (!isUnresolved(outcome)) this.#keep(job, { outcome, extent }, files);
    return answered(job, outcome, extent);
  }

  #keep(job: Job, result: Result, files: ReadonlySet<string>): void {
    const slot = this.#slotOf(job);
    if (!slot) return;
    const digest = job.reach.digest(result.extent);
    if (remember(this.#isSettled, files, () => this.#survey.disk.isSettled())) slot.write({ ...result, digest });
  }

  #slotOf({ settings, host, embedded }: Job): ResultSlot | undefined {
    const { store } = this.#survey;
    if (!store) return undefined;
    const asked = remember(this.#settingsTexts, settings, () => {
      const listed = settings.listedTypes.map((one) => [one.tag, one.module, one.name, store.portable(one.directory)]);
      return JSON.stringify([settings.rules, listed, String(settings.noDefaultComment)]);
    });
    return new ResultSlot(store, host.fileName, `${asked} ${embedded} ${host.offset} ${host.wantsCaseFixes}`);
  }
}

export function isUnresolved({ diagnostics }: Outcome): boolean {
  return diagnostics.some(({ code }) => code === "unresolved-type" || code === "unchecked-switch");
}

function answered({ reach, settings }: Job, outcome: Outcome, extent: Extent | "direct imports"): Answered {
  return { outcome, dependencies: () => reach.dependencies(extent, settings.lookups) };
}
