// `every` with `when` arms.
import type { Patterns } from "../ast/macros.ts";
import { cover } from "../coverage/cover.ts";
import { matchesNothing, type Pattern } from "../coverage/pattern.ts";
import { deadAlternatives, withoutRedundantWitnesses } from "../coverage/redundancy.ts";
import { resolvePattern } from "../coverage/resolve.ts";
import { DECLARED_NAMES, type Naming } from "../coverage/witness.ts";
import type { Finding } from "../diagnostics/diagnostic.ts";
import { abridge, nameSome } from "../diagnostics/wording.ts";
import { Budget } from "../limits.ts";
import { checkHiddenVariants, missingFallback } from "./fallbacks.ts";
import { appendItems, patternFor, throwingArm } from "./fixes.ts";
import { checkMismatchedArms } from "./mismatched-arm.ts";
import { fieldsToName, omittedFromPattern } from "./omitted-fields.ts";
import { knownVariants, notEnumerable, requireReadable } from "../resolve/variants.ts";
import { absentWitnesses, type IsOn } from "./reporting.ts";

export function checkPatterns(macro: Patterns, isOn: IsOn): Finding[] {
  const { arms, head, space, style, title } = macro;
  knownVariants(macro, space, () => true);
  const budget = new Budget();
  const patterns = arms.map((arm) => {
    requireReadable({ ...macro, head: arm.head }, arm.pattern);
    const generic = arm.pattern.members.find((member) => member.kind === "opaque" && member.reason === "generic");
    if (generic) throw notEnumerable({ ...macro, head: arm.head }, generic);
    return resolvePattern(arm.pattern, space, budget);
  });
  const coverage = cover(space, patterns, budget);
  const { shadowed } = coverage;
  const gaps = withoutRedundantWitnesses(space, patterns, coverage.gaps);
  const findings: Finding[] = [];

  arms.forEach((arm, index) => {
    const stray = matchesNothing(patterns[index]!)
      ? { span: arm.head, text: arm.pattern.spelling }
      : arm.alternatives.find(({ pattern }) => matchesNothing(resolvePattern(pattern, space, budget)));
    if (stray) {
      const message = `the pattern \`${abridge(stray.text)}\` matches no value of \`${space.spelling}\``;
      findings.push({ code: "unknown-variant", span: stray.span, message, help: "correct the pattern, or remove it" });
    }
    const shadows = shadowed.get(index)?.map((earlier) => arms[earlier]!);
    if (!shadows) return;
    const names = nameSome(shadows.map(({ pattern }) => `\`when<${abridge(pattern.spelling)}>\``));
    findings.push({
      code: "unreachable-arm",
      span: arm.head,
      message: `\`when<${abridge(arm.pattern.spelling)}>\` adds nothing${names && ` after ${names}`}`,
      label: "all its values are covered already",
      notes: shadows.slice(0, 3).map((shadow) => ({ message: "it is shadowed by the arm at", place: shadow.head })),
      help: "remove the arm, or move it up",
    });
  });

  findings.push(...checkAlternatives(macro, patterns, shadowed));

  if (gaps.witnesses.length > 0) {
    const naming: Naming = { ...DECLARED_NAMES, requiredFields: (variant) => fieldsToName(variant, head, isOn) };
    const witnesses = gaps.witnesses.map((gap) => ({ ...gap, spelling: gap.spellWith(naming) }));
    const { names, ...details } = absentWitnesses({ ...gaps, witnesses }, "not covered");
    const writable = witnesses.flatMap((gap) => patternFor(gap, style, naming) ?? []);
    findings.push({
      code: "missing-variant",
      span: head,
      message: `\`${title}\` has no arm for ${names}`,
      ...details,
      help: `add \`when<${witnesses[0]!.spelling}>(() => {})\`, or \`when<unknown>\` for the rest`,
      fix: macro.when
        ? appendItems(
            "Add the missing arms",
            macro.slot,
            writable.map((spelling) => `${macro.when}<${spelling}>(${throwingArm(style)})`),
          )
        : undefined,
    });
  }
  const [open] = gaps.openSpaces;
  if (open) findings.push(missingFallback(head, `\`${title}\``, open, "add a last arm `when<unknown>(() => {})`"));
  const owners = patterns.map((pattern, index) => ({
    arm: arms[index]!,
    own: pattern.kind === "choice" ? pattern.options.map(({ variant }) => variant) : [],
  }));
  return [
    ...findings,
    ...checkHiddenVariants({ span: head, fallback: `a wildcard in \`${title}\``, isOn }, space, patterns),
    ...checkMismatchedArms(space, owners, isOn),
    ...patterns.flatMap((pattern, index) => omittedFromPattern(arms[index]!.head, pattern, isOn)),
  ];
}

function checkAlternatives(
  { arms, space }: Patterns,
  patterns: readonly Pattern[],
  deadArms: ReadonlyMap<number, unknown>,
): Finding[] {
  const unions = arms.map(({ alternatives, innerUnions }, index) =>
    deadArms.has(index) || matchesNothing(patterns[index]!)
      ? []
      : [alternatives, ...innerUnions].filter(({ length }) => length > 0),
  );
  const dead = deadAlternatives(space, patterns, unions);
  return dead.flatMap(({ arm, alternative, shadows }): Finding[] => {
    const { span, text } = alternative;
    const isInDeadOne = dead.some(
      ({ alternative: outer }) => outer !== alternative && outer.span.start <= span.start && span.end <= outer.span.end,
    );
    // At the top of a pattern, an alternative that matches nothing is an unknown-variant.
    const isStray = matchesNothing(resolvePattern(alternative.pattern, space, new Budget()));
    if (isInDeadOne || (isStray && arms[arm]!.alternatives.includes(alternative))) return [];
    return [
      {
        code: "unreachable-arm",
        span,
        message: `the alternative \`${abridge(text)}\` adds nothing to its arm`,
        label: isStray ? `it matches no value of \`${space.spelling}\`` : "all its values are covered already",
        notes: shadows.slice(0, 3).map((earlier) => ({
          message:
            earlier === arm ? "it is shadowed by an earlier alternative of the arm at" : "it is shadowed by the arm at",
          place: arms[earlier]!.head,
        })),
        help: "remove the alternative",
      },
    ];
  });
}
