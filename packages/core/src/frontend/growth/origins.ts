// What an author would have to change along with an open union: what it is derived from, and the tables that it indexes.
import * as ts from "typescript/ast";
import type { Type } from "typescript/sync";
import type { Insertion } from "../../checker/overlay.ts";
import { remember } from "../../lazy.ts";
import { unwrap, walk } from "../syntax/nodes.ts";
import type { Context } from "../types/context.ts";
import { constraintOf } from "../types/space.ts";
import { append, bodyOf, insert, tupleOf } from "./insertions.ts";

/** `Exclude<Whole, …>` grows only as `Whole` does. */
export function excludedFrom({ symbols, view }: Context, node: ts.TypeNode): ts.TypeNode | undefined {
  const whole = ts.isTypeReferenceNode(node) && node.typeName.getText() === "Exclude" && node.typeArguments?.[0];
  const symbol = whole && ts.isTypeReferenceNode(whole) ? symbols.resolve(whole.typeName) : undefined;
  const alias = symbol && symbols.declarationsOf(symbol).find((found) => ts.isTypeAliasDeclaration(found));
  const packageOf = (part: ts.Node): string | undefined => view.packageOf(part.getSourceFile().fileName);
  const isPlain = alias && ts.isUnionTypeNode(alias.type) && packageOf(alias) === packageOf(node);
  return isPlain ? alias.type : undefined;
}

function isKeys(type: ts.Node): type is ts.TypeOperatorNode {
  return ts.isTypeOperatorNode(type) && type.operator === ts.SyntaxKind.KeyOfKeyword;
}

/** The objects of `Registry[keyof Registry]` go by their keys. The entry repeats another, as it cannot name the union. */
export function growRegistry(context: Context, node: ts.TypeNode, key: string | undefined): Insertion[] {
  const isRegistry = ts.isIndexedAccessTypeNode(node) && isKeys(node.indexType);
  const body = isRegistry ? bodyOf(context, node.objectType) : undefined;
  if (!key || !body || !(ts.isTypeLiteralNode(body) || ts.isInterfaceDeclaration(body))) return [];
  const type = [...body.members].find((member) => ts.isPropertySignatureDeclaration(member))?.type;
  return type ? [insert(body, body.members.pos, `${key}: ${type.getText()};`)] : [];
}

/** Adds the newcomer to the table or list behind `keyof Table`, `Table[keyof Table]` and `(typeof LIST)[number]`. */
export function growOrigin(context: Context, node: ts.TypeNode, name: string, code: string): Insertion[] {
  const addEntry = (table: ts.TypeNode, key: string, type: string): Insertion[] => {
    const body = bodyOf(context, table);
    if (body && ts.isObjectLiteralExpression(body)) return [insert(body, body.properties.pos, `${key}: 0 as ${type},`)];
    if (body && ts.isEnumDeclaration(body)) return [append(body, body.members, `${name} = ${code}`)];
    const hasMembers = body && (ts.isTypeLiteralNode(body) || ts.isInterfaceDeclaration(body));
    return hasMembers ? [insert(body, body.members.pos, `${key}: ${type};`)] : [];
  };
  if (isKeys(node)) return addEntry(node.type, code, "any");
  if (!ts.isIndexedAccessTypeNode(node)) return [];
  if (isKeys(node.indexType)) return addEntry(node.objectType, name, code);
  const query = ts.isParenthesizedTypeNode(node.objectType) ? node.objectType.type : node.objectType;
  const symbol = ts.isTypeQueryNode(query) ? context.symbols.resolve(query.exprName) : undefined;
  const variable = symbol && context.symbols.declarationsOf(symbol).find((found) => ts.isVariableDeclaration(found));
  const list = variable?.type ? tupleOf(variable.type) : variable?.initializer && unwrap(variable.initializer);
  const isList = list && (ts.isTupleTypeNode(list) || ts.isArrayLiteralExpression(list));
  return isList ? [append(list, list.elements, code)] : [];
}

class Indexed {
  readonly byFile = new Map<ts.SourceFile, Map<Type, ts.TypeNode[]>>();
}

/** Beside `on<K extends Kind>(kind: K): Payloads[K]`, the file would not compile if only `Kind` grew. */
export function growIndexedTables(context: Context, node: ts.TypeNode, key: string): Insertion[] {
  // Only a string or a number is a key as it is written.
  if (!/^(?:".*"|\d+)$/.test(key)) return [];
  const { checker, view } = context;
  const file = node.getSourceFile();
  const byKeys = remember(view.service(Indexed).byFile, file, () => {
    const found = new Map<Type, ts.TypeNode[]>();
    if (!/[\w>]\[[A-Z][\w$]*\]/.test(file.text)) return found;
    walk(file, (inner) => {
      if (!ts.isIndexedAccessTypeNode(inner) || !ts.isTypeReferenceNode(inner.indexType)) return;
      const keys = constraintOf(context, checker.getTypeFromTypeNode(inner.indexType));
      remember(found, keys, () => []).push(inner.objectType);
    });
    return found;
  });
  return (byKeys.get(checker.getTypeFromTypeNode(node)) ?? []).flatMap((table) => {
    const body = bodyOf(context, table);
    const hasMembers = body && (ts.isTypeLiteralNode(body) || ts.isInterfaceDeclaration(body));
    return hasMembers ? [insert(body, body.members.pos, `${key}: any;`)] : [];
  });
}
