// What the place of a name says about it. Each list holds the places known to be safe; any other uses a value.
import * as ts from "typescript/ast";

/** A key, a label or a member: it is never looked up in a scope. */
export function isMereName(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isExportSpecifier(parent)) {
    const { moduleSpecifier } = parent.parent.parent as ts.ExportDeclaration;
    return moduleSpecifier !== undefined || (parent.propertyName ?? parent.name) !== name;
  }
  if (ts.isShorthandPropertyAssignment(parent)) return false;
  if (ts.isQualifiedName(parent) && parent.right === name) return true;
  if (ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent)) return /^[a-z]/.test(name.text);
  const named = parent as Partial<Record<"name" | "propertyName" | "label" | "namespace", ts.Node>>;
  return (
    [named.name, named.propertyName, named.label, named.namespace].includes(name) ||
    ts.isImportTypeNode(wholeNameOf(name).parent)
  );
}

/** It is erased with the types. A class's `extends` clause is not, although it looks like one. */
export function isInType(name: ts.Identifier): boolean {
  const { parent } = wholeNameOf(name);
  if (ts.isTypeReferenceNode(parent) || ts.isTypeQueryNode(parent) || ts.isTypePredicateNode(parent)) return true;
  if (ts.isExportSpecifier(parent))
    return parent.isTypeOnly || (parent.parent.parent as ts.ExportDeclaration).isTypeOnly;
  if (!ts.isExpressionWithTypeArguments(parent) || !ts.isHeritageClause(parent.parent)) return false;
  return parent.parent.token === ts.SyntaxKind.ImplementsKeyword || ts.isInterfaceDeclaration(parent.parent.parent);
}

/** `a.b.c`, for `a`. */
function wholeNameOf(name: ts.Node): ts.Node {
  return ts.isQualifiedName(name.parent) || ts.isPropertyAccessExpression(name.parent)
    ? wholeNameOf(name.parent)
    : name;
}
