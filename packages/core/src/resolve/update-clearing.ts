// Whether an `undefined` in the patch of `update` clears a field or is ignored. That is up to the variant that the copy is.
import type { Patch, Update } from "../ast/macros.ts";
import { possibleVariants } from "../spaces/samples.ts";
import { type Signs, signsAgainst } from "../spaces/signs.ts";
import { mayBeUndefined, type ObjectVariant } from "../spaces/space.ts";

/** A map holds the variants in which the field is cleared, each with the signs by which a copy is known to be it. */
export type Clearing = boolean | ReadonlyMap<ObjectVariant, Signs>;

/** With no name, of the fields that no variant declares. */
export function clearingOf({ base, patch }: Update, bases: readonly ObjectVariant[], name?: string): Clearing {
  if (base.isGeneric) return false;
  const allows = ({ fields, otherFields }: ObjectVariant): boolean => {
    const field = name === undefined ? undefined : fields.get(name);
    return field ? !field.refusesUndefined : otherFields !== undefined && mayBeUndefined(otherFields);
  };
  const refusing = bases.filter((variant) => !allows(variant));
  if (refusing.length === 0) return true;
  if (refusing.length === bases.length || name === undefined || !patch.fields.has(name)) return false;

  const bySigns = new Map<ObjectVariant, Signs>();
  for (const variant of bases.filter(allows)) {
    // An `undefined` is no sign, since it is what may be ignored.
    const signs = signsAgainst(variant, refusing, (value) => value !== undefined);
    if (!signs) return refusing.every((other) => rulesOut(patch, other));
    bySigns.set(variant, signs);
  }
  return bySigns;
}

export function clearsIn(clearing: Clearing, variant: ObjectVariant): boolean {
  return typeof clearing === "boolean" ? clearing : clearing.has(variant);
}

/** The patch surely sets a field to something that the variant cannot hold. */
function rulesOut({ space }: Patch, variant: ObjectVariant): boolean {
  return space.members.every(
    (member) =>
      member.kind === "object" &&
      [...member.fields.values()].some((given) => {
        const declared = variant.fields.get(given.name)?.space;
        return declared && !mayBeUndefined(given.space) && possibleVariants(given.space, declared).length === 0;
      }),
  );
}
