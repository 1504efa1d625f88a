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

  /** Takes over what an earlier run worked out. It has to be given all the modules of a cycle. */
  adopt(module: Module, summary: Summary): void {
    this.#known.set(module, summary);
  }

  ofAll(modules: Iterable<Module>): Summary {
    return remember(this.#known, modules, () => joined(Array.from(modules, (module) => this.of(module))));
  }

  of(start: Module): Summary {
    const known = this.#known.get(start);
    if (known) return known;
    const open: Module[] = [];
    const positions = new Map<Module, number>();
    const path: { module: Module; next: number; lowest: number }[] = [];
    const enter = (module: Module): void => {
      positions.set(module, open.length);
      path.push({ module, next: 0, lowest: open.push(module) - 1 });
    };
    enter(start);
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
    const parts: Summary[] = [];
    for (const module of cycle) {
      parts.push({ digest: this.#describe(module), hasTags: module.content.hasTags });
      for (const imported of module.imports) {
        const known = this.#known.get(imported);
        if (known) parts.push(known);
      }
    }
    const summary = joined(parts);
    for (const module of cycle) this.#known.set(module, summary);
  }
}

function joined(parts: readonly Summary[]): Summary {
  const digests = new Set<string>();
  let hasTags = false;
  for (const part of parts) {
    digests.add(part.digest);
    hasTags ||= part.hasTags;
  }
  return { digest: digestOf([...digests].sort().join("\n")), hasTags };
}
