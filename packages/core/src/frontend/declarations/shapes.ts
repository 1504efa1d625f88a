// Goes from leaves to their parts: members, keys, elements, results.
import * as ts from "typescript/ast";
import { SymbolFlags, TypeFlags } from "typescript/sync";
import { remember } from "../../lazy.ts";
import { isStandardLibrary } from "../../checker/project.ts";
import { nameNodeOf, returnedExpressions } from "../syntax/nodes.ts";
import { intersectFields } from "./intersections.ts";
import {
  hasParts,
  isProblem,
  type Item,
  type Leaf,
  listLeaf,
  type Mark,
  objectLeaf,
  TOP,
  valueLeaf,
  withMarks,
  type Written,
} from "./leaf.ts";
import { addMembers, addStaticMembers, emptyShape, inherit, type Shape } from "./members.ts";
import { plainProperty } from "./plain-property.ts";
import type { Reader } from "./reader.ts";
import { readType } from "./types.ts";
import { readValue } from "./values.ts";

// Leaves are copied to add marks, and the copies share these.
const shapes = new WeakMap<object, Shape>();

export function shapeOf(reader: Reader, leaf: Leaf): Shape {
  if (isProblem(leaf)) return { ...emptyShape(), problems: [leaf] };
  if (leaf.kind !== "object" && leaf.kind !== "intersection") return emptyShape();
  return remember(shapes, leaf.kind === "object" ? leaf.nodes : leaf.parts, () => {
    const shape = emptyShape();
    reader.step(() => {
      if (leaf.kind === "intersection") inherit(reader, shape, leaf.parts, true);
      else if (leaf.isStatic) for (const node of leaf.nodes) addStaticMembers(reader, shape, node);
      else {
        for (const node of leaf.nodes) addMembers(reader, shape, node, leaf.scope);
        inherit(reader, shape, leaf.merged?.() ?? []);
      }
      return [];
    });
    return shape;
  });
}

export function keysOf(reader: Reader, leaves: readonly Leaf[]): Leaf[] {
  return leaves.flatMap((leaf) => {
    if (leaf.kind === "list") return leaf.items().map((_, index) => valueLeaf(String(index), undefined));
    const { members, otherKeys, problems } = shapeOf(reader, leaf);
    return [...problems, ...[...members.values()].map(({ key }) => key), ...otherKeys];
  });
}

/** `objects[keys]`, with the objects changing slowest. */
export function lookUp(reader: Reader, objects: readonly Leaf[], keys: readonly Leaf[]): readonly Leaf[] {
  const [only] = keys;
  if (keys.length === 1 && only?.kind === "value")
    return asEntries(objects, only, memberOf(reader, objects, String(only.value)));
  reader.spend(objects.length * keys.length);
  return objects.flatMap((object) =>
    keys.flatMap((key) => {
      if (key.kind !== "value") return isProblem(key) ? [key] : asEntries([object], key, elementsOf(reader, [object]));
      // The entry of a hidden key is hidden too. That the keys may grow says nothing of the entries.
      const hiding = key.marks
        .filter(({ hides }) => hides)
        .map((mark) => ({ ...mark, governsVariants: false, governsFields: false }));
      return withMarks(asEntries([object], key, memberOf(reader, [object], String(key.value))), hiding);
    }),
  );
}

/** What is taken from a constant is a constant too. */
function asEntries(tables: readonly Leaf[], key: Leaf, entries: readonly Leaf[]): readonly Leaf[] {
  if (!tables.every(({ constant }) => constant !== undefined)) return entries;
  const table = tables.map(({ constant }) => constant).join(" | ");
  return entries.map((entry, index) =>
    hasParts(entry) ? { ...entry, constant: `${table}.${key.kind === "value" ? String(key.value) : index}` } : entry,
  );
}

/** `isLive` drops the declarations that narrowing has ruled out. The tags of a union pass to its discriminant. */
export function memberOf(
  reader: Reader,
  leaves: readonly Leaf[],
  name: string,
  isLive?: (declaration: ts.Node) => boolean,
): readonly Leaf[] {
  const found = leaves.map((leaf) => ownMember(reader, leaf, name));
  const discriminates = (mark: Mark): boolean => {
    const variants = leaves.flatMap((leaf, index) => (leaf.marks.includes(mark) ? [{ leaf, ...found[index]! }] : []));
    return (
      isDiscriminant(variants.map(({ values }) => values).filter((values) => values.length > 0)) &&
      !variants.some(({ leaf, values }) => values.length === 0 && isRecord(reader, leaf))
    );
  };
  const verdicts = new Map<Mark, boolean>();
  const passes = (mark: Mark): boolean => remember(verdicts, mark, () => mark.governsVariants && discriminates(mark));
  return leaves.flatMap((leaf, index) => {
    const { values, declaration } = found[index]!;
    if (declaration && isLive && !isLive(declaration)) return [];
    if (!leaf.marks.some(passes)) return values;
    return withMarks(
      values,
      leaf.marks.map((mark) => (passes(mark) ? mark : { ...mark, governsVariants: false })),
    );
  });
}

/** Only records owe a discriminant. `null`, primitives, lists, functions and built-in objects are told apart without one. */
function isRecord({ checker }: Reader, leaf: Leaf): boolean {
  if ((leaf.kind !== "object" && leaf.kind !== "intersection") || standardName(leaf) !== undefined) return false;
  // A branded primitive is read as its brand alone.
  const type = leaf.site && checker.getTypeAtLocation(leaf.site);
  return !type?.isIntersectionType() || !type.getTypes().some(({ flags }) => flags & TypeFlags.Primitive);
}

function isDiscriminant(columns: readonly (readonly Leaf[])[]): boolean {
  if (!columns.every((values) => values.every(({ kind }) => kind === "value"))) return false;
  const spellings = new Set(
    columns.map((values) => values.map((leaf) => leaf.kind === "value" && String(leaf.value)).join()),
  );
  return columns.some((values) => values.length === 1) && (columns.length === 1 || spellings.size > 1);
}

interface Found {
  readonly values: readonly Leaf[];
  readonly declaration?: ts.Node | undefined;
}

function isPosition(name: string): boolean {
  return /^\d+$/.test(name);
}

function ownMember(reader: Reader, leaf: Leaf, name: string): Found {
  if (leaf.kind === "list" && isPosition(name)) return namedMember(reader, leaf, name, leaf)!;
  const object = leaf.kind === "list" ? arrayOf(reader, () => elementsOf(reader, [leaf])) : leaf;
  const named = namedMember(reader, object, name, leaf);
  // The index signature of an array is for numbers.
  if (named || leaf.kind === "list") return named ?? { values: [] };
  const { problems, others } = shapeOf(reader, object);
  return { values: [...problems, ...others.flatMap((written) => written())] };
}

function namedMember(reader: Reader, leaf: Leaf, name: string, receiver: Leaf): Found | undefined {
  if (leaf.kind === "list" && isPosition(name)) return { values: itemOf(reader, [leaf], Number(name)) };
  if (leaf.kind === "intersection") {
    const found = leaf.parts.flatMap((part) => reader.step(() => namedMember(reader, part, name, receiver)) ?? []);
    if (found.length < 2) return found[0];
    const values = found.map((part) => part.values).reduce((left, right) => intersectFields(reader, left, right));
    return { values, declaration: found.at(-1)!.declaration };
  }
  const property = plainProperty(reader, leaf, name, receiver);
  const member = property ? undefined : shapeOf(reader, leaf).members.get(name);
  return property ?? (member && { values: member.written(), declaration: member.declaration });
}

function arrayOf(reader: Reader, elements: Written): Leaf {
  const symbol = reader.checker.resolveName("Array", SymbolFlags.Interface);
  const nodes = (symbol ? reader.symbols.declarationsOf(symbol) : []).filter((node) => ts.isInterfaceDeclaration(node));
  return objectLeaf(nodes, {
    ...TOP,
    bindings: new Map(
      nodes.flatMap(({ typeParameters = [] }) => typeParameters.map((parameter) => [parameter, elements])),
    ),
  });
}

export function itemOf(reader: Reader, leaves: readonly Leaf[], index: number): readonly Leaf[] {
  return leaves.flatMap((leaf) => {
    const items = itemsOf(reader, leaf);
    return items ? ((items[index] ?? items.at(-1))?.() ?? []) : elementsOf(reader, [leaf]);
  });
}

/** The positions of a list, or of a type that is mapped over one. */
export function itemsOf(reader: Reader, leaf: Leaf): readonly Item[] | undefined {
  if (leaf.kind === "list") return leaf.items();
  if (leaf.kind !== "object" || leaf.nodes[0]?.kind !== ts.SyntaxKind.MappedType) return undefined;
  const { members, others, problems } = shapeOf(reader, leaf);
  const isList = members.size > 0 && [...members.keys()].every((key, index) => key === String(index));
  return isList && others.length + problems.length === 0
    ? [...members.values()].map(({ written }) => written)
    : undefined;
}

function standardName(leaf: Leaf): string | undefined {
  const node = leaf.kind === "object" ? leaf.nodes[0] : undefined;
  return node && isStandardLibrary(node.getSourceFile().fileName) ? nameNodeOf(node)?.getText() : undefined;
}

/** What indexing or iterating gives. */
export function elementsOf(reader: Reader, leaves: readonly Leaf[]): readonly Leaf[] {
  return leaves.flatMap((leaf): readonly Leaf[] => {
    if (leaf.kind === "list")
      return [...new Set(leaf.items().map((item) => item.spread ?? item))].flatMap((item) => item());
    const name = standardName(leaf) ?? "";
    if (leaf.kind === "object" && name.endsWith("Map")) return [listLeaf(() => leaf.typeArguments, undefined)];
    if (leaf.kind === "object" && /Set$|Iter|Generator$/.test(name)) return leaf.typeArguments[0]?.() ?? [];
    const { others, members, bases, problems } = shapeOf(reader, leaf);
    const entries = others.length > 0 ? others : [...members.values()].map(({ written }) => written);
    const lists = bases.filter(({ kind }) => kind === "list");
    return lists.length > 0 ? elementsOf(reader, lists) : [...problems, ...entries.flatMap((written) => written())];
  });
}

export function awaited(leaves: readonly Leaf[]): readonly Leaf[] {
  return leaves.flatMap((leaf) =>
    leaf.kind === "object" && standardName(leaf)?.startsWith("Promise")
      ? awaited(leaf.typeArguments[0]?.() ?? [])
      : [leaf],
  );
}

export function signaturesOf(reader: Reader, leaves: readonly Leaf[]): (Leaf & { kind: "function" })[] {
  return leaves
    .flatMap((leaf) => (leaf.kind === "function" ? [leaf] : shapeOf(reader, leaf).signatures))
    .filter((leaf) => leaf.kind === "function");
}

export function resultOf(reader: Reader, leaves: readonly Leaf[]): readonly Leaf[] {
  const results = signaturesOf(reader, leaves).flatMap(({ node, scope }) => {
    if (node.type) return readType(reader, node.type, scope);
    if (ts.isConstructorDeclaration(node)) return scope.bindings.get("this")?.() ?? [];
    // `<T>(...items: T) => items` gives what it was given.
    const [only, second] = ts.isFunctionLikeDeclaration(node) && node.typeParameters ? returnedExpressions(node) : [];
    const parameter =
      only && !second ? node.parameters.find(({ name }) => name.getText() === only.getText()) : undefined;
    if (parameter?.type) return readType(reader, parameter.type, scope);
    // `awaited` lets through what is no promise, so an async function's values can stand for its promise.
    return ts.isFunctionLikeDeclaration(node)
      ? reader.once(node, () => returnedExpressions(node).flatMap((value) => readValue(reader, value)))
      : [];
  });
  return [...leaves.filter(isProblem), ...results];
}

export function parameterOf(reader: Reader, leaves: readonly Leaf[], index: number): readonly Leaf[] {
  return signaturesOf(reader, leaves).flatMap(({ node, scope }) => {
    const parameters = node.parameters.filter(({ name }) => name.getText() !== "this");
    const parameter = parameters[index] ?? parameters.find(({ dotDotDotToken }) => dotDotDotToken);
    const type = parameter?.type ? readType(reader, parameter.type, scope) : [];
    return parameter?.dotDotDotToken ? itemOf(reader, type, index - parameters.length + 1) : type;
  });
}
