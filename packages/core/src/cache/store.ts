// A folder of entries, each in a file of its own or on a shelf. It is only ever a shortcut: whatever goes wrong with it counts as a miss.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import { ownTypeScript } from "../files/own-typescript.ts";
import { ancestorsOf, childOf, relativePath, resolvePath } from "../files/paths.ts";
import { lazy, remember } from "../lazy.ts";
import { digestOf } from "./digest.ts";
import { Shelf } from "./shelf.ts";

/** The build puts the digest of everycase's sources here, so that two builds of one version share nothing. */
declare const EVERYCASE_BUILD: string | undefined;

const MAX_BYTES = 128 * 2 ** 20;
/** What the smallest file takes on most disks. */
const BLOCK = 4096;
/** Grows by a byte for each block that any process writes, and so says when it is time to prune. */
const TALLY = "tally";

const release = lazy((): string => {
  // Unbuilt sources may change between any two runs.
  if (typeof EVERYCASE_BUILD !== "string") return randomUUID();
  const { version } = createRequire(import.meta.url)("everycase/package.json") as { version: string };
  return `${version} ${ownTypeScript().manifest.version} ${EVERYCASE_BUILD}`;
});

export class Store {
  /** The folder that holds `node_modules`. Entries name files from here, so that a checkout may move. */
  readonly base: string;
  readonly #inside: string;
  readonly #outsiders = new Map<string, string>();
  readonly #folder: string;
  readonly #maxBytes: number;
  readonly #shelves = new Map<string, Shelf>();
  #isWritable: boolean | undefined;
  #untallied = 0;

  /** In the nearest `node_modules`. A project that has none gets no cache, rather than a new folder. */
  static near(root: string): Store | undefined {
    const base = ancestorsOf(root).find((folder) => fs.existsSync(childOf(folder, "node_modules")));
    return base === undefined ? undefined : new Store(base);
  }

  constructor(base: string, maxBytes: number = MAX_BYTES) {
    this.base = base;
    this.#inside = `${base}/`;
    this.#folder = childOf(base, "node_modules/.cache/everycase");
    this.#maxBytes = maxBytes;
  }

  portable(file: string): string {
    if (file.startsWith(this.#inside)) return file.slice(this.#inside.length);
    return remember(this.#outsiders, file, () => relativePath(this.base, file));
  }

  absolute(portable: string): string {
    return resolvePath(this.base, portable);
  }

  read<Value>(name: string): Value | undefined {
    const text = textOf(this.#pathOf(name));
    const json = text.slice(text.indexOf("\n") + 1);
    return text.startsWith(`${sealOf(name, json)}\n`) ? (JSON.parse(json) as Value) : undefined;
  }

  /** Two writers may interleave, and a disk may fill up half way; the seal then no longer fits. */
  write(name: string, value: unknown): void {
    const json = JSON.stringify(value);
    this.#put(this.#pathOf(name), `${sealOf(name, json)}\n${json}`, "w");
  }

  /** For small entries that are mostly wanted together. */
  shelf(name: string): Shelf {
    return remember(this.#shelves, name, () => {
      const file = this.#pathOf(name);
      // The first line may be the one that makes the file, and takes a whole block.
      const countBlock = lazy(() => this.#untallied++);
      return new Shelf({
        maxLength: this.#maxLength,
        read: () => textOf(file),
        write: (text, flag) => {
          countBlock();
          this.#put(file, text, flag);
        },
        sealOf: (text) => sealOf(name, text),
      });
    });
  }

  get #maxLength(): number {
    return this.#maxBytes / 8;
  }

  #put(file: string, text: string, flag: "w" | "a"): void {
    const isFirst = this.#isWritable === undefined;
    this.#isWritable ??= orMiss(() => fs.mkdirSync(this.#folder, { recursive: true }) ?? "") !== undefined;
    if (!this.#isWritable || text.length > this.#maxLength) return;
    const isWritten = orMiss(() => (fs.writeFileSync(file, text, { encoding: "utf8", flag }), true));
    // Somebody may have deleted the folder.
    if (!isWritten) this.#isWritable = undefined;
    this.#untallied += flag === "a" ? text.length / BLOCK : Math.ceil(text.length / BLOCK);
    // Blocks are tallied in advance, as a process may end without warning.
    if (isFirst || this.#untallied > 0) orMiss(() => this.#tally());
  }

  #pathOf(name: string): string {
    return childOf(this.#folder, Buffer.from(digestOf(name), "base64url").toString("hex"));
  }

  #tally(): void {
    const file = childOf(this.#folder, TALLY);
    const advance = Math.ceil(this.#maxBytes / BLOCK / 1024);
    fs.appendFileSync(file, ".".repeat(Math.max(0, Math.ceil(this.#untallied)) + advance));
    this.#untallied = -advance;
    if (fs.statSync(file).size * BLOCK < this.#maxBytes / 4) return;
    fs.truncateSync(file);
    this.#prune();
  }

  /** Keeps the entries that were written last, and leaves room for all that is written before the next time. */
  #prune(): void {
    const entries = fs.readdirSync(this.#folder).flatMap((name) => {
      const file = childOf(this.#folder, name);
      const stats = name === TALLY ? undefined : fs.statSync(file, { throwIfNoEntry: false });
      return stats ? [{ file, stats }] : [];
    });
    let room = (this.#maxBytes * 5) / 8;
    for (const { file, stats } of entries.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
      room -= Math.ceil(stats.size / BLOCK) * BLOCK;
      if (room < 0) fs.rmSync(file, { force: true, recursive: true });
    }
  }
}

function textOf(file: string): string {
  // An error costs ten times as much as a look.
  return fs.existsSync(file) ? (orMiss(() => fs.readFileSync(file, "utf8")) ?? "") : "";
}

function sealOf(name: string, json: string): string {
  return digestOf(`${release()}\n${name}\n${json}`);
}

/** Only a refusal of the system's is a miss. */
function orMiss<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (typeof (error as NodeJS.ErrnoException).errno === "number") return undefined;
    throw error;
  }
}
