// The tests that are otherwise left to the checker, for where its narrowing cannot be used.
import * as ts from "typescript/ast";
import type { Symbol, Type } from "typescript/sync";
import type { Produced } from "../../ast/flow.ts";
import { constant, isPrimitive, keepVariants, mayBe, partOf, retyped, soleValue, typed } from "../../outputs/values.ts";
import { spaceOf, unionOf } from "../../spaces/build.ts";
import { isNullish, isUndefined, typeofVariant, type Variant } from "../../spaces/space.ts";
import { isCallee, isConstVariable, literalOf, someNode, unwrap } from "../syntax/nodes.ts";
import { accessedName } from "../syntax/references.ts";
import { typeOfVariant } from "../types/variants.ts";
import type { Condition } from "./guards.ts";
import { fieldKey } from "./literals.ts";
import { fieldOf } from "./look-ups.ts";
import { isSubject, refine, type Subject } from "./refine.ts";
import { standardNameOf } from "./standard-calls.ts";
import type { Tracer } from "./tracer.ts";
import { variableOf } from "./variables.ts";

const { SyntaxKind } = ts;

type Values = readonly Produced[];

/** How a value does in a test. Nothing if it can go either way. */
interface Verdicts {
  ofVariant(variant: Variant): boolean | undefined;
  ofMade(value: Exclude<Produced, { kind: "typed" }>): boolean | undefined;
}

/** Nothing if the condition is none of these tests. `sides` are its expressions. */
export function byTypeTest(
  subject: Subject,
  values: Values,
  condition: Condition,
  sides: readonly ts.Node[],
): Values | undefined {
  const verdicts = verdictsOf(subject, condition, sides);
  if (!verdicts || !("truth" in condition)) return byAnyField(subject, values, condition, sides);
  const passes = (verdict: boolean | undefined): boolean => verdict !== !condition.truth;
  return values.flatMap((value): Values => {
    if (value.kind === "typed") return keepVariants(value, (variant) => passes(verdicts.ofVariant(variant)));
    return passes(verdicts.ofMade(value)) ? [value] : [];
  });
}

function verdictsOf(subject: Subject, condition: Condition, sides: readonly ts.Node[]): Verdicts | undefined {
  const { tracer } = subject;
  if (condition.kind === "equal") {
    const isAsked = sides.some((side) => ts.isTypeOfExpression(side) && isSubject(subject, side.expression));
    const name = isAsked ? sides.map((side) => literalOf(side)).find(Boolean)?.value : undefined;
    return typeof name === "string" ? byTypeof(name) : undefined;
  }
  const node = sides[0]!;
  if (ts.isCallExpression(node) && node.arguments[0] && isSubject(subject, node.arguments[0])) {
    const name = standardNameOf(tracer, node);
    const own = name === "Object.hasOwn" && node.arguments[1] && literalOf(node.arguments[1]);
    return own ? byOwnKey(String(own.value)) : name === "Array.isArray" ? IS_ARRAY : undefined;
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const { kind } = node.operatorToken;
  if (kind === SyntaxKind.InstanceOfKeyword && isSubject(subject, node.left)) return byClass(tracer, node.right);
  const key = kind === SyntaxKind.InKeyword && isSubject(subject, node.right) ? literalOf(node.left) : undefined;
  return key && byKey(String(key.value));
}

function byTypeof(name: string): Verdicts {
  return {
    ofVariant: (variant) => (typeofVariant(variant) ? typeofVariant(variant) === name : undefined),
    ofMade: ({ kind }) => name === (kind === "function" ? kind : "object"),
  };
}

const IS_ARRAY: Verdicts = {
  ofVariant: (variant) => (variant.kind === "tuple" ? true : isPrimitive(variant) ? false : undefined),
  ofMade: (value) => value.kind === "list" && value.collection === "array",
};

function byKey(key: string): Verdicts {
  return {
    ofVariant(variant) {
      if (variant.kind !== "object") return undefined;
      const field = variant.fields.get(key);
      // Like the checker, this takes a variant of a union to lack the fields that it does not name.
      if (!field) return variant.hasOtherFields || variant.fields.size === 0 ? undefined : false;
      return field.isOptional ? undefined : true;
    },
    ofMade(value) {
      if (value.kind !== "object") return undefined;
      if (value.names()?.includes(key) === false) return false;
      return mayBe(partOf(value, key), (held) => isUndefined(held) || held.kind === "opaque") ? undefined : true;
    },
  };
}

/** A field that a value has may be inherited. */
function byOwnKey(key: string): Verdicts {
  const { ofVariant, ofMade } = byKey(key);
  return { ofVariant: (variant) => ofVariant(variant) && undefined, ofMade: (value) => ofMade(value) && undefined };
}

function descends(tracer: Tracer, type: Type, from: Symbol | undefined): boolean {
  const declared = type.isTypeReference() ? type.getTarget() : type;
  return (
    type.getSymbol() === from ||
    (declared.isClassOrInterface() &&
      tracer.context.checker.getBaseTypes(declared).some((base) => descends(tracer, base, from)))
  );
}

function instanceTypeOf(tracer: Tracer, constructor: ts.Node): Type | undefined {
  return tracer.context.checker.getTypeOfPropertyOfType(tracer.typeAt(constructor), "prototype");
}

/** `failure.error instanceof TypeError`, where the field is any `Error`. */
export function asksForSubclass(tracer: Tracer, { left, right }: ts.BinaryExpression): boolean {
  const [held, wanted] = [tracer.typeAt(left).getSymbol(), instanceTypeOf(tracer, right)];
  return held !== undefined && wanted !== undefined && wanted.getSymbol() !== held && descends(tracer, wanted, held);
}

function byClass(tracer: Tracer, constructor: ts.Node): Verdicts | undefined {
  const wanted = tracer.context.symbols.resolve(unwrap(constructor));
  const prototype = instanceTypeOf(tracer, constructor);
  // A variable that has the type of a class may hold a subclass.
  if (!wanted || prototype?.getSymbol() !== wanted) return undefined;
  return {
    ofVariant(variant) {
      if (isPrimitive(variant)) return false;
      const type = variant.kind === "opaque" ? undefined : typeOfVariant(variant);
      if (type && descends(tracer, type, wanted)) return true;
      const isClass = type && variant.kind === "object" && variant.form === "class";
      return isClass && !descends(tracer, prototype, type.getSymbol()) ? false : undefined;
    },
    ofMade(value) {
      const made = value.kind === "list" ? value.collection : value.kind;
      return wanted.name === "Object" ? undefined : wanted.name.toLowerCase() === made;
    },
  };
}

/** The field of the subject that an expression reads, be it by way of a constant. */
export function fieldNamedBy(subject: Subject, node: ts.Node): string | undefined {
  if (ts.isAccessExpression(node)) return isSubject(subject, node.expression) ? accessedName(node) : undefined;
  const alias = ts.isIdentifier(node) && subject.isConstant ? variableOf(subject.tracer, node) : undefined;
  const holder = alias && ts.isBindingElement(alias) ? alias.parent.parent : alias;
  if (!alias || !holder || !ts.isVariableDeclaration(holder) || !isConstVariable(holder) || !holder.initializer)
    return undefined;
  const source = unwrap(holder.initializer);
  if (!ts.isBindingElement(alias)) return ts.isAccessExpression(source) ? fieldNamedBy(subject, source) : undefined;
  const isPlain = ts.isObjectBindingPattern(alias.parent) && !alias.initializer && !alias.dotDotDotToken;
  return isPlain && isSubject(subject, source)
    ? fieldKey(subject.tracer, alias.propertyName ?? alias.name!)
    : undefined;
}

/** Keeps each variant whose field can pass a test of that field. */
export function byAnyField(
  subject: Subject,
  values: Values,
  condition: Condition,
  sides: readonly ts.Node[],
): Values | undefined {
  const { tracer } = subject;
  const read = tracer.memo(
    `read in ${sides.map((side) => tracer.idOf(side))} ${subject.isConstant}`,
    subject.node,
    () => firstFieldRead(subject, sides),
  );
  if (!read) return undefined;
  const { node, name } = read;
  const heldBy = (owner: Produced): Values =>
    mayBe([owner], isNullish) ? [constant(undefined, owner.at)] : fieldOf(tracer, owner, name, node);
  const passing = (held: Values): Values => refine({ ...subject, node }, held, condition);
  return values.flatMap((value): Values => {
    if (value.kind !== "typed") return passing(heldBy(value)).length > 0 ? [value] : [];
    const held = new Map(
      value.space.members.map((variant) => [variant, heldBy(retyped(value, { space: spaceOf(variant) }))]),
    );
    // The tags of a large union are tested together, as each test may read a large table.
    const tags = new Set([...held.values()].flatMap((one) => soleValue(one) ?? []));
    const passed = tags.size > 0 ? passing([typed(unionOf([...tags]), value.at)]) : [];
    const ids = new Set(passed.flatMap((one) => (one.kind === "typed" ? one.space.members : []).map(({ id }) => id)));
    return keepVariants(value, (variant) => {
      const tag = soleValue(held.get(variant)!);
      return tag ? ids.has(tag.id) : passing(held.get(variant)!).length > 0;
    });
  });
}

function firstFieldRead(subject: Subject, sides: readonly ts.Node[]): { node: ts.Node; name: string } | undefined {
  const reads: { node: ts.Node; name: string }[] = [];
  const isRead = (node: ts.Node): boolean => {
    const name = isCallee(node) ? undefined : fieldNamedBy(subject, node);
    return name !== undefined && reads.push({ node, name }) > 0;
  };
  return sides.some((side) => someNode(side, isRead)) ? reads[0] : undefined;
}
