// Reads the types given as `of`, `ignore` and `exclude` as patterns, at any position of a result.
import type { Produced } from "../ast/flow.ts";
import { isWhole, matchesAll, type Option, type Pattern } from "../coverage/pattern.ts";
import { resolvePattern } from "../coverage/resolve.ts";
import { remember } from "../lazy.ts";
import type { Budget } from "../limits.ts";
import { spaceOf } from "../spaces/build.ts";
import type { Space, Variant } from "../spaces/space.ts";
import { type Hit, arrivalsAt, hitsByVariant, positionsOf } from "./positions.ts";
import { isPrimitive } from "./values.ts";

export class Selection {
  readonly members: readonly Variant[];
  readonly #budget: Budget;
  readonly #options = new WeakMap<Space, Map<Variant, Option[]>>();

  constructor(members: readonly Variant[], budget: Budget) {
    this.members = members;
    this.#budget = budget;
  }

  /** The ways in which the selected types match the variants of one position. */
  at(space: Space): ReadonlyMap<Variant, readonly Option[]> {
    return remember(this.#options, space, () => {
      const byVariant = new Map<Variant, Option[]>();
      const readable = space.members.some(({ kind }) => kind === "opaque") ? [] : this.members;
      // A literal names no object, and it takes a question to the checker to hear so.
      const hasPrimitives = space.members.some(isPrimitive);
      for (const member of readable.filter(({ kind }) => hasPrimitives || kind !== "literal")) {
        for (const option of optionsOf(resolvePattern(spaceOf(member), space, this.#budget), space)) {
          if (namesVariant(member, option)) remember(byVariant, option.variant, () => []).push(option);
        }
      }
      return byVariant;
    });
  }
}

export function optionsOf(pattern: Pattern, space: Space): readonly Option[] {
  return pattern.kind === "choice" ? pattern.options : space.members.map((variant) => ({ variant }));
}

/** `Op.Mul` is no variant of `number`, nor of another enum that has its value. */
function namesVariant(member: Variant, { variant, part }: Option): boolean {
  if (member.kind === "literal" && member.isEnumMember) return isSameVariant(member, variant);
  return part === undefined || (variant.kind === "tuple" && part.kind !== "named");
}

export function isSameVariant(a: Variant, b: Variant): boolean {
  if (a.id !== b.id) return false;
  if (a.kind !== "literal" || b.kind !== "literal" || (!a.isEnumMember && !b.isEnumMember)) return true;
  return a.spelling.split(/[.[]/)[0] === b.spelling.split(/[.[]/)[0];
}

/** The part of a value by which it may match the option: the innermost that the option speaks of. */
export function culpritOf(hit: Hit, option: Option, budget: Budget): { value: Produced; hit: Hit } | undefined {
  if (option.part && !mayBeInPart(hit, option.part)) return undefined;
  if (isWhole(option) || !option.fields) return { value: hit.doubt ?? hit.value, hit };
  const positions = positionsOf(option.variant);
  let found = { value: hit.doubt ?? hit.value, hit };
  for (const [name, pattern] of option.fields) {
    const space = (
      positions.find((position) => position.name === name) ?? (/^\d+$/.test(name) ? positions.at(-1) : undefined)
    )?.space;
    if (matchesAll(pattern) || !space) continue;
    const hits = hitsByVariant(arrivalsAt([hit], { name, space }), space, budget);
    const inner = optionsOf(pattern, space).flatMap((wanted) =>
      (hits.get(wanted.variant) ?? []).flatMap((candidate) => culpritOf(candidate, wanted, budget) ?? []),
    );
    if (!inner[0]) return undefined;
    found = inner.find((culprit) => !culprit.hit.doubt) ?? inner[0];
  }
  return found;
}

function mayBeInPart({ member }: Hit, part: NonNullable<Option["part"]>): boolean {
  if (member?.kind !== "literal") return true;
  if (part.kind === "interval") return part.from <= Number(member.value) && Number(member.value) < part.to;
  return part.kind !== "named" || part.id === member.id || part.id.startsWith("type ");
}
