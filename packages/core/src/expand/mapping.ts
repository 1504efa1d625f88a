import type { Mapping } from "../ast/macros.ts";
import { hasCombinations, isCombination } from "../resolve/combinations.ts";
import { resolveEntries } from "../resolve/entries.ts";
import { spaceOf } from "../spaces/build.ts";
import type { Space, Variant } from "../spaces/space.ts";
import { STRING, throwCode, TYPE_ERROR } from "./built-ins.ts";
import { argument, called, type Expansion, expression, literalCode, memberCode } from "./code.ts";
import { literalTest, variantTest } from "./variant-test.ts";

export function expandMapping(macro: Mapping): Expansion {
  const { entries, space } = macro;
  const variants = resolveEntries(macro, space, entries);
  const names = entries.map((_, index) => `value${index + 1}`);
  const cases = entries.map(({ key }, index) => `case ${literalCode(key)}: return ${names[index]}; `);

  // These come first, so that a variant's first text is left for the combinations that have no entry.
  const combinations = [...new Set(variants)].flatMap((variant) => {
    if (!variant || !hasCombinations(spaceOf(variant))) return [];
    const own = entries.filter((_, index) => variants[index] === variant);
    if (own.length < 2 || !own.every((entry) => isCombination(entry.space))) return [];
    const ofVariant = variantTest(variant, space, "variant");
    return own.map((entry) => {
      const tests = ofVariant
        ? [ofVariant, ...partTests(variant, entry.space, "variant")]
        : [`variant === ${names[entries.indexOf(entry)]}`];
      return `if (${tests.join(" && ")}) return ${literalCode(entry.key)}; `;
    });
  });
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
  const methods = `parse: (text) => { switch (text) { ${cases.join("")}} }, format: (variant) => { ${[...combinations, ...tests].join("")}${failure} }`;
  return expression(called(`(${names.join(", ")}) => ({ ${methods} })`, ...entries.map(({ code }) => argument(code))));
}

/** What says that a value of a finite type is the given combination. */
function partTests(type: Variant, combination: Space, name: string): string[] {
  const value = combination.members[0]!;
  if (value.kind === "literal") return [literalTest(value.value, name)];
  if (type.kind === "tuple" && value.kind === "tuple")
    return type.elements.flatMap((part, at) => partTests(part.members[0]!, value.elements[at]!, `${name}[${at}]`));
  if (type.kind !== "object" || value.kind !== "object") return [];
  return [...value.fields].flatMap(([key, field]) => {
    const part = type.fields.get(key);
    return part ? partTests(part.space.members[0]!, field.space, memberCode(name, key)) : [];
  });
}
