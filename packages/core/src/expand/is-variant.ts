import type { IsVariant } from "../ast/macros.ts";
import { LimitExceeded, MAX_LIST_LENGTH } from "../limits.ts";
import { knownVariants } from "../resolve/variants.ts";
import type { Literal, LiteralVariant } from "../spaces/space.ts";
import { argument, called, type Expansion, expression, literalCode } from "./code.ts";
import { literalTest } from "./variant-test.ts";

/** Compilers recurse once for each `||` of a chain, so a long one overflows their stack. Minifiers undo brackets. */
const LONGEST_CHAIN = 64;

export function expandIsVariant(macro: IsVariant): Expansion {
  const help = 'only literals can be compared: test a discriminant, as in `isVariant<Shape["kind"]>(shape.kind)`';
  const variants = knownVariants(macro, macro.space, ({ kind }) => kind === "literal", help) as LiteralVariant[];
  if (variants.length > MAX_LIST_LENGTH)
    throw new LimitExceeded(`it has more than ${MAX_LIST_LENGTH.toLocaleString("en")} values`);
  return expression(called(`(value) => ${isAnyOf(variants.map(({ value }) => value))}`, argument(macro.value)));
}

function isAnyOf(values: readonly Literal[]): string {
  if (values.length <= LONGEST_CHAIN) return values.map((value) => literalTest(value, "value")).join(" || ") || "false";
  const cases = values.filter((value) => !Number.isNaN(value)).map((value) => `case ${literalCode(value)}: `);
  const otherwise = isAnyOf(values.filter(Number.isNaN));
  return `{ switch (value) { ${cases.join("")}return true; default: return ${otherwise}; } }`;
}
