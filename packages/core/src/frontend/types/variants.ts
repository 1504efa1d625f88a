// Lowers one member of a union.
import { ElementFlags, type FreshableType, type Type, TypeFlags, TypeFormatFlags } from "typescript/sync";
import { lazy } from "../../lazy.ts";
import { literalId, mergedSpace, range } from "../../spaces/build.ts";
import { nextAfter } from "../../spaces/intervals.ts";
import type { Literal, OpaqueVariant, Primitive, Space, Variant } from "../../spaces/space.ts";
import { isIdentifierName, spellLiteral } from "../../spaces/spelling.ts";
import { nameNodeOf, placeOf } from "../syntax/nodes.ts";
import type { Written } from "../declarations/leaf.ts";
import { itemOf } from "../declarations/shapes.ts";
import type { Context } from "./context.ts";
import { isOtherTypename } from "./markers.ts";
import { objectParts } from "./objects.ts";
import { lowerSpace } from "./space.ts";
import { exactText, hasLoneSurrogate } from "./surrogates.ts";

/** What the space knows about one of its members from the declarations. */
export interface Provenance {
  readonly leaves: Written;
  isHidden(): boolean;
  isDefault(): boolean;
}

const NO_PROVENANCE: Provenance = { leaves: () => [], isHidden: () => false, isDefault: () => false };

const typesOfVariants = new WeakMap<Variant, Type>();

export function typeOfVariant(variant: Variant): Type | undefined {
  return typesOfVariants.get(variant);
}

/** The one value of a literal type, which may be branded. */
export function valueOf(type: Type): { value: Literal } | undefined {
  if (type.isLiteralType()) return { value: type.value };
  if (type.flags & TypeFlags.VoidLike) return { value: undefined };
  if (type.flags & TypeFlags.Null) return { value: null };
  return type.isIntersectionType() ? type.getTypes().map(valueOf).find(Boolean) : undefined;
}

/** The same, with a string as it is written; nothing too if that cannot be learnt. */
export function exactValueOf(context: Context, type: Type): { value: Literal } | undefined {
  const literal = valueOf(type);
  if (typeof literal?.value !== "string") return literal;
  const value = exactText(context, type, literal.value);
  return value === undefined ? undefined : { value };
}

export function spellType({ checker }: Context, type: Type, flags: TypeFormatFlags = TypeFormatFlags.None): string {
  // Without the flag, a type that is not in scope is spelled as an import of an absolute path.
  return checker
    .typeToString(type, undefined, flags | TypeFormatFlags.UseAliasDefinedOutsideCurrentScope)
    .replace(/import\("[^"]*?([^"/]*)"\)/g, 'import("$1")');
}

export function futureVariant(context: Context, type: Type): Variant {
  const marker = valueOf(type)?.value as string | number | undefined;
  const isObject = marker === undefined && isOtherTypename(context, type);
  return withCommonParts(context, type, NO_PROVENANCE, { kind: "future", marker, isObject });
}

export function lowerVariant(context: Context, type: Type, provenance: Provenance = NO_PROVENANCE): Variant {
  return withCommonParts(context, type, provenance, ownParts(context, type, provenance));
}

type Without<T, Key extends PropertyKey> = T extends unknown ? Omit<T, Key> : never;
export type OwnParts = Without<Variant, "id" | "spelling"> & { readonly id?: string; readonly spelling?: string };

function withCommonParts(context: Context, type: Type, provenance: Provenance, own: OwnParts): Variant {
  const { checker } = context;
  // A variant's spelling may be pasted as a pattern, so nothing in it is elided.
  const spelling = lazy(() => spellType(context, type, TypeFormatFlags.NoTruncation));
  const common = {
    id: `type ${type.id}`,
    get spelling() {
      return spelling();
    },
    get declaredAt() {
      const at = provenance.leaves().find((leaf) => leaf.at)?.at;
      return at && placeOf(nameNodeOf(at) ?? at);
    },
    get isHidden() {
      return provenance.isHidden();
    },
    get isDefault() {
      return provenance.isDefault();
    },
    get constant() {
      const names = provenance.leaves().map(({ constant }) => constant);
      return names.length > 0 && names.every(Boolean) ? names.join(" | ") : undefined;
    },
    accepts(other: Variant) {
      const source =
        typesOfVariants.get(other) ?? (other.kind === "literal" ? literalType(context, other.value) : undefined);
      return source && checker.isTypeAssignableTo(source, type);
    },
  };
  // A spread would run the getters.
  const variant = Object.defineProperties(common, Object.getOwnPropertyDescriptors(own)) as Variant;
  typesOfVariants.set(variant, type);
  return variant;
}

function literalType({ checker }: Context, value: Literal): Type | undefined {
  if (typeof value === "string") return hasLoneSurrogate(value) ? undefined : checker.getStringLiteralType(value);
  if (typeof value === "number")
    return Number.isFinite(value) ? checker.getNumberLiteralType(value) : checker.getNumberType();
  if (typeof value === "bigint") return checker.getBigIntLiteralType(value);
  if (typeof value === "boolean") return value ? checker.getTrueType() : checker.getFalseType();
  return value === null ? checker.getNullType() : checker.getUndefinedType();
}

function ownParts(context: Context, type: Type, provenance: Provenance): OwnParts {
  const parts = type.isIntersectionType() ? type.getTypes() : [type];
  const literal = exactValueOf(context, type);
  if (literal) {
    const member = parts.find(({ flags }) => flags & TypeFlags.EnumLiteral);
    const spelling = lazy(() => (member ? spellEnumMember(member) : spellLiteral(literal.value)));
    return {
      kind: "literal",
      id: literalId(literal.value),
      value: literal.value,
      isEnumMember: Boolean(member),
      get spelling() {
        return spelling();
      },
    };
  }
  const reason = parts.map(opaqueReason).find(Boolean);
  if (reason) return { kind: "opaque", reason };

  const unit = parts.find(({ flags }) => flags & (TypeFlags.UniqueESSymbol | TypeFlags.Enum));
  if (unit && unit.flags & TypeFlags.UniqueESSymbol)
    return { kind: "unit", id: `type ${unit.id}`, primitive: "symbol" };
  if (unit) {
    const id = `type ${((unit as FreshableType).getRegularType() ?? unit).id}`;
    return {
      kind: "unit",
      id,
      primitive: "number",
      get spelling() {
        return spellEnumMember(unit);
      },
    };
  }

  const primitive = parts.map(primitiveOf).find(Boolean);
  if (primitive) {
    const bounds = primitive === "number" ? parts.flatMap((part) => boundsOf(context, part)) : [];
    if (bounds.length > 0)
      return range(Math.max(...bounds.map(([from]) => from)), Math.min(...bounds.map(([, to]) => to)));
    return { kind: "unbounded", primitive, isWhole: type.isIntrinsicType() };
  }
  const list = parts.find(
    (part) => part.isTupleType() || (part.isTypeReference() && context.checker.isArrayType(part)),
  );
  return (list && tupleParts(context, list, provenance)) ?? objectParts(context, type, provenance);
}

function opaqueReason(type: Type): OpaqueVariant["reason"] | undefined {
  if (type.flags & TypeFlags.Any)
    return type.isErrorType() || (type.isIntrinsicType() && type.intrinsicName === "unresolved") ? "unresolved" : "any";
  if (type.flags & TypeFlags.Unknown) return "unknown";
  return type.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index) ? "generic" : undefined;
}

function primitiveOf({ flags }: Type): Primitive | undefined {
  if (flags & TypeFlags.StringLike) return "string";
  if (flags & TypeFlags.NumberLike) return "number";
  if (flags & TypeFlags.BigIntLike) return "bigint";
  return flags & TypeFlags.ESSymbolLike ? "symbol" : undefined;
}

/** The checker spells the only member of an enum as the enum itself. */
function spellEnumMember(type: Type): string {
  const symbol = type.getSymbol()!;
  const members = [...symbol.getExports().values()];
  const [owner, name] = members[0] ? [symbol.name, members[0].name] : [symbol.getParent()?.name, symbol.name];
  return isIdentifierName(name) ? `${owner}.${name}` : `${owner}[${spellLiteral(name)}]`;
}

/** Reads the brand of `Between` and the other ranges. */
function boundsOf({ checker }: Context, type: Type): [from: number, to: number][] {
  const brand = type.isObjectType()
    ? type.getProperties().find(({ escapedName }) => /^(?:__|\W)@range@/.test(escapedName))
    : undefined;
  const pair = brand && checker.getTypeOfSymbol(brand).getNonNullableType();
  if (!pair?.isTupleType()) return [];
  const [from, to] = checker.getTypeArguments(pair).map((bound) => valueOf(bound)?.value);
  if (typeof to === "number" && from === "above") return [[nextAfter(to), Infinity]];
  if (typeof to === "number" && from === "at most") return [[-Infinity, nextAfter(to)]];
  const low = from === "down" ? -Infinity : from;
  const high = to === "up" ? Infinity : to;
  // A bound that is no literal says nothing, so the range is taken to be empty rather than whole.
  return typeof low === "number" && typeof high === "number" ? [[low, high]] : [[0, 0]];
}

/** Nothing for a tuple that spreads a type parameter, which is left to the checker. */
function tupleParts(context: Context, type: Type, { leaves }: Provenance): OwnParts | undefined {
  if (!type.isTypeReference()) return undefined;
  const flags = type.isTupleType() ? type.getTarget().elementFlags : [ElementFlags.Rest];
  const restAt = flags.findIndex((flag) => flag & ElementFlags.Variable);
  if (flags.some((flag) => flag & ElementFlags.Variadic)) return undefined;
  const spaces = lazy((): Space[] =>
    context.checker
      .getTypeArguments(type)
      .slice(0, flags.length)
      .map((element, index) => lowerSpace(context, element, () => itemOf(context.reader, leaves().slice(0, 1), index))),
  );
  const elements = lazy(() => (restAt < 0 ? spaces() : spaces().slice(0, restAt)));
  const hasEnding = restAt >= 0 && restAt < flags.length - 1;
  const rest = lazy(() => (hasEnding ? mergedSpace(spaces().slice(restAt)) : spaces()[restAt]));
  const ending = lazy(() =>
    hasEnding ? { repeated: spaces()[restAt]!, elements: spaces().slice(restAt + 1) } : undefined,
  );
  return {
    kind: "tuple",
    minLength: flags.filter((flag) => flag & ElementFlags.Required).length,
    get elements() {
      return elements();
    },
    get rest() {
      return rest();
    },
    get ending() {
      return ending();
    },
  };
}
