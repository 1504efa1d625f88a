// The variants that have no parts to compare. Their keys leave out private names, which a release may change.
import * as ts from "typescript/ast";
import { type Symbol, type Type, TypeFlags, TypeFormatFlags } from "typescript/sync";
import type { Atom, Unknown } from "../surface.ts";
import { literalId } from "@everycase/core/spaces/build.ts";
import type { Literal, OpaqueVariant } from "@everycase/core/spaces/space.ts";
import { spellLiteral } from "@everycase/core/spaces/spelling.ts";
import type { Context } from "@everycase/core/frontend/types/context.ts";
import { isOtherTypename } from "@everycase/core/frontend/types/markers.ts";
import { lowerVariant, spellType, valueOf } from "@everycase/core/frontend/types/variants.ts";
import { isSymbolKey } from "./members.ts";

export const FUNCTION: Atom = { kind: "atom", key: "function", label: "Function" };

/** An object, as against a primitive, a branded primitive or a type that waits for its arguments. */
export function isCompound(type: Type): boolean {
  if (!type.isIntersectionType()) return type.isObjectType();
  return type.getTypes().every(({ flags }) => flags & (TypeFlags.Object | TypeFlags.NonPrimitive));
}

export function atomOf(context: Context, type: Type): Atom | Unknown {
  // By far the most are plain literals, which need none of the machinery of a space.
  const literal = type.flags & TypeFlags.EnumLiteral || type.isIntersectionType() ? undefined : valueOf(type);
  if (literal) return literalAtom(literal.value, spellLiteral(literal.value), false);
  const variant = lowerVariant(context, type);
  const label = variant.spelling;
  switch (variant.kind) {
    case "literal":
      return literalAtom(variant.value, label, variant.isEnumMember === true);
    case "unit": {
      const key = `unit ${label.replace(/^.*[. ]/, "")}`;
      return { kind: "atom", key, label, isUnit: true, primitive: variant.primitive };
    }
    case "unbounded":
      return { kind: "atom", key: primitiveKey(context, type), label, primitive: variant.primitive };
    case "opaque":
      return opaqueOf(context, variant, type);
    default:
      return { kind: "atom", key: primitiveKey(context, type), label };
  }
}

function literalAtom(value: Literal, label: string, isEnumMember: boolean): Atom {
  if (value === null || value === undefined) return { kind: "atom", key: String(value), label, isUnit: true };
  // A string does not fit an enum that has its value.
  const key = isEnumMember ? `enum ${literalId(value)}` : literalId(value);
  return { kind: "atom", key, label, isUnit: true, primitive: typeof value };
}

export function markerOf(context: Context, type: Type): Atom {
  const value = valueOf(type)?.value;
  const primitive =
    value !== undefined ? typeof value : isOtherTypename(context, type) ? undefined : widenedPrimitive(type);
  return {
    kind: "atom",
    key: `marker ${value ?? primitive ?? "object"}`,
    label: spellType(context, type),
    isMarker: true,
    primitive,
  };
}

/** The keys that the atom of an enum's member can have: by its value, as a marker, or by its name if it is computed. */
export function enumMemberKeys(name: string, value: Literal): string[] {
  return [`enum ${literalId(value)}`, `marker ${value}`, `unit ${name}`];
}

/** A brand is known by its fields. */
function primitiveKey(context: Context, type: Type): string {
  if (type.isIntersectionType()) {
    const keyOf = (part: Type): string | string[] =>
      part.isObjectType() ? part.getProperties().map(fieldKey) : primitiveKey(context, part);
    const fieldKey = (field: Symbol): string =>
      `${fieldName(field)}: ${definitionOf(context, context.checker.getTypeOfSymbol(field))}`;
    return type.getTypes().flatMap(keyOf).sort().join(" & ");
  }
  return definitionOf(context, type);
}

/** The checker numbers the symbols that serve as keys anew in each program. */
function fieldName(field: Symbol): string {
  return isSymbolKey(field) ? field.name.replace(/@\d+$/, "") : field.name;
}

function widenedPrimitive(type: Type): string {
  const parts = type.isIntersectionType() ? type.getTypes() : type.getAliasTypeArguments();
  if (parts.some(({ flags }) => flags & TypeFlags.Number)) return "number";
  return parts.some(({ flags }) => flags & TypeFlags.BigInt) ? "bigint" : "string";
}

function opaqueOf(context: Context, { reason, spelling: label }: OpaqueVariant, type: Type): Atom | Unknown {
  if (reason === "any" || reason === "unknown") return { kind: "atom", key: reason, label };
  if (reason === "unresolved") {
    const problem = `${label === "any" ? "a type" : `\`${label}\``} cannot be found; install the package's dependencies`;
    return { kind: "unknown", label, problem };
  }
  if (type.flags & TypeFlags.TypeParameter) return { kind: "atom", key: parameterKey(context, type), label };
  const problem = "a type that depends on type arguments is written differently";
  return { kind: "unknown", label, problem, text: definitionOf(context, type) };
}

/** A type parameter is known by its position. */
function parameterKey({ symbols }: Context, type: Type): string {
  const symbol = type.getSymbol();
  const node = symbol && symbols.declarationsOf(symbol).find((found) => ts.isTypeParameterDeclaration(found));
  const siblings = (node?.parent as ts.InterfaceDeclaration | undefined)?.typeParameters;
  return node ? `parameter ${siblings?.indexOf(node)}` : "this";
}

/** In full, and not by its alias. */
function definitionOf({ checker }: Context, type: Type): string {
  const flags =
    TypeFormatFlags.InTypeAlias | TypeFormatFlags.NoTruncation | TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  return checker.typeToString(type, undefined, flags).replace(/import\("[^"]*"\)\./g, "");
}
