// A finding says that a variant can fail every test. Narrowing errs towards saying so, even of tests that it follows.
import * as ts from "typescript/ast";
import { type Type, TypeFlags } from "typescript/sync";
import { referenceKey } from "../syntax/references.ts";
import type { Context } from "../types/context.ts";
import { constraintOf, membersOf } from "../types/space.ts";
import type { Ladder } from "./ladders.ts";
import { operandsOf, type Rung } from "./tests.ts";

/**
 * The tests that need a further condition to hold, where other rungs speak of that condition too. Together they may
 * cover the variant, as `isLeft(a) && isLeft(b)` and `isLeft(a) && isRight(b)` do, and narrowing does not see it.
 */
export function jointTests({ conditions }: Ladder, rungs: readonly Rung[]): Rung[] {
  const rootOf = (node: ts.Node): string | undefined =>
    ts.isAccessExpression(node) ? rootOf(node.expression) : referenceKey(node);
  const own = rootOf(rungs[0]!.subject);
  // Fields of the subject are told apart. Of anything else, one field may say something about another.
  const namesIn = (node: ts.Node): string[] => {
    const key = ts.isIdentifier(node) || ts.isAccessExpression(node) ? referenceKey(node) : undefined;
    if (key !== undefined) return [rootOf(node) === own ? key : (rootOf(node) ?? key)];
    const names: string[] = [];
    node.forEachChild((child) => void names.push(...namesIn(child)));
    return names;
  };
  return rungs.filter(({ node, index, isEnough }) => {
    if (isEnough) return false;
    const further = operandsOf(conditions[index]!).filter((other) => !other.isEnough && other.node !== node);
    const elsewhere = new Set([
      ...conditions.flatMap((condition, at) => (at === index ? [] : namesIn(condition))),
      // `(kind === "a" && on) || (kind === "a" && !on)`
      ...further
        .flatMap((other) => namesIn(other.node))
        .filter((name, at, all) => name !== rungs[0]!.key && all.indexOf(name) < at),
    ]);
    const isOwnTest = (operand: ts.Node): boolean => rungs.some((rung) => rung.node === operand);
    return further.some((other) => !isOwnTest(other.node) && namesIn(other.node).some((name) => elsewhere.has(name)));
  });
}

/**
 * Whether a guard takes `member` at run time although narrowing keeps it, which happens when only type arguments or
 * `readonly` are in the way: `Array.isArray` and a readonly array, or `isLayer` and a `Layer` of other arguments.
 */
export function mayBeGuarded({ checker }: Context, guarded: Type, member: Type): boolean {
  return membersOf(guarded).some((type) => {
    if (checker.isArrayType(type)) {
      const isOfAnything = type.isTypeReference() && checker.getTypeArguments(type)[0]!.flags & TypeFlags.AnyOrUnknown;
      return Boolean(isOfAnything) && checker.isArrayLikeType(member);
    }
    const isOfAnything = (argument: Type): boolean =>
      Boolean(argument.flags & (TypeFlags.AnyOrUnknown | TypeFlags.Never));
    if (!type.isTypeReference() || !checker.getTypeArguments(type).some(isOfAnything)) return false;
    const own = new Map(member.getProperties().map((field) => [field.escapedName, field]));
    const fields = type.getProperties();
    return (
      fields.length > 0 &&
      fields.every((field) => {
        const other = own.get(field.escapedName);
        const wanted = other && checker.getTypeOfSymbol(field);
        if (!wanted) return false;
        return (
          !(wanted.flags & TypeFlags.Literal) || checker.isTypeAssignableTo(checker.getTypeOfSymbol(other), wanted)
        );
      })
    );
  });
}

/** Earlier tests make a union such as `{} | null` of a value that may be anything. Its members are no variants. */
export function isAnything(context: Context, subject: ts.Node): boolean {
  const { checker } = context;
  const symbol = checker.getSymbolAtLocation(subject);
  const declared = symbol && constraintOf(context, checker.getTypeOfSymbol(symbol));
  if (!declared || !(declared.flags & (TypeFlags.AnyOrUnknown | TypeFlags.TypeParameter))) return false;
  return membersOf(constraintOf(context, checker.getTypeAtLocation(subject))).some(
    (member) => member.flags & TypeFlags.NonPrimitive || (member.isObjectType() && member.getProperties().length === 0),
  );
}
