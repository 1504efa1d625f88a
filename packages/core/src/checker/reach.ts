import { DependencyGraph } from "./dependencies.ts";
import type { View } from "./view.ts";

const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/;

/** Tells whether the types in a file can depend on one of `targets`, by its imports or by globals. It errs towards yes. */
export class Reach {
  readonly #view: View;
  readonly #targets: readonly string[];
  readonly #verdicts: Map<string, boolean>;
  #isGlobal: boolean | undefined;

  constructor(view: View, targets: readonly string[]) {
    this.#view = view;
    this.#targets = targets;
    this.#verdicts = new Map(targets.map((target) => [target, true]));
  }

  includes(file: string): boolean {
    if (this.#search(file)) return true;
    return (this.#isGlobal ??= this.#view.layout.ambientFiles.some((ambient) => this.#search(ambient)));
  }

  #search(start: string): boolean {
    const importers = new Map<string, string | undefined>([[start, undefined]]);
    for (const file of importers.keys()) {
      const verdict = this.#verdicts.get(file);
      if (verdict === false) continue;
      if (verdict || this.#namesTarget(file)) {
        for (let on: string | undefined = file; on; on = importers.get(on)) this.#verdicts.set(on, true);
        return true;
      }
      for (const next of this.#view.service(DependencyGraph).of(file, [], false, []).files)
        if (this.#view.files.has(next) && !importers.has(next)) importers.set(next, file);
    }
    for (const file of importers.keys()) this.#verdicts.set(file, false);
    return false;
  }

  /** Most files that reach a package import it by name, and then nothing has to be resolved. */
  #namesTarget(file: string): boolean {
    return this.#view.layout.factsOf(file).specifiers.some((specifier) => {
      const folder = `/node_modules/${PACKAGE_NAME.exec(specifier)?.[0]}/`;
      return this.#targets.some((target) => target.includes(folder));
    });
  }
}
