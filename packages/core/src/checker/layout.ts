import type { Facts } from "../graph/facts.ts";
import type { ImportGraph } from "../graph/import-graph.ts";
import type { Module } from "../graph/module.ts";
import { Reach } from "../graph/reach.ts";
import type { Survey } from "../graph/survey.ts";
import { lazy, remember } from "../lazy.ts";

export interface Overlay {
  readonly file: string;
  readonly text: string;
}

export interface ResolvedImport {
  readonly from: string;
  readonly to: string;
}

/** The files of a program, and their packages and tags. Most edits change none of this, so it outlives a view. */
export class Layout {
  /** Without TypeScript's own libraries. */
  readonly files: ReadonlySet<string>;
  /** Set once the program is complete. */
  namedImports: readonly ResolvedImport[] = [];
  readonly #foresees = new WeakMap<ImportGraph, boolean>();
  readonly #survey: Survey;
  readonly #overlay: Overlay | undefined;
  readonly #packages = new Map<string, string | undefined>();
  readonly #members = new Map<string | undefined, string[]>();
  /** The files that may hold `@nonExhaustive` or `@exhaustive`. */
  readonly taggedFiles: () => readonly string[] = lazy(() =>
    [...this.files].filter((file) => this.factsOf(file)?.hasTags),
  );
  readonly #taggedPackages = lazy(() => new Set(this.taggedFiles().map((file) => this.packageOf(file))));

  constructor(survey: Survey, files: ReadonlySet<string>, overlay?: Overlay) {
    this.#survey = survey;
    this.files = files;
    this.#overlay = overlay;
  }

  get taggedPackages(): ReadonlySet<string | undefined> {
    return this.#taggedPackages();
  }

  factsOf(file: string): Facts | undefined {
    const { contents } = this.#survey;
    return file === this.#overlay?.file ? contents.ofText(file, this.#overlay.text) : contents.of(file);
  }

  reachOf(file: string): Reach {
    return new Reach(this.#survey, file, file === this.#overlay?.file ? this.#overlay.text : undefined);
  }

  /** Whether the graph of `reach` shows all that a result from this program rests on. */
  isCoveredBy(reach: Reach): boolean {
    const { graph } = reach;
    const { disk } = this.#survey;
    const moduleAt = (file: string): Module =>
      file === this.#overlay?.file
        ? graph.moduleWithText(file, this.#overlay.text)
        : graph.moduleAt(disk.originOf(file));
    const isForeseen = ({ from, to }: ResolvedImport): boolean =>
      moduleAt(from).imports.some(({ file }) => disk.originOf(file) === disk.originOf(to));
    return reach.covers(this.files) && remember(this.#foresees, graph, () => this.namedImports.every(isForeseen));
  }

  filesOfPackage(root: string | undefined): readonly string[] {
    return remember(this.#members, root, () => [...this.files].filter((file) => this.packageOf(file) === root));
  }

  packageOf(file: string): string | undefined {
    return remember(this.#packages, file, () => this.#survey.packages.rootOf(this.#survey.realPathOf(file)));
  }
}
