// The members of what `typeof` gives for a module, a namespace or a class, in the order written.
import * as ts from "typescript/ast";
import { hasModifier, nameNodeOf } from "../syntax/nodes.ts";
import type { Reader } from "./reader.ts";

/** The names by which a module or a namespace exports its values. */
export function exportedNames(reader: Reader, module: ts.Node, seen: Set<ts.Node> = new Set()): ts.Node[] {
  if (seen.has(module)) return [];
  seen.add(module);
  const body = ts.isModuleDeclaration(module) ? module.body : module;
  const isAmbient = (module.flags & ts.NodeFlags.Ambient) !== 0;
  return [...((body as Partial<ts.Block> | undefined)?.statements ?? [])].flatMap((statement): ts.Node[] => {
    if (ts.isExportDeclaration(statement)) {
      const { exportClause, moduleSpecifier } = statement;
      if (exportClause)
        return ts.isNamedExports(exportClause) ? exportClause.elements.map(({ name }) => name) : [exportClause.name];
      const target = moduleSpecifier && reader.symbols.resolve(moduleSpecifier);
      return (target ? reader.symbols.declarationsOf(target) : []).flatMap((other) =>
        exportedNames(reader, other, seen),
      );
    }
    if (!isAmbient && !hasModifier(statement, ts.SyntaxKind.ExportKeyword)) return [];
    const declarations = ts.isVariableStatement(statement) ? [...statement.declarationList.declarations] : [statement];
    return declarations.flatMap((declaration) => nameNodeOf(declaration) ?? []).filter((name) => ts.isIdentifier(name));
  });
}

export function staticMembers({ members }: ts.ClassLikeDeclaration): ts.Node[] {
  return [...members].filter((member) => hasModifier(member, ts.SyntaxKind.StaticKeyword));
}
