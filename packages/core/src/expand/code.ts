// The pieces that expansions are written from.
import type { Code } from "../ast/code.ts";
import type { Part, Rewrite } from "../rewrite/rewrite.ts";
import type { Literal, Space } from "../spaces/space.ts";
import { spellKey, spellLiteral } from "../spaces/spelling.ts";

export interface Expansion {
  /** `statement` replaces the statement that the call is. */
  readonly kind: Rewrite["kind"];
  readonly parts: readonly Part[];
  /** Rewrites inside the kept parts. */
  readonly inner?: readonly Rewrite[];
}

export function expression(...parts: (Part | readonly Part[])[]): Expansion {
  return { kind: "expression", parts: parts.flat() };
}

function keep({ start, end }: Code): Part {
  return { kind: "expression", start, end };
}

/** For a place that takes an argument, an element or a property's value. */
export function argument(code: Code): Part[] {
  return code.binding === "sequence" ? ["(", keep(code), ")"] : [keep(code)];
}

/** For any place at all. */
export function operand(code: Code): Part[] {
  return code.binding === "primary" ? [keep(code)] : ["(", keep(code), ")"];
}

export function joined(items: readonly (readonly Part[])[], separator: string): Part[] {
  return items.flatMap((item, index) => (index === 0 ? item : [separator, ...item]));
}

/** `(fn)(...)`. The user's code stays outside `fn`, so neither can capture a name of the other's. */
export function called(fn: string, ...values: (readonly Part[])[]): Part[] {
  return [`(${fn})(`, ...joined(values, ", "), ")"];
}

/** `undefined`, `NaN` and `Infinity` are names, which the user's code may have taken. */
export function literalCode(value: Literal): string {
  if (value === undefined) return "void 0";
  if (typeof value === "number" && !Number.isFinite(value)) return `${Math.sign(value) || 0} / 0`;
  return Object.is(value, -0) ? "-0" : spellLiteral(value);
}

/** A bare `__proto__` key would set the prototype. */
export function keyCode(name: string): string {
  return name === "__proto__" ? '["__proto__"]' : spellKey(name);
}

export function memberCode(owner: string, name: string): string {
  return spellKey(name) === name ? `${owner}.${name}` : `${owner}[${spellLiteral(name)}]`;
}

export function objectCode(entries: readonly string[]): string {
  return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
}

export function constantCode({ members: [value] }: Space): string {
  if (value?.kind === "tuple") return `[${value.elements.map(constantCode).join(", ")}]`;
  if (value?.kind === "object")
    return objectCode([...value.fields.values()].map(({ name, space }) => `${keyCode(name)}: ${constantCode(space)}`));
  if (value?.kind === "literal") return literalCode(value.value);
  throw new TypeError(`not a constant: ${value?.spelling}`);
}

/** Generated code takes no line of its own, so that a statement's lines stay close to their numbers. */
export function inOneLine(code: string): string {
  return code.replace(/\n\s*/g, " ");
}

export function listCode(names: Iterable<string>): string {
  return `[${[...names].map(literalCode).join(", ")}]`;
}

/** Adds to `copy`, a spread of `source`, the fields that a spread misses: those of a prototype, and hidden ones. */
export function copyInherited(names: Iterable<string>, source: string, copy: string): string {
  const wanted = [...names].filter((name) => !(name in Object.prototype));
  if (wanted.length === 0) return "";
  const read = `const value = key in ${copy} ? void 0 : ${source}?.[key];`;
  return `for (const key of ${listCode(wanted)}) { ${read} if (value !== void 0) ${copy}[key] = value; } `;
}
