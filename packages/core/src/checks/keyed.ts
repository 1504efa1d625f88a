// `every` and `firstOf` with an object of arms.
import type { Keyed } from "../ast/macros.ts";
import { cover } from "../coverage/cover.ts";
import { patternOf, WILDCARD } from "../coverage/pattern.ts";
import { type Finding } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/wording.ts";
import { literal } from "../spaces/build.ts";
import type { LiteralVariant } from "../spaces/space.ts";
import { checkHiddenVariants, missingFallback, redundantFallback } from "./fallbacks.ts";
import { appendItems, keyFor, throwingArm } from "./fixes.ts";
import { checkMismatchedArms } from "./mismatched-arm.ts";
import { absentWitnesses, type IsOn } from "./reporting.ts";
import { resolveArms } from "../resolve/arms.ts";

export function checkKeyed(macro: Keyed, isOn: IsOn): Finding[] {
  const { arms, head, rest, space, style, title } = macro;
  const { named, others } = resolveArms(macro);
  const patterns = named.map((variant) => patternOf(variant?.kind === "literal" ? [variant] : [], space));
  const { gaps, shadowed } = cover(space, rest ? [...patterns, WILDCARD] : patterns);
  const findings: Finding[] = [];

  arms.forEach((arm, index) => {
    const name = arm.computed?.text ?? literal(arm.key).spelling;
    const earlier = shadowed.get(index)?.[0];
    if (!named[index]) {
      const meant = nearest(arm.key, others.flatMap(namesOf));
      const variant = others.find((other) => namesOf(other).some((known) => known === meant));
      const help = variant
        ? `did you mean \`${keyFor(variant, style)}\`?`
        : "remove the arm, or add the variant to the type";
      findings.push({
        code: "unknown-variant",
        span: arm.keySpan,
        message: `\`${title}\` has an arm for ${name}, which is no variant of the type`,
        help,
      });
    } else if (earlier !== undefined) {
      const notes = [{ message: "the first is at", place: arms[earlier]!.keySpan }];
      findings.push({
        code: "duplicate-variant",
        span: arm.keySpan,
        message: `\`${title}\` has a second arm for ${named[index].spelling}`,
        notes,
        help: "remove one of the two",
      });
    }
  });

  if (gaps.witnesses.length > 0) {
    const { names, ...details } = absentWitnesses(gaps, "not covered");
    findings.push({
      code: "missing-variant",
      span: head,
      message: `\`${title}\` has no arm for ${names}`,
      ...details,
      help: `add \`${keyFor(others[0]!, style)}: () => {}\`${others.length > 1 ? " and so on" : ""}, or pass a second argument for the rest`,
      fix: appendItems(
        "Add the missing arms",
        macro.slot,
        others.map((variant) => `${keyFor(variant, style)}: ${throwingArm(style)}`),
      ),
    });
  }
  if (gaps.openSpaces.length > 0)
    findings.push(missingFallback(head, `\`${title}\``, space, "pass a second argument for the rest: `(other) => {}`"));
  if (rest)
    findings.push(
      ...checkHiddenVariants({ span: head, fallback: `the second argument of \`${title}\``, isOn }, space, [
        ...patterns,
        WILDCARD,
      ]),
    );
  if (shadowed.has(arms.length))
    findings.push(
      redundantFallback(
        rest!.span,
        `the second argument of \`${title}\``,
        "remove it, so that a new variant fails the build",
      ),
    );
  return [
    ...findings,
    ...checkMismatchedArms(
      space,
      arms.map((arm, index) => ({ arm, own: named[index] ? [named[index]] : [] })),
      isOn,
    ),
  ];
}

/** A key is a variant's value, but people also try the name of an enum's member. */
function namesOf({ value, spelling, isEnumMember }: LiteralVariant): string[] {
  return isEnumMember ? [String(value), spelling.slice(spelling.lastIndexOf(".") + 1)] : [String(value)];
}
