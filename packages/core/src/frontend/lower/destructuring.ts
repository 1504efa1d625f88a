import * as ts from "typescript/ast";
import type { Destructuring } from "../../ast/sites.ts";
import type { Space } from "../../spaces/space.ts";
import type { Context } from "../types/context.ts";
import { constraintOf, lowerSpace, spaceOfValue } from "../types/space.ts";
import { isAssigned, spanOf, walk } from "../syntax/nodes.ts";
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
    found.push({ span: spanOf(pattern), space, names, hasUnknownKey: keys.includes(undefined) });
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
