// The variants that an injected list is made of, and their parts.
import type { InjectedList } from "../ast/macros.ts";
import { isUndefined, type Space, type Variant } from "../spaces/space.ts";
import { knownVariants, notEnumerable, unresolved } from "./variants.ts";

export const LIST_HELP =
  'write the list out with one sample of each variant, `exhaustiveList<T>([...])`, or list a discriminant, `T["kind"]`';

export interface Part {
  /** None for an element of a tuple. */
  readonly name?: string;
  readonly variants: readonly Variant[];
  readonly isOptional: boolean;
}

export function listedVariants(macro: InjectedList, space: Space): Variant[] {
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
export function partsOf(macro: InjectedList, variant: Variant): Part[] {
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
