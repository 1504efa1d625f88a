import * as ts from "typescript/ast";
import type { Destructuring } from "../../ast/sites.ts";
import type { Space } from "../../spaces/space.ts";
import type { Context } from "../types/context.ts";
import { constraintOf, lowerSpace, spaceOfValue } from "../types/space.ts";
import { isAssigned, spanOf, walk } from "../syntax/nodes.ts";
import { accessedName, referenceKey } from "../syntax/references.ts";
import { leaves } from "../syntax/exits.ts";
import { readCheckerType } from "../declarations/checker-types.ts";
import { readDeclaration } from "../declarations/values.ts";
import { TOP } from "../declarations/leaf.ts";
import { propertyKey, sampleOf } from "./code.ts";

export function lowerDestructuring(context: Context): Destructuring[] {
  const { checker, reader } = context;
  const found: Destructuring[] = [];
  const add = (
    pattern: ts.Node,
    space: Space,
    entries: readonly { key: ts.Node; fallback: ts.Node | undefined }[],
  ): void => {
    const keys = entries.map(({ key }) => propertyKey(context, key));
    const names = entries.flatMap(({ fallback }, index) => {
      const name = keys[index];
      return name === undefined
        ? []
        : [
            {
              name,
              get fallback() {
                return fallback && { span: spanOf(fallback), space: sampleOf(context, fallback) };
              },
            },
          ];
    });
    found.push({
      span: spanOf(pattern),
      space,
      names,
      hasUnknownKey: keys.includes(undefined),
      testedFields: () => testedFields(pattern),
    });
  };

  walk(context.file, (node) => {
    if (ts.isObjectBindingPattern(node)) {
      const type = constraintOf(context, checker.getTypeAtLocation(node));
      const space = lowerSpace(context, type, () => [
        ...readDeclaration(reader, node.parent, TOP),
        ...readCheckerType(reader, type),
      ]);
      const elements = node.elements.filter(({ dotDotDotToken }) => !dotDotDotToken);
      add(
        node,
        space,
        elements.map(({ propertyName, name, initializer }) => ({ key: propertyName ?? name!, fallback: initializer })),
      );
    } else if (ts.isObjectLiteralExpression(node) && isAssigned(node)) {
      const type = ts.isBinaryExpression(node.parent) ? undefined : checker.getTypeOfAssignmentPattern(node);
      const space = ts.isBinaryExpression(node.parent)
        ? spaceOfValue(context, node.parent.right)
        : type && lowerSpace(context, type);
      if (space) add(node, space, [...node.properties].flatMap(assignedEntry));
    }
    return !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node) && !ts.isFunctionTypeNode(node);
  });
  return found;
}

/** The fields of the destructured value that an enclosing `switch` or condition, or an earlier `if`, looks at. */
function testedFields(pattern: ts.Node): string[] {
  const { parent } = pattern;
  const value = ts.isVariableDeclaration(parent) ? parent.initializer : ts.isBinaryExpression(parent) && parent.right;
  const key = value && referenceKey(value);
  if (!key) return [];
  const names: string[] = [];
  const addTested = (node: ts.Node): void => {
    const name = ts.isAccessExpression(node) && referenceKey(node.expression) === key ? accessedName(node) : undefined;
    if (name === undefined) node.forEachChild(addTested);
    else names.push(name);
  };
  for (let outer: ts.Node | undefined = parent; outer; outer = outer.parent) {
    if (ts.isSwitchStatement(outer) || ts.isIfStatement(outer) || ts.isCaseClause(outer)) addTested(outer.expression);
    if (ts.isConditionalExpression(outer)) addTested(outer.condition);
    if (ts.isBinaryExpression(outer) && ts.isLogicalOperator(outer.operatorToken.kind) && outer.left.end <= pattern.pos)
      addTested(outer.left);
    for (const earlier of (outer as Partial<ts.Block>).statements ?? [])
      if (earlier.end <= pattern.pos && ts.isIfStatement(earlier) && leaves(earlier.thenStatement))
        addTested(earlier.expression);
  }
  return names;
}

function assignedEntry(property: ts.Node): { key: ts.Node; fallback: ts.Node | undefined }[] {
  if (ts.isShorthandPropertyAssignment(property))
    return [{ key: property.name, fallback: property.objectAssignmentInitializer }];
  if (!ts.isPropertyAssignment(property)) return [];
  return [
    {
      key: property.name,
      fallback: ts.isBinaryExpression(property.initializer) ? property.initializer.right : undefined,
    },
  ];
}
