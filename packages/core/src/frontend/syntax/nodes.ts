import * as ts from "typescript/ast";
import type { Place, Span } from "../../files/source.ts";
import type { Literal } from "../../spaces/space.ts";

export function spanOf(node: ts.Node): Span {
  return { start: node.getStart(), end: node.end };
}

export function placeOf(node: ts.Node): Place {
  return { source: node.getSourceFile(), ...spanOf(node) };
}

/** The innermost node whose text, with the comments before it, holds the offset. Only that path is decoded. */
export function nodeAt(root: ts.Node, offset: number): ts.Node {
  const holds = (node: ts.Node): ts.Node | undefined => (node.pos <= offset && offset < node.end ? node : undefined);
  const child = root.forEachChild(holds, (list) => {
    if (offset < list.pos || offset >= list.end) return undefined;
    const nodes = childrenOf(list);
    let low = 0;
    for (let high = nodes.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (nodes[middle]!.end <= offset) low = middle + 1;
      else high = middle;
    }
    return nodes[low] && holds(nodes[low]!);
  });
  return child ? nodeAt(child, offset) : root;
}

const arrays = new WeakMap<object, readonly ts.Node[]>();

/** A fetched list finds an element by walking to it; a plain array does not. */
function childrenOf(list: readonly ts.Node[]): readonly ts.Node[] {
  let nodes = arrays.get(list);
  if (!nodes) arrays.set(list, (nodes = [...list]));
  return nodes;
}

/** Nodes found by their text, which is much faster than a walk. `pattern` must match where the node's own token is. */
export function findByText<T extends ts.Node>(
  file: ts.SourceFile,
  pattern: RegExp,
  accepts: (node: ts.Node) => node is T,
): T[] {
  const found = new Set<T>();
  for (const { index } of file.text.matchAll(pattern)) {
    const node = nodeAt(file, index);
    if (accepts(node) && node.getStart() <= index) found.add(node);
  }
  return [...found];
}

/** Visits the nodes below `root` in source order. `visit` returns false to skip what is below a node. */
export function walk(root: ts.Node, visit: (node: ts.Node) => boolean | void): void {
  root.forEachChild((child) => {
    if (visit(child) !== false) walk(child, visit);
  });
}

export function someNode(
  root: ts.Node,
  test: (node: ts.Node) => boolean,
  enters: (node: ts.Node) => boolean = () => true,
): boolean {
  return (
    test(root) || Boolean(root.forEachChild((child) => (enters(child) ? someNode(child, test, enters) : test(child))))
  );
}

export function skipParentheses(node: ts.Node): ts.Node {
  return ts.isParenthesizedExpression(node) ? skipParentheses(node.expression) : node;
}

function isWrapper(node: ts.Node): node is ts.Node & { readonly expression: ts.Node } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node)
  );
}

/** Skips all that leaves no trace at run time: parentheses, casts, `satisfies` and `!`. */
export function unwrap(node: ts.Node): ts.Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The outermost wrapper around an expression, which is what its context sees. */
export function outermost(node: ts.Node): ts.Node {
  return isWrapper(node.parent) && node.parent.expression === node ? outermost(node.parent) : node;
}

/** Whether the node itself, with no wrapper around it, is what a call calls. */
export function isCallee(node: ts.Node): node is ts.Node & { readonly parent: ts.CallExpression } {
  return ts.isCallExpression(node.parent) && node.parent.expression === node;
}

/** `a = b`, and not `a ??= b` or `a += b`. */
export function isPlainAssignment(
  node: ts.Node,
): node is ts.BinaryExpression & { readonly operatorToken: { readonly kind: ts.SyntaxKind.EqualsToken } } {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
}

export function isConstAssertion(node: ts.Node): boolean {
  return ts.isAssertionExpression(node) && ts.isConstTypeReference(node.type);
}

/** The value of a literal token, or of a signed number. `undefined` is a name, so it is not among them. */
export function literalOf(node: ts.Node): { value: Literal } | undefined {
  if (ts.isStringLiteralLikeNode(node)) return { value: node.text };
  if (ts.isNumericLiteral(node)) return { value: Number(node.text.replaceAll("_", "")) };
  if (ts.isBigIntLiteral(node)) return { value: BigInt(node.text.replaceAll("_", "").slice(0, -1)) };
  if (node.kind === ts.SyntaxKind.TrueKeyword) return { value: true };
  if (node.kind === ts.SyntaxKind.FalseKeyword) return { value: false };
  if (node.kind === ts.SyntaxKind.NullKeyword) return { value: null };
  if (!ts.isPrefixUnaryExpression(node)) return undefined;
  const value = literalOf(node.operand)?.value;
  if (node.operator === ts.SyntaxKind.PlusToken && typeof value === "number") return { value };
  const isNumeric = typeof value === "number" || typeof value === "bigint";
  return node.operator === ts.SyntaxKind.MinusToken && isNumeric ? { value: -value } : undefined;
}

/** The key that a property name spells, unless it is computed from something other than a literal. */
export function keyOf(name: ts.Node): string | undefined {
  if (ts.isIdentifier(name) || ts.isPrivateIdentifier(name)) return name.text;
  const literal = literalOf(ts.isComputedPropertyName(name) ? unwrap(name.expression) : name);
  return literal && String(literal.value);
}

export function nameNodeOf(declaration: ts.Node): ts.Node | undefined {
  return (declaration as { name?: ts.Node }).name;
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return node.getModifiers()?.some((modifier) => modifier.kind === kind) ?? false;
}

export function isConstVariable(node: ts.Node): boolean {
  let declaration = node;
  while (ts.isBindingElement(declaration) || ts.isBindingPattern(declaration)) declaration = declaration.parent;
  return ts.isVariableDeclaration(declaration) && (declaration.parent.flags & ts.NodeFlags.Const) !== 0;
}

export function enclosingFunction(node: ts.Node): ts.FunctionLikeDeclaration | undefined {
  for (let outer: ts.Node | undefined = node.parent; outer; outer = outer.parent) {
    if (ts.isFunctionLikeDeclaration(outer)) return outer;
    if (ts.isClassStaticBlockDeclaration(outer) || ts.isPropertyDeclaration(outer)) return undefined;
  }
  return undefined;
}

/** What a function returns: its expression body, or the operands of its own `return` statements. */
export function returnedExpressions({ body }: ts.FunctionLikeDeclaration): ts.Node[] {
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  const found: ts.Node[] = [];
  walk(body, (node) => {
    if (ts.isReturnStatement(node) && node.expression) found.push(node.expression);
    return !ts.isFunctionLikeDeclaration(node);
  });
  return found;
}

/** Whether the expression is assigned to, alone or inside a destructuring pattern. */
export function isAssigned(expression: ts.Node): boolean {
  const node = outermost(expression);
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return parent.left === node && ts.isAssignmentOperator(parent.operatorToken.kind);
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken;
  }
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === node;
  if (ts.isArrayLiteralExpression(parent)) return isAssigned(parent);
  if (ts.isSpreadElement(parent)) return ts.isArrayLiteralExpression(parent.parent) && isAssigned(parent.parent);
  const isValue = ts.isPropertyAssignment(parent)
    ? parent.initializer === node
    : ts.isShorthandPropertyAssignment(parent)
      ? parent.name === node
      : ts.isSpreadAssignment(parent);
  return isValue && isAssigned(parent.parent);
}
