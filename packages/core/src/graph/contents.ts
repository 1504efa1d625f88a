import { isAscii, isUtf8 } from "node:buffer";
import { digestOf } from "../cache/digest.ts";
import type { Store } from "../cache/store.ts";
import { isComponent } from "../components/names.ts";
import { standInOf } from "../components/stand-in.ts";
import type { Disk } from "../files/disk.ts";
import { decodeText } from "../files/encoding.ts";
import { isInstalled, isJavaScript } from "../files/paths.ts";
import type { Source } from "../files/source.ts";
import { lazy, remember } from "../lazy.ts";
import { type Facts, factsOf } from "./facts.ts";

export interface Content extends Facts {
  readonly digest: string;
}

type Stamped = readonly [stamp: string, content: Content];

/** How far an edit may reach: to which files there are and how they hang together, to all files, or to those that import it. */
export type EditReach = "layout" | "globals" | "importers";

/** Writing the list down costs about as much as reading one file in this many. */
const WORTH_SAVING = 50;

/**
 * The digest and the facts of each file. A file is not read again while it has the stamp that an earlier run saw;
 * that stamp holds the time of the last change, which no program can set back.
 */
export class Contents {
  readonly #disk: Disk;
  readonly #store: Store | undefined;
  readonly #name: string;
  readonly #known = new Map<string, Content | undefined>();
  readonly #earlier: () => Map<string, Stamped>;
  #unsaved = 0;
  #lastRead: Source | undefined;

  constructor(disk: Disk, store: Store | undefined, root: string) {
    this.#disk = disk;
    this.#store = store;
    this.#name = `contents of ${store?.portable(root)}`;
    this.#earlier = lazy(() => new Map(store?.read<[string, Stamped][]>(this.#name)));
  }

  of(file: string): Content | undefined {
    return remember(this.#known, file, () => {
      const stamp = this.#stampOf(file);
      const earlier = this.#earlierAt(file, stamp);
      if (earlier) return earlier;
      const saved = (isInstalled(file) ? undefined : this.#disk.readPlain(file)) ?? this.#disk.readBytes(file);
      return saved === undefined ? undefined : this.#take(file, stamp, saved);
    });
  }

  /** Reads a file whose content is about to be asked for, so that one reading serves for both. */
  read(file: string): string | undefined {
    const isKnown = this.#known.has(file);
    const stamp = isKnown ? undefined : this.#stampOf(file);
    const text = this.#disk.readPlain(file);
    if (isKnown || text === undefined) return text ?? this.#disk.read(file);
    // A second look at the stamp costs less than a digest.
    const earlier = this.#earlierAt(file, stamp);
    this.#known.set(file, earlier && !this.#disk.hasChanged(file) ? earlier : this.#take(file, stamp, text));
    this.#lastRead = { fileName: file, text };
    return text;
  }

  /** The content of `file` if it had this text. */
  ofText(file: string, text: string): Content {
    const saved = this.of(file);
    if (saved && this.#lastRead?.fileName === file && this.#lastRead.text === text) return saved;
    const digest = digestOf(text);
    return digest === saved?.digest ? saved : contentOf(file, text, digest);
  }

  renew(file: string): EditReach {
    const before = this.#known.get(file);
    this.#known.delete(file);
    this.#lastRead = undefined;
    const after = before && this.of(file);
    if (!after || !haveSameFacts(before, after)) return "layout";
    return before.isAmbient ? "globals" : "importers";
  }

  /** Files that this run has not met are dropped once they are the most. */
  save(): void {
    const earlier = this.#earlier();
    if (this.#unsaved * WORTH_SAVING <= earlier.size) return;
    const keepsAll = earlier.size < 2 * this.#known.size;
    this.#store?.write(
      this.#name,
      [...earlier].filter(([file]) => keepsAll || this.#known.has(file)),
    );
    this.#unsaved = 0;
  }

  #stampOf(file: string): string | undefined {
    return this.#disk.stampOf(this.#disk.originOf(file));
  }

  #earlierAt(file: string, stamp: string | undefined): Content | undefined {
    const earlier = this.#earlier().get(file);
    return stamp !== undefined && stamp === earlier?.[0] ? earlier[1] : undefined;
  }

  /** `stamp` was taken before `saved` was read. */
  #take(file: string, stamp: string | undefined, saved: string | Buffer): Content {
    const digest = digestOf(saved);
    const earlier = this.#earlier().get(file);
    const isSame = digest === earlier?.[1].digest;
    if (isSame && stamp === earlier[0]) return earlier[1];
    const content = isSame
      ? earlier[1]
      : typeof saved === "string"
        ? contentOf(file, saved, digest)
        : contentOfBytes(file, saved, digest);
    if (stamp !== undefined) {
      this.#earlier().set(file, [stamp, content]);
      this.#unsaved++;
    }
    return content;
  }
}

export function haveSameFacts(a: Content, b: Content): boolean {
  return a === b || JSON.stringify({ ...a, digest: "" }) === JSON.stringify({ ...b, digest: "" });
}

function contentOf(file: string, text: string, digest: string): Content {
  const code = isComponent(file) ? standInOf({ fileName: file, text }) : { fileName: file, text };
  return { digest, ...factsOf(file.endsWith(".json") ? "export {}" : code.text, isJavaScript(code.fileName)) };
}

/** The bytes of the spaces and line breaks beyond ASCII. */
const WIDE_SPACE = /\xC2[\x85\xA0]|\xE1\x9A\x80|\xE2\x80[\x80-\x8B\xA8\xA9\xAF]|\xE2\x81\x9F|\xE3\x80\x80|\xEF\xBB\xBF/;

/** Large declaration files are mostly ASCII, and are read several times faster byte by byte than as UTF-8. */
function contentOfBytes(file: string, bytes: Buffer, digest: string): Content {
  const isPlain = isInstalled(file) && bytes[0]! < 0x80 && isUtf8(bytes);
  const text = isPlain ? bytes.toString("latin1") : undefined;
  const content = text !== undefined && (isAscii(bytes) || !WIDE_SPACE.test(text)) && contentOf(file, text, digest);
  return content && !/[^ -~]/.test(content.specifiers.join())
    ? content
    : contentOf(file, decodeText(bytes).text, digest);
}
