import type { Mapping } from "../ast/macros.ts";
import { resolveEntries } from "../resolve/entries.ts";
import type { Variant } from "../spaces/space.ts";
import { STRING, throwCode, TYPE_ERROR } from "./built-ins.ts";
import { argument, called, type Expansion, expression, literalCode } from "./code.ts";
import { variantTest } from "./variant-test.ts";

export function expandMapping(macro: Mapping): Expansion {
  const { entries, space } = macro;
  const variants = resolveEntries(macro, space, entries);
  const names = entries.map((_, index) => `value${index + 1}`);
  const cases = entries.map(({ key }, index) => `case ${literalCode(key)}: return ${names[index]}; `);

  const formatted = new Set<Variant | undefined>();
  const tests = entries.flatMap(({ key }, index) => {
    const variant = variants[index];
    // A variant that only its identity tells apart is compared with each of its entries.
    const test = variant && variantTest(variant, space, "variant");
    if (test && formatted.has(variant)) return [];
    formatted.add(variant);
    const first = variant ? entries[variants.indexOf(variant)]!.key : key;
    return `if (${test ?? `variant === ${names[index]}`}) return ${literalCode(first)}; `;
  });
  const failure = throwCode(TYPE_ERROR, `${literalCode(`no text for this ${space.spelling}: `)} + ${STRING}(variant)`);
  const methods = `parse: (text) => { switch (text) { ${cases.join("")}} }, format: (variant) => { ${tests.join("")}${failure} }`;
  return expression(called(`(${names.join(", ")}) => ({ ${methods} })`, ...entries.map(({ code }) => argument(code))));
}
