// Adds a variant to a union or an enum.
import * as ts from "typescript/ast";
import { type Symbol, SymbolFlags, type Type, TypeFlags, TypeFormatFlags } from "typescript/sync";
import type { Insertion } from "../../checker/overlay.ts";
import { hasModifier, unwrap } from "../syntax/nodes.ts";
import type { Context } from "../types/context.ts";
import { membersOf } from "../types/space.ts";
import { valueOf } from "../types/variants.ts";
import { append, bodyOf, digest, FRESH_PREFIX, insert, tupleOf } from "./insertions.ts";

/** Types of one package with equal values get the same newcomer: `Event["kind"]` and `EventKind` grow together. */
function freshValue({ view }: Context, node: ts.Node, values: readonly unknown[]): { name: string; code: string } {
  const known = [...new Set(values.map(String))].sort();
  const id = digest(JSON.stringify([view.packageOf(node.getSourceFile().fileName), known]));
  const name = FRESH_PREFIX + id;
  const isAll = (kind: string): boolean => values.length > 0 && values.every((value) => typeof value === kind);
  return { name, code: isAll("number") ? id : isAll("bigint") ? `${id}n` : `"${name}"` };
}

export function addEnumMember(context: Context, node: ts.EnumDeclaration): { name: string; insertion: Insertion } {
  const { checker, view } = context;
  const values = view.api.batch(...node.members.map((member) => checker.getConstantValue.gen(member)));
  const { name, code } = freshValue(
    context,
    node,
    values.map((value, index) => value ?? index),
  );
  return { name, insertion: append(node, node.members, `${name} = ${code}`) };
}

/** The type of a value that is none of `types`, which are literals, and what must be added for it to exist. */
function freshLiteral(
  context: Context,
  node: ts.Node,
  types: readonly Type[],
): { name: string; code: string; insertions: Insertion[] } {
  const { checker, symbols } = context;
  const fresh = freshValue(
    context,
    node,
    types.map((type) => valueOf(type)?.value),
  );
  const symbol = types.every(({ flags }) => flags & TypeFlags.EnumLike) ? types[0]?.getSymbol() : undefined;
  const [first] = symbol ? symbols.declarationsOf(symbol) : [];
  const owner = first && ts.findAncestor(first, ts.isEnumDeclaration);
  if (!owner) return { ...fresh, insertions: [] };
  const whole = checker.getTypeAtLocation(owner);
  const used = new Set(types.map((type) => valueOf(type)?.value));
  const spare = membersOf(whole).find((member) => !used.has(valueOf(member)?.value));
  if (spare) return { name: fresh.name, code: spell(context, spare, node), insertions: [] };
  const { name, insertion } = addEnumMember(context, owner);
  return { name, code: `${spell(context, whole, node)}.${name}`, insertions: [insertion] };
}

function spell({ checker }: Context, type: Type, at: ts.Node): string {
  return checker.typeToString(type, at, TypeFormatFlags.NoTruncation | TypeFormatFlags.UseFullyQualifiedType);
}

export function addVariant(context: Context, node: ts.TypeNode): Insertion[] {
  const all = membersOf(context.checker.getTypeFromTypeNode(node));
  const members = all.filter(({ flags }) => !(flags & TypeFlags.Nullable));
  const literals = members.filter((member) => valueOf(member) || member.flags & TypeFlags.Enum);
  const isObject = (type: Type): boolean =>
    type.isIntersectionType() ? type.getTypes().every(isObject) : type.isObjectType();
  const objects = members.filter(isObject);
  const additions = [];
  if (literals.length > 0 || members.length === 0) {
    const { name, code, insertions } = freshLiteral(context, node, literals);
    additions.push({ code, insertions: [...insertions, ...growOrigin(context, node, name, code)] });
  }
  if (objects.length > 0 || additions.length === 0)
    additions.push(freshObject(context, node, objects, objects.length === all.length));
  return [
    insert(node, node.pos, " ( "),
    insert(node, node.end, `) | ${additions.map(({ code }) => code).join(" | ")}`),
    ...additions.flatMap(({ insertions }) => insertions),
  ];
}

/** Adds the newcomer to the table or list behind `keyof Table`, `Table[keyof Table]` and `(typeof LIST)[number]`. */
function growOrigin(context: Context, node: ts.TypeNode, name: string, code: string): Insertion[] {
  const isKeys = (type: ts.Node): type is ts.TypeOperatorNode =>
    ts.isTypeOperatorNode(type) && type.operator === ts.SyntaxKind.KeyOfKeyword;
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

/** A type literal, since its members are resolved late: a union may refer to itself through them. */
function freshObject(
  context: Context,
  node: ts.TypeNode,
  objects: readonly Type[],
  isWhole: boolean,
): { code: string; insertions: Insertion[] } {
  const { checker, symbols } = context;
  const known = isWhole ? `(${node.getText()})` : `Extract<${node.getText()}, object>`;
  const shapes = objects.map((type) => new Map(type.getProperties().map((field) => [field.escapedName, field])));
  const common = [...(shapes[0]?.keys() ?? [])]
    .filter((key) => shapes.every((shape) => shape.has(key)))
    .map((key) => shapes.map((shape) => shape.get(key)!));
  const isNamed = ([field]: readonly Symbol[]): boolean => !/^(?:__|\W)[@#]/.test(field!.escapedName);
  const insertions: Insertion[] = [];
  const isPublic = ([field]: readonly Symbol[]): boolean =>
    !symbols
      .declarationsOf(field!)
      .some(
        (member) =>
          hasModifier(member, ts.SyntaxKind.PrivateKeyword) || hasModifier(member, ts.SyntaxKind.ProtectedKeyword),
      );
  const bases = commonBaseClass(context, objects);
  const fields = common
    .filter((column) => isNamed(column) && (bases.length === 0 || isPublic(column)))
    .map((column) => {
      const key = JSON.stringify(column[0]!.name);
      const optional = column.some(({ flags }) => flags & SymbolFlags.Optional) ? "?" : "";
      const values = discriminantValues(checker.getTypeOfSymbol(column));
      const fresh = values && freshLiteral(context, node, values);
      insertions.push(...(fresh?.insertions ?? []));
      return `${key}${optional}: ${fresh?.code ?? `${known}[${key}]`};`;
    });
  const parts = [
    `{ ${fields.join(" ")} ${FRESH_PREFIX}: true }`,
    ...(common.every(isNamed) ? [] : [`Pick<${known}, keyof ${known} & symbol>`]),
    ...bases.map((base) => spell(context, base, node)),
  ];
  return { code: `(${parts.join(" & ")})`, insertions };
}

/** The values of a field, given its type in each variant, if it tells the variants apart and can have further values. */
function discriminantValues(types: readonly Type[]): Type[] | undefined {
  const columns = types.map((type) => membersOf(type).filter(({ flags }) => !(flags & TypeFlags.Nullable)));
  const values = columns.flat();
  const canGrow = values.every(({ flags }) => flags & TypeFlags.StringOrNumberLiteral);
  const differs = types.length === 1 || new Set(types).size > 1;
  return canGrow && differs && columns.some((column) => column.length === 1) ? values : undefined;
}

/** Private members can be had only by inheritance. */
function commonBaseClass({ checker }: Context, objects: readonly Type[]): Type[] {
  const basesOf = (type: Type): Type[] => {
    const [base] = type.isClassOrInterface() ? checker.getBaseTypes(type) : [];
    return base && (base.getSymbol()?.flags ?? 0) & SymbolFlags.Class ? [base, ...basesOf(base)] : [];
  };
  const [first = [], ...others] = objects.map(basesOf);
  return first.filter((base) => others.every((bases) => bases.includes(base))).slice(0, 1);
}
