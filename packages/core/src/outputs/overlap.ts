// Which variants of a space can a value of another type be? Each answer takes questions to the checker, so it is kept.
import { remember } from "../lazy.ts";
import { unionOf } from "../spaces/build.ts";
import { candidatesFor, discriminantsOf, memberWithId } from "../spaces/discriminants.ts";
import { couldBe, variantsOf } from "../spaces/samples.ts";
import type { Space, Variant } from "../spaces/space.ts";

/** Of the levels that `couldBe` compares, these are left out: in a large recursive type each multiplies the work. */
const SKIPPED_LEVELS = 2;

const answers = new WeakMap<Space, Map<string, readonly Variant[]>>();

export function haveOtherTags(a: Variant, b: Variant): boolean {
  if (a.kind !== "object" || b.kind !== "object") return false;
  return [...discriminantsOf(a)].some(([name, { id }]) => (discriminantsOf(b).get(name)?.id ?? id) !== id);
}

export function variantsFor(member: Variant, space: Space): readonly Variant[] {
  return remember(
    remember(answers, space, () => new Map()),
    member.id,
    () =>
      member.kind === "object" && !memberWithId(space, member.id)
        ? objectsFor(member, space)
        : variantsOf(member, space),
  );
}

function objectsFor(member: Variant, space: Space): readonly Variant[] {
  const candidates = candidatesFor(member, space).filter((variant) => !haveOtherTags(member, variant));
  const accepting = candidates.filter((variant) => variant.kind !== "future" && variant.accepts?.(member));
  if (accepting.length > 0) return accepting.length === 1 ? accepting : variantsOf(member, unionOf(accepting));
  // A helper's `Leaf<T>` is the caller's `Leaf<U>`.
  const generic = /^[\w$.]+</.exec(member.spelling)?.[0];
  const twins = candidates.filter((variant) => generic && variant.spelling.startsWith(generic));
  return twins.length > 0
    ? twins
    : candidates.filter((variant) => couldBe(member, variant, variant.kind === "future" ? 0 : SKIPPED_LEVELS));
}

const subtypes = new WeakMap<Space, Map<string, readonly Variant[]>>();

/** The variants that a value of the type `member` may be narrowed to. */
export function subtypesOf(member: Variant, space: Space): readonly Variant[] {
  return remember(
    remember(subtypes, space, () => new Map()),
    member.id,
    () => space.members.filter((other) => !haveOtherTags(member, other) && member.accepts?.(other)),
  );
}
