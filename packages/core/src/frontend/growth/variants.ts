// Adds a variant to a union or an enum.
import * as ts from "typescript/ast";
import { type Symbol, SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import type { Insertion } from "../../checker/overlay.ts";
import { hasModifier } from "../syntax/nodes.ts";
import type { Context } from "../types/context.ts";
import { membersOf } from "../types/space.ts";
import { valueOf } from "../types/variants.ts";
import { append, digest, FRESH_PREFIX, insert, spell } from "./insertions.ts";
import { growListings } from "./listings.ts";
import { excludedFrom, growIndexedTables, growOrigin, growRegistry } from "./origins.ts";

/** Types of one package with equal values get the same newcomer: `Event["kind"]` and `EventKind` grow together. */
function freshValue({ view }: Context, node: ts.Node, values: readonly unknown[]): { name: string; code: string } {
  const known = [...new Set(values.map(String))].sort();
  const id = digest(JSON.stringify([view.packageOf(node.getSourceFile().fileName), known]));
  const name = FRESH_PREFIX + id;
  if (ts.isTemplateLiteralTypeNode(node)) {
    const texts = [node.head.text, ...node.templateSpans.map(({ literal }) => literal.text)];
    return { name, code: JSON.stringify(texts.join(name)) };
  }
  const isAll = (kind: string): boolean => values.length > 0 && values.every((value) => typeof value === kind);
  return { name, code: isAll("number") ? id : isAll("bigint") ? `${id}n` : `"${name}"` };
}

export function addEnumMember(context: Context, node: ts.EnumDeclaration): { name: string; insertions: Insertion[] } {
  const { checker, view } = context;
  const values = view.api.batch(...node.members.map((member) => checker.getConstantValue.gen(member)));
  const { name, code } = freshValue(
    context,
    node,
    values.map((value, index) => value ?? index),
  );
  const listings = growListings(context, node, values, { code, member: name });
  return { name, insertions: [append(node, node.members, `${name} = ${code}`), ...listings] };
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
  const { name, insertions } = addEnumMember(context, owner);
  return { name, code: `${spell(context, whole, node)}.${name}`, insertions };
}

/** `newFields` are the fields that open object types gain at the same time. */
export function addVariant(context: Context, node: ts.TypeNode, newFields: readonly string[]): Insertion[] {
  const whole = excludedFrom(context, node);
  if (whole) return addVariant(context, whole, newFields);
  if (ts.isConditionalTypeNode(node)) {
    const results = [node.trueType, node.falseType].filter(({ kind }) => kind !== ts.SyntaxKind.NeverKeyword);
    return results.flatMap((result) => addVariant(context, result, newFields));
  }
  const all = membersOf(context.checker.getTypeFromTypeNode(node));
  const members = all.filter(({ flags }) => !(flags & TypeFlags.Nullable));
  const singles = members.filter((member) => valueOf(member) || member.flags & TypeFlags.Enum);
  // Beside `boolean` the new literal would be a string, which `string` would absorb.
  const isOfPrimitives =
    members.some(({ flags }) => flags & TypeFlags.String) &&
    singles.every(({ flags }) => flags & TypeFlags.BooleanLiteral);
  const literals = isOfPrimitives ? [] : singles;
  const objects = members.filter(isObject);
  if (literals.length === 0 && objects.length === 0 && hasRoomAlready(node, members)) return [];
  const additions = [];
  if (literals.length > 0 || members.length === 0) {
    const { name, code, insertions } = freshLiteral(context, node, literals);
    const values = literals.map((literal) => valueOf(literal)?.value);
    const isBranded = literals.length > 0 && literals.every((literal) => literal.isIntersectionType());
    const brand = `Omit<Extract<${node.getText()}, string | number>, keyof string | keyof number>`;
    additions.push({
      code: isBranded ? `(${code} & ${brand})` : code,
      insertions: [
        ...insertions,
        ...growOrigin(context, node, name, code),
        ...growIndexedTables(context, node, code),
        ...growListings(context, node, values, { code }),
      ],
    });
  }
  if (members.some(({ flags }) => flags & TypeFlags.UniqueESSymbol)) {
    const [file, name] = [node.getSourceFile(), `${FRESH_PREFIX}Symbol`];
    const declaration = insert(file, file.text.length, `\ndeclare const ${name}: unique symbol;\n`);
    additions.push({ code: `typeof ${name}`, insertions: [declaration] });
  }
  if (objects.length > 0 || additions.length === 0) {
    const known = objects.length === all.length ? `(${node.getText()})` : `Extract<${node.getText()}, object>`;
    const { code, insertions, key } = freshObject(context, node, objects, known);
    const extras = declareExtras(node.getSourceFile(), newFields);
    additions.push({ code, insertions: [...insertions, extras, ...growRegistry(context, node, key)] });
  }
  return [
    insert(node, node.pos, " ( "),
    insert(node, node.end, `) | ${additions.map(({ code }) => code).join(" | ")}`),
    ...additions.flatMap(({ insertions }) => insertions),
  ];
}

function isObject(type: Type): boolean {
  return type.isIntersectionType() ? type.getTypes().every(isObject) : type.isObjectType();
}

const EXTRAS = `${FRESH_PREFIX}Extras`;

/** A new object has a field of its own. It also has all other new fields, since the variants may extend an open type. */
function declareExtras(file: ts.SourceFile, newFields: readonly string[]): Insertion {
  const fields = [FRESH_PREFIX, ...newFields].map((name) => `${name}: any;`);
  return insert(file, file.text.length, `\ntype ${EXTRAS} = { ${fields.join(" ")} };\n`);
}

/** `"a" | "b" | string` is `string` to the checker, and one more literal changes nothing. */
function hasRoomAlready(node: ts.TypeNode, members: readonly Type[]): boolean {
  const isOf =
    (flags: TypeFlags) =>
    (type: Type): boolean =>
      type.isIntersectionType() ? type.getTypes().some(isOf(flags)) : Boolean(type.flags & flags);
  const isLiteral = (part: ts.TypeNode): boolean =>
    ts.isLiteralTypeNode(part) && part.literal.kind !== ts.SyntaxKind.NullKeyword;
  const families = [TypeFlags.StringLike, TypeFlags.NumberLike, TypeFlags.AnyOrUnknown];
  return (
    members.length > 0 &&
    (families.some((flags) => members.every(isOf(flags))) || (ts.isUnionTypeNode(node) && node.types.some(isLiteral)))
  );
}

interface FreshObject {
  readonly code: string;
  readonly insertions: Insertion[];
  /** The new discriminant, if that is a string in the object itself. */
  readonly key: string | undefined;
  readonly hasDiscriminant: boolean;
}

/** How many fields deep a discriminant is looked for, as in `event.meta.kind`. */
const DEPTH = 2;

/**
 * A type literal, since its members are resolved late: a union may refer to itself through them.
 * `known` spells the union of `objects`.
 */
function freshObject(
  context: Context,
  node: ts.TypeNode,
  objects: readonly Type[],
  known: string,
  depth = 0,
): FreshObject {
  const { checker, symbols } = context;
  const shapes = objects.map((type) => new Map(type.getProperties().map((field) => [field.escapedName, field])));
  const common = [...(shapes[0]?.keys() ?? [])]
    .filter((key) => shapes.every((shape) => shape.has(key)))
    .map((key) => shapes.map((shape) => shape.get(key)!));
  const isNamed = ([field]: readonly Symbol[]): boolean => !/^(?:__|\W)[@#]/.test(field!.escapedName);
  const isPublic = ([field]: readonly Symbol[]): boolean =>
    !symbols
      .declarationsOf(field!)
      .some(
        (member) =>
          hasModifier(member, ts.SyntaxKind.PrivateKeyword) || hasModifier(member, ts.SyntaxKind.ProtectedKeyword),
      );
  const bases = commonBaseClass(context, objects);
  const columns = common.filter((column) => isNamed(column) && (bases.length === 0 || isPublic(column)));
  const types = columns.map((column) => checker.getTypeOfSymbol(column));
  const literals = discriminantValues(types).map((values) => values && freshLiteral(context, node, values));
  const nested = (column: readonly Symbol[], index: number): FreshObject | undefined => {
    const inner = [...new Set(types[index])];
    const isRecord = (type: Type): boolean => isObject(type) && !checker.isArrayLikeType(type);
    if (depth === DEPTH || inner.length < 2 || !inner.every(isRecord)) return undefined;
    const fresh = freshObject(context, node, inner, `${known}[${JSON.stringify(column[0]!.name)}]`, depth + 1);
    return fresh.hasDiscriminant ? fresh : undefined;
  };
  const newcomers = literals.some(Boolean) ? literals : columns.map(nested);
  const fields = columns.map((column, index) => {
    const key = JSON.stringify(column[0]!.name);
    const optional = column.some(({ flags }) => flags & SymbolFlags.Optional) ? "?" : "";
    return `${key}${optional}: ${newcomers[index]?.code ?? `${known}[${key}]`};`;
  });
  const parts = [
    `{ ${fields.join(" ")} }`,
    EXTRAS,
    ...(common.every(isNamed) ? [] : [`Pick<${known}, keyof ${known} & symbol>`]),
    ...bases.map((base) => spell(context, base, node)),
  ];
  return {
    code: `(${parts.join(" & ")})`,
    insertions: newcomers.flatMap((fresh) => fresh?.insertions ?? []),
    key: newcomers.find((fresh) => fresh?.code.startsWith('"'))?.code,
    hasDiscriminant: newcomers.some(Boolean),
  };
}

/** For each field, given its type in each variant: its values, if it tells variants apart and can have further ones. */
function discriminantValues(fields: readonly (readonly Type[])[]): (Type[] | undefined)[] {
  const candidates = fields.map((types) => {
    const sets = [...new Set(types)].map((type) =>
      membersOf(type).filter(({ flags }) => !(flags & TypeFlags.Nullable)),
    );
    const values = sets.flat();
    const canGrow = values.length > 0 && values.every(({ flags }) => flags & TypeFlags.StringOrNumberLiteral);
    const differs = types.length === 1 ? values.length === 1 : sets.length > 1;
    const isDisjoint = new Set(values).size === values.length;
    const rank = isDisjoint ? (sets.length === types.length ? 3 : 2) : Number(sets.some((set) => set.length === 1));
    return { values, rank: canGrow && differs ? rank : 0 };
  });
  // Best is a field with values of its own in each variant, then one that sorts them into groups. The others are data.
  const best = Math.max(1, ...candidates.map(({ rank }) => rank));
  return candidates.map(({ values, rank }) => (rank === best ? values : undefined));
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
