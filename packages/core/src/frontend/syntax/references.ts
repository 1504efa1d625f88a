// Expressions that TypeScript can narrow: a name, `this`, and the members of those.
import * as ts from "typescript/ast";
import { literalOf, unwrap } from "./nodes.ts";

export function skipNonNull(node: ts.Node): ts.Node {
  return ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) ? skipNonNull(node.expression) : node;
}

/** A text that is equal for equal references, however they are spelled; nothing for other expressions. */
export function referenceKey(expression: ts.Node): string | undefined {
  const node = skipNonNull(expression);
  if (ts.isIdentifier(node)) return node.text === "undefined" ? undefined : node.text;
  if (node.kind === ts.SyntaxKind.ThisKeyword) return "this";
  const owner = ts.isAccessExpression(node) ? referenceKey(node.expression) : undefined;
  if (owner === undefined) return undefined;
  const name = accessedName(node);
  if (name !== undefined) return `${owner}[${JSON.stringify(name)}]`;
  const index = (node as ts.ElementAccessExpression).argumentExpression;
  return ts.isIdentifier(index) ? `${owner}[${index.text}]` : undefined;
}

/** The `a` of `a.b[c]`. */
export function rootOf(expression: ts.Node): ts.Node {
  const node = unwrap(expression);
  return ts.isAccessExpression(node) ? rootOf(node.expression) : node;
}

/** The `name` of `owner.name` or `owner["name"]`. */
export function accessedName(node: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  const key = ts.isElementAccessExpression(node) ? literalOf(node.argumentExpression) : undefined;
  return key && String(key.value);
}
