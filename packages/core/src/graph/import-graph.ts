// Which files a result can rest on, told from their text alone, so that no checker need start to learn that an earlier
// result still holds, or that no tag exists.
//
// A type can be inferred from any value in reach. So a file depends on its imports, transitively, and on every file of
// its program that declares globals or augments a module: the ambient files. The graph may hold more than the checker's
// program (ways.ts). It must never hold less; whoever opens a program makes sure of that.
import { digestOf } from "../cache/digest.ts";
import type { Store } from "../cache/store.ts";
import { isComponent, shownName } from "../components/names.ts";
import { ancestorsOf, childOf, isInside, isJavaScript, isTypeScript, parentOf } from "../files/paths.ts";
import { lazy, remember } from "../lazy.ts";
import type { Content, Contents } from "./contents.ts";
import { copiesAmong } from "./copies.ts";
import type { Folders } from "./folders.ts";
import { KeptGraph } from "./kept-graph.ts";
import type { Manifests } from "./manifests.ts";
import { inProgramOrder, type Linker, type Links, Module } from "./module.ts";
import type { Outline } from "./outline.ts";
import { type Resolution, Resolver } from "./resolver.ts";
import { type Included, includedBy } from "./roots.ts";
import { Summaries } from "./summaries.ts";
import { digestOfWays } from "./ways.ts";

/** The files that may share a program. */
export interface Members {
  readonly all: ReadonlySet<Module>;
  readonly ambient: readonly Module[];
  readonly tagged: readonly Module[];
  /**
   * In order, the files whose place in the program matters: ambient ones, whose overloads merge by it, and the copies of
   * one version of a package, of which the checker takes the first for all.
   */
  readonly ordered: readonly Module[];
  /** The digest of what decides which of the ordered and the tagged files are really in the program, and in what order. */
  ways(): string;
}

export interface Sources {
  readonly contents: Contents;
  readonly folders: Folders;
  readonly manifests: Manifests;
  readonly store: Store | undefined;
  /** The name of a file in a digest, which stays when the checkout moves. */
  portable(file: string): string;
}

/** A place is digested again after each edit, so a longer one is digested once beforehand. */
const LONG_PLACE = 200;

export class ImportGraph implements Linker {
  /** Of a tsconfig, and of those that it references. */
  readonly outlines: readonly Outline[];
  readonly resolver: Resolver;
  readonly #sources: Sources;
  readonly #modules = new Map<string, Module>();
  readonly #manifestDigests = new Map<string, string>();
  readonly #membersByFolder = new Map<string, Members>();
  readonly #included = new Map<Outline, Included>();
  readonly #places = new WeakMap<Module, string>();
  #summaries: Summaries | undefined;
  #hasMembers = false;
  #isKept = false;

  constructor(outlines: readonly Outline[], sources: Sources) {
    this.outlines = outlines;
    this.#sources = sources;
    this.resolver = new Resolver(outlines, sources.folders, sources.manifests);
  }

  get isComplete(): boolean {
    return this.outlines.every(({ isComplete }) => isComplete);
  }

  /** Of the tsconfigs, and of the version of TypeScript that gives them their meaning. */
  readonly configDigest: () => string = lazy(() => {
    const { portable } = this.#sources;
    const parts = this.outlines.map(({ directory, texts, majorVersion }) => [
      [...texts].map(([file, text]) => [portable(file), text]),
      this.#manifestDigestOf(directory),
      majorVersion,
    ]);
    return digestOf(JSON.stringify(parts));
  });

  /** What `files` and `include` may name. */
  readonly roots: () => ReadonlySet<string> = lazy(
    () => new Set(this.outlines.flatMap((outline) => this.#rootsOf(outline))),
  );

  /** Where a new file would join the program. */
  readonly folders: () => readonly string[] = lazy(() =>
    [...new Set(this.outlines.flatMap((outline) => this.#includedBy(outline).folders))].sort(),
  );

  get summaries(): Summaries {
    return (this.#summaries ??= new Summaries((module) => `${this.#placeOf(module)} ${module.content.digest}`));
  }

  /** Leaves the members and their summaries to later runs, unless they came from an earlier one. */
  keep(): void {
    if (this.#isKept) return;
    this.#isKept = true;
    const { all, ways } = this.#baseMembers();
    this.#kept()?.write({
      summaries: new Map(Array.from(all, (module) => [module.file, this.summaries.of(module)])),
      ways: ways(),
    });
  }

  /** Whether the look at the whole project has been paid for. */
  get hasMembers(): boolean {
    return this.#hasMembers;
  }

  /** After edits that changed no facts. */
  forgetDigests(): void {
    this.#summaries = undefined;
  }

  moduleAt(file: string): Module {
    return remember(this.#modules, file, () => new Module(this, file));
  }

  moduleWithText(file: string, text: string): Module {
    const saved = this.moduleAt(file);
    const content = this.#sources.contents.ofText(file, text);
    return content === saved.content ? saved : new Module(this, file, content);
  }

  /** A file that the tsconfig leaves out may get a program with the rest of its folder. */
  membersBeside(file: string): Members {
    const base = this.#baseMembers();
    if (this.roots().has(shownName(file))) return base;
    return remember(this.#membersByFolder, parentOf(file), () => {
      const entries = this.#sources.folders.entriesOf(parentOf(file));
      const siblings = entries.filter(({ path, isFolder }) => !isFolder && (isTypeScript(path) || isComponent(path)));
      const others = siblings.map(({ path }) => this.moduleAt(path)).filter((module) => !base.all.has(module));
      return others.length === 0 ? base : this.#membersOf(inProgramOrder([...base.all, ...others]));
    });
  }

  readonly #kept = lazy((): KeptGraph | undefined => {
    const { store } = this.#sources;
    const [{ directory, configFiles }] = this.outlines as [Outline];
    const home = `${directory} ${configFiles[0]}`;
    return store && this.isComplete ? new KeptGraph(store, home, this.configDigest(), this.#sources) : undefined;
  });

  readonly #baseMembers = lazy((): Members => {
    const kept = this.#kept()?.read();
    if (kept) {
      this.#isKept = true;
      for (const [file, summary] of kept.summaries) this.summaries.adopt(this.moduleAt(file), summary);
      const all = new Set(Array.from(kept.summaries.keys(), (file) => this.moduleAt(file)));
      return { ...this.#membersOf(all), ways: () => kept.ways };
    }
    const files = [...this.roots(), ...this.outlines.flatMap((outline) => this.#impliedBy(outline))];
    return this.#membersOf(inProgramOrder(files.map((file) => this.moduleAt(file))));
  });

  #membersOf(all: ReadonlySet<Module>): Members {
    this.#hasMembers = true;
    this.#sources.contents.save();
    const modules = [...all];
    const copies = copiesAmong(modules, this.#sources.manifests);
    const ordered = modules.filter((module) => module.content.isAmbient || copies.has(module));
    const tagged = modules.filter(({ content }) => content.hasTags);
    return {
      all,
      ordered,
      tagged,
      ambient: modules.filter(({ content }) => content.isAmbient),
      ways: lazy(() => digestOfWays(modules, [...ordered, ...tagged], (module) => this.#placeOf(module))),
    };
  }

  #includedBy(outline: Outline): Included {
    return remember(this.#included, outline, () => includedBy(outline, this.#sources.folders));
  }

  #rootsOf(outline: Outline): string[] {
    return [...outline.files, ...this.#includedBy(outline).files];
  }

  /** What the checker loads unasked: `types`, helpers, and the packages that replace its own libraries. */
  #impliedBy({ directory, types, typeRoots, impliedImports }: Outline): string[] {
    const foldersIn = (folder: string): string[] =>
      this.#sources.folders.entriesOf(folder).flatMap(({ path, isFolder }) => (isFolder ? [path] : []));
    const libraries = ancestorsOf(directory)
      .flatMap((folder) => foldersIn(childOf(folder, "node_modules/@typescript")))
      .filter((folder) => /\/lib-[^/]*$/.test(folder))
      .map((folder) => this.#sources.folders.realPathOf(folder))
      .flatMap((folder) =>
        this.#sources.folders
          .entriesOf(folder)
          .map(({ path }) => path)
          .filter(isTypeScript),
      );
    const allTypes = types.includes("*") ? typeRoots.flatMap(foldersIn) : [];
    const names = [...types, ...allTypes.map((folder) => this.#sources.folders.realPathOf(folder)), ...impliedImports];
    return [...libraries, ...names.flatMap((name) => this.resolver.resolve(name, directory).files)];
  }

  contentOf(file: string): Content | undefined {
    return this.#sources.contents.of(file);
  }

  linksOf(file: string, { specifiers }: Content): Links {
    const folder = parentOf(file);
    const mayHaveJsx = file.endsWith("x") || isComponent(file);
    const names = mayHaveJsx
      ? [...specifiers, ...this.outlines.flatMap(({ impliedImports }) => impliedImports)]
      : specifiers;
    const resolutions = names.map((name) => this.resolver.resolve(name, folder, isJavaScript(file)));
    const imports = new Set<Module>();
    for (const resolution of resolutions) {
      for (const name of resolution.files) imports.add(this.moduleAt(name));
      if (this.outlines.length > 1)
        for (const name of this.#referencedSources(resolution)) imports.add(this.moduleAt(name));
    }
    return { resolutions, imports: [...imports] };
  }

  /** An import of a referenced project leads to its output, built or not, and the checker reads its sources instead. */
  #referencedSources({ tried }: Resolution): string[] {
    return this.outlines
      .slice(1)
      .filter(({ outputFolders }) => outputFolders.some((folder) => tried.some((path) => isInside(folder, path))))
      .flatMap((outline) => this.#rootsOf(outline));
  }

  /** A module's name, its manifests and where its imports lead. An edit that keeps its facts changes none of that. */
  #placeOf(module: Module): string {
    return remember(this.#places, module, () => {
      const { portable } = this.#sources;
      const targets = module.resolutions.map(({ files }) => files.map(portable));
      const place = JSON.stringify([portable(module.file), this.#manifestDigestOf(parentOf(module.file)), targets]);
      return place.length > LONG_PLACE ? digestOf(place) : place;
    });
  }

  /** Of the manifests that decide the package and the module format of the files in a folder. */
  #manifestDigestOf(folder: string): string {
    return remember(this.#manifestDigests, folder, () => {
      const manifest = this.#sources.manifests.in(folder);
      const outer = manifest?.name || parentOf(folder) === folder ? "" : this.#manifestDigestOf(parentOf(folder));
      return manifest ? digestOf(JSON.stringify([this.#sources.portable(folder), manifest, outer])) : outer;
    });
  }
}
