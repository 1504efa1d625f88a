import type { Mapping } from "../ast/macros.ts";
import { remember } from "../lazy.ts";
import { resolveEntries } from "../resolve/entries.ts";
import { areEqual, isConstant } from "../spaces/constants.ts";
import { isSingleValue, type Space, type Variant } from "../spaces/space.ts";
import { STRING, throwCode, TYPE_ERROR } from "./built-ins.ts";
import { argument, called, type Expansion, expression, literalCode } from "./code.ts";
import { ARE_EQUAL } from "./compare-pairs.ts";
import { valueTest } from "./value-test.ts";
import { variantTest } from "./variant-test.ts";

interface Entry {
  readonly key: string;
  readonly space: Space;
  /** The parameter that holds its value. */
  readonly name: string;
}

/** `format` gives `key` if `test` holds. */
interface Branch {
  readonly test: string;
  readonly key: string;
  readonly comparesDeeply?: boolean;
}

export function expandMapping(macro: Mapping): Expansion {
  const { space } = macro;
  const entries = macro.entries.map((entry, index) => ({ ...entry, name: `value${index + 1}` }));
  const cases = entries.map(({ key, name }) => `case ${literalCode(key)}: return ${name}; `);

  const byVariant = new Map<Variant | undefined, Entry[]>();
  resolveEntries(macro, space, entries).forEach((variant, index) =>
    remember(byVariant, variant, () => []).push(entries[index]!),
  );
  const branches = [...byVariant].flatMap(([variant, own]) => branchesFor(variant, own, space));
  const tests = branches.map(({ test, key }) => `if (${test}) return ${literalCode(key)}; `);
  const helper = branches.some(({ comparesDeeply }) => comparesDeeply) ? `const areEqual = ${ARE_EQUAL}; ` : "";
  const failure = throwCode(TYPE_ERROR, `${literalCode(`no text for this ${space.spelling}: `)} + ${STRING}(variant)`);
  const methods = `parse: (text) => { switch (text) { ${cases.join("")}} }, format: (variant) => { ${helper}${tests.join("")}${failure} }`;
  const names = entries.map(({ name }) => name);
  return expression(called(`(${names.join(", ")}) => ({ ${methods} })`, ...entries.map(({ code }) => argument(code))));
}

/** One value stands for its whole variant. Of several, each stands only for what equals it. */
function branchesFor(variant: Variant | undefined, entries: readonly Entry[], space: Space): Branch[] {
  const [first, ...others] = entries as readonly [Entry, ...Entry[]];
  const byIdentity = ({ name }: Entry): string => `variant === ${name}`;
  if (!variant) return entries.map((entry) => ({ test: byIdentity(entry), key: entry.key }));

  const ofVariant = variantTest(variant, space, "variant");
  const areConstants = entries.every((entry) => isConstant(entry.space));
  const isOneValue =
    isSingleValue(variant) || others.every((other) => areConstants && areEqual(other.space, first.space));
  if (isOneValue && ofVariant) return [{ test: ofVariant, key: first.key }];

  const tests = entries.map((entry) => (areConstants ? valueTest(entry.space, space, "variant") : undefined));
  if (!tests.includes(undefined)) return entries.map(({ key }, index) => ({ test: tests[index]!, key }));
  if (isOneValue) return [{ test: entries.map(byIdentity).join(" || "), key: first.key }];

  const branches = entries.map(({ key, name }) => ({ test: `areEqual(variant, ${name})`, key, comparesDeeply: true }));
  // Only the running program knows whether these are several texts for one value.
  const aliases = others.map(({ name }) => `areEqual(${first.name}, ${name})`);
  return ofVariant ? [...branches, { test: [ofVariant, ...aliases].join(" && "), key: first.key }] : branches;
}
