import * as ts from "typescript/ast";
import type { Destructuring } from "../../ast/sites.ts";
import type { Space } from "../../spaces/space.ts";
import type { Context } from "../types/context.ts";
import { constraintOf, lowerSpace, spaceOfValue } from "../types/space.ts";
import { isAssigned, skipParentheses, spanOf, walk } from "../syntax/nodes.ts";
import { conditionsBefore } from "../syntax/exits.ts";
import { computationOf, originOf } from "../chains/aliases.ts";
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
      testedFields: () => testedFields(context, pattern),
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

/** The fields of the destructured value that an enclosing `switch` or condition, or an earlier exit, looks at. */
function testedFields(context: Context, pattern: ts.Node): string[] {
  const { parent } = pattern;
  const value = ts.isVariableDeclaration(parent) ? parent.initializer : ts.isBinaryExpression(parent) && parent.right;
  const key = value && originOf(context, value)?.key;
  if (!key) return [];
  const names: string[] = [];
  const seen = new Set<ts.Node>();
  const addTested = (node: ts.Node): void => {
    if (seen.has(node)) return;
    seen.add(node);
    const field = originOf(context, node)?.field;
    if (field?.ownerKey === key) names.push(field.name);
    // `const isMove = step.kind === "move"`
    const test = computationOf(context, node);
    if (test && ts.isBinaryExpression(skipParentheses(test))) addTested(test);
    node.forEachChild(addTested);
  };
  conditionsBefore(pattern).forEach(addTested);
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
