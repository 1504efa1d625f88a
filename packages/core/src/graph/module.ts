import type { Content } from "./contents.ts";
import type { Resolution } from "./resolver.ts";

export interface Links {
  /** One for each of the content's specifiers. */
  readonly resolutions: readonly Resolution[];
  readonly imports: readonly Module[];
}

export interface Linker {
  contentOf(file: string): Content | undefined;
  linksOf(file: string, content: Content): Links;
}

const NOTHING: Content = {
  digest: "",
  isAmbient: false,
  hasTags: false,
  isMisread: false,
  specifiers: [],
  head: "",
};

/** A file of an import graph. It is read, and its imports are resolved, when first asked for. */
export class Module implements Links {
  readonly file: string;
  readonly #linker: Linker;
  readonly #unsaved: Content | undefined;
  #links: Links | undefined;

  constructor(linker: Linker, file: string, unsaved?: Content) {
    this.#linker = linker;
    this.file = file;
    this.#unsaved = unsaved;
  }

  get content(): Content {
    return this.#unsaved ?? this.#linker.contentOf(this.file) ?? NOTHING;
  }

  get resolutions(): readonly Resolution[] {
    return this.#linked().resolutions;
  }

  get imports(): readonly Module[] {
    return this.#linked().imports;
  }

  #linked(): Links {
    return (this.#links ??= this.#linker.linksOf(this.file, this.content));
  }
}

export function closureOf(starts: Iterable<Module>): Set<Module> {
  const reached = new Set(starts);
  for (const module of reached) for (const imported of module.imports) reached.add(imported);
  return reached;
}

/** The closure in the order of a program: each file after those that it imports. */
export function inProgramOrder(roots: readonly Module[]): Set<Module> {
  const [entered, ordered] = [new Set<Module>(), new Set<Module>()];
  const path: { module?: Module; imports: readonly Module[]; next: number }[] = [{ imports: roots, next: 0 }];
  for (let step; (step = path.at(-1));) {
    const module = step.imports[step.next++];
    if (module && !entered.has(module)) path.push({ module, imports: module.imports, next: 0 });
    if (module) entered.add(module);
    else if (path.pop()!.module) ordered.add(step.module!);
  }
  return ordered;
}
