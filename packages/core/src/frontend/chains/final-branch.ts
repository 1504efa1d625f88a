// What the code that runs once every test has failed does with the subject. It hides no variant that it tells apart.
import * as ts from "typescript/ast";
import { SymbolFlags, TypeFlags } from "typescript/sync";
import type { Variant } from "../../spaces/space.ts";
import { outermost, someNode, unwrap, walk } from "../syntax/nodes.ts";
import { accessedName } from "../syntax/references.ts";
import type { Context } from "../types/context.ts";
import { computationOf } from "./aliases.ts";
import { readsField, type Subject, valuesOf } from "./subject.ts";

/** The subject or its owner; what a function made of it, which may be a matcher; or anything else computed from it. */
type Stage = "subject" | "result" | "computed";

/** Each use of the subject, or of something computed from it, is taken for a test unless it only passes the value on. */
export function testsAgain(context: Context, subject: Subject, code: readonly ts.Node[]): boolean {
  const stageOf = (node: ts.Node): Stage | undefined => {
    if (subject.reveals(node) || subject.isOwner(node)) return readsField(node) ? undefined : "subject";
    if (!subject.isComputed(node)) return undefined;
    return ts.isCallExpression(computationOf(context, node)!) ? "result" : "computed";
  };
  return code.some((root) =>
    someNode(root, (node) => {
      const stage = stageOf(node);
      return stage !== undefined && !isPassedOn(context, node, root, stage);
    }),
  );
}

const { AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken } = ts.SyntaxKind;
const DEFAULTS = new Set([BarBarToken, QuestionQuestionToken]);

/** Whether the value of `node` gets to the end of its statement, or of `root`, and decides nothing on the way. */
function isPassedOn(context: Context, node: ts.Node, root: ts.Node, stage: Stage): boolean {
  const { parent } = node;
  const next = (then: Stage = stage): boolean => isPassedOn(context, parent, root, then);
  const isBoolean = (): boolean => Boolean(context.checker.getTypeAtLocation(parent).flags & TypeFlags.BooleanLike);
  if (node === root || ENDS.some((is) => is(parent))) return true;
  if (ts.isForOfStatement(parent)) return parent.expression === node;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node && next();
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.kind;
    // Only a declaration makes a copy that is followed.
    if (ts.isAssignmentOperator(operator))
      return stage !== "subject" || parent.left === node || !ts.isIdentifier(parent.left);
    if (operator === AmpersandAmpersandToken) return parent.right === node && next();
    if (!DEFAULTS.has(operator)) return !isBoolean() && next("computed");
    // `table[key] ?? 0` has made its choice already.
    return (parent.right === node || stage !== "subject") && next();
  }
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    const isArgument = parent.expression !== node;
    if (isArgument && stage === "subject" && picksByArgument(unwrap(parent.expression))) return false;
    const isMatcher = !isArgument && stage === "result" && Boolean(parent.arguments?.length);
    return !isMatcher && !isBoolean() && next(isArgument ? "result" : stage === "subject" ? "computed" : stage);
  }
  if (ts.isElementAccessExpression(parent)) return next("computed");
  if (ts.isPrefixUnaryExpression(parent)) return !isBoolean() && next("computed");
  return (outermost(node) !== node || CARRIERS.some((is) => is(parent))) && next();
}

/** A function that is written in place, or the `get` of a map, whose type does not say which keys it has. */
function picksByArgument(callee: ts.Node): boolean {
  return ts.isFunctionLikeDeclaration(callee) || accessedName(callee) === "get";
}

/** The uses of a variable are looked at in their turn. */
const ENDS = [
  ts.isReturnStatement,
  ts.isThrowStatement,
  ts.isExpressionStatement,
  ts.isVariableDeclaration,
  ts.isArrowFunction,
  ts.isYieldExpression,
  ts.isJsxExpression,
  ts.isJsxSpreadAttribute,
];

const CARRIERS = [
  ts.isPropertyAccessExpression,
  ts.isTemplateSpan,
  ts.isTemplateExpression,
  ts.isTaggedTemplateExpression,
  ts.isArrayLiteralExpression,
  ts.isObjectLiteralExpression,
  ts.isPropertyAssignment,
  ts.isShorthandPropertyAssignment,
  ts.isSpreadAssignment,
  ts.isSpreadElement,
  ts.isAwaitExpression,
  ts.isVoidExpression,
  ts.isTypeOfExpression,
];

/** Whether the code looks a variant up in a table that may have it, by its value or by a discriminant. */
export function lookUpsIn(
  { checker }: Context,
  subject: Subject,
  code: readonly ts.Node[],
): (variant: Variant) => boolean {
  const keys = new Set<string>();
  let mayHaveAnyKey = false;
  const visit = (node: ts.Node): void => {
    if (!ts.isElementAccessExpression(node) || !subject.reveals(node.argumentExpression)) return;
    const table = checker.getTypeAtLocation(node.expression).getNonNullableType();
    mayHaveAnyKey ||= Boolean(table.flags & TypeFlags.Any) || checker.getIndexInfosOfType(table).length > 0;
    for (const { name, flags } of table.getProperties()) if (!(flags & SymbolFlags.Optional)) keys.add(name);
  };
  for (const node of code) {
    visit(node);
    walk(node, visit);
  }
  return (variant) => mayHaveAnyKey || (keys.size > 0 && valuesOf(variant).some((value) => keys.has(String(value))));
}
