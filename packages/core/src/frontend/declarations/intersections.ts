import * as ts from "typescript/ast";
import { areValues, isProblem, type Leaf } from "./leaf.ts";
import type { Reader } from "./reader.ts";

/** The type of a field that two parts of an intersection declare. The narrower gives the order. */
export function intersectFields(reader: Reader, left: readonly Leaf[], right: readonly Leaf[]): readonly Leaf[] {
  if (left.length === 0 || right.length === 0) return [...left, ...right];
  if ([left, right].every((side) => side.some(({ kind }) => kind === "function"))) return [...left, ...right];
  if ([left, right].every((side) => side.some(({ kind }) => kind === "value"))) {
    const [narrow, wide] = left.length < right.length ? [left, right] : [right, left];
    return valuesWithin(narrow, wide) ?? [...narrow, ...wide];
  }
  return intersect(reader, left, right, left[0]!.at);
}

/** Nothing if they share no value, which more likely means that a conditional was read too widely than `never`. */
function valuesWithin(leaves: readonly Leaf[], filter: readonly Leaf[]): readonly Leaf[] | undefined {
  if (!areValues(filter)) return undefined;
  const allowed = new Set(filter.map((leaf) => leaf.kind === "value" && leaf.value));
  const kept = leaves.filter((leaf) => leaf.kind !== "value" || allowed.has(leaf.value));
  return kept.some(({ kind }) => kind === "value") ? kept : undefined;
}

export function intersect(
  reader: Reader,
  left: readonly Leaf[],
  right: readonly Leaf[],
  at: ts.Node | undefined,
): Leaf[] {
  const isWhole = (leaf: Leaf): boolean => leaf.kind === "value" || isProblem(leaf);
  const addsNothing = (leaf: Leaf): boolean =>
    leaf.kind === "plain" ||
    (leaf.kind === "object" && leaf.nodes.every((node) => ts.isTypeLiteralNode(node) && node.members.length === 0));
  const both = (valuesWithin(left, right) ?? left).flatMap((a): Leaf[] => {
    if (isWhole(a)) return [a];
    reader.spend(right.length);
    return right.map((b) => {
      if (isWhole(b) || addsNothing(a)) return b;
      return addsNothing(b)
        ? a
        : {
            kind: "intersection",
            parts: [a, b],
            at: left.length > 1 ? a.at : right.length > 1 ? b.at : at,
            marks: [...a.marks, ...b.marks],
          };
    });
  });
  return [...both, ...right.filter(isProblem)];
}
