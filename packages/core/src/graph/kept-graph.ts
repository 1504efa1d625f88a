// Following every import is most of the work of a run that hits the cache. Where the imports lead is a function of the
// tsconfigs and of what the sources gave, so it is kept, and taken over by a run to which the sources give the same.
import { digestOf } from "../cache/digest.ts";
import type { Store } from "../cache/store.ts";
import type { Sources } from "./import-graph.ts";
import type { Summary } from "./summaries.ts";

/** A file, the digest of its content, and its summary. */
type KeptModule = readonly [file: string, content: string, digest: string, hasTags: boolean];

/** What was asked of a source, and the digest of its answers. */
type Asked = readonly [paths: readonly string[], digest: string];

interface Kept {
  readonly config: string;
  readonly asked: readonly Asked[];
  readonly modules: readonly KeptModule[];
  readonly ways: string;
}

export interface MemberDigests {
  /** In the order of a program. */
  readonly summaries: ReadonlyMap<string, Summary>;
  readonly ways: string;
}

export class KeptGraph {
  readonly #store: Store;
  readonly #name: string;
  readonly #config: string;
  readonly #sources: Sources;

  /** `config` is the digest of the tsconfigs that `home` stands for. */
  constructor(store: Store, home: string, config: string, sources: Sources) {
    this.#store = store;
    this.#name = JSON.stringify(["graph", store.base, home]);
    this.#config = config;
    this.#sources = sources;
  }

  read(): MemberDigests | undefined {
    const kept = this.#store.read<Kept>(this.#name);
    if (kept?.config !== this.#config) return undefined;
    const questions = this.#questions();
    if (!kept.asked.every(([paths, digest], at) => digestOfAnswers(paths, questions[at]!.ask) === digest))
      return undefined;
    // From the end, importers come first. So no file is opened that has left the project.
    const { contents } = this.#sources;
    if (kept.modules.findLast(([file, content]) => (contents.of(file)?.digest ?? "") !== content)) return undefined;
    const summaries = new Map(kept.modules.map(([file, , digest, hasTags]) => [file, { digest, hasTags }]));
    return { summaries, ways: kept.ways };
  }

  write({ summaries, ways }: MemberDigests): void {
    const { contents } = this.#sources;
    this.#store.write(this.#name, {
      config: this.#config,
      asked: this.#questions().map(({ paths, ask }) => [paths, digestOfAnswers(paths, ask)]),
      ways,
      modules: Array.from(summaries, ([file, { digest, hasTags }]) => [
        file,
        contents.of(file)?.digest ?? "",
        digest,
        hasTags,
      ]),
    } satisfies Kept);
  }

  /** All that resolving an import can ask. Listings are first, as they say whether the other paths still exist. */
  #questions(): { paths: readonly string[]; ask(path: string): unknown }[] {
    const { folders, manifests } = this.#sources;
    return [
      { paths: folders.listed, ask: (folder) => folders.signatureOf(folder) },
      { paths: folders.followed, ask: (path) => folders.realPathOf(path) },
      { paths: manifests.folders, ask: (folder) => manifests.in(folder) },
    ];
  }
}

function digestOfAnswers(paths: readonly string[], ask: (path: string) => unknown): string {
  return digestOf(JSON.stringify(paths.map(ask)));
}
