// Most look-ups are for a tag. Going straight to it spares the other members, the base types, and the trees of their files.
import * as ts from "typescript/ast";
import { remember } from "../../lazy.ts";
import { hasModifier, keyOf, nameNodeOf } from "../syntax/nodes.ts";
import { bind, type Leaf } from "./leaf.ts";
import type { Reader } from "./reader.ts";
import { readType } from "./types.ts";

interface Property {
  readonly values: readonly Leaf[];
  readonly declaration: ts.Node;
}

/** Nothing unless it is a property with a written type. As in a shape, what is written last wins. */
export function plainProperty(reader: Reader, leaf: Leaf, name: string, receiver: Leaf = leaf): Property | undefined {
  if (leaf.kind !== "object" || leaf.isStatic) return undefined;
  const declaration = leaf.nodes.map((node) => membersOf(node).get(name)).find(Boolean);
  if (declaration) {
    const isProperty = ts.isPropertySignatureDeclaration(declaration) || ts.isPropertyDeclaration(declaration);
    if (!isProperty || !declaration.type) return undefined;
    const usesThis = /\bthis\b/.test(declaration.type.getText());
    const scope = usesThis ? bind(leaf.scope, [["this", () => [receiver]]]) : leaf.scope;
    return { values: readType(reader, declaration.type, scope), declaration };
  }
  const bases = leaf.nodes.flatMap((node) =>
    ts.isInterfaceDeclaration(node) ? [...(node.heritageClauses?.[0]?.types ?? [])] : [],
  );
  for (const base of bases.reverse()) {
    const found = lastAmong(reader, readType(reader, base, leaf.scope), name, receiver);
    if (found) return found;
  }
  return undefined;
}

function lastAmong(reader: Reader, leaves: readonly Leaf[], name: string, receiver: Leaf): Property | undefined {
  return reader.step(() => {
    for (const leaf of leaves.toReversed()) {
      const found = plainProperty(reader, leaf, name, receiver);
      if (found) return found;
    }
    return undefined;
  });
}

const membersByOwner = new WeakMap<ts.Node, Map<string | undefined, ts.Node>>();

function membersOf(owner: ts.Node): ReadonlyMap<string | undefined, ts.Node> {
  return remember(membersByOwner, owner, () => {
    const hasMembers =
      ts.isInterfaceDeclaration(owner) || ts.isTypeLiteralNode(owner) || ts.isClassLikeDeclaration(owner);
    const members: ts.Node[] = hasMembers ? [...owner.members] : [];
    const named = members.filter((member) => nameNodeOf(member) && !hasModifier(member, ts.SyntaxKind.StaticKeyword));
    return new Map(named.map((member) => [keyOf(nameNodeOf(member)!), member]));
  });
}
