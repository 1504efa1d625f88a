// Many entries in one file, a line each, since making a file costs more than most analyses. A new entry is appended, and
// the last line for a key counts. What other processes add later is not seen, and may be lost: both are only misses.
import { lazy } from "../lazy.ts";

export interface ShelfFile {
  readonly maxLength: number;
  read(): string;
  write(text: string, flag: "w" | "a"): void;
  sealOf(text: string): string;
}

/** Outdated lines may be as long as the others, and this much more. */
const SLACK = 4096;

export class Shelf {
  readonly #file: ShelfFile;
  /** By the key as JSON, which holds neither a tab nor a line break. A line is key, value and seal, with tabs between. */
  readonly #lines = lazy(() => {
    const lines = new Map<string, string>();
    const text = this.#file.read();
    for (const line of text.split("\n")) if (line) lines.set(line.slice(0, line.indexOf("\t")), line);
    this.#fileLength = text.length;
    for (const line of lines.values()) this.#liveLength += line.length + 1;
    return lines;
  });
  #fileLength = 0;
  #liveLength = 0;

  constructor(file: ShelfFile) {
    this.#file = file;
  }

  has(key: string): boolean {
    return this.#lines().has(JSON.stringify(key));
  }

  read<Value>(key: string): Value | undefined {
    const line = this.#lines().get(JSON.stringify(key));
    if (line === undefined) return undefined;
    const entry = line.slice(0, line.lastIndexOf("\t"));
    if (line.slice(entry.length + 1) !== this.#file.sealOf(entry)) return undefined;
    return JSON.parse(entry.slice(entry.indexOf("\t") + 1)) as Value;
  }

  write(key: string, value: unknown): void {
    const lines = this.#lines();
    const name = JSON.stringify(key);
    const entry = `${name}\t${JSON.stringify(value)}`;
    const line = `${entry}\t${this.#file.sealOf(entry)}`;
    this.#liveLength += line.length - (lines.get(name)?.length ?? -1);
    if (this.#liveLength > this.#file.maxLength / 2) {
      lines.clear();
      [this.#fileLength, this.#liveLength] = [Infinity, line.length + 1];
    }
    lines.set(name, line);
    this.#fileLength += line.length + 1;
    // The break comes first, so that a line which was cut short does not spoil this one.
    if (this.#fileLength <= 2 * this.#liveLength + SLACK) return this.#file.write(`\n${line}`, "a");
    this.#file.write([...lines.values()].join("\n"), "w");
    this.#fileLength = this.#liveLength;
  }
}
