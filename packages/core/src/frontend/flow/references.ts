import * as ts from "typescript/ast";
import type { Context } from "../types/context.ts";
import { enclosingFunction, nameNodeOf, nodeAt } from "../syntax/nodes.ts";

/** The expressions in `file` that name a declaration: `table`, or `this.table`. A renamed import is not found. */
export function referencesTo(
  { symbols }: Context,
  declaration: ts.Node,
  file: ts.SourceFile = declaration.getSourceFile(),
): ts.Node[] {
  const own = nameNodeOf(declaration);
  if (!own || (!ts.isIdentifier(own) && !ts.isPrivateIdentifier(own))) return [];
  const isLocal = file === declaration.getSourceFile();
  const isField = ts.isParameterDeclaration(declaration) && declaration.getModifiers() !== undefined;
  const scope = (isLocal && !isField && enclosingFunction(declaration)) || file;
  const pattern = new RegExp(`(?<![\\w$])${own.text.replaceAll("$", "\\$")}(?![\\w$])`, "g");
  const names = [...file.text.slice(scope.pos, scope.end).matchAll(pattern)].flatMap(({ index }) => {
    const node = nodeAt(scope, scope.pos + index);
    return node.kind === own.kind && node !== own && node.getStart() === scope.pos + index ? [node] : [];
  });
  symbols.preload(names);
  return names
    .filter((name) => {
      const symbol = symbols.resolve(name);
      return symbol !== undefined && symbols.declarationsOf(symbol).includes(declaration);
    })
    .map((name) => (ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name));
}
