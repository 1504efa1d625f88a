// What `ensureMapping` runs. Two objects are equal only if all that they hold could be read, and is equal.
import { ARRAY, ERROR, OBJECT, STRING, throwCode } from "./built-ins.ts";
import { inOneLine } from "./code.ts";

/** No literal leads to a typed array, and only a new function is sure to see no name of the user's. */
const BYTES = '(function () {}).constructor("return Uint8Array")()';

/**
 * `contentOf` gives what an object holds besides its fields, or nothing if that cannot be known. Classes go by name,
 * as a test runner may have two realms. A private field counts by the getter of its name, and without one is unknown.
 */
const CONTENT = String.raw`
  const isObject = (value) => typeof value === "object" && value !== null;
  const tagOf = (value) => object.prototype.toString.call(value).slice(8, -1);
  const classOf = (value) => object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  const sourceOf = (value) => {
    const prototype = object.getPrototypeOf(value);
    return prototype ? [typeof prototype.constructor === "function" ? string(prototype.constructor) : "", ...sourceOf(prototype)] : [];
  };
  const builtInContentOf = (value, tag) => {
    if (/^(?:Object|Array|Arguments)$/.test(tag) || /^(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array$/.test(tag)) return [];
    if (/^(?:Map|Set)$/.test(tag)) return ${ARRAY}.from(value);
    if (/^(?:Date|Number|String|Boolean|BigInt|Symbol)$/.test(tag)) return [value.valueOf()];
    if (/^(?:RegExp|URL|URLSearchParams)$/.test(tag)) return [string(value)];
    if (/^(?:Error|DOMException)$/.test(tag)) return [value.name, value.message, value.cause, value.errors];
    if (/^(?:Shared)?ArrayBuffer$/.test(tag)) return ${ARRAY}.from(new (${BYTES})(value));
    if (tag === "DataView") return ${ARRAY}.from({ length: value.byteLength }, (_, index) => value.getUint8(index));
    if (object.keys(value).length > 0 && !/\[native code\]/.test(sourceOf(value)[0])) return [];
  };
  const contentOf = (value) => {
    const content = builtInContentOf(value, tagOf(value));
    if (!content || /^URL/.test(tagOf(value))) return content;
    const hidden = (sourceOf(value).join().match(/this\.#[\w$]+(?![\w$(])/g) ?? []).map((use) => use.slice(6));
    if (hidden.every((name) => name in value && typeof value[name] !== "function")) return [...content, ...hidden.map((name) => value[name])];
  };`;

const SAME = `
  let unknown;
  const same = (a, b, seen) => {
    if (a === b || object.is(a, b) || seen.some(([x, y]) => x === a && y === b)) return true;
    if (!isObject(a) || !isObject(b) || classOf(a) !== classOf(b) || tagOf(a) !== tagOf(b)) return false;
    const left = contentOf(a), right = contentOf(b), both = { ...a, ...b }, deeper = [...seen, [a, b]];
    if (!left || !right) return (unknown = classOf(a) || tagOf(a)), false;
    return left.length === right.length && a.length === b.length &&
      left.every((part, index) => same(part, right[index], deeper)) &&
      [...object.keys(both), ...object.getOwnPropertySymbols(both)].every((key) => same(a[key], b[key], deeper));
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
  const object = ${OBJECT}, string = ${STRING};${CONTENT}${SAME}${SHOW}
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
