// Exports are paired by name. Below them only structure counts, so private names and the order of writing do not.
// A difference is reported once, under the nearest export: the walk is breadth first, and visits each pair of objects once.
import { remember } from "@everycase/core/lazy.ts";
import { type Change, type Comparison, type ExportName, isSmaller, type Pair, PairMap } from "./change.ts";
import type { Unchecked, Verdict } from "./change.ts";
import { distinct } from "./distinct.ts";
import { enumChanges } from "./enums.ts";
import { type ExportPair, pairExports } from "./exports.ts";
import { fieldChanges, sharedFields } from "./fields.ts";
import { labelOf } from "./labels.ts";
import { type Match, VariantMatcher } from "./matching.ts";
import { type Container, type Declaration, isNullish, type Shape, soleStructure } from "../surface.ts";
import type { Structure, Surface } from "../surface.ts";
import { problemOf, variantChanges } from "./variants.ts";

interface Site extends Pair<Shape> {
  readonly name: ExportName;
  /** From the export to here, such as `items[].price`. */
  readonly path: string;
  /** Those met since the last field. Unrelated fields share a type such as `string[]`, so each looks for itself. */
  readonly containers: PairMap<Container, true>;
}

export function compareSurfaces(before: Surface, after: Surface): Comparison {
  const exports = pairExports(before, after);
  const walk = new TypeWalk(exports.pairs);
  const changes = distinct([...exports.changes, ...walk.changes]).sort(
    (a, b) => Number(isSmaller(a.bump, b.bump)) - Number(isSmaller(b.bump, a.bump)),
  );
  const gaps = [...before.gaps, ...after.gaps].map((problem) => ({ problem }));
  return {
    required: changes[0]?.bump ?? "patch",
    changes,
    unchecked: distinct<Unchecked>([...gaps, ...exports.unchecked, ...walk.unchecked]),
  };
}

class TypeWalk {
  readonly changes: Change[] = [];
  readonly unchecked: Unchecked[] = [];
  readonly #matcher: VariantMatcher;
  readonly #queue: Site[] = [];
  readonly #structures = new PairMap<Structure, true>();
  /** What was said of each exported union or generic, which the fields that use it need not repeat. */
  readonly #said = new Map<Declaration, Set<string>>();

  constructor(pairs: readonly ExportPair[]) {
    const types = pairs.filter(({ before, after }) => before.shape && after.shape);
    this.#matcher = new VariantMatcher(new Map(types.toReversed().map(({ before, after }) => [before, after])));
    // The export that declares an object comes before its aliases, and a union before those that include it.
    const rank = ({ after }: ExportPair): number =>
      soleStructure(after.shape!)?.declaration === after ? 0 : after.shape!.variants.length;
    for (const pair of types.toSorted((a, b) => rank(a) - rank(b))) this.#compareExport(pair);
    for (const site of this.#queue) this.#compareNested(site);
  }

  #compareExport(pair: ExportPair): void {
    const { name, before, after } = pair;
    const site: Site = { name, path: "", containers: new PairMap(), before: before.shape!, after: after.shape! };
    const verdicts = this.#say(this.#compareShapes(site), [before, after]);
    this.#report(site, before.enumMembers && after.enumMembers ? enumChanges(pair) : verdicts);
  }

  #compareNested(site: Site): void {
    this.#report(site, this.#unsaid(this.#compareShapes(site), [...site.before.sources, ...site.after.sources]));
  }

  #say(verdicts: Verdict[], exports: readonly Declaration[]): Verdict[] {
    for (const declaration of exports) {
      for (const verdict of verdicts) remember(this.#said, declaration, () => new Set()).add(keyOf(verdict));
    }
    return verdicts;
  }

  #unsaid(verdicts: readonly Verdict[], exports: readonly Declaration[]): Verdict[] {
    return verdicts.filter(
      (verdict) => !exports.some((declaration) => this.#said.get(declaration)?.has(keyOf(verdict))),
    );
  }

  /** Returns what differs in the variants themselves, and goes on into those that both versions have. */
  #compareShapes(site: Site): Verdict[] {
    const problem = problemOf(site);
    if (problem) {
      this.unchecked.push({ ...site.name, problem: at(site.path, problem) });
      return [];
    }
    const matching = this.#matcher.match(site);
    const isUnion = [site.before, site.after].some(({ variants }) => variants.filter((v) => !isNullish(v)).length > 1);
    for (const match of matching.matches) {
      if (match.after.kind === "atom") continue;
      const variant = isUnion ? `(${match.label ?? labelOf(match.after)})` : "";
      this.#descend({ ...site, path: site.path + variant }, match);
    }
    return variantChanges(site, matching);
  }

  #descend(site: Site, { before, after, discriminant }: Match): void {
    if (before.kind === "container" && after.kind === "container" && isFirstVisit(site.containers, { before, after })) {
      for (const [index, item] of before.items.entries()) {
        const path = site.path + stepInto(before, index);
        this.#queue.push({ ...site, path, before: item, after: after.items[index]! });
      }
    }
    if (before.kind !== "structure" || after.kind !== "structure") return;
    if (!isFirstVisit(this.#structures, { before, after })) return;
    const problem = before.problem ?? after.problem;
    if (problem) this.unchecked.push({ ...site.name, problem: at(site.path, problem) });
    const verdicts = fieldChanges({ before, after });
    if (after.generic && after.generic !== after.declaration)
      this.#report(site, this.#unsaid(verdicts, [after.generic]));
    else this.#report(site, this.#say(verdicts, after.declaration ? [after.declaration] : []));
    for (const [field, shapes] of sharedFields({ before, after })) {
      if (field === discriminant) continue;
      const path = site.path === "" || field.startsWith("[") ? site.path + field : `${site.path}.${field}`;
      this.#queue.push({ name: site.name, path, containers: new PairMap(), ...shapes });
    }
  }

  #report({ name, path }: Site, verdicts: readonly Verdict[]): void {
    for (const verdict of verdicts) this.changes.push({ ...name, ...verdict, change: at(path, verdict.change) });
  }
}

function isFirstVisit<T>(visited: PairMap<T, true>, pair: Pair<T>): boolean {
  if (visited.get(pair)) return false;
  visited.set(pair, true);
  return true;
}

function stepInto({ key, items }: Container, index: number): string {
  if (key === "Array") return "[]";
  return key.startsWith("[") ? `[${index}]` : `<${items.length === 1 ? "" : index}>`;
}

function keyOf({ bump, change }: Verdict): string {
  return `${bump} ${change}`;
}

function at(path: string, text: string): string {
  return path === "" ? text : `in \`${path}\`, ${text}`;
}
