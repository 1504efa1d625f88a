// Whether the code before a `switch` lets only values that it names get there. A new variant is none of those, whereas it
// may well pass any other test that today's variants pass, such as `"radius" in shape`.
import * as ts from "typescript/ast";
import { constantOf } from "../chains/tests.ts";
import { leaves, statementsIn } from "../syntax/exits.ts";
import { keyOf, skipParentheses } from "../syntax/nodes.ts";
import { accessedName, referenceKey, skipNonNull } from "../syntax/references.ts";
import type { Context } from "../types/context.ts";

const { AmpersandAmpersandToken, BarBarToken, EqualsEqualsEqualsToken, ExclamationEqualsEqualsToken } = ts.SyntaxKind;

/** It goes by the syntax, and sees no assignment on the way. */
export function isPinned(context: Context, statement: ts.SwitchStatement): boolean {
  const subject = skipNonNull(statement.expression);
  const key = referenceKey(subject);
  if (key === undefined) return false;
  const pins = (condition: ts.Node, holds: boolean): boolean => {
    const node = skipParentheses(condition);
    if (ts.isPrefixUnaryExpression(node))
      return node.operator === ts.SyntaxKind.ExclamationToken && pins(node.operand, !holds);
    if (ts.isCallExpression(node)) return holds && guardNames(context, node, subject);
    if (!ts.isBinaryExpression(node)) return false;
    const operator = node.operatorToken.kind;
    const sides = [node.left, node.right];
    if (operator === (holds ? AmpersandAmpersandToken : BarBarToken)) return sides.some((side) => pins(side, holds));
    if (operator === (holds ? BarBarToken : AmpersandAmpersandToken)) return sides.every((side) => pins(side, holds));
    return (
      operator === (holds ? EqualsEqualsEqualsToken : ExclamationEqualsEqualsToken) &&
      sides.some((side, index) => referenceKey(side) === key && constantOf(context, sides[1 - index]!))
    );
  };
  const isPinningExit = (earlier: ts.Node): boolean =>
    ts.isIfStatement(earlier) &&
    ((leaves(earlier.thenStatement) && pins(earlier.expression, false)) ||
      (leaves(earlier.elseStatement) && pins(earlier.expression, true)));
  for (let inner: ts.Node = statement; inner.parent && !ts.isFunctionLikeDeclaration(inner); inner = inner.parent) {
    const { parent: outer, pos } = inner;
    if (ts.isIfStatement(outer) && pins(outer.expression, inner === outer.thenStatement)) return true;
    if (ts.isCaseClause(outer) && isCaseOf(context, outer, key)) return true;
    if (statementsIn(outer).some((earlier) => earlier.end <= pos && isPinningExit(earlier))) return true;
  }
  return false;
}

/** The clause, and each that falls into it, compares the subject with a constant. */
function isCaseOf(context: Context, clause: ts.CaseClause, key: string): boolean {
  const { expression, caseBlock } = clause.parent.parent as ts.SwitchStatement;
  const before = [...caseBlock.clauses].filter(({ end }) => end <= clause.pos);
  const fallers = before.slice(before.findLastIndex(({ statements }) => leaves(statements.at(-1))) + 1);
  return (
    referenceKey(expression) === key &&
    [...fallers, clause].every((it) => ts.isCaseClause(it) && constantOf(context, it.expression))
  );
}

/** A guard of this package whose written type names values of the subject. Another package's may come to take more. */
function guardNames(context: Context, call: ts.CallExpression, subject: ts.Node): boolean {
  const [signature, overload] = guardsOf(context, call.expression);
  const predicate = signature?.type;
  if (!predicate || overload || context.tags.isForeign(predicate) || !ts.isTypePredicateNode(predicate)) return false;
  const index = signature.parameters.findIndex(({ name }) => name.getText() === predicate.parameterName.getText());
  const tested = call.arguments[index] && referenceKey(call.arguments[index]);
  if (tested === undefined || !predicate.type) return false;
  if (tested === referenceKey(subject)) return namesValues(context, predicate.type, undefined);
  const isOwner = ts.isAccessExpression(subject) && tested === referenceKey(subject.expression);
  return isOwner && namesValues(context, predicate.type, accessedName(subject) ?? "");
}

function guardsOf({ symbols }: Context, callee: ts.Node): ts.SignatureDeclaration[] {
  const symbol = symbols.resolve(callee);
  return (symbol ? symbols.declarationsOf(symbol) : []).flatMap((declaration) => {
    const value = ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
    return value && ts.isSignatureDeclaration(value) ? [value] : [];
  });
}

/** Literals, or objects with literals in `field`, alone or as what an `Extract` wants. */
function namesValues(
  context: Context,
  type: ts.Node,
  field: string | undefined,
  seen: readonly ts.Node[] = [],
): boolean {
  const names = (inner: ts.Node): boolean =>
    !seen.includes(inner) && namesValues(context, inner, field, [...seen, inner]);
  if (ts.isParenthesizedTypeNode(type) || ts.isTypeAliasDeclaration(type)) return names(type.type);
  if (ts.isUnionTypeNode(type)) return type.types.every(names);
  if (ts.isLiteralTypeNode(type) || ts.isEnumMember(type)) return field === undefined;
  if (ts.isTypeLiteralNode(type) || ts.isInterfaceDeclaration(type)) {
    const member = [...type.members]
      .filter(ts.isPropertySignatureDeclaration)
      .find(({ name }) => keyOf(name) === field);
    return member?.type !== undefined && namesValues(context, member.type, undefined, seen);
  }
  if (!ts.isTypeReferenceNode(type)) return false;
  const wanted = type.typeName.getText() === "Extract" ? type.typeArguments?.[1] : undefined;
  const symbol = wanted ? undefined : context.symbols.resolve(type.typeName);
  const meaning = wanted ?? (symbol && context.symbols.declarationsOf(symbol)[0]);
  return meaning !== undefined && names(meaning);
}
