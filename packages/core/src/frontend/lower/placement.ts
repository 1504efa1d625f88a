// Fits an expansion into the place of its call, so that it means there what a call would.
import * as ts from "typescript/ast";
import { contains } from "../../files/source.ts";
import type { Part, Rewrite } from "../../rewrite/rewrite.ts";
import { commentsIn } from "../syntax/comments.ts";
import { outermost, skipParentheses, unwrap } from "../syntax/nodes.ts";
import type { MacroSite } from "./call.ts";
import { mayRunOn } from "./code.ts";

export function rewriteOf(
  { context: { file }, node, call }: MacroSite,
  kind: Rewrite["kind"],
  expansion: readonly Part[],
): Rewrite {
  const span = kind === "statement" ? call.statement! : call.span;
  const kept = expansion.filter((part) => typeof part !== "string");
  const comments = commentsIn(file, span).filter((comment) => !kept.some((part) => contains(part, comment)));
  if (kind === "expression") {
    // Outside parentheses, a comment's line break would end a `return`, and its slash could join a division's.
    const opening = openingFor(node, expansion) || (comments.length > 0 ? "(" : "");
    const parts = opening ? [opening, ...expansion, ")"] : expansion;
    return { kind, ...span, parts, comments, needsSemicolon: mayRunOn(node) };
  }
  const statement = outermost(node).parent;
  const parts = expansion.length > 0 ? expansion : inPlaceOfRemoved(statement);
  const needsSemicolon = siblingsOf(statement) ? mayRunOn(statement) : parts.length === 0;
  return { kind, ...span, parts, comments, needsSemicolon };
}

/** A string that comes to stand first in a file or a function is a directive. A block before it outlasts esbuild too. */
export function inPlaceOfRemoved(statement: ts.Node): string[] {
  const isLaterString = (other: ts.Node): boolean =>
    other.pos >= statement.end &&
    ts.isExpressionStatement(other) &&
    ts.isStringLiteralLikeNode(unwrap(other.expression));
  return siblingsOf(statement)?.some(isLaterString) ? ["{}"] : [];
}

function siblingsOf(statement: ts.Node): readonly ts.Node[] | undefined {
  return (statement.parent as Partial<ts.Block>).statements;
}

/**
 * A literal, or the user's own expression, stands bare only where that is known to be safe. Elsewhere `(0, ...)` makes
 * it a mere value, as a call's result is: no method to bind a `this`, nothing to `delete`, and no directive.
 */
function openingFor(call: ts.Node, expansion: readonly Part[]): "" | "(" | "(0, " {
  const outer = outermost(call);
  const generated = expansion.filter((part) => typeof part === "string").join("");
  const isBracketed = /^[[(]/.test(generated) && generated !== "()";
  if (isBracketed) return ts.isDecorator(outer.parent) || isInLoopHead(outer) ? "(" : "";
  if (isWholeValue(outer)) return skipParentheses(outer) === call && !isInLoopHead(outer) ? "" : "(";
  return isOperand(outer) ? "(" : "(0, ";
}

/** There TypeScript's parser takes an `in` for that of the loop, even between square brackets. */
function isInLoopHead(node: ts.Node): boolean {
  const startsLoop = (inner: ts.Node): boolean =>
    !ts.isSourceFile(inner) &&
    (ts.isForStatement(inner.parent) || ts.isForInStatement(inner.parent) || ts.isForOfStatement(inner.parent)) &&
    inner.parent.initializer === inner;
  return ts.findAncestor(node, startsLoop) !== undefined;
}

/** Punctuation sets it off, and only its value is taken. */
function isWholeValue(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;
  return (
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isArrowFunction(parent) ||
    ts.isTemplateSpan(parent) ||
    ts.isJsxExpression(parent) ||
    ts.isExportAssignment(parent)
  );
}

function isOperand({ parent }: ts.Node): boolean {
  return (
    ts.isAccessExpression(parent) ||
    ts.isBinaryExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isForOfStatement(parent) ||
    ts.isEnumMember(parent)
  );
}
