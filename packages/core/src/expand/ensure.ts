// The two macros for tests, which leave a check to be made at run time. It is written in place, so nothing is imported.
import type { EnsureMapping, EnsureReached } from "../ast/macros.ts";
import { knownVariants, notEnumerable } from "../resolve/variants.ts";
import { nameOf } from "../spaces/discriminants.ts";
import { isNameable } from "../spaces/space.ts";
import { ERROR, throwCode } from "./built-ins.ts";
import { argument, called, type Expansion, expression, literalCode } from "./code.ts";
import { COMPARE_PAIRS } from "./compare-pairs.ts";
import { variantTest } from "./variant-test.ts";

export function expandEnsureMapping({ fn, pairs, title }: EnsureMapping): Expansion {
  return expression(called(COMPARE_PAIRS, argument(fn), argument(pairs), [literalCode(title)]));
}

export function expandEnsureReached(macro: EnsureReached): Expansion {
  const { space, title, values } = macro;
  const variants = knownVariants(macro, space, (variant) => isNameable(variant) || space.members.length > 1);
  const tests = variants.map((variant) => {
    const test = variantTest(variant, space, "value");
    if (test) return `[${literalCode(nameOf(variant))}, (value) => ${test}]`;
    throw notEnumerable(
      macro,
      variant,
      "give each variant a discriminant, or map the values to literals first",
      "nothing tells it from the other variants at run time",
    );
  });
  const body =
    `const seen = [...values]; const missing = [${tests.join(", ")}].filter(([, test]) => !seen.some(test)).map(([name]) => name); ` +
    `if (missing.length > 0) ${throwCode(ERROR, `${literalCode(`${title}: never reached: `)} + missing.join(", ")`)}`;
  return expression(called(`(values) => { ${body} }`, argument(values)));
}
