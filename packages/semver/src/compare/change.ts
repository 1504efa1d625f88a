export type Bump = "major" | "minor" | "patch";

/** A difference and the release that it calls for. */
export interface Verdict {
  readonly change: string;
  readonly bump: Bump;
  readonly reason: string;
}

/** An export, as users name it. */
export interface ExportName {
  /** With its namespaces: `Stripe.Charge`. */
  readonly type: string;
  /** The subpath of `exports`, unless it is the main entry. */
  readonly entry?: string | undefined;
  /** The condition of `exports` that leads to it, unless `import` does. */
  readonly condition?: string | undefined;
}

export interface Change extends ExportName, Verdict {}

/** Something that was not compared, and so may hide a change. */
export interface Unchecked extends Partial<ExportName> {
  readonly problem: string;
}

export interface Comparison {
  readonly required: Bump;
  /** Major ones first, then by name. */
  readonly changes: readonly Change[];
  readonly unchecked: readonly Unchecked[];
}

export const major = (change: string, reason: string): Verdict => ({ change, bump: "major", reason });
export const minor = (change: string, reason: string): Verdict => ({ change, bump: "minor", reason });

export function isSmaller(bump: Bump, than: Bump): boolean {
  const order = ["patch", "minor", "major"];
  return order.indexOf(bump) < order.indexOf(than);
}

/** Both versions of one thing. */
export interface Pair<T> {
  readonly before: T;
  readonly after: T;
}

export class PairMap<Key, Value> {
  readonly #values = new Map<Key, Map<Key, Value>>();

  get({ before, after }: Pair<Key>): Value | undefined {
    return this.#values.get(before)?.get(after);
  }

  set({ before, after }: Pair<Key>, value: Value): void {
    this.#values.set(before, (this.#values.get(before) ?? new Map<Key, Value>()).set(after, value));
  }
}
