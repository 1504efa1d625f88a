import type { types } from "@babel/core";

type Node = types.Node;

/** A node, and the field of its parent that holds it. */
export interface Slot {
  readonly node: Node;
  readonly parent: Node;
  readonly key: string;
}

export function fieldsOf(node: Node): Record<string, unknown> {
  return node as unknown as Record<string, unknown>;
}

/** Visits the nodes below `root`, parents first. `visit` returns whether to go below the node too. */
export function walk(t: typeof types, root: Node, visit: (slot: Slot, index: number) => boolean): void {
  const parents = [root];
  for (let parent; (parent = parents.pop());) {
    for (const key of t.VISITOR_KEYS[parent.type] ?? []) {
      const field = fieldsOf(parent)[key] as Node | (Node | null)[] | null | undefined;
      (Array.isArray(field) ? field : [field]).forEach((node, index) => {
        if (node && visit({ node, parent, key }, index)) parents.push(node);
      });
    }
  }
}

export function listOf({ parent, key }: Slot): Node[] | undefined {
  const field = fieldsOf(parent)[key];
  return Array.isArray(field) ? field : undefined;
}

export function put(slot: Slot, node: Node, index?: number): void {
  const list = listOf(slot);
  if (list) list[index ?? list.indexOf(slot.node)] = node;
  else fieldsOf(slot.parent)[slot.key] = node;
}
