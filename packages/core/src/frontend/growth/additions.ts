// Writes what a minor release could add to an open type: a variant, or a required field.
// The addition is the mildest of its kind. A new variant has all that the others have in common, and what the type is
// derived from grows with it, since its author could not do otherwise.
import * as ts from "typescript/ast";
import type { Insertion } from "../../checker/overlay.ts";
import type { Tag } from "../../spaces/space.ts";
import { type Mark, TOP } from "../declarations/leaf.ts";
import { readNamedType } from "../declarations/references.ts";
import type { Context } from "../types/context.ts";
import { addField, typeOfNewField } from "./fields.ts";
import { implementersOf, lookAlikesOf } from "./followers.ts";
import { digest, FRESH_PREFIX, tupleOf } from "./insertions.ts";
import { addEnumMember, addVariant } from "./variants.ts";

export interface Growth {
  /** Equal ids mean equal insertions. */
  readonly id: string;
  readonly tag: Tag;
  readonly gains: "variant" | "field";
  readonly insertions: readonly Insertion[];
  /** For a field: the same, if it were optional. */
  readonly optional?: Growth | undefined;
}

/** `tags` are by the declaration that bears each. That is a type node where the config names a field. */
export function growthsOf(context: Context, tags: ReadonlyMap<ts.Node, Tag>): Growth[] {
  const mayGainField = (node: ts.Node): boolean =>
    !ts.isEnumDeclaration(node) && !ts.isUnionTypeNode(ts.isTypeAliasDeclaration(node) ? node.type : node);
  const newFields = [...tags].flatMap(([node, tag]) => (mayGainField(node) ? [newFieldOf(context, node, tag)] : []));
  return [...tags].flatMap(([node, tag]) => growthsOfOne(context, node, tag, [...new Set(newFields)]));
}

/** A package may declare a type twice, for ES modules and for CommonJS. Both get the same field. */
function newFieldOf({ view }: Context, declaration: ts.Node, { typeName }: Tag): string {
  return FRESH_PREFIX + digest(`${view.packageOf(declaration.getSourceFile().fileName)} ${typeName}`);
}

function growthsOfOne(context: Context, declaration: ts.Node, tag: Tag, newFields: readonly string[]): Growth[] {
  const id = digest(`${declaration.getSourceFile().fileName} ${declaration.pos} ${declaration.kind}`);
  const variant = (insertions: readonly Insertion[]): Growth => ({ id: `v${id}`, tag, gains: "variant", insertions });
  const field = (target: ts.Node): Growth => {
    // A type that the config lists may be of the user's own package, whose classes get no such allowance.
    const isForeign = context.tags.isForeign(declaration);
    const owners = [
      target,
      ...(isForeign ? [...implementersOf(context, declaration), ...lookAlikesOf(context, target)] : []),
    ];
    const name = newFieldOf(context, declaration, tag);
    const type = typeOfNewField(context, target, name);
    const growth = (mark: string): Growth => ({
      id: `f${id}${mark}${owners.length}`,
      tag,
      gains: "field",
      insertions: owners.flatMap((owner) => addField(context, owner, { name, type, mark })),
    });
    return { ...growth(""), optional: growth("?") };
  };
  if (ts.isEnumDeclaration(declaration)) return [variant(addEnumMember(context, declaration).insertions)];
  if (ts.isInterfaceDeclaration(declaration) || ts.isClassDeclaration(declaration) || ts.isTypeLiteralNode(declaration))
    return [field(declaration)];
  const node = ts.isTypeAliasDeclaration(declaration) ? declaration.type : declaration;
  if (!ts.isTypeNode(node)) return [];
  if (tupleOf(node)) return [field(node)];

  const { governsVariants = true, governsFields = false } = markOfAlias(context, declaration) ?? {};
  return [
    ...(governsFields ? [field(node)] : []),
    ...(governsVariants ? [variant(addVariant(context, node, newFields))] : []),
  ];
}

function markOfAlias({ reader, symbols }: Context, declaration: ts.Node): Mark | undefined {
  const symbol = ts.isTypeAliasDeclaration(declaration) ? symbols.resolve(declaration.name) : undefined;
  const leaves = symbol ? reader.read(() => readNamedType(reader, symbol, [], TOP)) : [];
  return leaves[0]?.marks.find((mark) => mark.declaration === declaration);
}
