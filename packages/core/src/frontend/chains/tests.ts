// Reads which references a condition tests.
import * as ts from "typescript/ast";
import { type Type, TypeFlags } from "typescript/sync";
import { literalId } from "../../spaces/build.ts";
import { literalOf, skipParentheses } from "../syntax/nodes.ts";
import { referenceKey, skipNonNull } from "../syntax/references.ts";
import type { Context } from "../types/context.ts";
import { valueOf } from "../types/variants.ts";

export interface Test {
  readonly subject: ts.Node;
  readonly key: string;
  /** It compares the subject with a constant. */
  readonly compares: boolean;
  /** The id of the one literal that passes, if the test is a `===` that decides its condition alone or through `||`. */
  readonly takes?: string | undefined;
  /** The type that a guard promises. */
  readonly guards?: Type | undefined;
}

export interface Operand {
  readonly node: ts.Node;
  /** It makes the condition hold by itself. */
  readonly isEnough: boolean;
}

const { AmpersandAmpersandToken, BarBarToken, EqualsEqualsEqualsToken, EqualsEqualsToken } = ts.SyntaxKind;

/** The operands of `||` and `&&`. */
export function operandsOf(condition: ts.Node, isEnough = true): Operand[] {
  const node = skipParentheses(condition);
  const operator = ts.isBinaryExpression(node) ? node.operatorToken.kind : undefined;
  if (operator !== BarBarToken && operator !== AmpersandAmpersandToken) return [{ node, isEnough }];
  const { left, right } = node as ts.BinaryExpression;
  return [left, right].flatMap((side) => operandsOf(side, isEnough && operator === BarBarToken));
}

/** A test in the condition of a ladder that has this index. */
export type Rung = Test & Operand & { readonly index: number };

export function testsIn(context: Context, condition: ts.Node): (Test & Operand)[] {
  return operandsOf(condition).flatMap(({ node, isEnough }) => {
    const test = testOf(context, node);
    return test ? [{ ...test, node, isEnough, takes: isEnough ? test.takes : undefined }] : [];
  });
}

function on(subject: ts.Node | undefined, details: Omit<Test, "subject" | "key"> = { compares: false }) {
  const key = subject && referenceKey(subject);
  return subject && key !== undefined ? { subject: skipNonNull(subject), key, ...details } : undefined;
}

function testOf(context: Context, node: ts.Node): Test | undefined {
  if (ts.isCallExpression(node)) return guardIn(context, node);
  if (!ts.isBinaryExpression(node)) return undefined;
  const operator = node.operatorToken.kind;
  if (operator === ts.SyntaxKind.InstanceOfKeyword) return on(node.left);
  if (operator === ts.SyntaxKind.InKeyword) return on(node.right);
  if (operator !== EqualsEqualsEqualsToken && operator !== EqualsEqualsToken) return undefined;
  const [left, right] = [skipParentheses(node.left), skipParentheses(node.right)];
  const typeOf = [left, right].find((side) => ts.isTypeOfExpression(side));
  if (typeOf) return on(typeOf.expression);
  const compared = (subject: ts.Node, other: ts.Node): Test | undefined => {
    const constant = referenceKey(subject) === undefined ? undefined : constantOf(context, other);
    const takes = operator === EqualsEqualsEqualsToken ? constant?.id : undefined;
    return constant && on(subject, { compares: true, takes });
  };
  // Narrowing may leave the subject a single value too, so the side that looks more like a constant is tried first.
  return isNamedAsConstant(left) && !isNamedAsConstant(right)
    ? (compared(right, left) ?? compared(left, right))
    : (compared(left, right) ?? compared(right, left));
}

function isNamedAsConstant(node: ts.Node): boolean {
  return /^[A-Z]/.test(node.getText());
}

/** A unique symbol is a constant without the id of a literal. */
export function constantOf({ checker }: Context, node: ts.Node): { id: string | undefined } | undefined {
  const written = literalOf(node);
  if (written) return { id: literalId(written.value) };
  const type: Type = checker.getTypeAtLocation(node);
  const known = valueOf(type);
  if (known) return { id: literalId(known.value) };
  return type.flags & (TypeFlags.UniqueESSymbol | TypeFlags.Enum) ? { id: undefined } : undefined;
}

/** It tests the argument, or the receiver, of which the call's type predicate speaks. */
function guardIn({ checker }: Context, call: ts.CallExpression): Test | undefined {
  const predicate = checker.getTypePredicateOfSignature(checker.getResolvedSignature(call));
  if (!predicate) return undefined;
  const receiver = ts.isAccessExpression(call.expression) ? call.expression.expression : undefined;
  const index = predicate.parameterName ? predicate.parameterIndex : undefined;
  return on(index === undefined ? receiver : call.arguments[index], { compares: false, guards: predicate.type });
}
