// The unions that are written in the pattern of a `when` arm.
import * as ts from "typescript/ast";
import type { Alternative } from "../../ast/macros.ts";
import { spaceOf, withPart } from "../../spaces/build.ts";
import type { Space } from "../../spaces/space.ts";
import { keyOf, spanOf } from "../syntax/nodes.ts";
import type { Context } from "../types/context.ts";
import { spaceOfTypeNode } from "../types/space.ts";

/** The unions inside `node`, outermost first. `inWhole` puts a space in the place of `node` in the arm's pattern. */
export function innerUnions(
  context: Context,
  node: ts.TypeNode,
  inWhole: (space: Space) => Space = (space) => space,
): Alternative[][] {
  if (!node.getText().includes("|")) return [];
  if (ts.isParenthesizedTypeNode(node)) return innerUnions(context, node.type, inWhole);
  if (ts.isUnionTypeNode(node)) return [...node.types].flatMap((member) => innerUnions(context, member, inWhole));
  return partsOf(node).flatMap(([name, written]) => {
    const [variant] = spaceOfTypeNode(context, node).members;
    if (variant?.kind !== "object" && variant?.kind !== "tuple") return [];
    const inPlace = (space: Space): Space => inWhole(spaceOf(withPart(variant, name, space)));
    return [alternativesOf(context, written, inPlace), ...innerUnions(context, written, inPlace)].filter(
      ({ length }) => length > 0,
    );
  });
}

/** None unless `node` is a union. */
export function alternativesOf(
  context: Context,
  node: ts.TypeNode,
  inWhole: (space: Space) => Space = (space) => space,
): Alternative[] {
  if (ts.isParenthesizedTypeNode(node)) return alternativesOf(context, node.type, inWhole);
  if (!ts.isUnionTypeNode(node)) return [];
  return node.types.map((member) => ({
    span: spanOf(member),
    text: member.getText(),
    pattern: inWhole(spaceOfTypeNode(context, member)),
  }));
}

/** A rest is left out: `("a" | "b")[]` is more than `"a"[] | "b"[]`. */
function partsOf(node: ts.TypeNode): [name: string, type: ts.TypeNode][] {
  if (ts.isTypeLiteralNode(node)) {
    return [...node.members].flatMap((member): [string, ts.TypeNode][] => {
      if (!ts.isPropertySignatureDeclaration(member) || !member.type) return [];
      const name = keyOf(member.name);
      return name === undefined ? [] : [[name, member.type]];
    });
  }
  const elements = ts.isTupleTypeNode(node) ? [...node.elements] : [];
  const isRest = (element: ts.Node): boolean => element.getText().startsWith("...");
  const [first, last] = [elements.findIndex(isRest), elements.findLastIndex(isRest)];
  return elements.flatMap((element, index): [string, ts.TypeNode][] => {
    const type = ts.isNamedTupleMember(element) ? element.type : element;
    if (first < 0 || index < first) return [[String(index), type]];
    return index > last ? [[String(index - elements.length), type]] : [];
  });
}
