// Which values do these patterns leave out, and which pattern adds nothing?
//
// Both are answered by one search, after Maranget's "Warnings for pattern matching". Each pattern becomes a row of
// tests, one for each position of the value that it cares about. The search takes the first test of the first row,
// cuts that position's space into the classes that the rows can tell apart, and goes on in each class with the rows
// that still match. Where no row is left, the choices made on the way are a witness. Where the first row has no test
// left, it is the one that those values reach, so it is useful.
//
//     every<["read" | "write", boolean]>(when<["read", boolean]>(a), when<[unknown, true]>(b))
//
//     row a: [0] is "read"          [0] is "read"    row a has no test left: useful
//     row b: [1] is true            [0] is other     row b is left
//                                       [1] is true    row b has no test left: useful
//                                       [1] is other   no row is left: ["write", false]
//
// Only positions that a pattern mentions are ever cut, so the product of an object's fields is never built. And one
// observation, from rustc, keeps the search small: a row that does not test a position has its best chance in the
// class that no row mentions, since the fewest rows compete there. So it is judged there only, and in the other
// classes it merely stands in the way of later rows. The same goes for witnesses: if that class has none, no class has.
import { remember } from "../lazy.ts";
import { Budget, MAX_MISSING } from "../limits.ts";
import type { Space, Variant } from "../spaces/space.ts";
import type { Contains } from "./lengths.ts";
import { fieldSpace, matchesAll, matchesNothing, type Option, type Pattern } from "./pattern.ts";
import { needsArm, split } from "./split.ts";
import { type Choice, type Gaps, gapsOf, type Position } from "./witness.ts";

export interface Coverage {
  /** Variants that an open type may gain count as values too. */
  readonly isExhaustive: boolean;
  readonly gaps: Gaps;
  /** For each pattern that matches something but adds nothing, the earlier patterns that cover it. */
  readonly shadowed: ReadonlyMap<number, readonly number[]>;
}

interface Test {
  readonly position: Position;
  readonly options: readonly Option[];
}

interface Row {
  readonly arm: number;
  readonly tests: readonly Test[];
  /** Whether this branch of the search can decide that the arm is useful. */
  readonly isJudged: boolean;
}

export function cover(space: Space, patterns: readonly Pattern[], budget: Budget = new Budget()): Coverage {
  const root: Position = { space, children: new Map() };
  const useful = new Set<number>();
  const shadows = new Map<number, Set<number>>();
  const trails: Choice[] = [];
  const contains: Contains = (inner, outer, pattern) => cover(inner, [outer, pattern], budget).shadowed.has(1);

  /** Returns whether some value is left out. That answer is only sought when `wantsWitness`. */
  function search(allRows: readonly Row[], trail: Choice | undefined, wantsWitness: boolean): boolean {
    const rows = rowsThatMatter(allRows, wantsWitness);
    const first = rows[0];
    if (first?.tests.length === 0) {
      useful.add(first.arm);
      return false;
    }
    if (!first && trail) return wantsWitness && trails.push(trail) > 0;

    const position = first?.tests[0]?.position ?? root;
    const entries: { index: number; option: Option; row: Row }[] = [];
    const indifferent: { index: number; row: Row }[] = [];
    rows.forEach((row, index) => {
      const test = row.tests.find((candidate) => candidate.position === position);
      budget.spend(1 + row.tests.length + (test?.options.length ?? 0));
      if (!test) indifferent.push({ index, row });
      else for (const option of test.options) entries.push({ index, option, row });
    });

    const { mentioned, unmentioned } = split(position.space, entries, contains, budget);
    const rest = indifferent.map(({ row }) => row);
    let hasGap =
      unmentioned !== undefined && search(rest, { position, classes: unmentioned, previous: trail }, wantsWitness);
    const mayHaveGap = wantsWitness && (hasGap || !unmentioned);
    const bystanders = unmentioned
      ? indifferent.map(({ index, row }) => ({ index, row: { ...row, isJudged: false } }))
      : indifferent;

    for (const { valueClass, entries: matching } of mentioned) {
      const entered = matching.map(({ index, option, row }) => ({ index, row: enter(row, position, option) }));
      const merged = bystanders.length ? [...entered, ...bystanders].sort((a, b) => a.index - b.index) : entered;
      budget.spend(merged.length);
      const isWanted = mayHaveGap && needsArm(valueClass) && (!hasGap || trails.length < MAX_MISSING);
      const choice = { position, classes: () => [valueClass], previous: trail };
      if (
        search(
          merged.map(({ row }) => row),
          choice,
          isWanted,
        )
      )
        hasGap = true;
    }
    return hasGap;
  }

  function rowsThatMatter(rows: readonly Row[], wantsWitness: boolean): readonly Row[] {
    const catchAll = rows.findIndex((row) => row.tests.length === 0);
    let end = catchAll < 0 ? rows.length : catchAll + 1;
    for (const row of rows.slice(end)) {
      if (row.isJudged && row.arm !== rows[catchAll]!.arm)
        remember(shadows, row.arm, () => new Set()).add(rows[catchAll]!.arm);
    }
    // Behind a catch-all there are no witnesses, so only undecided rows are of interest.
    if (wantsWitness && catchAll < 0) return rows;
    while (end > 0 && (!rows[end - 1]!.isJudged || useful.has(rows[end - 1]!.arm))) end--;
    // The catch-all must stay where a witness is sought, or its absence would look like one.
    if (wantsWitness)
      return end === 0
        ? [{ ...rows[catchAll]!, arm: -1 }]
        : [...rows.slice(0, Math.min(end, catchAll)), rows[catchAll]!];
    return rows.slice(0, end);
  }

  const rows = patterns.flatMap((pattern, arm) =>
    matchesNothing(pattern) ? [] : [{ arm, tests: testsOf(root, pattern), isJudged: true }],
  );
  const isExhaustive = !search(rows, undefined, true);
  const dead = rows.filter(({ arm }) => !useful.has(arm));
  return {
    isExhaustive,
    gaps: gapsOf(root, trails),
    shadowed: new Map(dead.map(({ arm }) => [arm, [...(shadows.get(arm) ?? [])].sort((a, b) => a - b)])),
  };
}

function testsOf(position: Position, pattern: Pattern): Test[] {
  return pattern.kind === "wildcard" || matchesAll(pattern) ? [] : [{ position, options: pattern.options }];
}

/** The row once `position` is known to match `option`: that test gives way to the tests of its fields. */
function enter(row: Row, position: Position, { variant, fields }: Option): Row {
  const inner = [...(fields ?? [])].flatMap(([name, pattern]) =>
    matchesAll(pattern) ? [] : testsOf(childOf(position, variant, name), pattern),
  );
  return { ...row, tests: [...inner, ...row.tests.filter((test) => test.position !== position)] };
}

function childOf(position: Position, variant: Variant, name: string): Position {
  const fields = remember(position.children, variant, () => new Map<string, Position>());
  return remember(fields, name, () => ({ space: fieldSpace(variant, name), children: new Map() }));
}
