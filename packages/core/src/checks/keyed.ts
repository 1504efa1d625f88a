// `every` and `firstOf` with an object of arms.
import type { Keyed, KeyedArm } from "../ast/macros.ts";
import { cover } from "../coverage/cover.ts";
import { patternOf, WILDCARD } from "../coverage/pattern.ts";
import { type Finding, Refusal } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/wording.ts";
import { remember } from "../lazy.ts";
import { literal } from "../spaces/build.ts";
import type { LiteralVariant, Variant } from "../spaces/space.ts";
import { checkHiddenVariants, missingFallback, redundantFallback } from "./fallbacks.ts";
import { appendItems, keyFor, throwingArm } from "./fixes.ts";
import { checkMismatchedArms } from "./mismatched-arm.ts";
import { knownVariants } from "./not-enumerable.ts";
import { absentWitnesses, type IsOn } from "./reporting.ts";

export interface ResolvedArms {
  /** For each arm, its variant; none if the key is no part of the type. */
  readonly named: readonly (Variant | undefined)[];
  /** The known variants that no arm names, in written order. */
  readonly others: readonly LiteralVariant[];
}

export function resolveArms(macro: Keyed): ResolvedArms {
  const help = 'keys can only name literals: use a discriminant, as in `Shape["kind"]`, or `when` arms';
  const known = knownVariants(macro, macro.space, ({ kind }) => kind === "literal", help) as LiteralVariant[];
  const byKey = new Map<string, Variant[]>();
  for (const variant of macro.space.variants) {
    const hasKey = variant.kind === "literal" || (variant.kind === "future" && variant.marker !== undefined);
    if (hasKey)
      remember(byKey, String(variant.kind === "literal" ? variant.value : variant.marker), () => []).push(variant);
  }
  const named = macro.arms.map((arm) => {
    const [first, second] = byKey.get(arm.key) ?? [];
    if (!second) return first;
    const message = `the key \`${arm.key}\` could mean ${first!.spelling} or ${second.spelling}`;
    throw new Refusal({ code: "invalid-macro", span: arm.keySpan, message, help: "tell them apart with `when` arms" });
  });
  const taken = new Set(named);
  return { named, others: known.filter((variant) => !taken.has(variant)) };
}

/** What an arm is called with. An arm that is no part of the type, where that is allowed, gets its key. */
export function argumentFor(arm: KeyedArm, variant: Variant | undefined): LiteralVariant {
  if (variant?.kind === "literal") return variant;
  return literal(variant?.kind === "future" ? variant.marker : arm.computed ? arm.computed.value : arm.key);
}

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
      const meant = nearest(
        arm.key,
        others.map(({ value }) => String(value)),
      );
      const variant = others.find(({ value }) => String(value) === meant);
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
