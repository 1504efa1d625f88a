import * as ts from "typescript/ast";
import { remember } from "../../lazy.ts";
import type { Tag } from "../../spaces/space.ts";
import { DEFAULT_TAGS, docTagsOf, HIDING_TAGS } from "../doc-tags.ts";
import { nameNodeOf } from "../syntax/nodes.ts";
import type { Mark } from "./leaf.ts";

type Governed = "variants" | "fields" | "both" | "nothing";

const marks = new WeakMap<ts.Node, Map<Governed, Mark>>();

export function markOf(declaration: ts.Node, governed: Governed): Mark {
  return remember(
    remember(marks, declaration, () => new Map()),
    governed,
    () => {
      const tags = docTagsOf(declaration);
      const typeTag = (name: string): Tag | undefined => {
        const tag = tags.find((candidate) => candidate.name === name);
        return (
          tag && { typeName: typeNameOf(declaration), place: tag.place, promisesDefaults: /^defaults\b/.test(tag.text) }
        );
      };
      return {
        declaration,
        governsVariants: governed === "variants" || governed === "both",
        governsFields: governed === "fields" || governed === "both",
        nonExhaustive: typeTag("nonExhaustive"),
        exhaustive: typeTag("exhaustive"),
        hides: tags.some(({ name }) => HIDING_TAGS.includes(name)),
        isDefault: tags.some(({ name }) => DEFAULT_TAGS.includes(name)),
      };
    },
  );
}

/** A variant that is written in place has no name, so it is spelled as users would pick it from its union. */
function typeNameOf(declaration: ts.Node): string {
  if (!ts.isTypeLiteralNode(declaration)) return nameNodeOf(declaration)?.getText() ?? "default";
  const discriminant = [...declaration.members].find(
    (member) => ts.isPropertySignatureDeclaration(member) && member.type && ts.isLiteralTypeNode(member.type),
  );
  const field = (discriminant ?? declaration.members[0])?.getText().replace(/[;,]$/, "").replace(/\s+/g, " ");
  const alias = ts.findAncestor(declaration, ts.isTypeAliasDeclaration);
  const isOfAlias = alias && field && alias.type === declaration.parent;
  return isOfAlias ? `Extract<${alias.name.text}, { ${field} }>` : `{ ${field ? `${field}; ` : ""}... }`;
}

/** The mark of one member of a union, an enum or a constant table, if its comment says anything. */
export function memberMarks(member: ts.Node): Mark[] {
  if (docTagsOf(member).length === 0) return [];
  return [markOf(member, ts.isTypeLiteralNode(member) ? "fields" : "nothing")];
}
