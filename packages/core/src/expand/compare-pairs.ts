// What `ensureMapping` runs. Two objects are equal only if all that they hold could be read, and is equal.
import { ARRAY, ERROR, OBJECT, STRING, throwCode } from "./built-ins.ts";
import { inOneLine } from "./code.ts";

/** No literal leads to a typed array, and only a new function is sure to see no name of the user's. */
const BYTES = '(function () {}).constructor("return Uint8Array")()';

/** Classes go by name, as a test runner may have two realms. `chainOf` ends before the prototypes that are built in. */
const REFLECTION = String.raw`
  const isObject = (value) => typeof value === "object" && value !== null;
  const tagOf = (value) => object.prototype.toString.call(value).slice(8, -1);
  const classOf = (value) => object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  const sourceOf = (prototype, own = object.getOwnPropertyDescriptor(prototype, "constructor")?.value) => typeof own === "function" ? string(own) : "";
  const isNative = (prototype) => /\{\s*\[native code\]\s*\}$/.test(sourceOf(prototype));
  const chainOf = (value, prototype = object.getPrototypeOf(value)) => prototype && !isNative(prototype) ? [prototype, ...chainOf(prototype)] : [];
  const isInheritedField = (prototype, key, { get, value } = object.getOwnPropertyDescriptor(prototype, key)) => !get && typeof value !== "function";
  const fieldsOf = (value) => [
    ...object.getOwnPropertyNames(value).filter((key) => key !== "stack" || tagOf(value) !== "Error"),
    ...object.getOwnPropertySymbols(value),
    ...chainOf(value).flatMap((prototype) => object.keys(prototype).filter((key) => isInheritedField(prototype, key))),
  ];`;

/**
 * A class's source shows the state that it hides: `.#cents`, the `(this, _cents` that compilers make of that, or
 * `cents.set(this`. Each counts by the getter of its name, and without one is unknown.
 */
const HIDDEN_STATE = String.raw`
  const hiddenOf = (value) => {
    const chain = chainOf(value), source = chain.map((prototype) => sourceOf(prototype)).join();
    const getters = chain.flatMap((prototype) => object.getOwnPropertyNames(prototype).filter((key) => object.getOwnPropertyDescriptor(prototype, key).get));
    const names = [...source.matchAll(/\.#([\w$]+)(?![\w$(])|\(this,\s*(_[\w$]+)|([\w$]+)\.set\(this,/g)]
      .map(([, written, compiled, table]) => written ?? compiled ?? table)
      .filter((name) => !/_(?:instances|brand)$/.test(name) && !source.includes("static #" + name));
    const keys = names.map((name) => getters.find((key) => [name, name.replace(/\d+$/, "")].some((text) => ("_" + text).endsWith("_" + key))));
    if (!keys.includes(void 0)) return keys.filter((key, index) => keys.indexOf(key) === index).map((key) => value[key]);
  };`;

/** `contentOf` gives what an object holds besides its fields, or nothing if that cannot be known. */
const CONTENT = String.raw`
  const builtInContentOf = (value, tag) => {
    if (/^(?:Array|Arguments|(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array)$/.test(tag)) return [];
    if (/^(?:Map|Set)$/.test(tag)) return ${ARRAY}.from(value);
    if (/^(?:Date|Number|String|Boolean|BigInt|Symbol)$/.test(tag)) return [value.valueOf()];
    if (tag === "RegExp") return [string(value)];
    if (tag === "Error") return [value.name, value.message];
    if (/^(?:Shared)?ArrayBuffer$/.test(tag)) return ${ARRAY}.from(new (${BYTES})(value));
    if (tag === "DataView") return ${ARRAY}.from({ length: value.byteLength }, (_, index) => value.getUint8(index));
    const base = object.getPrototypeOf(chainOf(value).pop() ?? value);
    if ((!base || base.constructor.name === "Object") && (tag === "Object" || object.keys(value).length > 0)) return [];
  };
  const isText = (value) => /^(?:URL|URLSearchParams|DOMException)$/.test(tagOf(value));
  const contentOf = (value) => {
    if (isText(value)) return [string(value)];
    const content = builtInContentOf(value, tagOf(value)), hidden = content && hiddenOf(value);
    return hidden && [...content, ...hidden];
  };`;

const SAME = `
  let unknown;
  const same = (a, b, seen) => {
    if (a === b || object.is(a, b) || seen.some(([x, y]) => x === a && y === b)) return true;
    if (!isObject(a) || !isObject(b) || classOf(a) !== classOf(b) || tagOf(a) !== tagOf(b)) return false;
    const left = contentOf(a), right = contentOf(b), deeper = [...seen, [a, b]];
    if (!left || !right) return (unknown = classOf(a) === "Object" ? tagOf(a) : classOf(a) || tagOf(a)), false;
    const keys = object.fromEntries((isText(a) ? [] : [a, b].flatMap(fieldsOf)).map((key) => [key]));
    return left.length === right.length && left.every((part, index) => same(part, right[index], deeper)) &&
      [...object.keys(keys), ...object.getOwnPropertySymbols(keys)].every((key) => same(a[key], b[key], deeper));
  };`;

const SHOW = String.raw`
  const show = (value, depth = 0) => {
    if (typeof value === "string") return '"' + value.replace(/["\\]/g, "\\$&").replace(/\n/g, "\\n") + '"';
    if (!isObject(value)) return string(value) + (typeof value === "bigint" ? "n" : "");
    if (depth > 6) return "...";
    const list = (parts) => parts.map((part) => show(part, depth + 1)).join();
    if (${ARRAY}.isArray(value)) return "[" + list(value) + "]";
    const fields = "{" + object.keys(value).map((key) => show(key) + ":" + show(value[key], depth + 1)).join() + "}";
    return classOf(value) === "Object" ? fields : classOf(value) + "(" + list(contentOf(value) ?? []) + ")" + (fields === "{}" ? "" : fields);
  };`;

export const COMPARE_PAIRS: string = inOneLine(`(fn, pairs, title) => {
  const object = ${OBJECT}, string = ${STRING};${REFLECTION}${HIDDEN_STATE}${CONTENT}${SAME}${SHOW}
  const faults = pairs.flatMap(([input, expected]) => {
    const actual = fn(input);
    unknown = void 0;
    if (same(actual, expected, [])) return [];
    return "for " + show(input) + (unknown
      ? " it cannot see what the " + unknown + " holds; turn that into plain data first"
      : " it expects " + show(expected) + ", but got " + show(actual));
  });
  if (faults.length > 0) ${throwCode(ERROR, 'title + ": " + faults.join("; ")')}
}`);
