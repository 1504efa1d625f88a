// The last resort for order. Some types are computed in ways that are not worth following, such as by parsing the string
// "'b' | 'a'". Their literals still stand in the text that the type was made from, so that text is searched for them.
import * as ts from "typescript/ast";
import { isInstalled } from "../../files/paths.ts";
import { keyOf, literalOf, nameNodeOf } from "../syntax/nodes.ts";
import { type Leaf, valueLeaf } from "./leaf.ts";
import type { Reader } from "./reader.ts";

const QUOTED_OR_NUMBER = /'([^']*)'|"([^"]*)"|(?<![\w.])-?\d+(?:\.\d+)?(?![\w.])/g;

/** The literals in the declarations behind a type or an expression, as they stand there. */
export function mentionedLiterals(reader: Reader, node: ts.Node): readonly Leaf[] {
  return reader.read(() => {
    const { nodes, areKeys = false } = sourcesOf(reader, node, new Set());
    const found: Leaf[] = [];
    search(reader, nodes, (child) => {
      const key = fieldName(child);
      if (areKeys && key !== undefined) found.push(valueLeaf(key, child));
      else if (!areKeys) found.push(...literalsIn(child));
      return areKeys && key !== undefined;
    });
    return found;
  });
}

interface Sources {
  readonly nodes: readonly ts.Node[];
  readonly areKeys?: boolean | undefined;
}

/** Each step into a field narrows the search to the fields of that name, if there are any. */
function sourcesOf(reader: Reader, node: ts.Node, seen: Set<ts.Node>): Sources {
  const inner = (child: ts.Node): Sources => reader.step(() => sourcesOf(reader, child, seen));
  const fieldOf = (owner: ts.Node, key: unknown): Sources => narrowed(inner(owner), key);
  const narrowed = (sources: Sources, key: unknown): Sources => {
    const fields: ts.Node[] = [];
    search(reader, sources.nodes, (child) => {
      const name = fieldName(child);
      if (name === key) fields.push(child);
      return name === key;
    });
    return fields.length > 0 ? { nodes: fields.flatMap((field) => childrenOf(field)) } : sources;
  };
  // A schema's own spellings of indexed access and `keyof`.
  if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
    const { expression: schema, name } = node.expression;
    const path = node.arguments.map((key) => literalOf(key)?.value);
    if (name.text === "keyof" && path.length === 0) return { ...inner(schema), areKeys: true };
    if (name.text === "get" && path.length > 0 && !path.includes(undefined))
      return path.reduce(narrowed, inner(schema));
  }
  if (ts.isIndexedAccessTypeNode(node)) {
    const { indexType } = node;
    return ts.isLiteralTypeNode(indexType)
      ? fieldOf(node.objectType, literalOf(indexType.literal)?.value)
      : inner(node.objectType);
  }
  if (ts.isQualifiedName(node)) return fieldOf(node.left, node.right.text);
  if (ts.isPropertyAccessExpression(node)) return fieldOf(node.expression, node.name.text);
  if (ts.isTypeQueryNode(node)) return inner(node.exprName);
  if (ts.isParenthesizedTypeNode(node)) return inner(node.type);
  if (ts.isTypeOperatorNode(node))
    return { ...inner(node.type), ...(node.operator === ts.SyntaxKind.KeyOfKeyword && { areKeys: true }) };
  // A wrapper or a filter, such as `NonNullable`, works on its first argument.
  if (ts.isTypeReferenceNode(node) && node.typeArguments?.[0]) return inner(node.typeArguments[0]);
  const [definition, second] = definitionsOf(reader, ts.isTypeReferenceNode(node) ? node.typeName : node);
  if (!definition || second || seen.has(definition)) return { nodes: [node] };
  seen.add(definition);
  return inner(definition);
}

/** Goes through `roots` in the order written, and through what they name. `visit` returns true to skip a node's children. */
function search(reader: Reader, roots: readonly ts.Node[], visit: (node: ts.Node) => boolean): void {
  const seen = new Set<ts.Node>();
  const enter = (node: ts.Node): void => {
    if (seen.has(node)) return;
    seen.add(node);
    if (!visit(node)) reader.step(() => [...definitionsOf(reader, node), ...childrenOf(node)].forEach(enter));
  };
  roots.forEach(enter);
}

/** Names of fields and the bodies of functions say nothing of a type's values. */
function childrenOf(node: ts.Node): ts.Node[] {
  if (ts.isShorthandPropertyAssignment(node)) return [node.name];
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children.filter((child) => !ts.isBlock(child) && child !== nameNodeOf(node));
}

function definitionsOf({ symbols }: Reader, name: ts.Node): ts.Node[] {
  const symbol = ts.isIdentifier(name) ? symbols.resolve(name) : undefined;
  return (symbol ? symbols.declarationsOf(symbol, (path) => !isInstalled(path)) : []).flatMap((declaration) => {
    if (ts.isInterfaceDeclaration(declaration)) return declaration;
    const { type, initializer } = declaration as Partial<ts.VariableDeclaration>;
    return ts.isSignatureDeclaration(declaration) ? [] : (type ?? initializer ?? []);
  });
}

/** A schema may write an optional field as `"name?"`. */
function fieldName(node: ts.Node): string | undefined {
  const isField =
    ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node) || ts.isPropertySignatureDeclaration(node);
  return isField ? keyOf(node.name)?.replace(/\?$/, "") : undefined;
}

function literalsIn(node: ts.Node): Leaf[] {
  const literal = literalOf(node);
  if (!literal) return [];
  const parts = typeof literal.value === "string" ? [...literal.value.matchAll(QUOTED_OR_NUMBER)] : [];
  const values = [literal.value, ...parts.map(([number, single, double]) => single ?? double ?? Number(number))];
  return values.map((value) => valueLeaf(value, node));
}
