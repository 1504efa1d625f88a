// `{ [K in "a" | "b"]: A[K] }` copies fields of `A`, but the checker links them to their declarations only under `keyof A`.
import * as ts from "typescript/ast";
import type { Leaf } from "../declarations/leaf.ts";
import type { Reader } from "../declarations/reader.ts";
import { shapeOf } from "../declarations/shapes.ts";

/** What `find` gives for the declared types from which mapped types in `leaf` copy the field. */
export function throughMappedTypes<T>(reader: Reader, leaf: Leaf, name: string, find: (owner: ts.Node) => T[]): T[] {
  function follow(current: Leaf, isSource: boolean): T[] {
    if (current.kind === "intersection") return current.parts.flatMap((part) => follow(part, isSource));
    const { members, bases } = shapeOf(reader, current);
    const member = members.get(name);
    if (current.kind !== "object" || !member) return [];
    if (isMapped(current)) {
      const found = (member.copiedFrom?.() ?? []).map((source) => reader.step(() => follow(source, true)));
      // The reader may give both branches of a conditional type, so one source alone does not speak for the field.
      return found.every(({ length }) => length > 0) ? found.flat() : [];
    }
    const own = isSource ? find(current.nodes[0]!) : [];
    return own.length > 0 ? own : bases.filter(isMapped).flatMap((base) => follow(base, false));
  }

  let found: T[] = [];
  reader.read(() => {
    found = follow(leaf, false);
    return [];
  });
  return found;
}

function isMapped(leaf: Leaf): boolean {
  return leaf.kind === "object" && leaf.nodes.some((node) => ts.isMappedTypeNode(node));
}
