// Asks the grown program what a new variant brings to an expression.
import * as ts from "typescript/ast";
import { type Checker, type Type, TypeFlags } from "typescript/sync";
import { skipNonNull } from "../syntax/references.ts";
import type { Context } from "../types/context.ts";
import { constraintOf, membersOf } from "../types/space.ts";
import { growthsFor, grownProgram } from "./open-types.ts";

/** The members of a type, as they are now and once the open types have grown. */
function beforeAndAfter(
  context: Context,
  ask: (checker: Checker) => Type | undefined,
): [now: readonly Type[], later: readonly Type[]] {
  const membersIn = (checker: Checker): readonly Type[] => {
    const type = ask(checker);
    return type ? membersOf(constraintOf({ checker }, type)) : [];
  };
  return [membersIn(context.checker), membersIn(grownProgram(context, growthsFor(context)).getProject().checker)];
}

/** Whether a reference, or an object on the way to it, gains a variant that narrowing then keeps from this place. */
export function narrowsNewcomerAway(context: Context, reference: ts.Node): boolean {
  const isDeclaredToGrow = (expression: ts.Node): boolean => {
    const node = skipNonNull(expression);
    const [now, later] = beforeAndAfter(context, (checker) => {
      const symbol = checker.getSymbolAtLocation(node);
      return symbol && checker.getTypeOfSymbol(symbol);
    });
    return later.length > now.length || (ts.isAccessExpression(node) && isDeclaredToGrow(node.expression));
  };
  const [now, later] = beforeAndAfter(context, (checker) => checker.getTypeAtLocation(reference));
  const isSame = now.length === later.length && later.every(({ flags }) => flags & TypeFlags.Unit);
  return isSame && isDeclaredToGrow(reference);
}

const PRIMITIVES = [
  TypeFlags.StringLike,
  TypeFlags.NumberLike,
  TypeFlags.BigIntLike,
  TypeFlags.BooleanLike,
  TypeFlags.ESSymbolLike,
  TypeFlags.Nullable,
];

/** Whether a new variant is of a kind, primitive or object, that the expression cannot have today. */
export function gainsKind(context: Context, expression: ts.Node): boolean {
  const kindOf = (type: Type): number =>
    type.isIntersectionType()
      ? Math.max(...type.getTypes().map(kindOf))
      : PRIMITIVES.findIndex((flags) => type.flags & flags);
  const [now, later] = beforeAndAfter(context, (checker) => checker.getTypeAtLocation(expression));
  const kinds = new Set(now.map(kindOf));
  return later.some((type) => !(type.flags & TypeFlags.Any) && !kinds.has(kindOf(type)));
}
