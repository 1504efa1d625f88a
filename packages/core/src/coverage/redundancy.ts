// Further questions that `cover` answers when it is given more patterns than the arms.
import { Budget, LimitExceeded } from "../limits.ts";
import { spaceOf } from "../spaces/build.ts";
import type { Space } from "../spaces/space.ts";
import { cover } from "./cover.ts";
import { matchesNothing, type Pattern } from "./pattern.ts";
import { resolvePattern } from "./resolve.ts";
import type { Gaps } from "./witness.ts";

/** Both questions only refine an answer that stands without them, so one that is too hard is no error. */
function withinLimits(work: (budget: Budget) => void): void {
  try {
    work(new Budget());
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
  }
}

/** A witness such as `string` says more than is missing. This drops the witnesses that those before them include. */
export function withoutRedundantWitnesses(space: Space, arms: readonly Pattern[], gaps: Gaps): Gaps {
  let { witnesses } = gaps;
  if (witnesses.length < 2) return gaps;
  withinLimits((budget) => {
    const patterns = witnesses.map(({ pattern }) => resolvePattern(spaceOf(pattern), space, budget));
    const { shadowed } = cover(space, [...arms, ...patterns], budget);
    witnesses = witnesses.filter((_, index) => !shadowed.has(arms.length + index));
  });
  return { ...gaps, witnesses, total: gaps.total - gaps.witnesses.length + witnesses.length };
}

export interface Alternative {
  /** The whole pattern of the arm, with this alternative in place of its union. */
  readonly pattern: Space;
}

export interface DeadAlternative<A> {
  readonly arm: number;
  readonly alternative: A;
  /** The earlier arms that cover it; its own, if an earlier alternative does; none, if it matches nothing. */
  readonly shadows: readonly number[];
}

/** `unions` has, for each arm, the alternatives of each union in its pattern. */
export function deadAlternatives<A extends Alternative>(
  space: Space,
  arms: readonly Pattern[],
  unions: readonly (readonly (readonly A[])[])[],
): DeadAlternative<A>[] {
  const dead: DeadAlternative<A>[] = [];
  withinLimits((budget) => {
    // Two unions of one arm would shadow each other, so each search takes one union of each arm.
    for (let round = 0; unions.some((own) => round < own.length); round++) {
      const rows = arms.flatMap((whole, arm): { arm: number; pattern: Pattern; alternative?: A }[] => [
        ...(unions[arm]![round] ?? []).map((alternative) => ({
          arm,
          alternative,
          pattern: resolvePattern(alternative.pattern, space, budget),
        })),
        { arm, pattern: whole },
      ]);
      const patterns = rows.map(({ pattern }) => pattern);
      const { shadowed } = cover(space, patterns, budget);
      rows.forEach(({ arm, alternative, pattern }, index) => {
        const earlier = matchesNothing(pattern) ? [] : shadowed.get(index);
        if (alternative && earlier)
          dead.push({ arm, alternative, shadows: [...new Set(earlier.map((row) => rows[row]!.arm))] });
      });
    }
  });
  return dead;
}
