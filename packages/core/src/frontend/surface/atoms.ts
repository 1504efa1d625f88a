// The variants that have no parts to compare. Their keys leave out private names, which a release may change.
import * as ts from "typescript/ast";
import { type Symbol, type Type, TypeFlags, TypeFormatFlags } from "typescript/sync";
import type { Atom, Unknown } from "../../semver/surface.ts";
import type { ObjectVariant, OpaqueVariant, TupleVariant, Variant } from "../../spaces/space.ts";
import type { Context } from "../spaces/context.ts";

export const FUNCTION: Atom = { kind: "atom", key: "function", label: "a function" };

/** `type` is needed for all but literals and ranges. */
export function atomOf(
  context: Context,
  variant: Exclude<Variant, ObjectVariant | TupleVariant>,
  type: () => Type,
): Atom | Unknown {
  const label = variant.spelling;
  switch (variant.kind) {
    case "literal": {
      const { value, isEnumMember } = variant;
      if (value === null || value === undefined) return { kind: "atom", key: String(value), label, isUnit: true };
      // A string does not fit an enum that has its value.
      const key = `${isEnumMember ? "enum " : ""}${variant.id}`;
      return { kind: "atom", key, label, isUnit: true, primitive: typeof value };
    }
    case "unit": {
      const key = `unit ${type().getSymbol()?.name ?? label}`;
      return { kind: "atom", key, label, isUnit: true, primitive: variant.primitive };
    }
    case "range":
      return { kind: "atom", key: label, label, primitive: "number" };
    case "unbounded":
      return { kind: "atom", key: primitiveKey(context, type()), label, primitive: variant.primitive };
    case "future": {
      const primitive = variant.marker === undefined ? widenedPrimitive(type()) : typeof variant.marker;
      return { kind: "atom", key: `marker ${variant.marker ?? primitive}`, label, isMarker: true, primitive };
    }
    case "opaque":
      return opaqueOf(context, variant, type());
  }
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

export function isSymbolKey(name: string): boolean {
  return /^(?:__|\W)@/.test(name);
}

/** The checker numbers the symbols that serve as keys anew in each program. */
function fieldName({ name }: Symbol): string {
  return isSymbolKey(name) ? name.replace(/@\d+$/, "") : name;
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
