// What an author would have to change along with an open object type, in the same package.
import * as ts from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import type { View } from "../../checker/view.ts";
import { remember } from "../../lazy.ts";
import { TOP } from "../declarations/leaf.ts";
import { shapeOf } from "../declarations/shapes.ts";
import { readType } from "../declarations/types.ts";
import { findByText, keyOf, nameNodeOf, outermost, walk } from "../syntax/nodes.ts";
import type { Context } from "../types/context.ts";
import { tupleOf, typeDeclaredBy } from "./insertions.ts";

class Implementers {
  readonly byPackage = new Map<string | undefined, Map<ts.Node, ts.Node[]>>();
}

/** The classes of a type's own package that implement it. Their author would add the field to them too. */
export function implementersOf({ view, reader }: Context, declaration: ts.Node): readonly ts.Node[] {
  const root = view.packageOf(declaration.getSourceFile().fileName);
  const byDeclaration = remember(view.service(Implementers).byPackage, root, () => {
    const found = new Map<ts.Node, ts.Node[]>();
    for (const { parent, types } of implementsClauses(view, root)) {
      const leaves = reader.read(() =>
        [...types]
          .flatMap((type) => readType(reader, type, TOP))
          .flatMap((leaf) => [leaf, ...shapeOf(reader, leaf).bases]),
      );
      for (const mark of leaves.flatMap(({ marks }) => marks)) remember(found, mark.declaration, () => []).push(parent);
    }
    return found;
  });
  return byDeclaration.get(declaration) ?? [];
}

function implementsClauses(view: View, root: string | undefined): ts.HeritageClause[] {
  return view.layout
    .filesOfPackage(root)
    .filter((file) => view.connection.disk.read(file)?.includes("implements"))
    .flatMap((file) => findByText(view.program.getSourceFile(file)!, /\bimplements\b/g, ts.isHeritageClause));
}

class Presets {
  readonly byPackage = new Map<string | undefined, { node: ts.Node; keys: readonly (string | undefined)[] }[]>();
}

/**
 * The nameless types of the package's constants and results that have just the fields of `target`.
 * `export const standard = { … } satisfies Config` is declared with such a type, and is how users are told to get a value.
 */
export function lookAlikesOf(context: Context, target: ts.Node): ts.Node[] {
  const { view } = context;
  const root = view.packageOf(target.getSourceFile().fileName);
  const presets = remember(view.service(Presets).byPackage, root, () =>
    presetsOf(view, root).map((node) => ({
      node,
      keys: [...(ts.isTypeLiteralNode(node) ? node.members : node.properties)].map((member) => {
        const name = nameNodeOf(member);
        return name && keyOf(name);
      }),
    })),
  );
  if (presets.length === 0 || tupleOf(target)) return [];
  const fields = typeDeclaredBy(context, target).getProperties();
  const isAlike = (keys: readonly (string | undefined)[]): boolean =>
    keys.length > 0 &&
    keys.every((key) => fields.some(({ name }) => name === key)) &&
    fields.every(({ name, flags }) => flags & SymbolFlags.Optional || keys.includes(name));
  return presets.flatMap(({ node, keys }) => (isAlike(keys) ? [node] : []));
}

const MAY_HOLD_PRESET = /(?:\bconst\s+[\w$]+\s*[:=]|\)\s*(?::|=>))\s*(?:(?:Readonly|Promise)<)?\{/;

function presetsOf(view: View, root: string | undefined): (ts.TypeLiteralNode | ts.ObjectLiteralExpression)[] {
  const found: (ts.TypeLiteralNode | ts.ObjectLiteralExpression)[] = [];
  const isWrapper = (node: ts.Node): boolean =>
    ts.isTypeReferenceNode(node) && ["Readonly", "Promise"].includes(node.typeName.getText());
  const isGiven = (type: ts.Node): boolean => {
    const { parent } = type;
    if (isWrapper(parent)) return isGiven(parent);
    const gives = ts.isVariableDeclaration(parent) || ts.isFunctionDeclaration(parent) || ts.isFunctionTypeNode(parent);
    return gives && parent.type === type && (!ts.isFunctionTypeNode(parent) || isGiven(parent));
  };
  for (const file of view.layout.filesOfPackage(root)) {
    if (!MAY_HOLD_PRESET.test(view.connection.disk.read(file) ?? "")) continue;
    walk(view.program.getSourceFile(file)!, (node) => {
      if (ts.isTypeLiteralNode(node) && isGiven(node)) found.push(node);
      const isConstant = ts.isObjectLiteralExpression(node) && ts.isVariableDeclaration(outermost(node).parent);
      if (isConstant) found.push(node);
      return (
        !ts.isBlock(node) &&
        !ts.isInterfaceDeclaration(node) &&
        !ts.isTypeAliasDeclaration(node) &&
        !ts.isClassDeclaration(node)
      );
    });
  }
  return found;
}
