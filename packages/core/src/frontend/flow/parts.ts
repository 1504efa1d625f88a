// Takes values apart: look-ups, iteration and `await`.
import * as ts from "typescript/ast";
import { type Type } from "typescript/sync";
import type { Produced, ProducedList, Typed } from "../../ast/flow.ts";
import { constant, elementsOfList, keepVariants, mayBe, partOf, typed, without } from "../../outputs/values.ts";
import { spaceOf, tuple, UNKNOWN } from "../../spaces/build.ts";
import { isNullish, isUndefined, mayBeUndefined, type Space, type Variant } from "../../spaces/space.ts";
import { typeOfVariant } from "../types/variants.ts";
import { enclosingFunction, placeOf } from "../syntax/nodes.ts";
import { declaredMember } from "./calls.ts";
import { flowOf } from "./expressions.ts";
import { narrowed } from "./narrowing.ts";
import type { Frame, Tracer } from "./tracer.ts";

/** `table.name` and `table[key]`. */
export function lookUp(
  tracer: Tracer,
  node: ts.PropertyAccessExpression | ts.ElementAccessExpression,
  frame: Frame,
): readonly Produced[] {
  const everything = flowOf(tracer, node.expression, frame)();
  const owners = without(everything, isNullish);
  const keys = ts.isPropertyAccessExpression(node)
    ? [constant(node.name.text, placeOf(node))]
    : flowOf(tracer, node.argumentExpression, frame)();
  const names = namesIn(keys);
  const isOfArray = (owner: Produced): boolean =>
    owner.kind !== "object" && (owner.kind !== "typed" || owner.space.members.every(({ kind }) => kind !== "object"));
  const found = owners.flatMap((owner) => {
    const member =
      owner.kind === "typed" && ts.isPropertyAccessExpression(node) ? declaredMember(tracer, node, frame) : undefined;
    if (member) return member;
    // `length` and the like are not contents.
    if (
      isOfArray(owner) &&
      names?.some((name) => !/^\d+$/.test(name)) &&
      !mayBe([owner], ({ kind }) => kind === "opaque")
    )
      return tracer.byType(node, "expression");
    return (names ?? [undefined]).flatMap((name) => partOf(owner, name));
  });
  const mayMiss =
    (ts.isOptionalChain(node) && mayBe(everything, isNullish)) ||
    (!names && owners.length > 0 && (mayBeUndefined(tracer.spaceOf(tracer.typeAt(node))) || !isKeyTested(node)));
  return narrowed(tracer, node, [...found, ...(mayMiss ? [constant(undefined, placeOf(node))] : [])]);
}

/** The keys as text; nothing if they may be any. */
export function namesIn(keys: readonly Produced[]): string[] | undefined {
  const variants = keys.flatMap(
    (key) => (key.kind === "typed" && key.opacity !== "cast" ? key.space : UNKNOWN).members,
  );
  const names = variants.flatMap((variant) => (variant.kind === "literal" ? [String(variant.value)] : []));
  return names.length === variants.length ? [...new Set(names)] : undefined;
}

/** The type of a look-up seldom admits that it can miss. It cannot after `key in table`, or in a loop up to `table.length`. */
function isKeyTested(node: ts.PropertyAccessExpression | ts.ElementAccessExpression): boolean {
  const scope = enclosingFunction(node) ?? node.getSourceFile();
  const before = node.getSourceFile().text.slice(scope.pos, node.end);
  const table = node.expression.getText();
  return [`in ${table}`, `hasOwn(${table},`, `.call(${table},`, `${table}.hasOwnProperty(`, `${table}.length`].some(
    (test) => before.includes(test),
  );
}

/** What a loop over the values sees. */
export function elementsOf(tracer: Tracer, values: readonly Produced[]): Produced[] {
  return values.flatMap((value): readonly Produced[] => {
    if (value.kind === "list") return elementsOfList(value);
    if (value.kind !== "typed") return [typed(UNKNOWN, value.at, "expression")];
    const others = value.space.members.filter((member) => member.kind !== "tuple" && !isNullish(member));
    return [
      ...keepVariants(value, ({ kind }) => kind === "tuple").flatMap((lists) => partOf(lists, undefined)),
      ...others.map((member) => typed(iteratedSpace(tracer, member), value.at, value.opacity)),
    ];
  });
}

function standardArguments(tracer: Tracer, variant: Variant, name: RegExp): readonly Type[] | undefined {
  const type = variant.kind === "object" && variant.form === "builtin" ? typeOfVariant(variant) : undefined;
  return type?.isTypeReference() && name.test(type.getSymbol()?.name ?? "")
    ? tracer.context.checker.getTypeArguments(type)
    : undefined;
}

function iteratedSpace(tracer: Tracer, variant: Variant): Space {
  if (variant.kind === "literal" || variant.kind === "unbounded")
    return tracer.spaceOf(tracer.context.checker.getStringType());
  const pair = standardArguments(tracer, variant, /Map$/);
  if (pair)
    return tracer.memo(`pair ${variant.id}`, tracer.site, () =>
      spaceOf(tuple(pair.slice(0, 2).map((type) => tracer.spaceOf(type)))),
    );
  const [element] = standardArguments(tracer, variant, /Set$|Itera|Generator$/) ?? [];
  return element ? tracer.spaceOf(element) : UNKNOWN;
}

export function awaitedValues(tracer: Tracer, values: readonly Produced[]): Produced[] {
  return values.flatMap((value): readonly Produced[] => {
    if (value.kind === "promise")
      return tracer.solver.read(`${value.id} awaited`, () => awaitedValues(tracer, value.value()));
    return value.kind === "typed" ? awaitedType(tracer, value) : [value];
  });
}

function awaitedType(tracer: Tracer, value: Typed): Typed[] {
  const isPromise = (variant: Variant): boolean =>
    variant.kind === "object" && variant.form !== "function" && variant.fields.has("then");
  if (!value.space.members.some(isPromise)) return [value];
  const members = value.space.members.flatMap((member) => {
    const type = isPromise(member) && tracer.context.checker.getAwaitedType(typeOfVariant(member)!);
    return type ? tracer.spaceOf(type).members : [member];
  });
  return members.length > 0 ? [typed(spaceOf(...members), value.at, value.opacity)] : [];
}

/** A pair of a map, or an entry of an object. */
export function pairOf(
  owner: Produced,
  suffix: string,
  key: () => readonly Produced[],
  value: () => readonly Produced[],
): ProducedList {
  return {
    kind: "list",
    id: `${owner.id} pair ${suffix}`,
    at: owner.at,
    collection: "array",
    items: [key, value],
    rest: undefined,
  };
}

/** The values, with `fallback` in the place of `undefined`. */
export function orDefault(
  values: readonly Produced[],
  fallback: (() => readonly Produced[]) | undefined,
): readonly Produced[] {
  if (!fallback) return values;
  const mayBeAbsent = mayBe(values, (variant) => isUndefined(variant) || variant.kind === "opaque");
  return mayBeAbsent ? [...without(values, isUndefined), ...fallback()] : values;
}
