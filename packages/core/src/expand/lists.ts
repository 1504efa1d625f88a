// `exhaustiveList` and `variantCount`.
import type { InjectedList, VariantCount, WrittenList } from "../ast/macros.ts";
import { listedValues } from "../resolve/listed-values.ts";
import { knownVariants } from "../resolve/variants.ts";
import { isNameable } from "../spaces/space.ts";
import { constantCode, type Expansion, expression, operand } from "./code.ts";

export function expandInjectedList(macro: InjectedList): Expansion {
  return expression(`[${listedValues(macro).map(constantCode).join(", ")}]`);
}

export function expandWrittenList({ list }: WrittenList): Expansion {
  return expression(operand(list));
}

export function expandVariantCount(macro: VariantCount): Expansion {
  return expression(String(knownVariants(macro, macro.space, isNameable).length));
}
