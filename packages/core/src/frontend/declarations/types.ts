// Reads type syntax.
import * as ts from "typescript/ast";
import { lazy } from "../../lazy.ts";
import { MAX_LIST_LENGTH } from "../../limits.ts";
import { literalOf, placeOf } from "../syntax/nodes.ts";
import { readConditional } from "./conditionals.ts";
import { fieldMarks } from "./field-types.ts";
import { intersect } from "./intersections.ts";
import {
  distinct,
  hasParts,
  isProblem,
  type Item,
  type Leaf,
  listLeaf,
  objectLeaf,
  plainLeaf,
  problemLeaf,
  type Scope,
  valueLeaf,
  withMarks,
  type Written,
} from "./leaf.ts";
import { memberMarks } from "./marks.ts";
import type { Reader } from "./reader.ts";
import { readReference } from "./references.ts";
import { elementsOf, itemsOf, keysOf, lookUp } from "./shapes.ts";
import { readValueName } from "./values.ts";

export function readType(reader: Reader, node: ts.Node, scope: Scope): readonly Leaf[] {
  return reader.step(() => {
    const found = read(reader, node, scope);
    const leaves = withMarks(found, fieldMarks(node, found));
    const only = leaves.length === 1 ? leaves[0]! : undefined;
    // Inside a generic, the checker's type for the node is not the type of this use.
    return only && only.kind !== "value" && scope.bindings.size === 0 ? [{ ...only, site: node }] : leaves;
  });
}

export function deferType(reader: Reader, node: ts.Node, scope: Scope): Written {
  return lazy(() => readType(reader, node, scope));
}

function read(reader: Reader, node: ts.Node, scope: Scope): readonly Leaf[] {
  const inner = (child: ts.Node): readonly Leaf[] => readType(reader, child, scope);
  const typeArguments = (): Written[] =>
    ((node as ts.TypeReferenceNode).typeArguments ?? []).map((argument) => deferType(reader, argument, scope));

  if (ts.isLiteralTypeNode(node)) return [valueLeaf(literalOf(node.literal)?.value, node)];
  if (ts.isUnionTypeNode(node)) {
    reader.symbols.preload(
      node.types.filter((member) => ts.isTypeReferenceNode(member)).map((member) => member.typeName),
    );
    return [...node.types].flatMap((member) => withMarks(inner(member), memberMarks(member)));
  }
  if (ts.isIntersectionTypeNode(node))
    return node.types.map(inner).reduce((left, right) => intersect(reader, left, right, node));
  if (ts.isTypeReferenceNode(node)) return readReference(reader, node.typeName, typeArguments(), scope);
  if (ts.isExpressionWithTypeArguments(node)) return readReference(reader, node.expression, typeArguments(), scope);
  if (ts.isTypeQueryNode(node)) return readTypeQuery(reader, node);
  if (ts.isImportTypeNode(node)) {
    const specifier = (node.argument as ts.LiteralTypeNode).literal;
    if (!reader.symbols.bindingOf(specifier)) {
      return [
        problemLeaf({ message: `the module ${specifier.getText()} cannot be found, at`, place: placeOf(specifier) }),
      ];
    }
    if (!node.qualifier) return [plainLeaf(node)];
    return node.isTypeOf
      ? readValueName(reader, node.qualifier)
      : readReference(reader, node.qualifier, typeArguments(), scope);
  }
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword)
    return keysOf(reader, inner(node.type));
  if (
    ts.isTypeOperatorNode(node) ||
    ts.isParenthesizedTypeNode(node) ||
    ts.isOptionalTypeNode(node) ||
    ts.isNamedTupleMember(node)
  )
    return inner(node.type);
  if (ts.isIndexedAccessTypeNode(node)) return lookUp(reader, inner(node.objectType), inner(node.indexType));
  if (ts.isConditionalTypeNode(node)) return readConditional(reader, node, scope);
  if (ts.isTemplateLiteralTypeNode(node)) return readTemplate(reader, node, scope);
  if (ts.isTypeLiteralNode(node) || ts.isMappedTypeNode(node)) return [objectLeaf([node], scope)];
  if (ts.isFunctionTypeNode(node) || ts.isConstructorTypeNode(node))
    return [{ kind: "function", node, scope, at: node, marks: [] }];
  if (ts.isArrayTypeNode(node))
    return [
      listLeaf(
        lazy(() => [deferType(reader, node.elementType, scope)]),
        node,
      ),
    ];
  if (ts.isTupleTypeNode(node)) {
    const itemsAt = (element: ts.Node): readonly Item[] => {
      return isRest(element)
        ? spreadItems(reader, inner((element as ts.RestTypeNode).type))
        : [deferType(reader, element, scope)];
    };
    return [
      listLeaf(
        lazy(() => [...node.elements].flatMap(itemsAt)),
        node,
      ),
    ];
  }
  switch (node.kind) {
    case ts.SyntaxKind.BooleanKeyword:
      return [valueLeaf(false, node), valueLeaf(true, node)];
    case ts.SyntaxKind.UndefinedKeyword:
    case ts.SyntaxKind.VoidKeyword:
      return [valueLeaf(undefined, node)];
    case ts.SyntaxKind.ThisType:
      return scope.bindings.get("this")?.() ?? [];
    case ts.SyntaxKind.NeverKeyword:
    case ts.SyntaxKind.InferType:
      return [];
    default:
      return [plainLeaf(node)];
  }
}

function readTypeQuery(reader: Reader, { exprName }: ts.TypeQueryNode): readonly Leaf[] {
  const leaves = readValueName(reader, exprName);
  const isObject = leaves.length === 1 && hasParts(leaves[0]!);
  let root = exprName;
  while (ts.isQualifiedName(root)) root = root.left;
  const kind = isObject ? reader.symbols.resolve(root)?.declarations[0]?.kind : undefined;
  const isConstant = kind !== undefined && kind !== ts.SyntaxKind.Parameter && kind !== ts.SyntaxKind.BindingElement;
  return isConstant ? [{ ...leaves[0]!, constant: exprName.getText() }] : leaves;
}

export function isRest(element: ts.Node): boolean {
  return ts.isRestTypeNode(element) || (ts.isNamedTupleMember(element) && element.dotDotDotToken !== undefined);
}

export function spreadItems(reader: Reader, leaves: readonly Leaf[]): readonly Item[] {
  const spread: Written = () => elementsOf(reader, leaves);
  const lists = leaves.map((leaf) => itemsOf(reader, leaf));
  if (lists.length === 0 || !lists.every((items) => items !== undefined)) return [spread];
  if (lists.length === 1) return lists[0]!;
  // Both branches of a conditional are read, and the short lists are mostly those that end a recursion.
  lists.sort((left, right) => right.length - left.length);
  return lists[0]!.map((_, index) =>
    Object.assign(
      lazy(() => distinct(lists.flatMap((items) => (items[index] ?? items.at(-1))?.() ?? []))),
      { spread },
    ),
  );
}

function countValues(leaves: readonly Leaf[]): number {
  return leaves.filter(({ kind }) => kind === "value").length;
}

/** The leftmost part changes slowest. */
function readTemplate(reader: Reader, node: ts.TemplateLiteralTypeNode, scope: Scope): readonly Leaf[] {
  let prefixes: readonly Leaf[] = [valueLeaf(node.head.text, node)];
  for (const { type, literal } of node.templateSpans) {
    const parts = readType(reader, type, scope);
    if (
      countValues(prefixes) * countValues(parts) >= MAX_LIST_LENGTH &&
      reader.checker.getTypeAtLocation(node).isErrorType()
    ) {
      return [
        problemLeaf({
          message: "TypeScript cannot form a union of 100,000 members or more, as at",
          place: placeOf(node),
          isLimit: true,
        }),
      ];
    }
    reader.spend(prefixes.length * parts.length);
    prefixes = prefixes.flatMap((prefix) =>
      prefix.kind !== "value"
        ? [prefix]
        : parts.map((part): Leaf => {
            if (part.kind !== "value") return isProblem(part) ? part : plainLeaf(node);
            const value = `${String(prefix.value)}${String(part.value)}${literal.text}`;
            return {
              kind: "value",
              value,
              at: node.templateSpans.length === 1 ? part.at : node,
              marks: [...prefix.marks, ...part.marks],
            };
          }),
    );
  }
  return prefixes;
}
