// All that is known of the projects on disk from their text alone. No checker is started for any of it.
import fs from "node:fs";
import { Store } from "../cache/store.ts";
import { type Changes, Disk } from "../files/disk.ts";
import { Packages } from "../files/packages.ts";
import {
  ancestorsOf,
  childOf,
  isInside,
  isInstalled,
  isJavaScript,
  parentOf,
  realPath,
  resolvePath,
} from "../files/paths.ts";
import { remember } from "../lazy.ts";
import { Contents, type EditReach } from "./contents.ts";
import { Folders } from "./folders.ts";
import { ImportGraph, type Sources } from "./import-graph.ts";
import { Manifests } from "./manifests.ts";
import { type Outline, readOutline } from "./outline.ts";

export interface SurveySetup {
  /** The tsconfig for all files, or its folder. */
  readonly tsconfig?: string | undefined;
  readonly cache?: boolean | undefined;
  readonly isSingleRun: boolean;
}

/** What speaks for a file: a tsconfig, or else the folder that gets an implicit one. */
export interface Home {
  readonly tsconfig: string | undefined;
  readonly directory: string;
  readonly graph: ImportGraph;
  /** The tsconfig paths that were tried to find it. */
  readonly lookups: readonly string[];
}

/** How far some changes reach. `structure` means that files have come or gone, or a JSON file has changed. */
export type ChangeReach = EditReach | "structure";

export class Survey {
  readonly root: string;
  readonly disk: Disk;
  readonly store: Store | undefined;
  readonly contents: Contents;
  readonly namedTsconfig: string | undefined;
  packages: Packages;
  #sources: Sources;
  readonly #outlines = new Map<string, Outline>();
  readonly #graphs = new Map<string, ImportGraph>();
  readonly #homes = new Map<string, Home>();

  constructor(root: string, { tsconfig, cache = true, isSingleRun }: SurveySetup) {
    this.root = realPath(resolvePath(root));
    this.disk = new Disk({ watches: !isSingleRun });
    this.store = cache ? Store.near(this.root) : undefined;
    this.contents = new Contents(this.disk, this.store, this.root);
    this.packages = new Packages(this.disk);
    this.#sources = this.#newSources();
    const named = tsconfig && realPath(resolvePath(this.root, tsconfig));
    const isFolder = named && fs.statSync(named, { throwIfNoEntry: false })?.isDirectory();
    this.namedTsconfig = isFolder ? childOf(named, "tsconfig.json") : named;
  }

  /** The name of a file in a digest, which stays when the checkout moves. */
  readonly portable = (file: string): string => this.store?.portable(file) ?? file;

  realPathOf(file: string): string {
    // Where the disk can change, a listing may be older than the file.
    return this.disk.watches ? realPath(file) : this.#sources.folders.realPathOfFile(file);
  }

  /** A dependency's own tsconfig often extends files that were not published, so a file of its user stands in for it. */
  ownerOf(file: string): string {
    if (!isInstalled(file)) return file;
    const installer = file.slice(0, file.indexOf("/node_modules/"));
    return childOf(isInside(installer, this.root) && !isInstalled(`${this.root}/`) ? this.root : installer, "index.ts");
  }

  homeOf(file: string): Home {
    const owner = this.ownerOf(file);
    const folder = parentOf(owner);
    const names = isJavaScript(owner) ? ["tsconfig.json", "jsconfig.json"] : ["tsconfig.json"];
    return remember(this.#homes, `${names.length}${folder}`, () => {
      const candidates = this.namedTsconfig
        ? [this.namedTsconfig]
        : ancestorsOf(folder).flatMap((ancestor) => names.map((name) => childOf(ancestor, name)));
      const tsconfig = this.namedTsconfig ?? candidates.find((candidate) => this.disk.exists(candidate));
      const lookups = tsconfig ? candidates.slice(0, candidates.indexOf(tsconfig) + 1) : candidates;
      const directory = tsconfig
        ? parentOf(tsconfig)
        : (this.packages.rootOf(owner) ?? (isInside(this.root, owner) ? this.root : folder));
      return { tsconfig, directory, lookups, graph: this.#graphOf(directory, tsconfig) };
    });
  }

  graphOf(tsconfig: string): ImportGraph {
    return this.#graphOf(parentOf(tsconfig), tsconfig);
  }

  /** Takes in what changed on disk. */
  update({ edited, moved }: Changes): ChangeReach {
    const effects = new Set(edited.map((file) => this.contents.renew(file)));
    const isStructural = moved || edited.some((file) => file.endsWith(".json"));
    if (!isStructural && !effects.has("layout")) {
      for (const graph of this.#graphs.values()) graph.forgetDigests();
      return effects.has("globals") ? "globals" : "importers";
    }
    this.#graphs.clear();
    this.#homes.clear();
    if (!isStructural) return "layout";
    this.#outlines.clear();
    this.packages = new Packages(this.disk);
    this.#sources = this.#newSources();
    return "structure";
  }

  #graphOf(directory: string, tsconfig: string | undefined): ImportGraph {
    const read = (folder: string, file: string | undefined): Outline =>
      remember(this.#outlines, file ?? folder, () => readOutline(this.disk, folder, file, this.#sources.manifests));
    return remember(this.#graphs, tsconfig ?? directory, () => {
      const outlines = new Set([read(directory, tsconfig)]);
      for (const { references } of outlines) for (const file of references) outlines.add(read(parentOf(file), file));
      return new ImportGraph([...outlines], this.#sources);
    });
  }

  #newSources(): Sources {
    const { contents, disk, store, portable } = this;
    return { contents, folders: new Folders(disk), manifests: new Manifests(disk), store, portable };
  }
}
