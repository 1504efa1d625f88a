import * as ts from "typescript/ast";
import type { Flow, Produced } from "../../ast/flow.ts";
import { anything, constant, doubted, mayBe, without } from "../../outputs/values.ts";
import { isNullish, type Variant } from "../../spaces/space.ts";
import { isConstAssertion, literalOf, placeOf, unwrap } from "../syntax/nodes.ts";
import { callResult } from "./calls.ts";
import { baseValues, classOrigin, thisValues } from "./classes.ts";
import { callableValue, functionValue } from "./functions.ts";
import { arrayLiteral, objectLiteral } from "./literals.ts";
import { truthOf } from "./liveness.ts";
import { lookUp } from "./look-ups.ts";
import type { Frame } from "./model.ts";
import { throughCast } from "./narrowing.ts";
import { awaitedValues, namesIn } from "./parts.ts";
import { unreached } from "./reach.ts";
import type { Tracer } from "./tracer.ts";
import { isNamedMember, valuesOfName, variableOf } from "./variables.ts";

const { SyntaxKind } = ts;

export function flowOf(tracer: Tracer, node: ts.Node, frame: Frame): Flow {
  return tracer.flow(tracer.idOf(node, frame), () =>
    tracer.solver.isTired && !literalOf(node) ? [anything(placeOf(node), "expression")] : valuesOf(tracer, node, frame),
  );
}

/** What an expression can evaluate to. */
function valuesOf(tracer: Tracer, node: ts.Node, frame: Frame): readonly Produced[] {
  const inner = (child: ts.Node): readonly Produced[] => valuesOf(tracer, child, frame);
  const written = literalOf(node);
  if (written) return [constant(written.value, placeOf(node))];
  const isUndefined = ts.isIdentifier(node) && node.text === "undefined" && !variableOf(tracer, node);
  if (isUndefined || ts.isVoidExpression(node) || ts.isOmittedExpression(node))
    return [constant(undefined, placeOf(node))];
  if (ts.isParenthesizedExpression(node) || ts.isSatisfiesExpression(node) || ts.isExpressionWithTypeArguments(node))
    return inner(node.expression);
  if (ts.isAssertionExpression(node))
    return isConstAssertion(node) ? inner(node.expression) : throughCast(tracer, node, inner(node.expression));
  if (ts.isNonNullExpression(node)) return without(inner(node.expression), isNullish);
  if (ts.isAwaitExpression(node)) return awaitedValues(tracer, inner(node.expression));
  if (ts.isConditionalExpression(node)) {
    const truth = truthOf(node.condition);
    return [...(truth === false ? [] : inner(node.whenTrue)), ...(truth === true ? [] : inner(node.whenFalse))];
  }
  if (ts.isBinaryExpression(node)) return binaryValues(tracer, node, inner);
  if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken)
    return tracer.byType(node, undefined);
  if (ts.isTemplateExpression(node)) return templateValues(tracer, node, inner);
  if (ts.isObjectLiteralExpression(node)) return [objectLiteral(tracer, node, frame)];
  if (ts.isArrayLiteralExpression(node)) return [arrayLiteral(tracer, node, frame)];
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return [functionValue(tracer, node, frame)];
  if (ts.isClassExpression(node)) return [callableValue(classOrigin(tracer, node, frame))];
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return callResult(tracer, node, frame);
  if (node.kind === SyntaxKind.SuperKeyword && ts.isCallExpression(node.parent))
    return baseValues(tracer, ts.findAncestor(node, ts.isClassLikeDeclaration)!, frame);
  if (node.kind === SyntaxKind.ThisKeyword || node.kind === SyntaxKind.SuperKeyword)
    return tracer.bounded(thisValues(tracer, node, frame), () => tracer.typeAt(node));
  if (ts.isIdentifier(node)) return valuesOfName(tracer, node, node, frame);
  if (ts.isPropertyAccessExpression(node) && isNamedMember(tracer, node))
    return valuesOfName(tracer, node, node.name, frame);
  if (ts.isAccessExpression(node)) return lookUp(tracer, node, frame);
  return tracer.byType(node, "expression");
}

/** Only where its type is a union of literals, which keeps a loop that appends to a string from growing without end. */
function templateValues(
  tracer: Tracer,
  node: ts.TemplateExpression,
  inner: (child: ts.Node) => readonly Produced[],
): readonly Produced[] {
  const opaque = tracer.byType(node, "expression");
  if (!opaque[0]?.space.members.every(({ kind }) => kind === "literal")) return opaque;
  let texts = [node.head.text];
  for (const { expression, literal } of node.templateSpans) {
    const values = inner(expression);
    const parts = values.every((value) => value.kind === "typed" && !value.opacity && !value.doubt)
      ? namesIn(values)
      : undefined;
    if (!parts) return opaque;
    texts = texts.flatMap((text) => parts.map((part) => text + part + literal.text));
  }
  return texts.map((text) => constant(text, placeOf(node)));
}

function isFalsy(variant: Variant): boolean {
  return variant.kind === "literal" && !variant.value;
}

function binaryValues(
  tracer: Tracer,
  node: ts.BinaryExpression,
  inner: (child: ts.Node) => readonly Produced[],
): readonly Produced[] {
  const { left, right } = node;
  const rightUnless = (truth: boolean): readonly Produced[] => (truthOf(left) === truth ? [] : inner(right));
  switch (node.operatorToken.kind) {
    case SyntaxKind.CommaToken:
    case SyntaxKind.EqualsToken:
      return inner(right);
    case SyntaxKind.QuestionQuestionToken:
    case SyntaxKind.QuestionQuestionEqualsToken:
      return withFallback(left, inner(left), inner(right));
    case SyntaxKind.BarBarToken:
    case SyntaxKind.BarBarEqualsToken:
      return [...without(inner(left), isFalsy), ...rightUnless(true)];
    case SyntaxKind.AmpersandAmpersandToken:
    case SyntaxKind.AmpersandAmpersandEqualsToken:
      return [...inner(left).flatMap(falsyPart), ...rightUnless(false)];
    default:
      // A comparison can come out either way.
      return tracer.byType(node, tracer.spaceOf(tracer.typeAt(node)).spelling === "boolean" ? undefined : "expression");
  }
}

/** The right of `??` is seen only if the left is seen to be absent, as a look-up always can be. */
function withFallback(left: ts.Node, values: readonly Produced[], fallback: readonly Produced[]): readonly Produced[] {
  const isAbsent =
    ts.isElementAccessExpression(unwrap(left)) ||
    mayBe(values, (variant) => isNullish(variant) || variant.kind === "opaque");
  return [...without(values, isNullish), ...(isAbsent ? fallback : unreached(fallback, left))];
}

function falsyPart(value: Produced): Produced[] {
  if (value.kind !== "typed") return [];
  const zeros = value.space.members.flatMap((member) =>
    member.kind === "unbounded" && member.primitive !== "symbol"
      ? [constant({ string: "", number: 0, bigint: 0n }[member.primitive], value.at)]
      : [],
  );
  return [
    ...doubted(zeros, value.doubt),
    ...without([value], (member) => !isFalsy(member) && member.kind !== "opaque"),
  ];
}
