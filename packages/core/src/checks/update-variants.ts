// `Partial<Shape>` lets `update(circle, { kind: "square" })` compile, though the copy is no `Shape`.
import type { Update } from "../ast/macros.ts";
import { invalidMacro } from "../diagnostics/diagnostic.ts";
import { Budget } from "../limits.ts";
import { clearingOf, clearsIn } from "../resolve/update-clearing.ts";
import { discriminantsOf, nameOf } from "../spaces/discriminants.ts";
import { variantsOf } from "../spaces/samples.ts";
import { isBoolean, isKnown, isUndefined, type ObjectVariant, type Space, type Variant } from "../spaces/space.ts";

/** One value for each field that is changed. */
type Changes = ReadonlyMap<string, Variant>;

/** Each base, with each choice of values for the fields that tell the variants apart, must be some variant. */
export function requireVariantKept(macro: Update, bases: readonly ObjectVariant[]): void {
  const { base, patch } = macro;
  const budget = new Budget();
  const telling = [...patch.fields.keys()].filter((name) => tellsApart(name, bases));
  if (telling.length === 0) return;
  const patches = patch.space.members.filter((member) => member.kind === "object");
  const clearings = new Map(telling.map((name) => [name, clearingOf(macro, bases, name)]));
  const appliedIn = (to: ObjectVariant, changes: Changes): Changes =>
    new Map([...changes].filter(([name, value]) => !isUndefined(value) || clearsIn(clearings.get(name)!, to)));
  for (const from of bases) {
    for (const changes of patches.flatMap((fields) => choicesOf(fields, telling, budget))) {
      const isKept = [...appliedIn(from, changes)].every(([name, value]) => {
        const space = from.fields.get(name)?.space;
        if (!space) return from.hasOtherFields;
        return isWithin(value, space) || (value.kind === "opaque" && bases.length === 1);
      });
      if (isKept) continue;
      budget.spend(bases.length);
      if (bases.some((to) => becomes(from, appliedIn(to, changes), to))) continue;
      const list = [...changes].map(([name, value]) => `\`${name}\` as ${value.spelling}`).join(" and ");
      throw invalidMacro(
        patch.fields.get([...changes.keys()][0]!)!.span,
        `\`update\` would make something that is no variant of \`${base.space.spelling}\`: ${nameOf(from)} with ${list}`,
        "narrow the base to one variant first; to change its variant, give all the fields of the new one",
      );
    }
  }
}

function tellsApart(name: string, bases: readonly ObjectVariant[]): boolean {
  const [only, second] = bases;
  if (only && !second) {
    // The checker types an argument such as `{ on: false }` before it widens the flag.
    const value = discriminantsOf(only).get(name);
    return value !== undefined && !isBoolean(value);
  }
  return (
    new Set(
      bases.map(({ fields }) =>
        fields
          .get(name)
          ?.space.members.map(({ id }) => id)
          .join(),
      ),
    ).size > 1
  );
}

function choicesOf(patch: ObjectVariant, names: readonly string[], budget: Budget): Changes[] {
  let choices: Changes[] = [new Map()];
  for (const name of names) {
    const field = patch.fields.get(name);
    if (!field) continue;
    const values = field.space.members.filter(isKnown);
    budget.spend(choices.length * values.length);
    const isAbsent = (value: Variant): boolean => isUndefined(value) && field.isOptional;
    choices = choices.flatMap((choice) =>
      values.map((value) => (isAbsent(value) ? choice : new Map(choice).set(name, value))),
    );
  }
  return choices;
}

function becomes(from: ObjectVariant, changes: Changes, to: ObjectVariant): boolean {
  const hasPlace = (name: string): boolean => [from, to].some((side) => side.hasOtherFields || side.fields.has(name));
  if (![...changes.keys()].every(hasPlace)) return false;
  return [...to.fields.values()].every(({ name, space, isOptional }) => {
    const changed = changes.get(name);
    const values = changed ? [changed] : from.fields.get(name)?.space.members.filter(isKnown);
    return values ? values.every((value) => isWithin(value, space)) : isOptional;
  });
}

/** By the checker, or for a value that is written out, by its shape. */
function isWithin(value: Variant, space: Space): boolean {
  if (
    space.members.some((member) => member.id === value.id || (member.kind === "opaque" && member.reason !== "generic"))
  )
    return true;
  if (value.kind === "opaque") return false;
  if (!value.accepts) return variantsOf(value, space).length > 0;
  return space.members.some((member) => member.accepts?.(value));
}
