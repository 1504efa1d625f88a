// Adds a field to an object type, or an element to a tuple.
import * as ts from "typescript/ast";
import type { Insertion } from "../../checker/overlay.ts";
import type { View } from "../../checker/view.ts";
import { remember } from "../../lazy.ts";
import { TOP } from "../declarations/leaf.ts";
import { shapeOf } from "../declarations/shapes.ts";
import { readType } from "../declarations/types.ts";
import { findByText } from "../syntax/nodes.ts";
import type { Context } from "../types/context.ts";
import { append, bodyOf, insert, tupleOf } from "./insertions.ts";

/** `mark` is `?` for an optional field. */
export function addField(context: Context, target: ts.Node, name: string, mark: string): Insertion[] {
  const tuple = tupleOf(target);
  if (tuple) {
    const last = tuple.elements.at(-1);
    const type = last ? (ts.isNamedTupleMember(last) ? last.type : last).getText() : "unknown";
    const isFixed = [...tuple.elements].every(
      (element) =>
        !ts.isRestTypeNode(element) &&
        !ts.isOptionalTypeNode(element) &&
        !(ts.isNamedTupleMember(element) && (element.dotDotDotToken || element.questionToken)),
    );
    return isFixed ? [append(tuple, tuple.elements, `${name}${mark}: ${type}`)] : [];
  }
  const type = `{ ${name}: true }`;
  const body = ts.isTypeNode(target) && !ts.isTypeLiteralNode(target) ? undefined : target;
  // The values of `type Config = typeof standard` are its package's to keep in step.
  const origin = body ?? bodyOf(context, target as ts.TypeNode);
  if (origin && ts.isObjectLiteralExpression(origin))
    return mark ? [] : [insert(origin, origin.properties.pos, `${name}: { ${name}: true },`)];
  if (origin && (body || ts.isTypeLiteralNode(origin)))
    return [insert(origin, (origin as ts.TypeLiteralNode).members.pos, `${name}${mark}: ${type};`)];
  return [insert(target, target.pos, " ("), insert(target, target.end, `) & { ${name}${mark}: ${type} }`)];
}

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
