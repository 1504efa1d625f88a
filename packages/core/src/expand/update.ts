import type { Update } from "../ast/macros.ts";
import { basesOf } from "../resolve/update-bases.ts";
import { clearingOf } from "../resolve/update-clearing.ts";
import type { Signs } from "../spaces/signs.ts";
import { type ObjectVariant, typeofVariant } from "../spaces/space.ts";
import { ARRAY, OBJECT, STRING, throwCode, TYPE_ERROR } from "./built-ins.ts";
import {
  argument,
  called,
  copyInherited,
  type Expansion,
  expression,
  inOneLine,
  joined,
  keyCode,
  listCode,
  memberCode,
} from "./code.ts";
import { signTests } from "./variant-test.ts";

/**
 * Any object type admits an instance or a getter, which a spread would lose or freeze. Changes are defined and not
 * assigned, since a setter may write to state that the copy shares with its base.
 */
const READ_FIELDS = inOneLine(`const object = ${OBJECT}, fields = object.getOwnPropertyDescriptors(base);
  for (const key of [...object.keys(fields), ...object.getOwnPropertySymbols(fields)])
    fields[key] = { ...fields[key], configurable: true, ...("value" in fields[key] && { value: base[key], writable: true }) }; `);

/**
 * An array, a `Map`, a `Set` or a `Date` is more than its fields, so its copy starts as one. The constructor is the
 * built-in at the root of the prototypes: that of a subclass could do anything.
 */
const COPY = inOneLine(`const parent = object.getPrototypeOf(base), changed = object.getOwnPropertyDescriptors(changes);
  let maker, start;
  for (let owner = parent; owner && object.getPrototypeOf(owner); owner = object.getPrototypeOf(owner)) maker = owner.constructor;
  if (${ARRAY}.isArray(base)) { start = []; for (const { length } of [fields, changed]) if (length) length.configurable = length.enumerable = false; }
  else if (["Map", "Set", "Date"].includes(maker?.name) && ${STRING}(maker).includes("[native code]")) start = new maker(base);
  return object.defineProperties(object.defineProperties(start ? object.setPrototypeOf(start, parent) : object.create(parent), fields), changed);`);

/**
 * A method that its class has bound, or wrote as an arrow function, would go on using the base. In the copy it throws
 * instead, as one that needs a `#field` does, so a program that never calls it keeps working.
 */
const DISARM_BOUND = inOneLine(String.raw`const textOf = ${STRING};
  for (let owner = object.getPrototypeOf(base); owner && object.getPrototypeOf(owner); owner = object.getPrototypeOf(owner))
    for (const [key, { value }] of object.entries(fields))
      if (typeof value === "function" && (value.name === "bound " + key ? key in owner :
          /^(?!(?:async )?function\b|class\b)[^]*\bthis\b/.test(textOf(value)) && textOf(owner.constructor).includes(textOf(value))))
        fields[key].value = () => { ${throwCode(TYPE_ERROR, '"update: " + key + " is bound to the instance that was copied; make it a plain method"')} }; `);

export function expandUpdate(macro: Update): Expansion {
  const { base, patch } = macro;
  const bases = basesOf(macro);
  const fields = [...patch.fields];
  // A spread copies the base before the patch is evaluated, which only literals cannot notice.
  if (base.origin.kind === "data" && patch.isPlain && fields.every(([, { value }]) => value!.isLiteral)) {
    const entries = fields.map(([name, { value }]) => [`${keyCode(name)}: `, ...argument(value!)]);
    return expression("({ ", joined([["...", ...argument(base.code)], ...entries], ", "), " })");
  }

  const inherited = patch.isLiteral ? "" : copyInherited(patch.fields.keys(), "patch", "changes");
  const finish =
    base.origin.kind === "new"
      ? `return ${OBJECT}.assign(base, changes);`
      : base.origin.kind === "data"
        ? "return { ...base, ...changes };"
        : READ_FIELDS + (bases.some(hasFunction) ? DISARM_BOUND : "") + COPY;
  const body = `const changes = { ...patch }; ${inherited}${dropUndefined(macro, bases)}${finish}`;
  return expression(called(`(base, patch) => { ${body} }`, argument(base.code), argument(patch.code)));
}

function hasFunction({ fields }: ObjectVariant): boolean {
  return [...fields.values()].some(({ space }) => space.members.some((member) => typeofVariant(member) === "function"));
}

/** `undefined` stays only in the fields that are known to allow it. */
function dropUndefined(macro: Update, bases: readonly ObjectVariant[]): string {
  const { patch } = macro;
  const loop = (keys: string, condition = ""): string =>
    `for (const key of ${keys}) if (changes[key] === void 0${condition}) delete changes[key]; `;
  // Any patch but a plain one may hold more fields than its type names.
  const names = patch.isPlain
    ? [...patch.fields].flatMap(([name, { isDoubtful }]) => (isDoubtful ? name : []))
    : new Set(bases.flatMap(({ fields }) => [...fields.keys()]));
  const clearings = [...names].map((name) => ({ name, clearing: clearingOf(macro, bases, name) }));
  const byVariant = clearings
    .map(({ name, clearing }) => (typeof clearing === "boolean" ? "" : dropUnless(name, [...clearing.values()])))
    .join("");
  if (patch.isPlain || clearingOf(macro, bases)) {
    const dropped = clearings.flatMap(({ name, clearing }) => (clearing ? [] : name));
    return byVariant + (dropped.length > 0 ? loop(listCode(dropped)) : "");
  }
  const kept = clearings.flatMap(({ name, clearing }) => (clearing ? name : []));
  return byVariant + loop(`${OBJECT}.keys(changes)`, kept.length > 0 ? ` && !${listCode(kept)}.includes(key)` : "");
}

function dropUnless(name: string, variants: readonly Signs[]): string {
  const inCopy = (key: string): string =>
    memberCode(`(${memberCode("changes", key)} === void 0 ? base : changes)`, key);
  const tests = variants.map((signs) => signTests(signs, inCopy).join(" && "));
  const change = memberCode("changes", name);
  return `if (${change} === void 0 && !(${tests.join(" || ")})) delete ${change}; `;
}
