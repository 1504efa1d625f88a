import { isUtf8 } from "node:buffer";
import type { Disk } from "../files/disk.ts";
import { remember } from "../lazy.ts";

/** What a look at the text tells. Each answer errs on the safe side. */
export interface Facts {
  /** It may declare globals or augment a module, and so matter to files that do not import it. */
  readonly isAmbient: boolean;
  readonly hasTags: boolean;
  /** Everything that looks like a module specifier. */
  readonly specifiers: readonly string[];
  /** The other ways in which a file can bring files into a program. */
  readonly references: string;
}

const SPECIFIER =
  /\b(?:from|import|require|module)(?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:\((?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/.*\n)*)?(?:"([^"\n]+)"|'([^'\n]+)')/g;

export function hasTags(text: string): boolean {
  return text.includes("xhaustive") && /@(?:nonE|e)xhaustive/.test(text);
}

export function factsOf(text: string): Facts {
  const isModule = /^(?:import\b(?![(.])|export\b)/m.test(text);
  const specifiers = new Set<string>();
  for (const match of text.matchAll(SPECIFIER)) specifiers.add(detach(match[1] ?? match[2]!));
  return {
    isAmbient: !isModule || /\bdeclare\s+(?:global\b|module\s*["'])|\bexport\s+as\s+namespace\b/.test(text),
    hasTags: hasTags(text),
    specifiers: [...specifiers],
    references: detach(text.match(/<reference\b.*|@jsx\w+.*|resolution-mode.*/g)?.join() ?? ""),
  };
}

/** A slice keeps its whole string alive. */
function detach(slice: string): string {
  return Buffer.from(slice).toString();
}

/** What is asked of every file of a program, and can be told without decoding it. */
interface Marks {
  readonly mayHaveTags: boolean;
  readonly namesComponent: boolean;
  readonly isMisread: boolean;
}

function marksOf(content: string | Buffer): Marks {
  const isUtf16 = typeof content !== "string" && /^(?:\xff\xfe|\xfe\xff)/.test(content.toString("latin1", 0, 2));
  return {
    mayHaveTags: isUtf16 || content.includes("@nonExhaustive") || content.includes("@exhaustive"),
    namesComponent: isUtf16 || content.includes(".vue") || content.includes(".svelte"),
    isMisread: typeof content === "string" ? content.includes("\uFFFD") : !isUtf16 && !isUtf8(content),
  };
}

export class SourceFacts {
  readonly #disk: Disk;
  readonly #facts = new Map<string, Facts>();
  readonly #marks = new Map<string, Marks>();

  constructor(disk: Disk) {
    this.#disk = disk;
  }

  of(file: string): Facts {
    let facts = this.#facts.get(file);
    if (!facts) this.#facts.set(file, (facts = factsOf(this.#disk.read(file) ?? "")));
    return facts;
  }

  /** Cheaper than `of`: most builds ask only this, of every file. */
  hasTags(file: string): boolean {
    return this.#marksOf(file).mayHaveTags && this.of(file).hasTags;
  }

  /** It may import a Vue or Svelte component. */
  namesComponent(file: string): boolean {
    return this.#marksOf(file).namesComponent;
  }

  /** It may hold bytes that are not UTF-8. */
  isMisread(file: string): boolean {
    return this.#marksOf(file).isMisread;
  }

  /** Spares a second read of a file that somebody has read already. */
  noteText(file: string, text: string): void {
    this.#marks.set(file, marksOf(text));
  }

  areAsOnDisk(file: string, text: string): boolean {
    return JSON.stringify(factsOf(text)) === JSON.stringify(this.of(file));
  }

  /** Takes in an edit, and says how far it may reach: to the files and tags of a program, to all files, or to those that import it. */
  renew(file: string): "layout" | "globals" | "importers" {
    const before = this.#facts.get(file);
    this.#facts.delete(file);
    this.#marks.delete(file);
    if (!before || JSON.stringify(before) !== JSON.stringify(this.of(file))) return "layout";
    return before.isAmbient ? "globals" : "importers";
  }

  #marksOf(file: string): Marks {
    return remember(this.#marks, file, () => marksOf(this.#disk.readBytes(file) ?? ""));
  }
}
