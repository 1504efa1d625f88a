// Which keyed arm stands for which variant.
import type { Keyed, KeyedArm } from "../ast/macros.ts";
import { Refusal } from "../diagnostics/diagnostic.ts";
import { remember } from "../lazy.ts";
import { literal } from "../spaces/build.ts";
import type { LiteralVariant, Variant } from "../spaces/space.ts";
import { knownVariants } from "./variants.ts";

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
