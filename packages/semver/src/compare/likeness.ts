import { createHash } from "node:crypto";
import type { Pair } from "./change.ts";
import { casesOf } from "./discriminant.ts";
import type { Container, Shape, Structure, Variant } from "../surface.ts";

/** Far enough to tell real variants apart. A bound also makes recursive types end. */
const DEPTH = 8;

/** How alike two objects or containers are, whatever they are called. */
export class Likeness {
  readonly #digests = new Map<Variant, string[]>();

  /** Equal for equal structures. */
  digestOf(variant: Variant): string {
    return this.#digest(variant, DEPTH);
  }

  /** 0 if one cannot be a later version of the other. */
  score({ before, after }: Pair<Variant>, depth: number = DEPTH): number {
    if (this.digestOf(before) === this.digestOf(after)) return 1;
    if (before.kind === "structure" && after.kind === "structure") return this.#scoreStructures({ before, after });
    if (before.kind === "container" && after.kind === "container" && before.key === after.key && depth > 0) {
      return this.#scoreContainers({ before, after }, depth - 1);
    }
    return 0;
  }

  #scoreStructures({ before, after }: Pair<Structure>): number {
    let points = 0;
    for (const [name, field] of after.fields) {
      const old = before.fields.get(name);
      if (!old) continue;
      const [oldCases, cases] = [casesOf(before, name), casesOf(after, name)];
      if (oldCases && cases && !cases.some(({ key }) => oldCases.some((other) => other.key === key))) return 0;
      points += this.#digestShape(old.shape, DEPTH) === this.#digestShape(field.shape, DEPTH) ? 2 : 1;
    }
    return points && points / (before.fields.size + after.fields.size);
  }

  #scoreContainers({ before, after }: Pair<Container>, depth: number): number {
    const scores = before.items.map(({ variants }, index) => {
      let best = 0;
      for (const old of variants) {
        for (const current of after.items[index]?.variants ?? []) {
          best = Math.max(best, this.score({ before: old, after: current }, depth));
        }
      }
      return best;
    });
    // The first element of a tuple often acts as its discriminant.
    return scores[0] ? scores.reduce((sum, score) => sum + score) / scores.length : 0;
  }

  #digestShape({ variants }: Shape, depth: number): string {
    return JSON.stringify(variants.map((variant) => this.#digest(variant, depth)).sort());
  }

  #digest(variant: Variant, depth: number): string {
    if (variant.kind === "atom") return variant.key;
    if (variant.kind === "unknown") return variant.text ?? variant.kind;
    if (depth === 0) return variant.kind;
    const byDepth = this.#digests.get(variant) ?? [];
    this.#digests.set(variant, byDepth);
    return (byDepth[depth] ??= createHash("sha256")
      .update(this.#describe(variant, depth - 1))
      .digest("base64"));
  }

  #describe(variant: Container | Structure, depth: number): string {
    if (variant.kind === "container") return variant.key + variant.items.map((item) => this.#digestShape(item, depth));
    const fields = [...variant.fields].map(
      ([name, { shape, isOptional }]) => `${name}${isOptional ? "?" : ""}: ${this.#digestShape(shape, depth)}`,
    );
    return JSON.stringify(fields.sort());
  }
}
