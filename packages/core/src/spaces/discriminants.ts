import { remember } from "../lazy.ts";
import { type LiteralVariant, type ObjectVariant, soleLiteral, type Space, type Variant } from "./space.ts";
import { spellKey } from "./spelling.ts";

const discriminantsByVariant = new WeakMap<ObjectVariant, ReadonlyMap<string, LiteralVariant>>();

/** The fields that can hold one value only. */
export function discriminantsOf(variant: ObjectVariant): ReadonlyMap<string, LiteralVariant> {
  return remember(discriminantsByVariant, variant, () => {
    const found = new Map<string, LiteralVariant>();
    if (variant.form === "builtin" || variant.form === "function") return found;
    for (const field of variant.fields.values()) {
      const value =
        field.role === "private" || field.role === "method" || field.isOptional ? undefined : soleLiteral(field.space);
      if (value) found.set(field.name, value);
    }
    return found;
  });
}

/** The shortest spelling that tells a variant from its siblings: `{ kind: "circle" }`. */
export function nameOf(variant: Variant): string {
  if (variant.kind !== "object" || variant.form === "class") return variant.spelling;
  const parts = [...discriminantsOf(variant)].map(([name, value]) => `${spellKey(name)}: ${value.spelling}`);
  return parts.length ? `{ ${parts.join("; ")} }` : variant.spelling;
}

interface Index {
  readonly byId: ReadonlyMap<string, Variant>;
  readonly nonLiterals: readonly Variant[];
  readonly byField: Map<string, { byValue: Map<string, Variant[]>; others: Variant[] }>;
}

const indexes = new WeakMap<Space, Index>();

function indexOf(space: Space): Index {
  return remember(indexes, space, () => ({
    byId: new Map(space.members.map((member) => [member.id, member])),
    nonLiterals: space.members.filter(({ kind }) => kind !== "literal"),
    byField: new Map(),
  }));
}

export function memberWithId(space: Space, id: string): Variant | undefined {
  return indexOf(space).byId.get(id);
}

/** The members of `space` that can share a value with `variant`, and perhaps more. It keeps large unions linear. */
export function candidatesFor(variant: Variant, space: Space): readonly Variant[] {
  if (space.members.length < 2) return space.members;
  const index = indexOf(space);
  if (variant.kind === "literal") {
    const same = index.byId.get(variant.id);
    return same ? [same] : index.nonLiterals;
  }
  if (variant.kind !== "object") return space.members;
  let best = space.members;
  for (const [name, value] of discriminantsOf(variant)) {
    const { byValue, others } = remember(index.byField, name, () => groupByField(space.members, name));
    const same = byValue.get(value.id) ?? [];
    if (same.length + others.length < best.length) best = [...same, ...others];
  }
  return best;
}

function groupByField(
  members: readonly Variant[],
  name: string,
): { byValue: Map<string, Variant[]>; others: Variant[] } {
  const byValue = new Map<string, Variant[]>();
  const others: Variant[] = [];
  for (const member of members) {
    const field = member.kind === "object" ? member.fields.get(name) : undefined;
    const value = field && soleLiteral(field.space);
    (value ? remember(byValue, value.id, () => []) : others).push(member);
  }
  return { byValue, others };
}
