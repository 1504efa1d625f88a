// Lists the members of one object declaration, in the order written. Base types are written first, so they come first.
import * as ts from "typescript/ast";
import { TypeFlags } from "typescript/sync";
import { lazy } from "../../lazy.ts";
import { hasModifier, keyOf, literalOf, nameNodeOf } from "../syntax/nodes.ts";
import { intersectFields } from "./intersections.ts";
import {
  bind,
  isProblem,
  type Leaf,
  type Mark,
  objectLeaf,
  plainLeaf,
  type Scope,
  TOP,
  valueLeaf,
  withMarks,
  type Written,
} from "./leaf.ts";
import { memberMarks } from "./marks.ts";
import { exportedNames, staticMembers } from "./namespaces.ts";
import type { Reader } from "./reader.ts";
import { readEnumMembers } from "./references.ts";
import { resultOf, shapeOf } from "./shapes.ts";
import { deferType, readType } from "./types.ts";
import { readDeclaration, readValue, readValueName } from "./values.ts";

export interface Member {
  /** The key as a type: what `keyof` gives. */
  readonly key: Leaf;
  readonly declaration?: ts.Node | undefined;
  readonly isOptional: boolean;
  readonly written: Written;
  /** In a mapped type whose template is `A[K]`: `A`. */
  readonly copiedFrom?: Written | undefined;
}

export interface Shape {
  readonly members: Map<string, Member>;
  /** The types of index signatures. */
  readonly others: Written[];
  /** The keys that are no literals. */
  readonly otherKeys: Leaf[];
  readonly signatures: Leaf[];
  readonly bases: Leaf[];
  /** What hides further members from us. */
  readonly problems: Leaf[];
}

export function emptyShape(): Shape {
  return { members: new Map(), others: [], otherKeys: [], signatures: [], bases: [], problems: [] };
}

/** A later member replaces an earlier one of its name, except among the parts of an intersection. */
export function inherit(reader: Reader, shape: Shape, leaves: readonly Leaf[], areParts = false): void {
  for (const leaf of leaves) {
    const base = shapeOf(reader, leaf);
    reader.spend(base.members.size);
    for (const [name, member] of base.members) {
      const earlier = areParts ? shape.members.get(name) : undefined;
      shape.members.set(name, earlier && earlier !== member ? joined(reader, earlier, member) : member);
    }
    shape.others.push(...base.others);
    shape.otherKeys.push(...base.otherKeys);
    shape.signatures.push(...base.signatures);
    shape.bases.push(leaf, ...base.bases);
    shape.problems.push(...base.problems);
  }
}

function joined(reader: Reader, earlier: Member, later: Member): Member {
  return {
    get key() {
      return later.key;
    },
    declaration: later.declaration,
    isOptional: earlier.isOptional && later.isOptional,
    written: lazy(() => intersectFields(reader, earlier.written(), later.written())),
  };
}

export function addMembers(reader: Reader, shape: Shape, node: ts.Node, scope: Scope): void {
  if (ts.isMappedTypeNode(node)) return addMappedMembers(reader, shape, node, scope);
  if (ts.isEnumDeclaration(node)) {
    const values = lazy(() => readEnumMembers(reader, [...node.members]));
    node.members.forEach((member, index) => add(reader, shape, member, () => [values()[index]!]));
    return;
  }
  if (ts.isInterfaceDeclaration(node) || ts.isClassLikeDeclaration(node)) {
    inherit(reader, shape, basesOf(reader, node, scope));
  }
  const members: readonly ts.Node[] = ts.isObjectLiteralExpression(node)
    ? node.properties
    : (node as ts.TypeLiteralNode).members;
  for (const member of members) {
    if (ts.isSpreadAssignment(member)) inherit(reader, shape, readValue(reader, member.expression));
    else if (ts.isIndexSignatureDeclaration(member) && member.type) {
      shape.others.push(deferType(reader, member.type, scope));
      shape.otherKeys.push(plainLeaf(member.parameters[0]?.type));
    } else if (ts.isCallSignatureDeclaration(member) || ts.isConstructSignatureDeclaration(member))
      shape.signatures.push(...readDeclaration(reader, member, scope));
    else if (ts.isConstructorDeclaration(member)) {
      for (const parameter of member.parameters) {
        if (parameter.getModifiers()?.length)
          add(
            reader,
            shape,
            parameter,
            lazy(() => readDeclaration(reader, parameter, scope)),
          );
      }
    } else if (!ts.isSetAccessorDeclaration(member) && !hasModifier(member, ts.SyntaxKind.StaticKeyword)) {
      add(
        reader,
        shape,
        member,
        lazy(() => readDeclaration(reader, member, scope)),
      );
    }
  }
}

function basesOf(reader: Reader, node: ts.InterfaceDeclaration | ts.ClassLikeDeclaration, scope: Scope): Leaf[] {
  const bases = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types ?? [];
  return [...bases].flatMap((base) =>
    // A class may extend any expression, such as a mixin, which is not a name that could fail to resolve.
    ts.isExpressionWithTypeArguments(base) && ts.isCallExpression(base.expression)
      ? resultOf(reader, readValue(reader, base.expression)).filter((leaf) => !isProblem(leaf))
      : readType(reader, base, scope),
  );
}

/** Its own constructor, or the one that it inherits. */
function constructorOf(reader: Reader, node: ts.Node, scope: Scope): readonly Leaf[] {
  if (!ts.isClassLikeDeclaration(node)) return [];
  const own = node.members.find((member) => ts.isConstructorDeclaration(member));
  if (own) return readDeclaration(reader, own, scope);
  const [base] = basesOf(reader, node, scope);
  if (base?.kind !== "object") return [];
  return reader.step(() => base.nodes.flatMap((inherited) => constructorOf(reader, inherited, base.scope)));
}

export function addStaticMembers(reader: Reader, shape: Shape, node: ts.Node): void {
  if (ts.isClassLikeDeclaration(node)) {
    for (const member of staticMembers(node))
      add(
        reader,
        shape,
        member,
        lazy(() => readDeclaration(reader, member, TOP)),
      );
    const instance: Written = () => [objectLeaf([node], TOP)];
    for (const signature of constructorOf(reader, node, TOP)) {
      if (signature.kind === "function")
        shape.signatures.push({ ...signature, scope: bind(signature.scope, [["this", instance]]) });
    }
    const inherited = node.heritageClauses?.[0]?.types[0];
    if (inherited && ts.isExpressionWithTypeArguments(inherited) && ts.isCallExpression(inherited.expression))
      shape.bases.push(
        ...readValue(reader, inherited.expression).flatMap((leaf) => [leaf, ...shapeOf(reader, leaf).bases]),
      );
    return;
  }
  for (const name of exportedNames(reader, node)) {
    const key = valueLeaf(keyOf(name), name);
    shape.members.set(keyOf(name)!, { key, isOptional: false, written: lazy(() => readValueName(reader, name)) });
  }
}

function add(reader: Reader, shape: Shape, declaration: ts.Node, written: Written): void {
  const name = nameNodeOf(declaration);
  const key = name && keyLeaf(reader, name);
  if (key?.kind !== "value") return void (key && shape.problems.push(key));
  const previous = shape.members.get(String(key.value));
  const isOverload = previous?.declaration?.kind === declaration.kind && ts.isSignatureDeclaration(declaration);
  // A table of constants or a registry can stand in for an enum, so its entries can be hidden or the default.
  const marks = (): Mark[] => (ts.isEnumMember(declaration) ? [] : memberMarks(declaration));
  const own: Written = ts.isPropertyAssignment(declaration) ? () => withMarks(written(), marks()) : written;
  shape.members.set(String(key.value), {
    get key() {
      return withMarks(
        [key],
        memberMarks(declaration).map((mark) => ({ ...mark, isDefault: false })),
      )[0]!;
    },
    declaration,
    isOptional: (declaration as ts.PropertyDeclaration).postfixToken?.kind === ts.SyntaxKind.QuestionToken,
    written: isOverload ? () => [...previous.written(), ...own()] : own,
  });
}

function keyLeaf(reader: Reader, name: ts.Node): Leaf | undefined {
  if (ts.isNumericLiteral(name)) return valueLeaf(literalOf(name)!.value, name);
  if (!ts.isComputedPropertyName(name)) return valueLeaf(keyOf(name), name);
  if (
    name.expression.getText().startsWith("Symbol.") ||
    reader.checker.getTypeAtLocation(name.expression).flags & TypeFlags.ESSymbolLike
  )
    return undefined;
  const [key] = readValue(reader, name.expression);
  return key?.kind === "value" ? valueLeaf(key.value, name) : key && isProblem(key) ? key : undefined;
}

function addMappedMembers(reader: Reader, shape: Shape, node: ts.MappedTypeNode, scope: Scope): void {
  for (const source of readType(reader, node.typeParameter.constraint!, scope)) {
    const inner = bind(scope, [[node.typeParameter, () => [source]]]);
    const written = node.type ? deferType(reader, node.type, inner) : () => [];
    for (const key of node.nameType && !isProblem(source) ? readType(reader, node.nameType, inner) : [source]) {
      if (isProblem(key)) shape.problems.push(key);
      else if (key.kind !== "value") {
        shape.others.push(written);
        shape.otherKeys.push(key);
      } else
        shape.members.set(String(key.value), {
          key,
          written,
          copiedFrom: () => (node.type ? ownersIn(reader, node.type, inner, String(key.value)) : []),
          isOptional: node.questionToken !== undefined && node.questionToken.kind !== ts.SyntaxKind.MinusToken,
        });
    }
  }
}

/** The types whose field `name` the template takes as it is, but for `null` and `undefined`. */
function ownersIn(reader: Reader, template: ts.TypeNode, scope: Scope, name: string): readonly Leaf[] {
  const inner = (node: ts.TypeNode): readonly Leaf[] => ownersIn(reader, node, scope, name);
  if (ts.isParenthesizedTypeNode(template)) return inner(template.type);
  if (ts.isUnionTypeNode(template)) return template.types.flatMap(inner);
  if (ts.isTypeReferenceNode(template) && template.typeName.getText() === "NonNullable")
    return template.typeArguments?.flatMap(inner) ?? [];
  if (!ts.isIndexedAccessTypeNode(template)) return [];
  const keys = readType(reader, template.indexType, scope);
  const isOwnKey = keys.length > 0 && keys.every((key) => key.kind === "value" && String(key.value) === name);
  return isOwnKey ? readType(reader, template.objectType, scope) : [];
}
