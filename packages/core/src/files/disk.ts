import fs from "node:fs";
import { bridgedComponent, isComponent, isStandIn, shownName } from "../components/names.ts";
import { bridgeTo, type StandIn, standInOf } from "../components/stand-in.ts";
import { EverycaseError } from "../diagnostics/error.ts";
import { remember } from "../lazy.ts";
import { BYTE_ORDER_MARK, decodeText } from "./encoding.ts";
import { childOf, isAbsence, isInstalled, isJavaScript, isTypeScript, realPath } from "./paths.ts";

export interface Listing {
  /** Those in TypeScript. */
  readonly files: readonly string[];
  readonly components: readonly string[];
  /** Up to date only after `watchJavaScript`. */
  readonly javaScript: readonly string[];
  readonly directories: readonly string[];
}

export interface Changes {
  /** Files whose content may differ. */
  readonly edited: readonly string[];
  /** Whether a file or directory came or went. */
  readonly moved: boolean;
}

const ABSENT = "absent";
/** Never equals a real stamp, so the next sweep looks again. */
const UNSURE = "unsure";

/**
 * Remembers the state of all that a result was read from, and says what has changed since.
 * The stand-in and the bridge of a component can be read like files, and change when it does.
 */
export class Disk {
  /** Otherwise it is taken never to change, which saves a look at each file. */
  readonly watches: boolean;
  /** While a checker runs, the time from which it may have read files that nobody has looked at here. */
  othersReadSince: number | undefined;
  readonly #files = new Map<string, string>();
  readonly #directories = new Map<string, { stamp: string; signature: string; listing: Listing }>();
  readonly #watchedForJavaScript = new Set<string>();
  readonly #standIns = new Map<string, StandIn | undefined>();
  /** For each component, the bridges that lead to it; a link can make that more than one. */
  readonly #bridges = new Map<string, Set<string>>();

  constructor({ watches = true }: { watches?: boolean } = {}) {
    this.watches = watches;
  }

  get size(): number {
    return this.#files.size + this.#directories.size;
  }

  /** Watches a file that somebody read, or found absent, at `readAt` or later. */
  watch(file: string, readAt: number = this.othersReadSince ?? Date.now()): void {
    const path = shownName(file);
    if (!this.#files.has(path)) this.#files.set(path, stampOf(path, readAt));
  }

  /** What tells this state of a file from any other. None if it is absent, or may have changed since it was read. */
  stampOf(file: string): string | undefined {
    this.watch(file);
    const stamp = this.#files.get(shownName(file));
    return stamp === ABSENT || stamp === UNSURE ? undefined : stamp;
  }

  /** Whether every file that was looked at is surely still as it was. */
  isSettled(): boolean {
    for (const [file, stamp] of this.#files) if (stamp !== stampOf(file)) return false;
    return true;
  }

  /** Most programs take no JavaScript, and a build that writes some must not disturb them. */
  watchJavaScript(directory: string): void {
    this.#watchedForJavaScript.add(directory);
  }

  exists(file: string): boolean {
    this.watch(file);
    return this.#files.get(shownName(file)) !== ABSENT;
  }

  /** The component behind a stand-in or a bridge. Any other file is its own origin. */
  originOf(file: string): string {
    const component = bridgedComponent(file);
    if (!component) return shownName(file);
    // Declarations that were written or generated for a component win.
    const isBridge = !this.exists(file) && this.exists(component) && !this.exists(`${component}.d.ts`);
    return isBridge ? realPath(component) : file;
  }

  standInOf(component: string): StandIn | undefined {
    return remember(this.#standIns, component, () => {
      const text = this.read(component);
      return text === undefined ? undefined : standInOf({ fileName: component, text });
    });
  }

  readBytes(file: string): Buffer | undefined {
    const origin = this.originOf(file);
    if (origin === file) return this.#readReal(file, () => fs.readFileSync(file));
    const text = this.#readVirtual(file, origin);
    return text === undefined ? undefined : Buffer.from(text);
  }

  read(file: string): string | undefined {
    const text = this.readPlain(file);
    if (text !== undefined) return text;
    const bytes = this.readBytes(file);
    return bytes && decodeText(bytes).text;
  }

  /** The text of a file in clean UTF-8 with no byte-order mark, which Node reads in one step. Otherwise nothing. */
  readPlain(file: string): string | undefined {
    const text = this.originOf(file) === file ? this.#readReal(file, () => fs.readFileSync(file, "utf8")) : undefined;
    return text?.startsWith(BYTE_ORDER_MARK) || text?.includes("\uFFFD") ? undefined : text;
  }

  /** The source files and visible subdirectories of a directory. `readAt` is when the checker may have listed it. */
  list(directory: string, readAt?: number): Listing {
    let known = this.#directories.get(directory);
    if (!known) {
      const stamp = stampOf(directory, readAt ?? Date.now());
      known = { stamp, ...readDirectory(directory) };
      if (stamp === UNSURE && readAt !== undefined) known.signature = UNSURE;
      this.#directories.set(directory, known);
    }
    return known.listing;
  }

  /** The directory and all below it, but for `node_modules` and hidden ones. */
  tree(directory: string, readAt?: number): string[] {
    const below = this.list(directory, readAt).directories.filter((child) => !child.endsWith("/node_modules"));
    return [directory, ...below.flatMap((child) => this.tree(child, readAt))];
  }

  hasChanged(file: string): boolean {
    const stamp = this.#files.get(shownName(file));
    return stamp !== undefined && stamp !== stampOf(shownName(file));
  }

  sweep(): Changes {
    const now = Date.now();
    const edited: string[] = [];
    let moved = false;
    for (const [file, before] of this.#files) {
      if (before === stampOf(file)) continue;
      const after = stampOf(file, now);
      this.#files.set(file, after);
      edited.push(file);
      moved ||= before === ABSENT || after === ABSENT;
    }
    for (const component of edited.filter((file) => this.#standIns.has(file))) {
      const before = this.#standIns.get(component)?.fileName;
      this.#standIns.delete(component);
      // The name of a stand-in goes by the language of the scripts.
      moved ||= before !== this.standInOf(component)?.fileName;
      if (before) edited.push(before, ...(this.#bridges.get(component) ?? []));
    }
    for (const [directory, before] of this.#directories) {
      if (before.stamp === stampOf(directory)) continue;
      const after = { stamp: stampOf(directory, now), ...readDirectory(directory) };
      this.#directories.set(directory, after);
      moved ||= before.signature !== after.signature;
      if (this.#watchedForJavaScript.has(directory)) {
        moved ||= before.listing.javaScript.join() !== after.listing.javaScript.join();
      }
    }
    return { edited, moved };
  }

  #readReal<Content>(file: string, read: () => Content): Content | undefined {
    if (this.watches) this.watch(file);
    try {
      return read();
    } catch (error) {
      if (isAbsence(error) || (error as NodeJS.ErrnoException).code === "EISDIR") return undefined;
      throw new EverycaseError(`cannot read the file: ${(error as Error).message}`, { file, cause: error });
    }
  }

  #readVirtual(file: string, component: string): string | undefined {
    const standIn = this.standInOf(component);
    if (isStandIn(file)) return standIn?.fileName === file ? standIn.text : undefined;
    remember(this.#bridges, component, () => new Set<string>()).add(file);
    return standIn && bridgeTo(standIn);
  }
}

function stampOf(file: string, readAt?: number): string {
  let stats: fs.Stats | undefined;
  try {
    stats = fs.statSync(file, { throwIfNoEntry: false });
  } catch (error) {
    // A link loop or a locked folder is a state like any other; whoever reads the path reports it.
    return isAbsence(error) ? ABSENT : String((error as NodeJS.ErrnoException).code);
  }
  if (!stats) return ABSENT;
  // File clocks tick coarsely: a write close to the read may have come after it, and a second one may leave no mark.
  const tick = stats.ctimeMs % 1000 === 0 ? 2000 : 20;
  if (readAt !== undefined && stats.ctimeMs >= readAt - tick) return UNSURE;
  return `${stats.ino}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}`;
}

function readDirectory(directory: string): { signature: string; listing: Listing } {
  const files: string[] = [];
  const components: string[] = [];
  const javaScript: string[] = [];
  const directories: string[] = [];
  const links: string[] = [];
  for (const entry of entriesOf(directory)) {
    if (entry.name.startsWith(".")) continue;
    const child = childOf(directory, entry.name);
    if (entry.isDirectory()) directories.push(child);
    else if (isTypeScript(child)) files.push(child);
    else if (isComponent(child)) components.push(child);
    else if (isJavaScript(child)) javaScript.push(child);
    // pnpm upgrades a package by pointing its link elsewhere.
    if (entry.isSymbolicLink()) links.push(isInstalled(child) ? `${child}>${fs.readlinkSync(child)}` : child);
  }
  for (const names of [files, components, javaScript, directories, links]) names.sort();
  const listing = { files, components, javaScript, directories };
  return { listing, signature: [...files, ...components, ...directories, ...links].join("\n") };
}

function entriesOf(directory: string): fs.Dirent[] {
  try {
    return fs.readdirSync(directory, { withFileTypes: true });
  } catch (error) {
    // The checker cannot see into a locked folder either.
    if (isAbsence(error) || (error as NodeJS.ErrnoException).code === "EACCES") return [];
    throw error;
  }
}
