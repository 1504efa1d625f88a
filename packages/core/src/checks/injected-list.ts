// `exhaustiveList<T>()`: makes sure that the values of `T` can be written out, before any of them is.
import type { Finding } from "../diagnostics/diagnostic.ts";
import { remember } from "../lazy.ts";
import { checkDepth, LimitExceeded, MAX_LIST_LENGTH } from "../limits.ts";
import { type Tag, type Variant } from "../spaces/space.ts";
import { notEnumerable } from "../resolve/variants.ts";
import { foreignConstruction } from "./open-types.ts";
import { LIST_HELP, type Listing, listedVariants, partsOf } from "../resolve/listed-values.ts";

/** One value can be huge too, if its type names another twice at each level. */
const MAX_PARTS = 50 * MAX_LIST_LENGTH;

export function checkInjectedList(macro: Listing): Finding[] {
  const sizes = new Map<string, { count: number; parts: number }>();
  const enclosing = new Set<string>();
  let open: Tag | undefined;

  const measure = (variants: readonly Variant[]): { count: number; parts: number } => {
    const own = variants.map((variant) =>
      variant.kind === "literal" ? { count: 1, parts: 1 } : remember(sizes, variant.id, () => measureOne(variant)),
    );
    return {
      count: own.reduce((sum, { count }) => sum + count, 0),
      parts: own.reduce((most, { parts }) => Math.max(most, parts), 0),
    };
  };
  const measureOne = (variant: Variant): { count: number; parts: number } => {
    if (enclosing.has(variant.id))
      throw notEnumerable(macro, variant, LIST_HELP, "it contains itself, so there is no end to them");
    checkDepth(enclosing.add(variant.id).size);
    if (variant.kind === "object") open ??= variant.open;
    let [count, shorter, parts] = [1, 0, 1];
    for (const part of partsOf(macro, variant)) {
      const inner = measure(part.variants);
      // A tuple that stops at an optional element has none of the later ones.
      if (part.isOptional && variant.kind === "tuple") shorter += count;
      count *= inner.count + Number(part.isOptional && variant.kind === "object");
      parts += inner.parts;
    }
    enclosing.delete(variant.id);
    return { count: count + shorter, parts };
  };

  const { count, parts } = measure(listedVariants(macro, macro.space));
  if (count > MAX_LIST_LENGTH)
    throw new LimitExceeded(
      `it has ${count.toLocaleString("en")} values, and a list holds at most ${MAX_LIST_LENGTH.toLocaleString("en")}`,
    );
  if (count * parts > MAX_PARTS)
    throw new LimitExceeded(`its values have more than ${MAX_PARTS.toLocaleString("en")} parts in all`);
  return open ? [foreignConstruction(macro.head, `\`${macro.title}\` cannot create`, open)] : [];
}
