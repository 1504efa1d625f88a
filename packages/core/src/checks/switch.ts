import type { Switch } from "../ast/sites.ts";
import { cover } from "../coverage/cover.ts";
import { patternOf, WILDCARD } from "../coverage/pattern.ts";
import type { Finding } from "../diagnostics/diagnostic.ts";
import { memberWithId } from "../spaces/discriminants.ts";
import { isSingleValue, isUnresolved, type Variant } from "../spaces/space.ts";
import { checkHiddenVariants, missingFallback, redundantFallback } from "./fallbacks.ts";
import { addCases, labelFor } from "./fixes.ts";
import { absent, exhaustiveNotes, type IsOn } from "./reporting.ts";

/** No list of cases can cover it. The marker `string & {}` is such a variant; a tag's future is not. */
function isUnbounded(variant: Variant): boolean {
  if (variant.kind === "future") return variant.marker === undefined && variant.accepts !== undefined;
  return !isSingleValue(variant) && !isUnresolved(variant);
}

export function checkSwitch(site: Switch, isOn: IsOn): Finding[] {
  const { fallback, space, subject: span, style } = site;
  const what = `\`switch (${site.subjectText})\``;
  // A case whose type has several values is one of them, and we cannot know which.
  const named = new Set(
    site.cases.flatMap(({ members }) => {
      const known = members.filter(({ kind }) => kind !== "future");
      return known.length === 1 && isSingleValue(known[0]!) ? (memberWithId(space, known[0]!.id) ?? []) : [];
    }),
  );
  const patterns = [patternOf([...named], space)];

  if (fallback) {
    const findings = checkHiddenVariants(
      { span, fallback: `the \`default\` of ${what}`, isOn, canName: isSingleValue },
      space,
      [...patterns, WILDCARD],
    );
    const isRedundant =
      isOn("redundant-fallback", span) &&
      !space.open &&
      named.size > 0 &&
      cover(space, patterns).isExhaustive &&
      !fallback.asserts();
    const help = `remove it, or assert with \`${site.subjectText} satisfies never\``;
    return isRedundant ? [redundantFallback(span, `the \`default\` of ${what}`, help)] : findings;
  }

  const findings: Finding[] = [];
  if (space.open && space.open !== "marker")
    findings.push(missingFallback(span, what, space, "add a `default` clause"));
  if (site.hasNoDefaultComment && !space.exhaustive) return findings;
  if (isOn("unbounded-switch", span) && space.members.some(isUnbounded)) {
    const label = `no list of cases covers \`${space.members.find(isUnbounded)!.spelling}\``;
    findings.push({
      code: "unbounded-switch",
      span,
      message: `${what} has no fallback`,
      label,
      help: "add a `default` clause",
    });
  }
  const isLeftOut = (variant: Variant): boolean => isSingleValue(variant) && !variant.isHidden && !named.has(variant);
  if ((space.exhaustive || isOn("missing-case", span)) && space.members.some(isLeftOut)) {
    const variants = space.variants.filter(isLeftOut);
    const { names, notes, ...details } = absent(variants, "not covered");
    findings.push({
      code: "missing-case",
      span,
      message: `${what} has no case for ${names}`,
      ...details,
      notes: [...notes, ...exhaustiveNotes(space.exhaustive)],
      help: `add \`case ${labelFor(variants[0]!, style) ?? variants[0]!.spelling}:\`${variants.length > 1 ? " and so on" : ""}`,
      fix: () => addCases(site.slot(), variants, style),
      demandedByTag: space.exhaustive !== undefined,
    });
  }
  return findings;
}
