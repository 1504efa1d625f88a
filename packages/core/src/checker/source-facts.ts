import type { Disk } from "../files/disk.ts";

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

export class SourceFacts {
  readonly #disk: Disk;
  readonly #facts = new Map<string, Facts>();
  readonly #tags = new Map<string, boolean>();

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
    let found = this.#facts.get(file)?.hasTags ?? this.#tags.get(file);
    if (found === undefined) {
      const bytes = this.#disk.readBytes(file);
      const isUtf16 = (bytes?.[0] ?? 0) >= 0xfe;
      found = Boolean(
        bytes &&
        (isUtf16 || bytes.includes("@nonExhaustive") || bytes.includes("@exhaustive")) &&
        this.of(file).hasTags,
      );
      this.#tags.set(file, found);
    }
    return found;
  }

  /** Spares `hasTags` a second read of a file that somebody has read already. */
  noteText(file: string, text: string): void {
    this.#tags.set(file, hasTags(text));
  }

  areAsOnDisk(file: string, text: string): boolean {
    return JSON.stringify(factsOf(text)) === JSON.stringify(this.of(file));
  }

  /** Takes in an edit, and says how far it may reach: to the files and tags of a program, to all files, or to those that import it. */
  renew(file: string): "layout" | "globals" | "importers" {
    const before = this.#facts.get(file);
    this.#facts.delete(file);
    this.#tags.delete(file);
    if (!before || JSON.stringify(before) !== JSON.stringify(this.of(file))) return "layout";
    return before.isAmbient ? "globals" : "importers";
  }
}
