// Follows variables back to what they copy, so that `shape.kind` and the `kind` of `const { kind } = shape` are one value.
import * as ts from "typescript/ast";
import { keyOf, nameNodeOf, unwrap } from "../syntax/nodes.ts";
import { accessedName, referenceKey } from "../syntax/references.ts";
import type { Context } from "../types/context.ts";

export interface Origin {
  /** Equal for all names of one value. */
  readonly key: string;
  /** If it is a field. `owner` is an expression or a binding pattern. */
  readonly field?: { readonly name: string; readonly owner: ts.Node; readonly ownerKey: string } | undefined;
}

/** What some declarations are known to hold. */
export type Given = ReadonlyMap<ts.Node, Origin>;

/** Nothing for an expression that is no reference. A variable is taken to keep its first value. */
export function originOf(context: Context, expression: ts.Node, given: Given = new Map()): Origin | undefined {
  const node = unwrap(expression);
  if (ts.isAccessExpression(node)) {
    const owner = originOf(context, node.expression, given);
    const name = accessedName(node);
    if (name !== undefined) return owner && fieldOf(owner, node.expression, name);
    const index = originOf(context, (node as ts.ElementAccessExpression).argumentExpression, given);
    return owner && index && { key: `${owner.key}[${index.key}]` };
  }
  const key = isValueName(node) ? referenceKey(node) : undefined;
  const declaration = key === undefined ? undefined : declarationOf(context, node);
  return declaration ? heldBy(context, declaration, given) : key === undefined ? undefined : { key };
}

export function fieldOf({ key }: Origin, owner: ts.Node, name: string): Origin {
  return { key: `${key}[${JSON.stringify(name)}]`, field: { name, owner, ownerKey: key } };
}

/** The origin of a value that is no copy of another. */
export function ownOrigin({ pos, end }: ts.Node): Origin {
  return { key: `${pos}-${end}` };
}

function heldBy(context: Context, declaration: ts.Node, given: Given): Origin {
  const known = given.get(declaration);
  if (known) return known;
  const own = ownOrigin(declaration);
  if (ts.isBindingElement(declaration) && ts.isObjectBindingPattern(declaration.parent)) {
    const whole = heldBy(context, declaration.parent.parent, given);
    if (declaration.dotDotDotToken) return whole;
    const name = keyOf(declaration.propertyName ?? declaration.name!);
    return name === undefined ? own : fieldOf(whole, declaration.parent, name);
  }
  const value = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  // Variables may be declared as copies of each other.
  return (value && originOf(context, value, new Map([...given, [declaration, own]]))) ?? own;
}

/** Not the name that a declaration, a field or a label has, nor one in a type. */
function isValueName(node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isIdentifier(node)) return node.kind === ts.SyntaxKind.ThisKeyword;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  const isKey = nameNodeOf(parent) === node || (ts.isBindingElement(parent) && parent.propertyName === node);
  return !isKey && !ts.isTypeNode(parent) && !ts.isQualifiedName(parent);
}

export function declarationOf({ symbols }: Context, node: ts.Node): ts.Node | undefined {
  const symbol = ts.isIdentifier(node) && isValueName(node) ? symbols.bindingOf(node) : undefined;
  return symbol && symbols.declarationsOf(symbol, (path) => path === node.getSourceFile().path)[0];
}

/** The expression from which a variable is computed, unless it is a mere copy: the test in `const isOpen = …`. */
export function computationOf(context: Context, node: ts.Node): ts.Node | undefined {
  let declaration = declarationOf(context, node);
  while (declaration && ts.isBindingElement(declaration)) declaration = declaration.parent.parent;
  const value = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  return value && referenceKey(unwrap(value)) === undefined ? value : undefined;
}
