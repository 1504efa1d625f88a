// Finds code that depends on another package's open type staying as it is.
import * as ts from "typescript/ast";
import { SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import type { OpenTypeUse } from "../../ast/sites.ts";
import { type ObjectVariant, type Tag } from "../../spaces/space.ts";
import { variantsOf } from "../../spaces/samples.ts";
import type { Context } from "../types/context.ts";
import { lowerSpace, membersOf, spaceOfValue } from "../types/space.ts";
import { isAssigned, isConstAssertion, outermost, spanOf, unwrap, walk } from "../syntax/nodes.ts";
import { readExpectedType } from "../declarations/calls.ts";
import { readCheckerType } from "../declarations/checker-types.ts";
import { TOP } from "../declarations/leaf.ts";
import { keysOf } from "../declarations/shapes.ts";
import { readType } from "../declarations/types.ts";
import { sampleOf } from "./code.ts";
import type { MacroUses } from "./imports.ts";

export function findOpenTypeUses(context: Context, macros: MacroUses["calls"]): OpenTypeUse[] {
  // A macro checks its own arms and fields.
  const isGivenToMacro = ({ parent }: ts.Node): boolean =>
    ts.isCallExpression(parent) &&
    macros.has(parent) &&
    macros.get(parent) !== "exhaustiveValue" &&
    macros.get(parent) !== "update";
  const literals: ts.ObjectLiteralExpression[] = [];
  const implemented: ts.Node[] = [];
  const operands: ts.Node[] = [];
  const narrowed = new Set<string>();
  walk(context.file, (node) => {
    if (ts.isObjectLiteralExpression(node) && !isAssigned(node) && !isGivenToMacro(outermost(node)))
      literals.push(node);
    if (ts.isHeritageClause(node) && node.token === ts.SyntaxKind.ImplementsKeyword) implemented.push(...node.types);
    if (ts.isSwitchStatement(node) || ts.isIfStatement(node) || ts.isCaseClause(node))
      addNames(node.expression, narrowed);
    if (ts.isConditionalExpression(node)) addNames(node.condition, narrowed);
    if (ts.isBinaryExpression(node) && ts.isEqualityOperator(node.operatorToken.kind)) addNames(node, narrowed);
    if (
      ts.isVariableDeclaration(node) &&
      node.initializer &&
      (ts.isObjectBindingPattern(node.name) || ts.isAccessExpression(node.initializer))
    )
      addNames(node.initializer, narrowed);
    if ((ts.isIdentifier(node) || ts.isAccessExpression(node)) && isGivenAType(node)) operands.push(node);
    return !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node) && !ts.isImportDeclaration(node);
  });
  // Only what a condition mentions can have been narrowed to `never`.
  const suspects = operands.filter((node) => narrowed.has(rootName(node)));
  const { checker, view } = context;
  const nodes = [...literals, ...suspects] as ts.Expression[];
  const expected = nodes.length > 0 ? view.api.batch(...nodes.map((node) => checker.getContextualType.gen(node))) : [];
  return [
    ...literals.flatMap((node, index) => (expected[index] ? useOfLiteral(context, node, expected[index]) : [])),
    ...suspects.flatMap((node, index) => neverAssertion(context, node, expected[literals.length + index])),
    ...implemented.flatMap((node) => useOfImplements(context, node)),
  ];
}

function addNames(node: ts.Node, names: Set<string>): void {
  if (ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword) names.add(node.getText());
  else node.forEachChild((child) => addNames(child, names));
}

function rootName(node: ts.Node): string {
  return ts.isAccessExpression(node) ? rootName(unwrap(node.expression)) : node.getText();
}

/** It stands where a written type can demand `never` of it. A cast demands nothing. */
function isGivenAType(expression: ts.Node): boolean {
  let node = expression;
  while (ts.isParenthesizedExpression(node.parent)) node = node.parent;
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;
  if (ts.isVariableDeclaration(parent)) return parent.initializer === node && parent.type !== undefined;
  if (ts.isBinaryExpression(parent))
    return parent.right === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return ts.isReturnStatement(parent) || (ts.isSatisfiesExpression(parent) && parent.expression === node);
}

function neverAssertion(context: Context, node: ts.Node, expected: Type | undefined): OpenTypeUse[] {
  if (!expected || !(expected.flags & TypeFlags.Never)) return [];
  const type = context.checker.getTypeAtLocation(node);
  // Once `order` is `never`, `order.kind` has no type at all.
  const subject = type.isErrorType() && ts.isAccessExpression(node) ? node.expression : node;
  const { open } = spaceOfValue(context, subject);
  return open && open !== "marker" ? [{ kind: "never-assertion", span: spanOf(node), tag: open }] : [];
}

function useOfLiteral(context: Context, node: ts.ObjectLiteralExpression, expected: Type): OpenTypeUse[] {
  if (!membersOf(expected).some(({ flags }) => flags & (TypeFlags.Object | TypeFlags.Intersection))) return [];
  const { reader } = context;
  const span = spanOf(node);
  const spreads = [...node.properties].flatMap((property) =>
    ts.isSpreadAssignment(property) ? [spaceOfValue(context, property.expression)] : [],
  );
  const written = () => [...readExpectedType(reader, node), ...readCheckerType(reader, expected)];

  const recordTag = openKeysOf(context, node, expected);
  const copiesRecord = node.properties.some(
    (property) =>
      ts.isSpreadAssignment(property) &&
      context.checker.isTypeAssignableTo(context.checker.getTypeAtLocation(property.expression), expected),
  );
  if (recordTag && !copiesRecord) return [{ kind: "record-literal", span, tag: recordTag }];

  const space = lowerSpace(context, expected, written);
  const objects = space.members.filter((member) => member.kind === "object");
  if (!objects.some(({ open }) => open)) return [];
  const targets = objects.length === 1 ? objects : variantsOf(sampleOf(context, node).members[0]!, space);
  const tags = targets.map((target) => (target as ObjectVariant).open);
  const isCopyOf = (tag: Tag): boolean =>
    spreads.some(
      ({ members }) =>
        members.length > 0 &&
        members.every(
          (member) =>
            member.kind === "future" ||
            (member.kind === "opaque" && member.reason !== "generic") ||
            (member.kind === "object" && (member.open === tag || (member.open && members.length > 1))),
        ),
    );
  const [tag] = tags;
  return tag && tags.every(Boolean) && !isCopyOf(tag) ? [{ kind: "object-literal", span, tag }] : [];
}

/** The tag of `Open`, if the literal is checked against `Record<Open, X>` or a mapped type like it. */
function openKeysOf(context: Context, node: ts.Node, expected: Type): Tag | undefined {
  const { reader, tags } = context;
  const { parent } = skipToCheck(node);
  if (ts.isAssertionExpression(parent) && !isConstAssertion(parent)) return undefined;
  const isRecord = (type: Type): boolean =>
    type.isIntersectionType()
      ? type.getTypes().some(isRecord)
      : type.isMappedType() &&
        (type.getProperties().some(({ flags }) => !(flags & SymbolFlags.Optional)) ||
          type.getAliasSymbol()?.name === "Record");
  const records = membersOf(expected).filter(isRecord);
  if (records.length === 0) return undefined;
  const keys = reader.read(() =>
    keysOf(reader, [
      ...readExpectedType(reader, node),
      ...records.flatMap((record) => readCheckerType(reader, record)),
    ]),
  );
  return tags.open(keys, "governsVariants");
}

/** Parentheses and `as const` stand between a literal and the type that it is checked against. */
function skipToCheck(node: ts.Node): ts.Node {
  return ts.isParenthesizedExpression(node.parent) || isConstAssertion(node.parent) ? skipToCheck(node.parent) : node;
}

function useOfImplements(context: Context, node: ts.Node): OpenTypeUse[] {
  const { checker, reader } = context;
  const [target] = lowerSpace(context, checker.getTypeAtLocation(node), () => readType(reader, node, TOP)).members;
  const tag = target?.kind === "object" ? target.open : undefined;
  // A class that extends one of the library's own inherits whatever the library adds.
  const owner = node.parent.parent as ts.ClassLikeDeclaration;
  const base = owner.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  const baseType = tag && base && checker.getTypeAtLocation(base);
  const isInherited = baseType && checker.isTypeAssignableTo(baseType, checker.getTypeAtLocation(node));
  return tag && !isInherited ? [{ kind: "implements", span: spanOf(node), tag }] : [];
}
