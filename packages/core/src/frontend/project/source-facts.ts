import type { Disk } from "../../files/disk.ts";

/** What a look at the text tells. Each answer errs on the safe side. */
export interface Facts {
  /** It may declare globals or augment a module, and so matter to files that do not import it. */
  readonly isAmbient: boolean;
  readonly hasTags: boolean;
  /** Everything that looks like a module specifier. */
  readonly specifiers: readonly string[];
}

const SPECIFIER =
  /\b(?:from|import|require|module)(?:\s|\/\*[^]*?\*\/)*(?:\((?:\s|\/\*[^]*?\*\/|\/\/.*\n)*)?(?:"([^"\n]+)"|'([^'\n]+)')/g;

export function hasTags(text: string): boolean {
  return text.includes("@nonExhaustive") || text.includes("@exhaustive");
}

export function factsOf(text: string): Facts {
  const isModule = /^(?:import\b(?![(.])|export\b)/m.test(text);
  const specifiers = new Set<string>();
  for (const match of text.matchAll(SPECIFIER)) specifiers.add(detach(match[1] ?? match[2]!));
  return {
    isAmbient: !isModule || /\bdeclare\s+(?:global\b|module\s*["'])|\bexport\s+as\s+namespace\b/.test(text),
    hasTags: hasTags(text),
    specifiers: [...specifiers],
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
      found = Boolean(bytes && (isUtf16 || bytes.includes("xhaustive")) && this.of(file).hasTags);
      this.#tags.set(file, found);
    }
    return found;
  }

  /** Takes in an edit. Returns whether it may have changed the globals, the tags or the files of a program. */
  renew(file: string): boolean {
    const before = this.#facts.get(file);
    this.#facts.delete(file);
    this.#tags.delete(file);
    return !before || before.isAmbient || JSON.stringify(before) !== JSON.stringify(this.of(file));
  }
}
