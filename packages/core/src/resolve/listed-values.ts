// The values that an injected list is made of.
import type { Call } from "../ast/macros.ts";
import { object, spaceOf, tuple } from "../spaces/build.ts";
import { isUndefined, type Space, type Variant } from "../spaces/space.ts";
import { knownVariants, notEnumerable, unresolved } from "./variants.ts";

export const LIST_HELP =
  'write the list out with one sample of each variant, `exhaustiveList<T>([...])`, or list a discriminant, `T["kind"]`';

export type Listing = Call & { readonly space: Space };

export interface Part {
  /** None for an element of a tuple. */
  readonly name?: string;
  readonly variants: readonly Variant[];
  readonly isOptional: boolean;
}

export function listedVariants(macro: Listing, space: Space): Variant[] {
  const isFinite = (variant: Variant): boolean =>
    variant.kind === "literal" ||
    (variant.kind === "tuple" && !variant.rest) ||
    (variant.kind === "object" &&
      variant.form === "plain" &&
      !variant.hasOtherFields &&
      (variant.fields.size > 0 || variant.problem !== undefined));
  return knownVariants(
    macro,
    space,
    isFinite,
    space === macro.space && space.members.length === 1 && space.members[0]!.kind !== "object" ? undefined : LIST_HELP,
  );
}

/** An optional part is left out rather than set to `undefined`. */
export function partsOf(macro: Listing, variant: Variant): Part[] {
  const part = (space: Space, isOptional: boolean): Part => ({
    isOptional,
    variants: listedVariants(macro, space).filter((inner) => !isOptional || !isUndefined(inner)),
  });
  if (variant.kind === "tuple")
    return variant.elements.map((element, index) => part(element, index >= variant.minLength));
  if (variant.kind !== "object") return [];
  if (variant.problem) throw unresolved(macro, variant.problem);
  const fields = [...variant.fields.values()];
  if (fields.some(({ role, isOptional }) => role === "private" && !isOptional))
    throw notEnumerable(macro, variant, LIST_HELP, "it has a field that cannot be named");
  return fields
    .filter(({ role }) => role !== "private")
    .map(({ name, space, isOptional }) => ({ name, ...part(space, isOptional) }));
}

/** Each value as a constant, the leftmost part changing slowest. Overlapping variants share values, which are listed once. */
export function listedValues(
  macro: Listing,
  variants: readonly Variant[] = listedVariants(macro, macro.space),
): Space[] {
  const values = variants.flatMap((variant) => combinationsOf(macro, variant));
  if (variants.filter(({ kind }) => kind !== "literal").length < 2) return values;
  const seen = new Set<string>();
  return values.filter((value) => seen.size < seen.add(identityOf(value)).size);
}

function combinationsOf(macro: Listing, variant: Variant): Space[] {
  if (variant.kind === "literal") return [spaceOf(variant)];
  let rows: { cells: (readonly [string, Space])[]; isEnded: boolean }[] = [{ cells: [], isEnded: false }];
  for (const { name, variants, isOptional } of partsOf(macro, variant)) {
    const cells = listedValues(macro, variants).map((value) => [name ?? "", value] as const);
    rows = rows.flatMap((row) => {
      if (row.isEnded) return [row];
      const longer = cells.map((cell) => ({ cells: [...row.cells, cell], isEnded: false }));
      return isOptional ? [...longer, { cells: row.cells, isEnded: name === undefined }] : longer;
    });
  }
  return rows.map(({ cells }) =>
    spaceOf(variant.kind === "tuple" ? tuple(cells.map(([, value]) => value)) : object(cells)),
  );
}

/** Equal for equal constants, in whatever order their fields are written. */
export function identityOf({ members: [value] }: Space): string {
  if (value?.kind === "tuple") return `[${value.elements.map(identityOf).join()}]`;
  if (value?.kind !== "object") return JSON.stringify(value?.id);
  const fields = [...value.fields.values()].map(({ name, space }) => `${JSON.stringify(name)}:${identityOf(space)}`);
  return `{${fields.sort().join()}}`;
}
