import { type Analysis, analysisOf, NO_OUTCOME, type PipelineOutcome } from "./analysis.ts";
import { isComponent, standInName } from "./components/names.ts";
import { inComponents } from "./components/results.ts";
import { standInOf } from "./components/stand-in.ts";
import { EverycaseError } from "./diagnostics/error.ts";
import { NO_DEPENDENCIES } from "./files/dependencies.ts";
import type { Disk } from "./files/disk.ts";
import { BYTE_ORDER_MARK } from "./files/encoding.ts";
import { History } from "./files/history.ts";
import { isJavaScript, realPath, resolvePath } from "./files/paths.ts";
import type { Source } from "./files/source.ts";
import { DependencyGraph } from "./checker/dependencies.ts";
import type { View } from "./checker/view.ts";
import { CheckerDeath } from "./checker/checker-process.ts";
import { Workspace } from "./checker/workspace.ts";
import { type Plan, planWork, type TextScan, scanText } from "./frontend/plan.ts";
import { ConfigResolver } from "./checker/config-resolver.ts";
import { type LeftOut, listFiles, listLeftOut } from "./checker/listing.ts";
import { askAboutSwitches } from "./frontend/lower/plain-switches.ts";
import { runPipeline } from "./pipeline.ts";
import { Settings } from "./settings/file-settings.ts";
import { createFilter, MACRO_IMPORT_IN_JAVASCRIPT } from "./settings/filter.ts";
import { type Options, validateOptions } from "./settings/options.ts";

export interface HostSetup {
  /** The folder that paths in the options are relative to. The working folder by default. */
  readonly root?: string | undefined;
  /** The host calls `refresh` before each build or after each change. Otherwise the session looks at the disk by itself. */
  readonly manualRefresh?: boolean | undefined;
  /** The session serves one run: it watches nothing, and cannot be refreshed. */
  readonly isSingleRun?: boolean | undefined;
  /** @deprecated Pass `root` and `isSingleRun`. */
  readonly headStart?: Pick<HostSetup, "root" | "isSingleRun"> | undefined;
}

export interface Request {
  /** Absolute, or relative to the root, without a query. It need not exist if `text` is given. */
  readonly file: string;
  /** The host's text, which wins over the disk's. */
  readonly text?: string | undefined;
  /** `false` saves the work of finding dependencies, for a host that neither watches nor caches. */
  readonly dependencies?: boolean | undefined;
  /** `false` saves the work of writing the fixes for `missing-case`. */
  readonly caseFixes?: boolean | undefined;
  /** The text is a script inside a component, where the expansion must not add an `export`. */
  readonly embedded?: boolean | undefined;
}

/** Up to this many watched paths, a look at all of them is too cheap to ration. */
const SMALL_PROJECT = 300;
const MAX_PREFETCHED_TEXT = 50_000_000;

/** Analyses the files of a build with one shared checker, which starts when first needed and never holds the process open. */
export class Session {
  readonly root: string;
  readonly #options: Options;
  readonly #manualRefresh: boolean;
  readonly #filter: (file: string, text?: string) => boolean;
  readonly #configs: ConfigResolver;
  readonly #disk: Disk;
  readonly #history = new History();
  readonly #workspace: Workspace;
  #settings: Settings;
  /** Files that `prefetch` has read, until they are analysed. */
  readonly #scans = new Map<string, TextScan>();
  readonly #seenSinceSweep = new Set<string>();
  #nextSweepAt = 0;

  /** Throws an `EverycaseError` for invalid options. */
  constructor(options: Options = {}, setup: HostSetup = {}) {
    const { root = process.cwd(), manualRefresh = false, isSingleRun = false } = { ...setup, ...setup.headStart };
    this.#options = validateOptions(options);
    this.#configs = new ConfigResolver(root, options.tsconfig, isSingleRun);
    this.#disk = this.#configs.disk;
    this.root = this.#configs.root;
    this.#manualRefresh = manualRefresh || !this.#disk.watches;
    this.#filter = createFilter(options, this.root);
    this.#settings = new Settings(this.#disk, options, this.root);
    this.#workspace = new Workspace(this.#configs);
  }

  /** Findings come back as diagnostics. Only a failure of the set-up, such as a broken tsconfig, throws an `EverycaseError`. */
  analyze(request: Request): Analysis {
    const named = resolvePath(this.root, request.file);
    const file = realPath(named);
    const isSwept = this.#manualRefresh || this.#sweepIfDue(file);
    const text = request.text ?? this.#scans.get(file)?.text ?? this.#disk.read(file);
    if (text === undefined) throw new EverycaseError("this file does not exist", { file: named });
    const host = { fileName: named, text };
    const standIn = isComponent(file) ? standInOf(host) : undefined;
    const seen = standIn ? standInName(file, standIn.language) : file;
    const isPlainJavaScript = (): boolean =>
      isJavaScript(seen) &&
      !MACRO_IMPORT_IN_JAVASCRIPT.test(text) &&
      !this.#withChecker(() => this.#configs.checksJavaScript(seen));
    if (!this.#filter(seen, text) || isPlainJavaScript()) return analysisOf(host, NO_OUTCOME, NO_DEPENDENCIES);

    const attempt = (): Analysis =>
      inComponents(
        this.#withChecker(() => this.#analyze(seen, standIn ?? host, request)),
        host,
        standIn,
        this.#disk,
      );
    let analysis = attempt();
    const isOutdated = !isSwept && analysis.dependencies.files.some((name) => this.#disk.hasChanged(name));
    if (isOutdated && this.refresh()) analysis = attempt();
    const isTracked = request.dependencies !== false && request.text !== undefined;
    this.#history.noteResult(analysis, isTracked ? analysis.dependencies : undefined);
    return analysis;
  }

  /** Says that files are about to be analysed from disk. They are read, and the checker is set to work on them, in one go. */
  prefetch(files: readonly string[]): void {
    let size = 0;
    for (const file of files.filter((name) => !isComponent(name))) {
      const text = size < MAX_PREFETCHED_TEXT ? this.#disk.read(file) : undefined;
      if (text === undefined) continue;
      size += text.length;
      this.#workspace.facts.noteText(file, text);
      this.#scans.set(file, scanText(file, text, this.#settings.forFile(file)));
    }
    this.#withChecker(() => {
      let first: View | undefined;
      for (const [file, { plainSwitches }] of this.#scans) {
        if (!plainSwitches?.length) continue;
        const { view } = this.#workspace.homeOf(file).project;
        // Later programs may have been closed again by the time that their files come up.
        if (view !== (first ??= view)) break;
        askAboutSwitches(view, file, plainSwitches);
      }
    });
  }

  /** Goes up with each change on disk that the session takes in. */
  get revision(): number {
    return this.#history.revision;
  }

  /** Whether, as of the last refresh, the same request would surely give the same result. */
  isCurrent(analysis: Analysis): boolean {
    return this.#history.isCurrent(analysis);
  }

  /** The files to check below `paths`, or with no paths those of the tsconfig and its references. Sorted. */
  listFiles(paths: readonly string[] = []): string[] {
    if (!this.#manualRefresh) this.refresh();
    return this.#withChecker(() => listFiles(this.#configs, paths)).filter((file) => this.#filter(file));
  }

  /** The source files in the same places that `listFiles` passes over. */
  listLeftOut(paths: readonly string[] = []): LeftOut {
    return this.#withChecker(() => listLeftOut(this.#configs, paths));
  }

  /** Takes in all changes on disk. Returns whether there may have been any that matter. */
  refresh(): boolean {
    if (!this.#disk.watches) throw new TypeError("the session of a single run cannot be refreshed");
    this.#configs.forgetAhead();
    this.#scans.clear();
    const started = performance.now();
    const changes = this.#disk.sweep();
    const finished = performance.now();
    this.#nextSweepAt = finished + 20 * (finished - started);
    this.#seenSinceSweep.clear();
    if (!changes.moved && changes.edited.length === 0) return false;
    this.#settings = new Settings(this.#disk, this.#options, this.root);
    this.#history.noteChange(changes.edited, this.#workspace.update(changes));
    return true;
  }

  /** Stops the checker. The session stays usable, and starts a new one when needed. */
  close(): void {
    this.#workspace.stop();
  }

  #analyze(file: string, host: Source, request: Request): Analysis {
    // The checker drops a byte-order mark, and columns do not count it.
    const offset = host.text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    const text = host.text.slice(offset);
    const settings = this.#settings.forFile(file);
    const { project, lookups } = this.#workspace.homeOf(file);
    const finish = (view: View, outcome: PipelineOutcome, isDeep: boolean): Analysis => {
      // The paths where a missing module was sought must be watched for its error to clear.
      const isWanted =
        request.dependencies !== false || outcome.diagnostics.some(({ code }) => code === "unresolved-type");
      const siblings = outcome.hasReadPackage ? view.layout.filesOfPackage(view.packageOf(file)) : [];
      const graph = view.service(DependencyGraph);
      return analysisOf(
        host,
        outcome,
        isWanted ? graph.of(file, [...lookups, ...settings.lookups], isDeep, siblings) : NO_DEPENDENCIES,
      );
    };
    const prefetched = this.#scans.get(file);
    this.#scans.delete(file);
    const scan = prefetched?.text === text ? prefetched : scanText(file, text, settings);

    const run = (view: View, plan: Plan): Analysis => {
      const input = { view, file, text, settings, plan, embedded: request.embedded === true };
      return finish(
        view,
        runPipeline(input, { fileName: host.fileName, offset, wantsCaseFixes: request.caseFixes !== false }),
        true,
      );
    };

    const saved = project.view;
    const plan = saved.files.has(file) ? planWork(saved, file, scan, settings) : undefined;
    // Another text can bring tags into the program, by itself or by its imports.
    const isAsOnDisk = (): boolean => request.text === undefined || this.#disk.read(file) === text;
    if (plan?.isEmpty && isAsOnDisk()) return finish(saved, NO_OUTCOME, scan.hasSwitch);
    if (plan?.plainSwitches && isAsOnDisk() && !this.#disk.hasChanged(file)) return run(saved, plan);
    return project.withText(file, text, (view) =>
      run(view, { ...planWork(view, file, scan, settings), plainSwitches: undefined }),
    );
  }

  /** A sweep before each file would make a large build quadratic, so within a run of different files it gets a 20th of the time. */
  #sweepIfDue(file: string): boolean {
    const isDue =
      this.#disk.size <= SMALL_PROJECT || this.#seenSinceSweep.has(file) || performance.now() >= this.#nextSweepAt;
    if (isDue) this.refresh();
    this.#seenSinceSweep.add(file);
    return isDue;
  }

  #withChecker<T>(work: () => T): T {
    for (let isRetry = false; ; isRetry = true) {
      try {
        return work();
      } catch (error) {
        if (!(error instanceof CheckerDeath)) throw error;
        this.#workspace.stop();
        if (!isRetry) continue;
        throw new EverycaseError("the TypeScript checker process died, and died again when restarted", {
          help: "it may have run out of memory; see whether `tsc --noEmit` gets through this project",
          cause: error,
        });
      }
    }
  }
}
