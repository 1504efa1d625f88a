// Every file that an import could mean, under any condition or mode. Which one it does mean is the checker's to say.
import path from "node:path";
import { ancestorsOf, childOf, isInside, isInstalled, resolvePath } from "../files/paths.ts";
import { remember } from "../lazy.ts";
import type { Folders } from "./folders.ts";
import { exportsOf, type Manifests, mapName, recordOf, splitPackageName, stringsIn } from "./manifests.ts";
import type { Outline } from "./outline.ts";

export interface Resolution {
  readonly files: readonly string[];
  /** Manifests by their paths through links, which an upgrade may point elsewhere. */
  readonly links: readonly string[];
  /** The paths that were tried, without their endings. */
  readonly tried: readonly string[];
}

interface Search {
  readonly files: Set<string>;
  readonly links: string[];
  readonly tried: Set<string>;
  readonly wantsJavaScript: boolean;
}

export const ENDING: RegExp = /(?:\.d)?\.([cm]?)[jt]sx?$/;
const TYPED_ENDINGS = [".ts", ".tsx", ".d.ts"];
/** The checker is TypeScript 7, whichever version the project has. */
const BEFORE_7 = /^<=?\s*[1-6](?:\.\d+)*$/;
const SCRIPT_ENDINGS = [".js", ".jsx"];

export function isRelative(specifier: string): boolean {
  return /^(?:\.\.?(?:[\\/]|$)|\/|\w:[\\/])/.test(specifier);
}

/** The paths at which a file would answer an import that found none. */
export function pathsTried({ tried }: Resolution): string[] {
  return tried.flatMap((name) => {
    const [ending = "", format = ""] = ENDING.exec(name) ?? [];
    const stem = name.slice(0, name.length - ending.length);
    return [name, ...(format ? [`.${format}ts`, `.d.${format}ts`] : TYPED_ENDINGS).map((typed) => stem + typed)];
  });
}

export class Resolver {
  readonly #outlines: readonly Outline[];
  readonly #folders: Folders;
  readonly #manifests: Manifests;
  readonly #suffixes: readonly string[];
  readonly #known = new Map<string, Resolution>();

  /** The options of all the outlines count at once. */
  constructor(outlines: readonly Outline[], folders: Folders, manifests: Manifests) {
    this.#outlines = outlines;
    this.#folders = folders;
    this.#manifests = manifests;
    this.#suffixes = [...new Set(outlines.flatMap(({ moduleSuffixes }) => moduleSuffixes))];
  }

  resolve(specifier: string, folder: string, isFromJavaScript = false): Resolution {
    return remember(this.#known, `${isFromJavaScript}${folder}\n${specifier}`, () => {
      const wantsJavaScript = isFromJavaScript || this.#outlines.some(({ allowsJavaScript }) => allowsJavaScript);
      const search: Search = { files: new Set(), links: [], tried: new Set(), wantsJavaScript };
      if (isRelative(specifier)) this.#relative(search, resolvePath(folder, specifier.replaceAll("\\", "/")));
      else this.#bare(search, specifier, folder);
      if (this.#outlines.some(({ readsOutputs }) => readsOutputs)) this.#outputs(search);
      return { files: [...search.files], links: search.links, tried: [...search.tried] };
    });
  }

  #outputs(search: Search): void {
    const sources = [...search.files];
    for (const { outputFolders, rootDir } of this.#outlines.slice(1))
      for (const source of sources.filter((file) => isInside(rootDir, file)))
        for (const folder of outputFolders) this.#path(search, folder + source.slice(rootDir.length));
  }

  #relative(search: Search, target: string): void {
    this.#path(search, target);
    for (const { rootDirs } of this.#outlines)
      for (const own of rootDirs.filter((folder) => isInside(folder, target)))
        for (const other of rootDirs) this.#path(search, other + target.slice(own.length));
  }

  #bare(search: Search, specifier: string, folder: string): void {
    for (const { paths, baseUrl } of this.#outlines) {
      for (const target of mapName(paths, specifier)) this.#path(search, resolvePath(target));
      if (baseUrl) this.#path(search, resolvePath(baseUrl, specifier));
    }
    const ancestors = ancestorsOf(folder);
    const home = ancestors.find((ancestor) => this.#manifests.in(ancestor));
    const own = (home && this.#manifests.in(home)) || {};
    const [name, subpath] = splitPackageName(specifier);
    const mapped = name.startsWith("#")
      ? mapName(own.imports, specifier)
      : name === own.name
        ? exportsOf(own, subpath)
        : [];
    for (const target of mapped) {
      if (isRelative(target)) this.#target(search, resolvePath(home!, target));
      else if (!target.startsWith("#")) this.#bare(search, target, home!);
    }
    if (name.includes(":")) return;

    const typesName = name.replace(/^@(.*)\//, "$1__");
    for (const { typeRoots } of this.#outlines)
      for (const typeRoot of typeRoots.filter((root) => !root.endsWith("/node_modules/@types")))
        for (const folderName of new Set([name, typesName]))
          this.#package(search, childOf(typeRoot, folderName), subpath);
    // A package that lacks the file, or types for it, does not end the checker's search.
    for (const ancestor of ancestors) {
      const installed = childOf(ancestor, "node_modules");
      if (this.#folders.isEmpty(installed) && ancestor !== home) continue;
      this.#package(search, `${installed}/${name}`, subpath);
      this.#package(search, `${installed}/@types/${typesName}`, subpath);
    }
  }

  #package(search: Search, named: string, subpath: string): void {
    if (subpath === ".") this.#file(search, named);
    const entries = this.#folders.at(named).filter(({ isFolder }) => isFolder);
    if (entries.length === 0) search.tried.add(named);
    for (const entry of entries) {
      const real = this.#folders.realPathOf(entry.path);
      if (real !== entry.path) search.links.push(childOf(entry.path, "package.json"));
      const preservesLinks = this.#outlines.some((outline) => outline.preservesLinks);
      for (const folder of preservesLinks ? [real, entry.path] : [real]) {
        const manifest = this.#manifests.in(folder) ?? {};
        const targets = [subpath, ...exportsOf(manifest, subpath), ...forVersions(manifest.typesVersions, subpath)];
        for (const target of targets) {
          if (target === ".") this.#folder(search, folder);
          else this.#target(search, resolvePath(folder, target));
        }
      }
    }
  }

  /** Where a manifest points into a project's output, the checker reads the source of that output instead. */
  #target(search: Search, target: string): void {
    this.#path(search, target);
    for (const { outputFolders, rootDir } of this.#outlines)
      for (const folder of outputFolders)
        if (isInside(folder, target)) this.#path(search, rootDir + target.slice(folder.length));
  }

  #path(search: Search, target: string): void {
    if (search.tried.has(target)) return;
    search.tried.add(target);
    this.#file(search, target);
    for (const entry of this.#folders.at(target)) if (entry.isFolder) this.#folder(search, entry.path);
  }

  #folder(search: Search, folder: string): void {
    const manifest = this.#folders.at(childOf(folder, "package.json")).length > 0 && this.#manifests.in(folder);
    const { types, typings, main, typesVersions } = manifest || {};
    const entries = [...stringsIn([types, typings, main]), "index"];
    for (const entry of [...entries, ...entries.flatMap((one) => forVersions(typesVersions, one))])
      this.#path(search, resolvePath(folder, entry));
  }

  #file(search: Search, target: string): void {
    const [ending = "", format = ""] = ENDING.exec(target) ?? [];
    const stem = target.slice(0, target.length - ending.length);
    const add = (base: string, endings: readonly string[]): boolean => {
      let isFound = false;
      for (const suffix of this.#suffixes)
        for (const one of endings)
          for (const { path: file, isFolder, isLink } of this.#folders.at(base + suffix + one)) {
            if (isFolder) continue;
            isFound = true;
            search.files.add(file);
            if (isLink) search.files.add(this.#folders.realPathOf(file));
          }
      return isFound;
    };
    const hasTypes = add(stem, format ? [`.${format}ts`, `.d.${format}ts`] : TYPED_ENDINGS);
    const isReadable = !isInstalled(target) || this.#outlines.some((outline) => outline.readsInstalledJavaScript);
    if (!hasTypes && search.wantsJavaScript && isReadable) add(stem, format ? [`.${format}js`] : SCRIPT_ENDINGS);
    const other = ending ? "" : path.extname(target);
    if (other)
      add(target.slice(0, -other.length), [`.d${other}.ts`, ...(/^\.(?:json|vue|svelte)$/.test(other) ? [other] : [])]);
  }
}

function forVersions(typesVersions: unknown, subpath: string): string[] {
  const ranges = Object.entries(recordOf(typesVersions)).filter(([range]) => !BEFORE_7.test(range));
  return ranges.flatMap(([, map]) => mapName(map, subpath.replace(/^\.\//, "")));
}
