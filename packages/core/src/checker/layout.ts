import { realPath } from "../files/paths.ts";
import { remember } from "../lazy.ts";
import type { Connection } from "./project.ts";
import { type Facts, factsOf, hasTags } from "./source-facts.ts";

export interface Overlay {
  readonly file: string;
  readonly text: string;
}

export interface Imports {
  readonly files: readonly string[];
  /** The same files by their paths through links, which an upgrade may point elsewhere. */
  readonly links: readonly string[];
  readonly missing: readonly string[];
}

/** The files of a program and how they hang together. Most edits change none of this, so it outlives a view. */
export class Layout {
  /** Without TypeScript's own libraries. */
  readonly files: ReadonlySet<string>;
  /** Filled as dependencies are asked for. */
  readonly imports: Map<string, Imports> = new Map();
  readonly #connection: Connection;
  readonly #overlay: Overlay | undefined;
  readonly #packages = new Map<string, string | undefined>();
  readonly #members = new Map<string | undefined, string[]>();
  #taggedPackages: Set<string | undefined> | undefined;
  #ambientFiles: string[] | undefined;

  constructor(connection: Connection, files: ReadonlySet<string>, overlay?: Overlay) {
    this.#connection = connection;
    this.files = files;
    this.#overlay = overlay;
  }

  /** The packages that may hold `@nonExhaustive` or `@exhaustive`. */
  get taggedPackages(): ReadonlySet<string | undefined> {
    const isTagged = (file: string): boolean =>
      file === this.#overlay?.file ? hasTags(this.#overlay.text) : this.#connection.facts.hasTags(file);
    return (this.#taggedPackages ??= new Set([...this.files].filter(isTagged).map((file) => this.packageOf(file))));
  }

  get ambientFiles(): readonly string[] {
    return (this.#ambientFiles ??= [...this.files].filter((file) => this.factsOf(file).isAmbient));
  }

  factsOf(file: string): Facts {
    return file === this.#overlay?.file ? factsOf(this.#overlay.text) : this.#connection.facts.of(file);
  }

  filesOfPackage(root: string | undefined): readonly string[] {
    return remember(this.#members, root, () => [...this.files].filter((file) => this.packageOf(file) === root));
  }

  packageOf(file: string): string | undefined {
    return remember(this.#packages, file, () => this.#connection.packages.rootOf(realPath(file)));
  }
}
