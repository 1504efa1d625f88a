// A field that is set again before anything can read it never shows its first value.
import * as ts from "typescript/ast";
import { isConstVariable, isPlainAssignment, outermost, someNode } from "../syntax/nodes.ts";
import { referencesInFile } from "./references.ts";
import type { Tracer } from "./tracer.ts";

/** The fields that these statements set, up to the first that does anything else with the object. */
function setAtOnce(statements: readonly ts.Node[], isObject: (node: ts.Node) => boolean): Set<string> {
  const keys = new Set<string>();
  for (const statement of statements) {
    if (someNode(statement, ts.isReturnStatement)) break;
    if (!someNode(statement, isObject)) continue;
    const value = ts.isExpressionStatement(statement) ? statement.expression : undefined;
    if (!value || !isPlainAssignment(value)) break;
    if (
      !ts.isPropertyAccessExpression(value.left) ||
      !isObject(value.left.expression) ||
      someNode(value.right, isObject)
    )
      break;
    keys.add(value.left.name.text);
  }
  return keys;
}

/** `const node = { kind: "none" }; node.kind = kind;` */
export function overwrittenInLiteral(tracer: Tracer, literal: ts.ObjectLiteralExpression): ReadonlySet<string> {
  const { parent } = outermost(literal);
  const statement = ts.isVariableDeclaration(parent) && isConstVariable(parent) ? parent.parent.parent : undefined;
  const isPlain = literal.properties.every((property) => !ts.isAccessorDeclaration(property));
  if (
    !statement ||
    !isPlain ||
    !ts.isBlock(statement.parent) ||
    (parent.parent as ts.VariableDeclarationList).declarations.length > 1
  )
    return new Set();
  const references = referencesInFile(tracer.context, parent);
  // A function that was declared above, or is hoisted there, could read it at any time.
  const isEarly = (node: ts.Node): boolean =>
    node.pos < statement.end ||
    ts.findAncestor(node, (outer) => ts.isFunctionDeclaration(outer) && outer.parent === statement.parent) !==
      undefined;
  if (references.some(isEarly)) return new Set();
  return setAtOnce(
    [...statement.parent.statements].filter(({ pos }) => pos >= statement.end),
    (node) => references.includes(node),
  );
}

/** `kind = "none"; constructor(kind) { this.kind = kind; }` */
export function overwrittenInClass(
  owner: ts.ClassLikeDeclaration,
  constructor: ts.ConstructorDeclaration,
): ReadonlySet<string> {
  const isThis = ({ kind }: ts.Node): boolean => kind === ts.SyntaxKind.ThisKeyword;
  const isReadEarly = owner.members.some((member) => ts.isPropertyDeclaration(member) && someNode(member, isThis));
  return isReadEarly || owner.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    ? new Set()
    : setAtOnce([...constructor.body!.statements], isThis);
}
