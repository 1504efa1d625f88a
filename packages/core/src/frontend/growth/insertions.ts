// What adding a variant and adding a field have in common.
import { createHash } from "node:crypto";
import * as ts from "typescript/ast";
import { type Type, TypeFormatFlags } from "typescript/sync";
import type { Insertion } from "../../checker/overlay.ts";
import { isStandardLibrary } from "../../checker/project.ts";
import type { Context } from "../types/context.ts";

export const FRESH_PREFIX = "everycaseFuture";

export function digest(text: string): string {
  return String(createHash("sha256").update(text).digest().readUIntBE(0, 5));
}

export function insert(node: ts.Node, offset: number, text: string): Insertion {
  return { source: node.getSourceFile(), offset, text };
}

export function append(owner: ts.Node, items: ts.NodeArray<ts.Node>, text: string): Insertion {
  const last = items.at(-1);
  return last ? insert(owner, last.end, `, ${text}`) : insert(owner, items.pos, `${text},`);
}

export function tupleOf(node: ts.Node): ts.TupleTypeNode | undefined {
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword) return tupleOf(node.type);
  return ts.isTupleTypeNode(node) ? node : undefined;
}

/** Where the object type that `node` stands for is written, if that is in the same package. */
export function bodyOf({ checker, symbols, view }: Context, node: ts.TypeNode): ts.Node | undefined {
  const symbol = checker.getTypeFromTypeNode(node).getSymbol();
  const [body] = symbol ? symbols.declarationsOf(symbol, (path) => !isStandardLibrary(path)) : [];
  const packageOf = (part: ts.Node): string | undefined => view.packageOf(part.getSourceFile().fileName);
  return body && packageOf(body) === packageOf(node) ? body : undefined;
}

export function spell({ checker }: Context, type: Type, at: ts.Node): string {
  return checker.typeToString(type, at, TypeFormatFlags.NoTruncation | TypeFormatFlags.UseFullyQualifiedType);
}

export function typeDeclaredBy({ checker }: Context, node: ts.Node): Type {
  return ts.isTypeNode(node) ? checker.getTypeFromTypeNode(node) : checker.getTypeAtLocation(node);
}
