// One digest for a module and all that it imports. Modules that import each other share theirs, so the cycles are
// found first, by Tarjan's search. It keeps its own stack: a chain of imports can be deeper than Node's.
import { digestOf } from "../cache/digest.ts";
import { remember } from "../lazy.ts";
import type { Module } from "./module.ts";

export interface Summary {
  readonly digest: string;
  readonly hasTags: boolean;
}

export class Summaries {
  readonly #known = new WeakMap<Module | Iterable<Module>, Summary>();
  readonly #describe: (module: Module) => string;

  /** `describe` gives all that counts of one module, its imports aside. */
  constructor(describe: (module: Module) => string) {
    this.#describe = describe;
  }

  ofAll(modules: Iterable<Module>): Summary {
    return remember(this.#known, modules, () =>
      joined(
        [],
        Array.from(modules, (module) => this.of(module)),
      ),
    );
  }

  of(start: Module): Summary {
    const open: Module[] = [];
    const positions = new Map<Module, number>();
    const path: { module: Module; next: number; lowest: number }[] = [];
    const enter = (module: Module): void => {
      positions.set(module, open.length);
      path.push({ module, next: 0, lowest: open.push(module) - 1 });
    };
    if (!this.#known.has(start)) enter(start);
    for (let step; (step = path.at(-1));) {
      const imported = step.module.imports[step.next++];
      if (imported) {
        if (this.#known.has(imported)) continue;
        const position = positions.get(imported);
        if (position === undefined) enter(imported);
        else step.lowest = Math.min(step.lowest, position);
        continue;
      }
      path.pop();
      if (step.lowest === positions.get(step.module)) this.#close(open.splice(step.lowest));
      else path.at(-1)!.lowest = Math.min(path.at(-1)!.lowest, step.lowest);
    }
    return this.#known.get(start)!;
  }

  #close(cycle: readonly Module[]): void {
    const summary = joined(
      cycle.map((module) => ({ digest: this.#describe(module), hasTags: module.content.hasTags })),
      cycle.flatMap(({ imports }) => imports.flatMap((module) => this.#known.get(module) ?? [])),
    );
    for (const module of cycle) this.#known.set(module, summary);
  }
}

function joined(own: readonly Summary[], imported: readonly Summary[]): Summary {
  const parts = [...own, ...new Set(imported)];
  return {
    digest: digestOf(
      parts
        .map(({ digest }) => digest)
        .sort()
        .join("\n"),
    ),
    hasTags: parts.some(({ hasTags }) => hasTags),
  };
}
