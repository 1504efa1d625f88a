// Gets from one of the checker's types back to declarations, as far as its alias or its symbol allow.
import * as ts from "typescript/ast";
import { ObjectFlags, SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import { lazy } from "../../lazy.ts";
import { type Leaf, listLeaf, objectLeaf, TOP, valueLeaf, type Written } from "./leaf.ts";
import type { Reader } from "./reader.ts";
import { readNamedType } from "./references.ts";

export function readCheckerType(reader: Reader, type: Type): readonly Leaf[] {
  return reader.step(() => read(reader, type));
}

function read(reader: Reader, type: Type): readonly Leaf[] {
  const defer = (inner: Type): Written => lazy(() => readCheckerType(reader, inner));
  if (type.flags & (TypeFlags.Intrinsic | TypeFlags.Boolean)) return [];
  const alias = type.getAliasSymbol();
  if (alias) return readNamedType(reader, alias, type.getAliasTypeArguments().map(defer), TOP);
  const symbol = type.getSymbol();
  if (symbol && symbol.flags & (SymbolFlags.EnumMember | SymbolFlags.TypeParameter))
    return readNamedType(reader, symbol, [], TOP);
  if (symbol && type.flags & TypeFlags.EnumLike) return readNamedType(reader, symbol, [], TOP);
  if (type.isUnionType()) {
    const origin = type.getOrigin();
    const members = origin?.isUnionType() ? origin.getTypes() : type.getTypes();
    // Bare literals come sorted, which is no written order.
    return members
      .filter((member) => !member.isLiteralType() || member.flags & TypeFlags.EnumLiteral)
      .flatMap((member) => readCheckerType(reader, member));
  }
  if (type.isLiteralType()) return [valueLeaf(type.value, undefined)];
  if (type.isIntersectionType()) {
    const parts = type.getTypes().flatMap((part) => readCheckerType(reader, part));
    return [{ kind: "intersection", parts, at: parts[0]?.at, marks: parts.flatMap(({ marks }) => marks) }];
  }
  if (!type.isObjectType()) return [];
  const typeArguments = type.isTypeReference() ? reader.checker.getTypeArguments(type).map(defer) : [];
  if (type.isTupleType()) return [listLeaf(() => typeArguments, undefined)];
  if (!symbol) return [];
  if (type.objectFlags & (ObjectFlags.ClassOrInterface | ObjectFlags.Reference))
    return readNamedType(reader, symbol, typeArguments, TOP);
  const nodes = reader.symbols
    .declarationsOf(symbol)
    .filter((node) => ts.isTypeLiteralNode(node) || ts.isObjectLiteralExpression(node) || ts.isMappedTypeNode(node));
  return nodes.length > 0 ? [objectLeaf(nodes, TOP)] : [];
}
