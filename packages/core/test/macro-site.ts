// Macro calls built by hand, as the frontend would lower them, and a way to run what they become.
import { compileFunction } from "node:vm";
import { Refusal } from "../src/diagnostics/diagnostic.ts";
import { applyRewrites } from "../src/rewrite/apply.ts";
import { literal, object, spaceOf, tuple } from "../src/spaces/build.ts";

export const STRING = { kind: "unbounded", id: "string", primitive: "string", isWhole: true, spelling: "string" };
export const NUMBER = { kind: "unbounded", id: "number", primitive: "number", isWhole: true, spelling: "number" };
export const GENERIC = { kind: "opaque", id: "T", reason: "generic", spelling: "T" };
export const FUTURE = { kind: "future", id: "future", spelling: "unknown" };
export const PLACE = { start: 0, end: 0 };
export const OPEN_TAG = { typeName: "Open", place: PLACE, promisesDefaults: false };

/** A union of variants and plain values. */
export const union = (...members) => spaceOf(...members.map((member) => (member?.kind ? member : literal(member))));
export const open = (...members) => ({ ...union(...members, FUTURE), open: OPEN_TAG });

/** An object type. A field is a space, or a `Field` without its name. */
export function record(fields, more = {}) {
  const entries = Object.entries(fields).map(([name, field]) => [name, field.members ? { space: field } : field]);
  const variant = object(entries.map(([name, { space }]) => [name, space]));
  for (const [name, field] of entries) {
    const refusesUndefined = !field.space.members.some(({ id }) => id === literal(undefined).id);
    Object.assign(variant.fields.get(name), { refusesUndefined }, field);
  }
  return Object.assign(variant, more);
}

/** The space of just this value. */
export function constant(value) {
  if (Array.isArray(value)) return spaceOf(tuple(value.map(constant)));
  if (typeof value !== "object" || value === null) return union(value);
  return spaceOf(object(Object.entries(value).map(([name, part]) => [name, constant(part)])));
}

export const tagged = (space, value, more = {}) => ({
  space,
  default: { place: PLACE, text: String(value), value: constant(value) },
  ...more,
});

export const CIRCLE = record({ kind: union("circle"), radius: union(NUMBER) });
export const SQUARE = record({ kind: union("square"), side: union(NUMBER) });
export const SHAPE = union(CIRCLE, SQUARE);
export const STYLE = { quote: '"', semicolon: ";", errorClass: "Error", hasType: () => true, referenceTo() {} };

/** One call. Its text grows with each piece of the user's code, so pieces are asked for in source order. */
export class Site {
  text = "macro(";

  code(text, binding = "argument") {
    const start = this.text.length;
    this.text += `${text}, `;
    return { start, end: start + text.length, binding };
  }

  value(value, text = JSON.stringify(value), space = constant(value)) {
    return { code: this.code(text), text, space };
  }

  /** Arms from their keys and functions. */
  arms(functions, more = {}) {
    return Object.entries(functions).map(([key, text]) => ({ ...this.arm(text, more), key, keySpan: PLACE }));
  }

  arm(text, more = {}) {
    const callee = this.code(text);
    return { span: callee, callee, isStable: true, usesThis: false, mentions: () => undefined, ...more };
  }

  /** An object literal, from each field's code and space. */
  patch(fields) {
    const start = this.code("{ //").start;
    this.text += "\n";
    const entries = Object.entries(fields).map(([name, [text, space]]) => {
      this.text += `${name}: `;
      const isUndefinable = space.members.some(({ id }) => id === literal(undefined).id);
      const value = { ...this.code(text), identifier: undefined, isLiteral: /^[\d"]/.test(text) };
      return [name, { span: value, isWritten: true, isUndefinable, isDoubtful: !value.isLiteral, value }];
    });
    const code = { start, end: this.code("}").end, binding: "primary" };
    const space = spaceOf(object(Object.entries(fields).map(([name, [, own]]) => [name, own])));
    return {
      code,
      text: "patch",
      space,
      type: space,
      fields: new Map(entries),
      isLiteral: true,
      isPlain: true,
      isOpaque: false,
    };
  }

  /** A variable of this object type, as a patch. */
  variable(name, variant) {
    const field = { span: PLACE, isWritten: false, isUndefinable: false, isDoubtful: true };
    const fields = new Map([...variant.fields.keys()].map((key) => [key, field]));
    return {
      ...this.value(0, name, union(variant)),
      type: union(variant),
      fields,
      isLiteral: false,
      isPlain: false,
      isOpaque: false,
    };
  }

  macro(fields) {
    const slot = { offset: this.text.length, isEmpty: false };
    return { span: PLACE, head: PLACE, title: "macro<T>", lineStart: "\n", style: STYLE, slot, ...fields };
  }

  expand(expander, fields) {
    const { kind, parts, inner = [] } = expander(this.macro(fields));
    const text = `${this.text})`;
    const rewrite = { kind, start: 0, end: text.length, parts, comments: [], needsSemicolon: false };
    return applyRewrites(text, [rewrite, ...inner], "main.ts").code;
  }

  /** The value of the expansion, where the names of globals are taken and `scope` is in sight. */
  run(expander, fields, scope = {}) {
    const taken = ["globalThis", "Object", "Array", "String", "Error", "TypeError", "Symbol", "NaN", "Infinity"];
    const code = this.expand(expander, fields);
    const body = `"use strict"; ${fields.statement ? code : `return ${code};`}`;
    return compileFunction(body, [...Object.keys(scope), ...taken])(...Object.values(scope));
  }
}

/** What a check finds or refuses, each as its code and what it misses. */
export function findingsOf(check) {
  try {
    return check().map(({ code, missing = [] }) => [code, ...missing].join(" "));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [`${error.finding.code}: ${error.message}`];
  }
}
