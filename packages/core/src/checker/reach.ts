import type { Module } from "../graph/module.ts";
import type { View } from "./view.ts";

/** Tells whether the types in a file can depend on one of `targets`, by its imports or by globals. It errs towards yes. */
export class Reach {
  readonly #view: View;
  readonly #targets: ReadonlySet<string>;
  readonly #verdicts = new WeakMap<Module, boolean>();

  constructor(view: View, targets: readonly string[]) {
    this.#view = view;
    this.#targets = new Set(targets.flatMap((target) => [target, view.connection.disk.originOf(target)]));
  }

  includes(file: string): boolean {
    const reach = this.#view.layout.reachOf(file);
    if (this.#search(reach.module) || !this.#view.layout.isCoveredBy(reach)) return true;
    return reach.members.ambient.some((ambient) => this.#search(ambient));
  }

  #search(start: Module): boolean {
    if (this.#verdicts.has(start)) return this.#verdicts.get(start)!;
    const importers = new Map<Module, Module | undefined>([[start, undefined]]);
    for (const module of importers.keys()) {
      const verdict = this.#verdicts.get(module);
      if (verdict === false) continue;
      if (verdict || this.#targets.has(module.file)) {
        for (let on: Module | undefined = module; on; on = importers.get(on)) this.#verdicts.set(on, true);
        return true;
      }
      for (const next of module.imports) if (!importers.has(next)) importers.set(next, module);
    }
    for (const module of importers.keys()) this.#verdicts.set(module, false);
    return false;
  }
}
