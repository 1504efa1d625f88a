// missing-branch and wildcard-else.
import type { Chain } from "../ast/sites.ts";
import type { Finding } from "../diagnostics/diagnostic.ts";
import { isInhabited } from "../spaces/inhabited.ts";
import { isKnown, isSingleValue, type Variant } from "../spaces/space.ts";
import { absent, exhaustiveNotes, type IsOn } from "./reporting.ts";

export function checkChain(chain: Chain, isOn: IsOn): Finding[] {
  const { firstTest: span, space, finalBranch } = chain;
  const code = finalBranch ? "wildcard-else" : "missing-branch";
  // One type that is no union, or one of which nothing is known, is no choice among variants.
  if (space.members.length < 2 || space.members.some(({ kind }) => kind === "opaque")) return [];
  if (!isOn(code, span) && !space.exhaustive) return [];
  const isLeftOut = (variant: Variant): boolean =>
    isKnown(variant) &&
    (isSingleValue(variant) || !chain.comparesOnly) &&
    chain.isLeft(variant) &&
    isInhabited(variant);
  if (!space.members.some(isLeftOut)) return [];

  const what = `the tests of \`${chain.subjectText}\``;
  const { names, notes, ...details } = absent(space.variants.filter(isLeftOut), "not covered");
  const keep = space.open ? "keep the final branch for those to come" : "let the final branch assert `never`";
  return [
    {
      code,
      span,
      message: finalBranch ? `${finalBranch} after ${what} hides ${names}` : `${what} leave out ${names}`,
      ...details,
      notes: [...notes, ...exhaustiveNotes(space.exhaustive)],
      help: finalBranch ? `test each known variant, and ${keep}` : "add a branch for each variant that is left",
      demandedByTag: space.exhaustive !== undefined,
    },
  ];
}
