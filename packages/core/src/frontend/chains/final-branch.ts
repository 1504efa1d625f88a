// What the code that runs once every test has failed does with the subject. It hides no variant that it tells apart.
import * as ts from "typescript/ast";
import { SymbolFlags, TypeFlags } from "typescript/sync";
import type { Variant } from "../../spaces/space.ts";
import { outermost, someNode, walk } from "../syntax/nodes.ts";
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
    if (ts.isAssignmentOperator(operator)) return true;
    if (operator === AmpersandAmpersandToken) return parent.right === node && next();
    if (!DEFAULTS.has(operator)) return !isBoolean() && next("computed");
    // `table[key] ?? 0` has made its choice already.
    return (parent.right === node || stage !== "subject") && next();
  }
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    const isArgument = parent.expression !== node;
    const isMatcher = !isArgument && stage === "result" && Boolean(parent.arguments?.length);
    return !isMatcher && !isBoolean() && next(isArgument ? "result" : stage === "subject" ? "computed" : stage);
  }
  if (ts.isElementAccessExpression(parent)) return next("computed");
  if (ts.isPrefixUnaryExpression(parent)) return !isBoolean() && next("computed");
  return (outermost(node) !== node || CARRIERS.some((is) => is(parent))) && next();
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

/** Whether the code looks a variant up in a table that has it, by its value or by a discriminant. */
export function lookUpsIn(
  { checker }: Context,
  subject: Subject,
  code: readonly ts.Node[],
): (variant: Variant) => boolean {
  const keys = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (!ts.isElementAccessExpression(node) || !subject.reveals(node.argumentExpression)) return;
    for (const { name, flags } of checker.getTypeAtLocation(node.expression).getProperties())
      if (!(flags & SymbolFlags.Optional)) keys.add(name);
  };
  for (const node of code) {
    visit(node);
    walk(node, visit);
  }
  return (variant) => keys.size > 0 && valuesOf(variant).some((value) => keys.has(String(value)));
}
