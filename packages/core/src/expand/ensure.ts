// The two macros for tests, which leave a check to be made at run time. It is written in place, so nothing is imported.
import type { EnsureMapping, EnsureReached } from "../ast/macros.ts";
import { knownVariants, notEnumerable } from "../resolve/variants.ts";
import { nameOf } from "../spaces/discriminants.ts";
import { isNameable } from "../spaces/space.ts";
import { argument, called, type Expansion, expression, literalCode } from "./code.ts";
import { variantTest } from "./variant-test.ts";

const COMPARE_PAIRS = `(fn, pairs, title) => {
  const { Error, JSON, Object, String } = globalThis;
  const isObject = (value) => typeof value === "object" && value !== null;
  const kindOf = (value) => Object.prototype.toString.call(value);
  const contentOf = (value) => (/Map|Set/.test(kindOf(value)) ? [...value] : /Date/.test(kindOf(value)) ? value.getTime() : /RegExp|Error|URL/.test(kindOf(value)) ? String(value) : void 0);
  const classOf = (value) => Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  const same = (a, b, seen) => {
    if (a === b || Object.is(a, b) || seen.some(([x, y]) => x === a && y === b)) return true;
    if (!isObject(a) || !isObject(b) || classOf(a) !== classOf(b)) return false;
    const keys = Object.keys({ ...a, ...b });
    const deeper = [...seen, [a, b]];
    return same(contentOf(a), contentOf(b), deeper) && a.length === b.length && keys.every((key) => same(a[key], b[key], deeper));
  };
  const show = (value) => {
    try {
      return (typeof value === "string" || isObject(value) ? JSON.stringify(contentOf(value) ?? value) : void 0) ?? String(value);
    } catch {
      return kindOf(value);
    }
  };
  const faults = pairs.flatMap(([input, expected]) => {
    const actual = fn(input);
    return same(actual, expected, []) ? [] : ["for " + show(input) + " it expects " + show(expected) + ", but got " + show(actual)];
  });
  if (faults.length > 0) throw new Error(title + ": " + faults.join("; "));
}`.replace(/\n\s*/g, " ");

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
    `if (missing.length > 0) throw new globalThis.Error(${literalCode(`${title}: never reached: `)} + missing.join(", "));`;
  return expression(called(`(values) => { ${body} }`, argument(values)));
}
