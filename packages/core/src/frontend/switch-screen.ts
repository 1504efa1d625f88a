// Fetching a tree costs more than all the questions about it. Most switches name every value of their subject, and
// for plain ones the checker can confirm that by position. Any doubt is left to the real check, on the tree.
import { type Type, TypeFlags } from "typescript/sync";
import { literalId } from "../spaces/build.ts";
import type { View } from "./project/view.ts";
import { constraintOf, membersOf } from "./spaces/space.ts";
import { valueOf } from "./spaces/variants.ts";
import type { SwitchOutline } from "./syntax/switch-outline.ts";

const TYPEOF_FLAGS = {
  string: TypeFlags.StringLike,
  number: TypeFlags.NumberLike,
  bigint: TypeFlags.BigIntLike,
  boolean: TypeFlags.BooleanLike,
  symbol: TypeFlags.ESSymbolLike,
  undefined: TypeFlags.VoidLike,
  object: TypeFlags.Null,
  function: 0,
};

function positionsOf(outlines: readonly SwitchOutline[]): number[] {
  return outlines.flatMap(({ subject, namedLabels }) => [subject, ...namedLabels]);
}

export function askAboutSwitches(
  { checker, environment }: View,
  file: string,
  outlines: readonly SwitchOutline[],
): void {
  // The first step of the generator is the request that `nameEveryValue` will make.
  const { value } = checker.getTypeAtPosition.gen(file, positionsOf(outlines)).next();
  const { method, params } = value as { method: string; params: unknown };
  environment.process?.askAhead(method, params);
}

export function nameEveryValue(view: View, file: string, outlines: readonly SwitchOutline[]): boolean {
  if (outlines.length === 0) return true;
  const positions = positionsOf(outlines);
  const answers = view.checker.getTypeAtPosition(file, positions);
  const types = new Map(positions.map((position, index) => [position, answers[index]]));
  return outlines.every(({ subject, isTypeof, literalLabels, namedLabels }) => {
    const type = types.get(subject);
    if (!type) return false;
    const named = namedLabels
      .flatMap((label) => (types.get(label) && valueOf(types.get(label)!)) ?? [])
      .map(({ value }) => value);
    const ids = new Set([...literalLabels, ...named].map(literalId));
    const members = membersOf(constraintOf(view, type));
    return members.every((member) =>
      isTypeof ? typeofResultsOf(member).every((result) => ids.has(literalId(result))) : isNamed(member, ids),
    );
  });
}

function typeofResultsOf({ flags }: Type): string[] {
  const known = Object.entries(TYPEOF_FLAGS).flatMap(([result, flag]) => (flags & flag ? [result] : []));
  return known.length > 0 ? known : Object.keys(TYPEOF_FLAGS);
}

/** What is no single value, such as `string`, needs no case. */
function isNamed(member: Type, ids: ReadonlySet<string>): boolean {
  const single = valueOf(member);
  if (single) return ids.has(literalId(single.value));
  const parts = member.isIntersectionType() ? member.getTypes() : [member];
  return parts.every(({ flags }) => !(flags & (TypeFlags.UniqueESSymbol | TypeFlags.Enum)));
}
