// The checker's answers cannot hold half of a surrogate pair, and its questions must not. Its trees can.
import * as ts from "typescript/ast";
import { type Type, TypeFlags } from "typescript/sync";
import type { Context } from "./context.ts";

/** What the three bytes of such a half come out as. */
const GARBLED = "\uFFFD\uFFFD\uFFFD";

export function hasLoneSurrogate(text: string): boolean {
  return /\p{Surrogate}/u.test(text);
}

/** The true text of a type that the checker gives as the string `given`; nothing if it cannot be learnt. */
export function exactText(context: Context, type: Type, given: string): string | undefined {
  if (!given.includes(GARBLED)) return given;
  const { checker, symbols } = context;
  const own = type.isIntersectionType() ? type.getTypes().find((part) => part.isLiteralType()) : type;
  if (!own?.isLiteralType()) return undefined;
  if (own.flags & TypeFlags.EnumLiteral) {
    // The only member of an enum has the symbol of the enum.
    const [declaration] = symbols.declarationsOf(own.getSymbol()!);
    const member = declaration && ts.isEnumDeclaration(declaration) ? declaration.members[0] : declaration;
    const initializer = member && ts.isEnumMember(member) ? member.initializer : undefined;
    return initializer && exactText(context, checker.getTypeAtLocation(initializer), given);
  }
  const node = checker.typeToTypeNode(own);
  return node && ts.isLiteralTypeNode(node) && ts.isStringLiteral(node.literal) ? node.literal.text : undefined;
}
