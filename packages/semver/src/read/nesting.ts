// `interface Tree<T> { next: Tree<T[]> }` has a new type at each level, so reading all of its parts would never end.
import type { Type } from "typescript/sync";

/** The declarations of the types around a part, innermost first. */
export type Trail = { readonly declaration: unknown; readonly outer: Trail } | undefined;

/** `Page<Page<T>>` is ordinary. Deeper than this, the instances of one declaration are counted. */
const FREE_REPEATS = 3;
const MAX_REPEATS = 16;
const MAX_DEEP_INSTANCES = 5000;

export class Nesting {
  readonly #deepInstances = new Map<unknown, number>();

  /** The trail inside `type`, or nothing if it is time to stop. */
  enter(outer: Trail, type: Type): Trail {
    const declaration = declarationOf(type);
    let repeats = 0;
    for (let step = outer; step; step = step.outer) if (step.declaration === declaration) repeats++;
    if (repeats >= FREE_REPEATS) {
      const count = (this.#deepInstances.get(declaration) ?? 0) + 1;
      this.#deepInstances.set(declaration, count);
      if (repeats >= MAX_REPEATS || count > MAX_DEEP_INSTANCES) return undefined;
    }
    return { declaration, outer };
  }
}

/** What the instances of one generic type have in common. */
function declarationOf(type: Type): unknown {
  const alias = type.getAliasSymbol();
  if (alias) return alias;
  if (type.isIntersectionType())
    return type
      .getTypes()
      .map((part) => part.getSymbol()?.id)
      .join();
  return type.getSymbol() ?? (type.isTypeReference() ? type.getTarget() : type);
}
