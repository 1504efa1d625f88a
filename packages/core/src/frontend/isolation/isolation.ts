// Whether the macros of a file mean the same in a narrow program, which lacks the globals and most other files.
import * as ts from "typescript/ast";
import { findMacroUses, type MacroUses } from "../lower/imports.ts";
import { literalOf } from "../syntax/nodes.ts";
import type { Context } from "../types/context.ts";
import { BY_TYPE_ALONE } from "./by-type-alone.ts";
import { type Closed, ClosedTypes, joined } from "./closed-types.ts";

export interface Isolation {
  /** No ambient file may reach these. */
  readonly exposedIn: readonly string[];
  /** The file only declares and lists types, so that no global can bring a tagged type to a place where it matters. */
  readonly isInert: boolean;
}

/** Nothing if only the whole program can tell what the macros mean. */
export function isolationOf(context: Context): Isolation | undefined {
  const types = context.view.service(ClosedTypes);
  const uses = findMacroUses(context);
  const parts: (Closed | undefined)[] = [];
  for (const [call, macro] of uses.calls) {
    if (!BY_TYPE_ALONE.has(macro) || call.typeArguments?.length !== 1) return undefined;
    parts.push(types.of(call.typeArguments[0]));
    if (macro !== "isVariant") parts.push(...call.arguments.map((argument) => argumentOf(types, argument)));
  }
  const closed = joined(parts);
  return (
    closed && {
      exposedIn: closed.exposedIn,
      isInert: context.file.statements.every((node) => isInert(node, uses, types)),
    }
  );
}

/** Arms that are written in place, and lists of literals. */
function argumentOf(types: ClosedTypes, node: ts.Node): Closed | undefined {
  const all = (nodes: readonly ts.Node[]): Closed | undefined => joined(nodes.map((part) => argumentOf(types, part)));
  if (ts.isObjectLiteralExpression(node)) return all(node.properties);
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(literalOf) ? joined([]) : undefined;
  if (ts.isPropertyAssignment(node) || ts.isMethodDeclaration(node)) {
    const key = ts.isComputedPropertyName(node.name) ? [types.named(node.name.expression)] : [];
    return joined([...key, ts.isMethodDeclaration(node) ? joined([]) : argumentOf(types, node.initializer)]);
  }
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node) ? joined([]) : undefined;
}

function isInert(node: ts.Node, uses: MacroUses, types: ClosedTypes): boolean {
  const all = (nodes: readonly ts.Node[]): boolean => nodes.every((part) => isInert(part, uses, types));
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isIdentifier(node) || literalOf(node))
    return true;
  if (ts.isTypeAliasDeclaration(node)) return types.of(node)?.exposedIn.length === 0;
  if (ts.isVariableStatement(node)) return all(node.declarationList.declarations);
  if (ts.isVariableDeclaration(node))
    return ts.isIdentifier(node.name) && !node.type && all(node.initializer ? [node.initializer] : []);
  if (ts.isExportAssignment(node) || ts.isExpressionStatement(node)) return all([node.expression]);
  if (ts.isAsExpression(node)) return node.type.getText() === "const" && all([node.expression]);
  if (ts.isArrayLiteralExpression(node)) return all(node.elements);
  if (!ts.isCallExpression(node)) return false;
  return uses.calls.has(node)
    ? node.arguments.length === 0
    : node.expression.getText() === "console.log" && all(node.arguments);
}
