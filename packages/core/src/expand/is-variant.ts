import type { IsVariant } from "../ast/macros.ts";
import { LimitExceeded, MAX_LIST_LENGTH } from "../limits.ts";
import { knownVariants } from "../resolve/variants.ts";
import type { LiteralVariant } from "../spaces/space.ts";
import { argument, called, type Expansion, expression } from "./code.ts";
import { literalTest } from "./variant-test.ts";

/** Compilers recurse once for each `||` of a chain, so a long one overflows their stack. */
const LONGEST_CHAIN = 64;

export function expandIsVariant(macro: IsVariant): Expansion {
  const help = 'only literals can be compared: test a discriminant, as in `isVariant<Shape["kind"]>(shape.kind)`';
  const variants = knownVariants(macro, macro.space, ({ kind }) => kind === "literal", help) as LiteralVariant[];
  if (variants.length > MAX_LIST_LENGTH)
    throw new LimitExceeded(`it has more than ${MAX_LIST_LENGTH.toLocaleString("en")} values`);
  const tests = variants.map(({ value }) => literalTest(value, "value"));
  return expression(called(`(value) => ${anyOf(tests)}`, argument(macro.value)));
}

function anyOf(tests: readonly string[]): string {
  if (tests.length <= LONGEST_CHAIN) return tests.join(" || ") || "false";
  const half = Math.ceil(tests.length / 2);
  return `(${anyOf(tests.slice(0, half))}) || (${anyOf(tests.slice(half))})`;
}
