// The ways in which generators and SDKs already say "this type will grow".
import { type Type, TypeFlags } from "typescript/sync";
import { nameNodeOf } from "../syntax/nodes.ts";
import type { Written } from "../declarations/leaf.ts";
import type { Context } from "./context.ts";

export function isMarker(context: Context, type: Type, siblings: readonly Type[], written: Written): boolean {
  if (type.isLiteralType()) {
    if (type.value === "%future added value") return true;
    if (type.value !== -1 && type.value !== "UNRECOGNIZED") return false;
    // ts-proto writes an enum, or with `enumsAsLiterals` a constant object.
    if (type.flags & TypeFlags.EnumLiteral) return type.getSymbol()?.name === "UNRECOGNIZED";
    return written().some(({ at }) => at && nameNodeOf(at.parent)?.getText() === "UNRECOGNIZED");
  }
  if (
    !(type.flags & (TypeFlags.Intersection | TypeFlags.Object)) ||
    !siblings.some((sibling) => sibling.isLiteralType())
  )
    return false;
  const alias = type.getAliasSymbol()?.name;
  if (alias === "UnknownEnum") return true;
  if (alias === "Omit") return Boolean(type.getAliasTypeArguments()[0]!.flags & (TypeFlags.String | TypeFlags.Number));
  if (!type.isIntersectionType()) return false;
  const [primitives, others] = [true, false].map((wanted) =>
    type
      .getTypes()
      .filter(({ flags }) => Boolean(flags & (TypeFlags.String | TypeFlags.Number | TypeFlags.BigInt)) === wanted),
  );
  return primitives!.length === 1 && others!.every((part) => saysNothing(context, part));
}

/** `{}`, `Record<never, never>`, `{ _?: never }` and the like, but not a brand. */
function saysNothing({ checker }: Context, type: Type): boolean {
  if (!type.isObjectType()) return false;
  return type.getProperties().every((property) => checker.getTypeOfSymbol(property).flags & TypeFlags.Undefined);
}
