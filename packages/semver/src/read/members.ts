// What the declarations say of an object type and its members.
import * as ts from "typescript/ast";
import { ObjectFlags, type Symbol, SymbolFlags, type Type } from "typescript/sync";
import type { Context } from "@everycase/core/frontend/types/context.ts";
import { hasModifier } from "@everycase/core/frontend/syntax/nodes.ts";
import { readCheckerType } from "@everycase/core/frontend/declarations/checker-types.ts";
import { isProblem } from "@everycase/core/frontend/declarations/leaf.ts";
import { keysOf } from "@everycase/core/frontend/declarations/shapes.ts";

export function isSymbolKey({ escapedName }: Symbol): boolean {
  return /^(?:__|[^ -~])@/.test(escapedName);
}

export function isPrivate(context: Context, member: Symbol): boolean {
  return (
    /^(?:__|[^ -~])#/.test(member.escapedName) ||
    isModified(context, member, ts.SyntaxKind.PrivateKeyword) ||
    isModified(context, member, ts.SyntaxKind.ProtectedKeyword)
  );
}

export function isAbstract(context: Context, member: Symbol): boolean {
  return isModified(context, member, ts.SyntaxKind.AbstractKeyword);
}

function isModified({ symbols }: Context, member: Symbol, modifier: Parameters<typeof hasModifier>[1]): boolean {
  const isInClass = member.declarations.some(
    ({ kind }) => kind !== ts.SyntaxKind.PropertySignature && kind !== ts.SyntaxKind.MethodSignature,
  );
  return isInClass && symbols.declarationsOf(member).some((node) => hasModifier(node, modifier));
}

/** A function, a method, or a class as a value. */
export function isFunction(type: Type): boolean {
  const symbol = type.isObjectType() && type.objectFlags & ObjectFlags.Anonymous ? type.getSymbol() : undefined;
  if (!symbol) return false;
  return (
    (symbol.flags & (SymbolFlags.Function | SymbolFlags.Method | SymbolFlags.Class)) !== 0 ||
    symbol.declarations.some(
      ({ kind }) => kind === ts.SyntaxKind.FunctionType || kind === ts.SyntaxKind.ConstructorType,
    )
  );
}

/** Why a type may have more fields than the checker gives it, as when its base cannot be found. */
export function problemOfFields({ reader, symbols }: Context, type: Type): string | undefined {
  const symbol = type.getSymbol();
  const isSelfContained = (node: ts.Node): boolean =>
    ts.isTypeLiteralNode(node) ||
    ts.isModuleDeclaration(node) ||
    (ts.isInterfaceDeclaration(node) && !node.heritageClauses);
  if (symbol && symbols.declarationsOf(symbol).every(isSelfContained)) return undefined;
  const fault = reader.read(() => keysOf(reader, readCheckerType(reader, type))).find(isProblem);
  return fault && `not all fields are known: ${fault.problem.message.replace(/,? at$/, "")}`;
}
