import { major, minor, type Pair, type Verdict } from "./change.ts";
import { labelOf, unionLabel } from "./labels.ts";
import type { Labelled, Matching } from "./matching.ts";
import { isNullish, type Shape, type Variant } from "../surface.ts";
import { tagChanges } from "./tags.ts";

/** Why two shapes cannot be compared, if so. */
export function problemOf({ before, after }: Pair<Shape>): string | undefined {
  const [old, current] = [before, after].map(({ variants }) =>
    variants.filter((variant) => variant.kind === "unknown"),
  );
  const unsettled = [...current!, ...old!].find(
    ({ text }) => text === undefined || ![old!, current!].every((side) => side.some((other) => other.text === text)),
  );
  return unsettled?.problem;
}

export function variantChanges({ before, after }: Pair<Shape>, matching: Matching): Verdict[] {
  const { matches, added, removed } = withWidenedKept(matching);
  const verdicts = tagChanges({ before: before.tag, after: after.tag });
  const isProper = ({ variant }: Labelled): boolean => !isNullish(variant);
  if (removed.some(isProper) && added.some(isProper) && matches.every((match) => isNullish(match.after))) {
    const change = `type changed from ${spell(removed)} to ${spell(added)}`;
    return [...verdicts, major(change, "code written for the old type may no longer compile")];
  }
  return [
    ...verdicts,
    ...removed.map(({ label }) => variantRemoved(label)),
    ...added.map(({ variant, label }) => variantAdded(label, variant, before)),
  ];
}

/** `"auto" | (string & {})` still takes every `string`. */
function withWidenedKept({ matches, added, removed }: Matching): Matching {
  const kept = removed.flatMap(({ variant: before }) => {
    const after = added.find(({ variant }) => before.kind === "atom" && isWidened(variant, before.key))?.variant;
    return after ? { before, after } : [];
  });
  return {
    matches: [...matches, ...kept],
    added: added.filter(({ variant }) => !kept.some(({ after }) => after === variant)),
    removed: removed.filter(({ variant }) => !kept.some(({ before }) => before === variant)),
  };
}

function isWidened(variant: Variant, primitive: string): boolean {
  return variant.kind === "atom" && variant.key === `marker ${primitive}`;
}

export function variantRemoved(label: string): Verdict {
  return major(`variant ${label} removed`, "code that names or passes it no longer compiles");
}

export function variantAdded(label: string, variant: Variant, before: Shape): Verdict {
  const change = `variant ${label} added`;
  if (isNullish(variant)) return major(change, "code that uses the value does not expect it to be missing");
  const lost = before.tag && sharedFieldLacking(variant, before);
  if (lost) return major(change, `it may lack \`${lost}\`, which code can read of every other variant with no test`);
  if (before.tag) return minor(change, "the type is open, so its users have a fallback");
  const primitive = variant.kind === "atom" ? variant.primitive : undefined;
  if (before.variants.some((old) => old.kind === "atom" && old.key === primitive)) {
    return minor(change, `the type already took every ${primitive}`);
  }
  // A marker makes room for values of its own kind only: `string & {}` promises nothing about objects.
  const marker = before.variants.find((old) => old.kind === "atom" && old.isMarker && old.primitive === primitive);
  return marker
    ? minor(change, `${labelOf(marker)} marks the type as open`)
    : major(change, "the type is closed, so code may handle each variant and have no fallback");
}

/** `closed-assumption` lets users read a field that all variants have, so the tag does not cover its loss. */
function sharedFieldLacking(variant: Variant, before: Shape): string | undefined {
  const others = before.variants.filter((old) => !isNullish(old));
  if (others.length < 2 || !others.every((old) => old.kind === "structure")) return undefined;
  const isKnown = variant.kind === "structure" ? !variant.problem : variant.kind === "atom";
  if (!isKnown) return undefined;
  return [...others[0]!.fields.keys()].sort().find((name) => {
    const shared = others.map(({ fields }) => fields.get(name));
    if (shared.includes(undefined)) return false;
    const own = variant.kind === "structure" ? variant.fields.get(name) : undefined;
    return !own || (own.isOptional && !shared.some((field) => field!.isOptional));
  });
}

function spell(variants: readonly Labelled[]): string {
  return unionLabel(variants.map(({ label }) => label));
}
