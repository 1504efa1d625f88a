// Types that pass through calls: out as results, and in as the type that an argument is expected to have.
import * as ts from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import { lazy } from "../../lazy.ts";
import { enclosingFunction, isConstAssertion, keyOf } from "../syntax/nodes.ts";
import { infer } from "./inference.ts";
import { bind, isProblem, type Leaf, listLeaf, TOP, type Written } from "./leaf.ts";
import type { Reader } from "./reader.ts";
import { readNamedType } from "./references.ts";
import { awaited, itemOf, memberOf, parameterOf, resultOf, signaturesOf } from "./shapes.ts";
import { deferType, readType, spreadItems } from "./types.ts";
import { readValue } from "./values.ts";

type Call = ts.CallExpression | ts.NewExpression;

export function readCall(reader: Reader, call: Call): readonly Leaf[] {
  if (ts.isCallExpression(call))
    return ts.isImportExpression(call.expression) ? [] : resultOf(reader, calleeOf(reader, call));
  const symbol = reader.symbols.resolve(call.expression);
  const isComplete = symbol && symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface) && call.typeArguments;
  return isComplete
    ? readNamedType(
        reader,
        symbol,
        call.typeArguments.map((type) => deferType(reader, type, TOP)),
        TOP,
      )
    : [];
}

/** The signature that the checker chose, with its type parameters bound. `skipped` is an argument not to learn from. */
function calleeOf(reader: Reader, call: Call, skipped?: ts.Node): readonly Leaf[] {
  const callee = ts.isCallExpression(call) ? readValue(reader, call.expression) : [];
  if (callee.some(isProblem)) return callee;
  const signatures = signaturesOf(reader, callee);
  const chosen =
    signatures.length === 1
      ? signatures[0]!.node
      : reader.checker.getResolvedSignature(call).declaration?.resolve(reader.view.program.getProject());
  if (!chosen || !ts.isSignatureDeclaration(chosen)) return [];
  const scope = signatures.find(({ node }) => node === chosen)?.scope ?? TOP;
  const values = lazy(() =>
    [...(call.arguments ?? [])].flatMap((argument): readonly Written[] => {
      if (argument === skipped) return [() => []];
      return ts.isSpreadElement(argument)
        ? spreadItems(reader, readValue(reader, argument.expression))
        : [lazy(() => readValue(reader, argument))];
    }),
  );

  const inferred = (parameter: ts.Node): readonly Leaf[] =>
    [...chosen.parameters].flatMap(({ type, dotDotDotToken }, index) => {
      const value: Written | undefined = dotDotDotToken
        ? () => [listLeaf(() => values().slice(index), undefined)]
        : values()[index];
      return type && value ? infer(reader, parameter, type, value) : [];
    });
  const bindings = (chosen.typeParameters ?? []).map((parameter, index): [ts.Node, Written] => {
    const given = call.typeArguments?.[index];
    return [parameter, given ? deferType(reader, given, TOP) : lazy(() => inferred(parameter))];
  });
  const owner = ts.isPropertyAccessExpression(call.expression) ? call.expression.expression : undefined;
  const receiver = lazy(() => (owner ? readValue(reader, owner) : []));
  return [
    { kind: "function", node: chosen, scope: bind(scope, [...bindings, ["this", receiver]]), at: chosen, marks: [] },
  ];
}

/** The written type that its context gives an expression. */
export function readExpectedType(reader: Reader, node: ts.Node): readonly Leaf[] {
  const { parent } = node;
  const outer = (expression: ts.Node): readonly Leaf[] => reader.step(() => readExpectedType(reader, expression));
  if (ts.isMethodDeclaration(node) || ts.isPropertyAssignment(node)) {
    const key = keyOf(node.name);
    return key !== undefined && ts.isObjectLiteralExpression(parent) ? memberOf(reader, outer(parent), key) : [];
  }
  if (ts.isSatisfiesExpression(parent) || (ts.isAssertionExpression(parent) && !isConstAssertion(parent)))
    return readType(reader, parent.type, TOP);
  if (
    ts.isParenthesizedExpression(parent) ||
    isConstAssertion(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isPropertyAssignment(parent)
  )
    return outer(parent);
  if (ts.isVariableDeclaration(parent) || ts.isParameterDeclaration(parent) || ts.isPropertyDeclaration(parent))
    return parent.type ? readType(reader, parent.type, TOP) : [];
  if (ts.isArrayLiteralExpression(parent))
    return itemOf(reader, outer(parent), parent.elements.indexOf(node as ts.Expression));
  if (ts.isBinaryExpression(parent)) {
    if (parent.operatorToken.kind === ts.SyntaxKind.EqualsToken)
      return parent.right === node ? readValue(reader, parent.left) : [];
    return ts.isLogicalOperatorOrHigher(parent.operatorToken.kind) ||
      parent.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken
      ? outer(parent)
      : [];
  }
  if ((ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression !== node) {
    return parameterOf(reader, calleeOf(reader, parent, node), parent.arguments!.indexOf(node as ts.Expression));
  }
  const owner = ts.isReturnStatement(parent) || ts.isArrowFunction(parent) ? enclosingFunction(node) : undefined;
  return owner ? awaited(owner.type ? readType(reader, owner.type, TOP) : resultOf(reader, outer(owner))) : [];
}
