import { type Analysis, analysisOf, NO_OUTCOME } from "../analysis.ts";
import { listFiles, listLeftOut } from "../checker/listing.ts";
import { isComponent, standInName } from "../components/names.ts";
import { inComponents } from "../components/results.ts";
import { standInOf } from "../components/stand-in.ts";
import { EverycaseError } from "../diagnostics/error.ts";
import { NO_DEPENDENCIES } from "../files/dependencies.ts";
import { BYTE_ORDER_MARK } from "../files/encoding.ts";
import { History } from "../files/history.ts";
import type { LeftOut } from "../files/left-out.ts";
import { isJavaScript, resolvePath } from "../files/paths.ts";
import type { Source } from "../files/source.ts";
import { scanText } from "../frontend/plan.ts";
import { Reach } from "../graph/reach.ts";
import { Survey } from "../graph/survey.ts";
import { Settings } from "../settings/file-settings.ts";
import { createFilter, MACRO_IMPORT_IN_JAVASCRIPT } from "../settings/filter.ts";
import { type Options, validateOptions } from "../settings/options.ts";
import { Answers, isUnresolved } from "./answers.ts";
import { Backend } from "./backend.ts";
import { Compiler } from "./compiler.ts";
import type { Job } from "./job.ts";
import type { HostSetup, Request } from "./request.ts";
import { Sweeper } from "./sweeper.ts";

const MAX_PREFETCHED_TEXT = 50_000_000;

/** Analyses the files of a build with one shared checker, which starts when first needed and never holds the process open. */
export class Session {
  readonly root: string;
  /** @internal */
  readonly compiler: Compiler;
  readonly #options: Options;
  readonly #manualRefresh: boolean;
  readonly #filter: (file: string, text?: string) => boolean;
  readonly #survey: Survey;
  readonly #backend: Backend;
  readonly #answers: Answers;
  readonly #sweeper: Sweeper;
  readonly #history = new History();
  #settings: Settings;
  /** Files that `prefetch` has read, until they are analysed. */
  readonly #prefetched = new Map<string, Job>();

  /** Throws an `EverycaseError` for invalid options. */
  constructor(options: Options = {}, setup: HostSetup = {}) {
    const { root = process.cwd(), manualRefresh = false, isSingleRun = false } = { ...setup, ...setup.headStart };
    this.#options = validateOptions(options);
    this.#survey = new Survey(root, { tsconfig: options.tsconfig, cache: options.cache, isSingleRun });
    this.root = this.#survey.root;
    this.#manualRefresh = manualRefresh || isSingleRun;
    this.#filter = createFilter(options, this.root);
    this.#settings = new Settings(this.#survey.disk, options, this.root);
    this.#backend = new Backend(this.#survey);
    this.#answers = new Answers(this.#survey, this.#backend);
    this.#sweeper = new Sweeper(this.#survey.disk);
    this.compiler = new Compiler(this.#survey, this.#backend);
  }

  /** Findings come back as diagnostics. Only a failure of the set-up, such as a broken tsconfig, throws an `EverycaseError`. */
  analyze(request: Request): Analysis {
    const { disk } = this.#survey;
    const named = resolvePath(this.root, request.file);
    const file = this.#survey.realPathOf(named);
    const isSwept = this.#manualRefresh || this.#sweepIfDue(file);
    const text = request.text ?? this.#prefetched.get(file)?.scan.text ?? disk.read(file);
    if (text === undefined) throw new EverycaseError("this file does not exist", { file: named });
    const host = { fileName: named, text };
    const standIn = isComponent(file) ? standInOf(host) : undefined;
    const seen = standIn ? standInName(file, standIn.language) : file;
    if (!this.#isLookedAt(seen, text)) return analysisOf(host, NO_OUTCOME, NO_DEPENDENCIES);

    const attempt = (): Analysis => {
      const job = this.#takePrefetched(seen, host, request) ?? this.#jobOf(seen, standIn ?? host, request);
      const { outcome, dependencies } = this.#backend.withRestart(() => this.#answers.of(job));
      // The paths where a missing module was sought must be watched for its error to clear.
      const isWanted = request.dependencies !== false || isUnresolved(outcome);
      return analysisOf(host, inComponents(outcome, standIn, disk), isWanted ? dependencies() : NO_DEPENDENCIES);
    };
    let analysis = attempt();
    const isOutdated = !isSwept && analysis.dependencies.files.some((name) => disk.hasChanged(name));
    if (isOutdated && this.refresh()) analysis = attempt();
    const isTracked = request.dependencies !== false && request.text !== undefined;
    this.#history.noteResult(analysis, isTracked ? analysis.dependencies : undefined);
    return analysis;
  }

  /** Says that files are about to be analysed from disk. They are read, and the checker is set to work on them, in one go. */
  prefetch(files: readonly string[], { caseFixes }: Pick<Request, "caseFixes"> = {}): void {
    this.#backend.withRestart(() => {
      let size = 0;
      for (const file of files.filter((name) => !isComponent(name))) {
        const text = size < MAX_PREFETCHED_TEXT ? this.#survey.contents.read(file) : undefined;
        if (text === undefined || !this.#isLookedAt(file, text)) continue;
        size += text.length;
        const job = this.#jobOf(file, { fileName: file, text }, { file, caseFixes });
        this.#prefetched.set(file, job);
        this.#answers.expect(job, files.length);
      }
      this.#answers.prefetch([...this.#prefetched.values()]);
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
    return this.#backend
      .withRestart(() => listFiles(this.#backend.configs, paths))
      .filter((file) => this.#filter(file));
  }

  /** The source files in the same places that `listFiles` passes over. */
  listLeftOut(paths: readonly string[] = []): LeftOut {
    return this.#backend.withRestart(() => listLeftOut(this.#backend.configs, paths));
  }

  /** Takes in all changes on disk. Returns whether there may have been any that matter. */
  refresh(): boolean {
    const { disk } = this.#survey;
    if (!disk.watches) throw new TypeError("the session of a single run cannot be refreshed");
    this.#backend.forgetAhead();
    this.#prefetched.clear();
    const changes = this.#sweeper.sweep();
    if (!changes.moved && changes.edited.length === 0) return false;
    const reach = this.#survey.update(changes);
    this.#settings = new Settings(disk, this.#options, this.root);
    this.#backend.update(changes.edited, reach);
    this.#answers.noteChange();
    this.#history.noteChange(changes.edited, reach !== "importers");
    return true;
  }

  /** Stops the checker. The session stays usable, and starts a new one when needed. */
  close(): void {
    this.#backend.stop();
  }

  #isLookedAt(file: string, text: string): boolean {
    if (!this.#filter(file, text)) return false;
    if (!isJavaScript(file) || MACRO_IMPORT_IN_JAVASCRIPT.test(text)) return true;
    return this.#backend.withRestart(() => this.#backend.configs.checksJavaScript(file));
  }

  #takePrefetched(file: string, { fileName, text }: Source, request: Request): Job | undefined {
    const job = this.#prefetched.get(file);
    this.#prefetched.delete(file);
    const isSame = job?.host.fileName === fileName && job.scan.text === text && !request.embedded;
    return isSame && job.host.wantsCaseFixes === (request.caseFixes !== false) ? job : undefined;
  }

  #jobOf(file: string, source: Source, request: Request): Job {
    const offset = source.text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    const text = source.text.slice(offset);
    const settings = this.#settings.forFile(file);
    return {
      file,
      scan: scanText(file, text, settings),
      settings,
      reach: new Reach(this.#survey, file, text, settings.listedTypes),
      host: { fileName: source.fileName, offset, wantsCaseFixes: request.caseFixes !== false },
      embedded: request.embedded === true,
      isSaved: () => request.text === undefined || this.#survey.disk.read(file) === text,
    };
  }

  #sweepIfDue(file: string): boolean {
    const isDue = this.#sweeper.isDue(file);
    if (isDue) this.refresh();
    this.#sweeper.noteRequest(file);
    return isDue;
  }
}
