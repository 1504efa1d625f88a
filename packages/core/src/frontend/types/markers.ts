// The ways in which generators and SDKs already say "this type will grow".
import * as ts from "typescript/ast";
import { type Type, TypeFlags } from "typescript/sync";
import { nameNodeOf } from "../syntax/nodes.ts";
import type { Leaf, Written } from "../declarations/leaf.ts";
import { markOf } from "../declarations/marks.ts";
import type { Context } from "./context.ts";

const UNBOUNDED = TypeFlags.String | TypeFlags.Number | TypeFlags.BigInt;
const UNKNOWN_DEFAULT = /^(?:number_?)?unknown_?default_?open_?api$/i;

/** Values that mark a type only under one of these names: ts-proto's and openapi-generator's. */
const NAMED_VALUES = new Map<unknown, RegExp>([
  [-1, /^UNRECOGNIZED$/],
  ["UNRECOGNIZED", /^UNRECOGNIZED$/],
  [11184809, UNKNOWN_DEFAULT],
  ["11184809", UNKNOWN_DEFAULT],
]);

/** The brands of protobuf-es and Speakeasy. */
const BRAND_NAME = /^(?:UnknownEnum|Unrecognized)$/;

/** The members of a union that stand for values yet to come. */
export function markersAmong(
  context: Context,
  members: readonly Type[],
  leavesOf: (member: Type) => readonly Leaf[],
): Type[] {
  const { tags } = context;
  const literalKinds = new Set<string | undefined>(
    members.flatMap((member) => (member.isLiteralType() ? typeof member.value : [])),
  );
  return members.filter((member) => {
    const written = (): readonly Leaf[] => leavesOf(member);
    if (literalKinds.size > 0 && isBlankPrimitive(context, member)) return true;
    if (tags.listsOpenTypes && literalKinds.has(unboundedKindOf(member)) && tags.listedAsOpen(written()).length > 0)
      return true;
    const isNamedAsMarker = member.isLiteralType()
      ? isMarkerValue(member, member.value, members.length > 1, written)
      : (literalKinds.size > 0 && isMarkerBrand(context, member, written)) ||
        (members.length > 1 && isOtherTypename(context, member));
    return isNamedAsMarker && !isDeclaredExhaustive(context, member, written);
  });
}

/** The checker folds `"a" | "b" | string` into `string`. Where that type is listed as open, the literals count. */
export function foldedLiterals({ checker, tags }: Context, members: readonly Type[], written: Written): Type[] {
  const wholes = tags.listsOpenTypes ? members.filter(({ flags }) => flags & UNBOUNDED) : [];
  if (wholes.length === 0) return [];
  const kinds = new Set<string | undefined>(wholes.map(unboundedKindOf));
  const literalsIn = (node: ts.Node): readonly Type[] => {
    if (ts.isTypeAliasDeclaration(node) || ts.isParenthesizedTypeNode(node)) return literalsIn(node.type);
    if (ts.isUnionTypeNode(node)) return [...node.types].flatMap(literalsIn);
    const type = ts.isTypeNode(node) ? checker.getTypeFromTypeNode(node) : undefined;
    const parts = type?.isUnionType() ? type.getTypes() : type ? [type] : [];
    return parts.filter((part) => part.isLiteralType() && kinds.has(typeof part.value));
  };
  return [...new Set(tags.listedAsOpen(written().filter(({ kind }) => kind === "plain")).flatMap(literalsIn))];
}

function isMarkerValue(type: Type, value: unknown, hasSiblings: boolean, written: Written): boolean {
  if (value === "%future added value") return true;
  if (value === "%other" || (typeof value === "string" && UNKNOWN_DEFAULT.test(value))) return hasSiblings;
  const name = NAMED_VALUES.get(value);
  if (!name) return false;
  // Generators write an enum, or a constant object.
  if (type.flags & TypeFlags.EnumLiteral) return name.test(type.getSymbol()?.name ?? "");
  return written().some(({ at }) => at && name.test(nameNodeOf(at.parent)?.getText().replace(/["']/g, "") ?? ""));
}

/** A brand loses its alias in a further intersection, such as `NonNullable`, but is still written under that name. */
function isMarkerBrand({ symbols }: Context, type: Type, written: Written): boolean {
  if (!(type.flags & (TypeFlags.Intersection | TypeFlags.Object))) return false;
  if (type.getAliasSymbol()?.name === "UnknownEnum") return true;
  if (!type.isIntersectionType() || !type.getTypes().some(({ flags }) => flags & UNBOUNDED)) return false;
  const parts = type.getTypes().flatMap((part) => part.getSymbol() ?? []);
  const aliases = [
    ...parts.flatMap((symbol) => symbols.declarationsOf(symbol)).map(({ parent }) => parent.parent),
    ...written().flatMap(({ marks }) => marks.map(({ declaration }) => declaration)),
  ];
  return (
    BRAND_NAME.test(type.getAliasSymbol()?.name ?? "") ||
    aliases.some((alias) => alias && ts.isTypeAliasDeclaration(alias) && BRAND_NAME.test(alias.name.text))
  );
}

/** `{ __typename: "%other" }`, which closes a GraphQL union. */
export function isOtherTypename({ checker }: Context, type: Type): boolean {
  if (!(type.flags & (TypeFlags.Intersection | TypeFlags.Object))) return false;
  const field = type.getProperties().find(({ name }) => name === "__typename");
  const typename = field && checker.getTypeOfSymbol(field).getNonNullableType();
  return typename?.isLiteralType() === true && typename.value === "%other";
}

function isDeclaredExhaustive({ symbols, tags }: Context, type: Type, written: Written): boolean {
  if (!tags.mayExist) return false;
  // One member of an enum can be named without the enum.
  const symbol = type.flags & TypeFlags.EnumLiteral ? type.getSymbol() : undefined;
  const enums = (symbol ? symbols.declarationsOf(symbol) : []).map(({ parent }) => markOf(parent, "variants"));
  return [...enums, ...written().flatMap(({ marks }) => marks)].some(
    (mark) => (mark.governsVariants || !mark.governsFields) && tags.isExhaustiveAnywhere(mark),
  );
}

/** `string & {}` and its spellings. */
function isBlankPrimitive(context: Context, type: Type): boolean {
  if (!(type.flags & (TypeFlags.Intersection | TypeFlags.Object))) return false;
  if (type.getAliasSymbol()?.name === "Omit")
    return Boolean(type.getAliasTypeArguments()[0]!.flags & (TypeFlags.String | TypeFlags.Number));
  if (!type.isIntersectionType()) return false;
  const others = type.getTypes().filter(({ flags }) => !(flags & UNBOUNDED));
  return others.length === type.getTypes().length - 1 && others.every((part) => saysNothing(context, part));
}

/** `{}`, `Record<never, never>`, `{ _?: never }` and the like, but not a brand. */
function saysNothing({ checker }: Context, type: Type): boolean {
  if (!type.isObjectType()) return false;
  return type.getProperties().every((property) => checker.getTypeOfSymbol(property).flags & TypeFlags.Undefined);
}

/** What `typeof` says of a primitive, a template or a brand that has no end of values. */
function unboundedKindOf(type: Type): "string" | "number" | "bigint" | undefined {
  if (type.isIntersectionType()) return type.getTypes().map(unboundedKindOf).find(Boolean);
  if (type.flags & (TypeFlags.String | TypeFlags.TemplateLiteral | TypeFlags.StringMapping)) return "string";
  if (type.flags & TypeFlags.Number) return "number";
  return type.flags & TypeFlags.BigInt ? "bigint" : undefined;
}
