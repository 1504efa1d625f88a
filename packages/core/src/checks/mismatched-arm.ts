import type { Arm } from "../ast/macros.ts";
import type { Finding } from "../diagnostics/diagnostic.ts";
import { discriminantsOf, nameOf } from "../spaces/discriminants.ts";
import { isBoolean, isNullish, type Space, type Variant } from "../spaces/space.ts";
import type { IsOn } from "./reporting.ts";

/** The literals by which code shows that it means this variant. */
function signsOf(variant: Variant): Variant[] {
  return variant.kind === "object"
    ? [...discriminantsOf(variant).values()]
    : variant.kind === "literal"
      ? [variant]
      : [];
}

export function checkMismatchedArms(
  space: Space,
  arms: readonly { arm: Arm; own: readonly Variant[] }[],
  isOn: IsOn,
): Finding[] {
  const wanted = arms.filter(({ arm, own }) => own.length > 0 && isOn("mismatched-arm", arm.span));
  if (wanted.length === 0) return [];
  // `null`, `undefined` and the booleans turn up in code for all sorts of reasons.
  const isTelling = (sign: Variant): boolean => !isNullish(sign) && !(isBoolean(sign) && space.members.length > 2);
  const owners = new Map(
    space.members.flatMap((variant) =>
      signsOf(variant)
        .filter(isTelling)
        .map((sign) => [sign.id, variant] as const),
    ),
  );
  return wanted.flatMap(({ arm, own }): Finding[] => {
    const mentions = arm.mentions() ?? [];
    const ownIds = new Set(own.flatMap(signsOf).map(({ id }) => id));
    const stray = mentions.find(({ id }) => owners.has(id));
    if (!stray || ownIds.size === 0 || mentions.some(({ id }) => ownIds.has(id))) return [];
    const message = `the arm for ${nameOf(own[0]!)} uses ${nameOf(owners.get(stray.id)!)} and never its own variant`;
    return [{ code: "mismatched-arm", span: stray.span, message, help: "if the arm was copied, adapt it" }];
  });
}
