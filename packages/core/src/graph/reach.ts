import { isBuiltin } from "node:module";
import { shownName } from "../components/names.ts";
import type { Dependencies } from "../files/dependencies.ts";
import { isInstalled, parentOf } from "../files/paths.ts";
import { remember } from "../lazy.ts";
import type { ImportGraph, Members } from "./import-graph.ts";
import { closureOf, type Module } from "./module.ts";
import { pathsTried } from "./resolver.ts";
import type { Survey } from "./survey.ts";

/** What a result rests on: the file's imports, the ambient files too, or every file of the program. */
export type Extent = "imports" | "ambient" | "program";

/** A module that the settings name, and the folder that they name it from. */
export interface NamedModule {
  readonly module: string;
  readonly directory: string;
}

const ASSET = /\.(?:css|scss|sass|less|svg|png|jpe?g|gif|webp|avif|woff2?|html)$|[?:]/;

const strangers = new WeakMap<ReadonlySet<string>, WeakMap<Members, Module[]>>();
const ambientClosures = new WeakMap<Members, ReadonlySet<Module>>();

/** All that one file, with one text, can reach. */
export class Reach {
  readonly graph: ImportGraph;
  readonly module: Module;
  readonly #survey: Survey;
  readonly #lookups: readonly string[];
  readonly #listedTypes: readonly NamedModule[];

  /** Without a `text`, the file is as on disk. */
  constructor(survey: Survey, file: string, text?: string, listedTypes: readonly NamedModule[] = []) {
    const { graph, lookups } = survey.homeOf(file);
    this.graph = graph;
    this.module = text === undefined ? graph.moduleAt(file) : graph.moduleWithText(file, text);
    this.#survey = survey;
    this.#lookups = lookups;
    this.#listedTypes = listedTypes;
  }

  /** Finding them takes a look at the whole project. */
  get members(): Members {
    return this.graph.membersBeside(this.module.file);
  }

  /** The ambient files and what they import. They can augment nothing else. */
  get ambientClosure(): ReadonlySet<Module> {
    const { members } = this;
    return remember(ambientClosures, members, () => closureOf(members.ambient));
  }

  importsTags(): boolean {
    return this.graph.summaries.of(this.module).hasTags;
  }

  hasTags(): boolean {
    const { all, ambient, tagged } = this.members;
    if (tagged.length === 0 && all.has(this.module)) return false;
    return this.importsTags() || (tagged.length > 0 && this.graph.summaries.ofAll(ambient).hasTags);
  }

  /** Whether the project holds a tag of another package than this file's. */
  hasForeignTags(): boolean {
    const { packages } = this.#survey;
    return this.members.tagged.some(({ file }) => packages.rootOf(file) !== packages.rootOf(this.module.file));
  }

  /** Whether the graph holds every file of a program of the checker's. Only then does it show all that a result rests on. */
  covers(files: ReadonlySet<string>): boolean {
    const { graph, members } = this;
    const byMembers = remember(strangers, files, () => new WeakMap<Members, Module[]>());
    const outside = remember(byMembers, members, () =>
      Array.from(files, (file) => graph.moduleAt(this.#survey.disk.originOf(file))).filter(
        (one) => !members.all.has(one),
      ),
    );
    const own =
      outside.length > 0 ? closureOf([this.module]).add(graph.moduleAt(shownName(this.module.file))) : undefined;
    return graph.isComplete && outside.every((one) => own!.has(one));
  }

  digest(extent: Extent): string {
    const { graph, module } = this;
    // The members come first, as they may bring the summaries with them.
    const members = extent === "imports" ? undefined : this.members;
    const own = [graph.configDigest(), graph.summaries.of(module).digest];
    if (!members) return own.join();
    graph.keep();
    const { all, tagged, ordered } = members;
    const listed = this.#listedModules().map((one) => `${all.has(one)}${graph.summaries.of(one).digest}`);
    // All open types grow together.
    const wider = [extent === "ambient" ? ordered : all, ...(this.hasTags() ? [tagged] : [])];
    return [...own, ...listed, members.ways(), ...wider.map((modules) => graph.summaries.ofAll(modules).digest)].join();
  }

  /** The files to watch. `lookups` are further paths that were read or found absent. */
  dependencies(extent: Extent | "direct imports", lookups: readonly string[]): Dependencies {
    const { graph, module } = this;
    const { disk, packages } = this.#survey;
    const isDeep = extent !== "direct imports";
    const ambient = isDeep ? this.members.ambient : [];
    const isSibling = ({ file }: Module): boolean => packages.rootOf(file) === packages.rootOf(module.file);
    const siblings = extent === "program" ? [...this.members.all].filter(isSibling) : [];
    const followed = isDeep
      ? [
          ...closureOf([
            module,
            ...siblings,
            ...this.#listedModules(),
            ...ambient.filter(({ file }) => !isInstalled(file)),
          ]),
        ]
      : [module];

    const sources = [...followed, ...module.imports, ...ambient]
      .filter(({ content }) => content.digest)
      .map(({ file }) => file);
    const files = new Set([...sources, ...sources.flatMap((file) => packages.manifestsOf(file))]);
    const missing = new Set<string>();
    const sort = (path: string): unknown => (disk.exists(path) ? files : missing).add(path);
    for (const { file, content, resolutions } of followed) {
      content.specifiers.forEach((specifier, index) => {
        const resolution = resolutions[index]!;
        resolution.links.forEach(sort);
        if (resolution.files.length > 0 || isInstalled(file) || isBuiltin(specifier) || ASSET.test(specifier)) return;
        for (const path of pathsTried(resolution)) if (!disk.exists(path)) missing.add(path);
      });
    }
    [...graph.outlines.flatMap(({ configFiles }) => configFiles), ...this.#lookups, ...lookups].forEach(sort);
    files.delete(shownName(module.file));
    return { files: [...files].sort(), missing: [...missing].sort(), directories: isDeep ? graph.folders() : [] };
  }

  #listedModules(): Module[] {
    const { graph, module } = this;
    return this.#listedTypes
      .flatMap((listed) =>
        [listed.directory, parentOf(module.file)].map((folder) => graph.resolver.resolve(listed.module, folder)),
      )
      .flatMap(({ files }) => files.map((file) => graph.moduleAt(file)));
  }
}
