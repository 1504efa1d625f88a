// `exhaustiveList` and `variantCount`.
import type { InjectedList, VariantCount, WrittenList } from "../ast/macros.ts";
import { listedVariants, partsOf } from "../resolve/listed-values.ts";
import { knownVariants } from "../resolve/variants.ts";
import { isNameable, type Variant } from "../spaces/space.ts";
import { type Expansion, expression, keyCode, literalCode, objectCode, operand } from "./code.ts";

export function expandInjectedList(macro: InjectedList): Expansion {
  /** The leftmost part changes slowest. Overlapping variants share values, which are listed once. */
  const valuesOf = (variants: readonly Variant[]): string[] => [...new Set(variants.flatMap(combinationsOf))];

  function combinationsOf(variant: Variant): string[] {
    if (variant.kind === "literal") return [literalCode(variant.value)];
    let rows: { cells: string[]; isEnded: boolean }[] = [{ cells: [], isEnded: false }];
    for (const { name, variants, isOptional } of partsOf(macro, variant)) {
      const cells = valuesOf(variants).map((value) => (name === undefined ? value : `${keyCode(name)}: ${value}`));
      rows = rows.flatMap((row) => {
        if (row.isEnded) return [row];
        const longer = cells.map((cell) => ({ cells: [...row.cells, cell], isEnded: false }));
        return isOptional ? [...longer, { cells: row.cells, isEnded: name === undefined }] : longer;
      });
    }
    return rows.map(({ cells }) => (variant.kind === "tuple" ? `[${cells.join(", ")}]` : objectCode(cells)));
  }

  return expression(`[${valuesOf(listedVariants(macro, macro.space)).join(", ")}]`);
}

export function expandWrittenList({ list }: WrittenList): Expansion {
  return expression(operand(list));
}

export function expandVariantCount(macro: VariantCount): Expansion {
  return expression(String(knownVariants(macro, macro.space, isNameable).length));
}
