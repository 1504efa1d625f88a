// Tests that ask a table whether it holds a value or a key.
import * as ts from "typescript/ast";
import type { Produced } from "../../ast/flow.ts";
import { constant, doubted, mayBe, partOf, soleValue, without } from "../../outputs/values.ts";
import { isUndefined, type Variant } from "../../spaces/space.ts";
import { literalOf, placeOf } from "../syntax/nodes.ts";
import { callerAt } from "./calls.ts";
import { flowOf } from "./expressions.ts";
import { conditionOf } from "./guards.ts";
import { keysOf } from "./library.ts";
import { elementsOf, shapeIn } from "./parts.ts";
import { unreached } from "./reach.ts";
import { among, isSubject, refine, type Subject } from "./refine.ts";
import { standardNameOf } from "./standard-calls.ts";

type Values = readonly Produced[];

/** `list.indexOf(text) !== -1` */
export function indexTested(
  subject: Subject,
  values: Values,
  call: ts.Node,
  other: ts.Node,
  truth: boolean,
): Values | undefined {
  return literalOf(other)?.value === -1 ? membership(subject, values, call, !truth, /^Array\.indexOf$/) : undefined;
}

export function membership(
  subject: Subject,
  values: Values,
  call: ts.Node,
  truth: boolean,
  method: RegExp,
): Values | undefined {
  const { tracer, frame } = subject;
  const name =
    ts.isCallExpression(call) && call.arguments.length === 1 && isSubject(subject, call.arguments[0]!)
      ? standardNameOf(tracer, call)
      : undefined;
  if (!name || !method.test(name)) return undefined;
  const lists = callerAt(tracer, call as ts.CallExpression, frame).receiver();
  const keys = (elements: Values): Values =>
    name === "Map.has" ? elements.flatMap((pair) => partOf(pair, "0")) : elements;
  if (truth) return among(subject, values, keys(elementsOf(tracer, lists)));
  const certain = new Set(shapeIn(tracer, lists).items.map((item) => soleValue(keys(item()))?.id));
  // Until the list is known, nothing is: what has once got past cannot be taken back.
  return lists.length === 0 ? [] : without(values, ({ id }) => certain.has(id));
}

/** `table[text]`, as a test of `text`. Only a key of an object gives a value, where an array or a text has others. */
export function isLookUp(subject: Subject, node: ts.Node): boolean {
  if (!ts.isElementAccessExpression(node) || !isSubject(subject, node.argumentExpression)) return false;
  return flowOf(subject.tracer, node.expression, subject.frame)().every(({ kind }) => kind === "object");
}

/** Drops the keys that the table surely has, with a value for which `mayFail` never holds. */
function withoutKeys(
  { tracer, frame }: Subject,
  values: Values,
  table: ts.Node,
  mayFail: (held: Variant) => boolean,
): Values {
  const owners = flowOf(tracer, table, frame)();
  const isSure = (held: Values): boolean => !mayBe(held, mayFail) && held.every(({ doubt }) => !doubt);
  return without(
    values,
    (key) =>
      key.kind === "literal" &&
      owners.every((owner) => owner.kind === "object" && isSure(partOf(owner, String(key.value)))),
  );
}

export function keyOfTable(subject: Subject, values: Values, table: ts.Node, truth: boolean): Values {
  const { tracer, frame } = subject;
  if (!truth) return withoutKeys(subject, values, table, (held) => isUndefined(held) || held.kind === "opaque");
  const keys = flowOf(tracer, table, frame)().flatMap((owner) => keysOf(tracer, owner));
  const numbers = keys.flatMap((key) => {
    const sole = soleValue([key]);
    return sole?.kind === "literal" && String(Number(sole.value)) === sole.value
      ? doubted([constant(Number(sole.value), key.at)], key.doubt)
      : [];
  });
  return among(subject, values, [...keys, ...numbers]);
}

/** `if (table[text])` lets no key through whose value is falsy. */
export function truthyKeyOfTable(subject: Subject, values: Values, table: ts.Node, truth: boolean): Values {
  if (!truth) return withoutKeys(subject, values, table, (held) => held.kind !== "literal" || !held.value);
  const keys = keyOfTable(subject, values, table, truth);
  const owners = flowOf(subject.tracer, table, subject.frame)();
  const isFalsy = (variant: Variant): boolean => variant.kind === "literal" && !variant.value;
  return keys.flatMap((key) => {
    const sole = soleValue([key]);
    if (sole?.kind !== "literal") return [key];
    const held = owners.flatMap((owner) => partOf(owner, String(sole.value)));
    if (without(held, isFalsy).length > 0) return [key];
    return owners.every((owner) => owner.kind === "object" && !owner.doubt) ? [] : unreached([key], table);
  });
}

/** `"+-".includes(text)` lets each character through, and longer pieces too. */
export function amongCharacters(subject: Subject, values: Values, text: ts.Node): Values {
  const sole = soleValue(flowOf(subject.tracer, text, subject.frame)());
  const characters =
    sole?.kind === "literal" ? [...String(sole.value)].map((character) => constant(character, placeOf(text))) : [];
  const isAbsent = (variant: Variant): boolean =>
    sole?.kind === "literal" && variant.kind === "literal" && !String(sole.value).includes(String(variant.value));
  return [...among(subject, values, characters), ...without(values, isAbsent)];
}

/** `list.some((one) => one === text)` */
export function someEquals(subject: Subject, values: Values, call: ts.CallExpression): Values | undefined {
  const [predicate] = call.arguments;
  if (!predicate || !ts.isArrowFunction(predicate) || ts.isBlock(predicate.body) || predicate.modifiers)
    return undefined;
  return refine(subject, values, conditionOf(predicate.body, true));
}
