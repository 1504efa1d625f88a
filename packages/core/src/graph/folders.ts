import fs from "node:fs";
import type { Disk } from "../files/disk.ts";
import { childOf, isAbsence, isInstalled, parentOf, realPath } from "../files/paths.ts";
import { remember } from "../lazy.ts";

export interface Entry {
  readonly path: string;
  readonly isFolder: boolean;
  readonly isLink: boolean;
}

const NONE: readonly Entry[] = [];

/** What is in which folder. One listing answers for all the names that an import could mean. */
export class Folders {
  readonly #disk: Disk;
  readonly #listings = new Map<string, Map<string, Entry[]>>();
  readonly #realPaths = new Map<string, string>();

  constructor(disk: Disk) {
    this.#disk = disk;
  }

  /** The folders that have been listed. */
  get listed(): string[] {
    return [...this.#listings.keys()];
  }

  /** The paths whose real ones have been asked for. */
  get followed(): string[] {
    return [...this.#realPaths.keys()];
  }

  /** Differs whenever the listing does. */
  signatureOf(folder: string): string {
    let signature = "";
    for (const { path, isFolder, isLink } of this.entriesOf(folder))
      signature += `${path.slice(folder.length)}/${Number(isFolder) + 2 * Number(isLink)}/`;
    return signature;
  }

  entriesOf(folder: string): Entry[] {
    const all: Entry[] = [];
    for (const entries of this.#listingOf(folder).values()) for (const entry of entries) all.push(entry);
    return all;
  }

  /** Whatever the case of the name, since many file systems ignore it. */
  at(path: string): readonly Entry[] {
    const slash = path.lastIndexOf("/");
    const folder = slash > 2 ? path.slice(0, slash) : parentOf(path);
    return this.#listingOf(folder).get(fold(path.slice(slash + 1))) ?? NONE;
  }

  isEmpty(folder: string): boolean {
    return this.#listingOf(folder).size === 0;
  }

  realPathOf(path: string): string {
    return remember(this.#realPaths, path, () => realPath(path));
  }

  /** Spares a call to the system for a file that a listing shows to be no link. */
  realPathOfFile(file: string): string {
    const folder = parentOf(file);
    const name = file.slice(file.lastIndexOf("/") + 1);
    const entries = this.#listings.get(folder)?.get(fold(name));
    const isPlain = entries?.some(({ path, isLink }) => path === file && !isLink);
    return isPlain && this.realPathOf(folder) === folder ? file : realPath(file);
  }

  #listingOf(folder: string): Map<string, Entry[]> {
    return remember(this.#listings, folder, () => {
      // An installed package changes as a whole, which its manifest and the folder above it show.
      const isWatched = !isInstalled(folder) || /\/node_modules(?:\/@[^/]+)?$/.test(folder);
      if (this.#disk.watches && isWatched) this.#disk.list(folder);
      const listing = new Map<string, Entry[]>();
      for (const found of read(folder)) {
        const entry = entryOf(folder, found) ?? this.#revived(folder, found);
        if (entry) remember(listing, fold(found.name), () => []).push(entry);
      }
      return listing;
    });
  }

  /** A link that leads nowhere can come to life with no change to its folder, so it is watched, and then looked at again. */
  #revived(folder: string, found: fs.Dirent): Entry | undefined {
    const isWatched = this.#disk.watches && found.isSymbolicLink();
    return isWatched && this.#disk.exists(childOf(folder, found.name)) ? entryOf(folder, found) : undefined;
  }
}

function fold(name: string): string {
  return (/[^ -~]/.test(name) ? name.normalize() : name).toLowerCase();
}

function entryOf(folder: string, entry: fs.Dirent): Entry | undefined {
  const path = childOf(folder, entry.name);
  const isLink = entry.isSymbolicLink();
  const kind = isLink ? unlessUnreachable(() => fs.statSync(path)) : entry;
  return kind && (kind.isFile() || kind.isDirectory()) ? { path, isFolder: kind.isDirectory(), isLink } : undefined;
}

function read(folder: string): fs.Dirent[] {
  const entries = unlessUnreachable(() => fs.readdirSync(folder, { withFileTypes: true })) ?? [];
  return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The checker cannot see behind a lock or a loop of links either. A name from a text may be no path at all. */
function unlessUnreachable<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    const isUnreachable = ["EACCES", "EPERM", "ELOOP", "ENAMETOOLONG", "EINVAL", "ERR_INVALID_ARG_VALUE"];
    if (isAbsence(error) || isUnreachable.includes(code)) return undefined;
    throw error;
  }
}
