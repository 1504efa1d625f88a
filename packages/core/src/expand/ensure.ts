// The two macros for tests, which leave a check to be made at run time. It is written in place, so nothing is imported.
import type { EnsureMapping, EnsureReached } from "../ast/macros.ts";
import { knownVariants, notEnumerable } from "../resolve/variants.ts";
import { nameOf } from "../spaces/discriminants.ts";
import { isNameable } from "../spaces/space.ts";
import { ARRAY, ERROR, throwCode } from "./built-ins.ts";
import { argument, called, type Expansion, expression, literalCode } from "./code.ts";
import { COMPARE_PAIRS } from "./compare-pairs.ts";
import { nestedProbes, type Probe, type Probes } from "./probes.ts";
import { requiredTest } from "./variant-test.ts";

export function expandEnsureMapping({ fn, pairs, title }: EnsureMapping): Expansion {
  return expression(called(COMPARE_PAIRS, argument(fn), argument(pairs), [literalCode(title)]));
}

export function expandEnsureReached(macro: EnsureReached): Expansion {
  const [only, other] = macro.space.members;
  if (only?.kind === "object" && only.form === "builtin" && !other)
    throw notEnumerable(macro, only, "pass the values that it holds, awaited if it is a promise");
  const { preparation, demanded, excluded } = macro.outputs ? nestedProbes(macro.outputs) : topProbes(macro);
  const failIf = (probes: readonly Probe[], isFound: boolean, fault: string): string => {
    if (probes.length === 0) return "";
    const rows = probes.map(({ name, test }) => `[${literalCode(name)}, ${test}]`);
    const names = `[${rows.join(", ")}].filter(([, isFound]) => ${isFound ? "" : "!"}isFound).map(([name]) => name)`;
    const message = `${literalCode(`${macro.title}: ${fault}: `)} + names.join(", ")`;
    return `{ const names = ${names}; if (names.length > 0) ${throwCode(ERROR, message)} } `;
  };
  const checks = failIf(excluded, true, "excluded, but reached") + failIf(demanded, false, "never reached");
  const body = `const seen = ${ARRAY}.from(values); ${preparation}${checks}`;
  return expression(called(`(values) => { ${body}}`, argument(macro.values)));
}

function topProbes(macro: EnsureReached): Probes {
  const { space } = macro;
  const variants = knownVariants(macro, space, (variant) => isNameable(variant) || space.members.length > 1);
  const demanded = variants.map((variant) => ({
    name: nameOf(variant),
    test: `seen.some((value) => ${requiredTest(macro, variant, space)})`,
  }));
  return { preparation: "", demanded, excluded: [] };
}
