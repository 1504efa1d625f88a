// Follows the base of `update` to where it is made.
import * as ts from "typescript/ast";
import { SymbolFlags, type Type } from "typescript/sync";
import type { Origin } from "../../ast/macros.ts";
import { MAX_DEPTH } from "../../limits.ts";
import { isConstVariable, keyOf, nameNodeOf, unwrap } from "../syntax/nodes.ts";
import type { Context } from "../types/context.ts";
import { membersOf } from "../types/space.ts";
import type { MacroSite } from "./call.ts";

export function originOf(site: MacroSite, base: ts.Node): Origin {
  const { context } = site;
  const { source, isShared } = sourceOf(site, base);
  if (ts.isNewExpression(source) && !isShared) return { kind: "new" };
  const isData = ts.isObjectLiteralExpression(source)
    ? source.properties.every(isDataProperty)
    : ts.isCallExpression(source) && site.uses.calls.get(source) === "withDefaults";
  if (isData) return { kind: "data" };
  const className = membersOf(context.checker.getTypeAtLocation(source))
    .map((type) => classWithPrivateState(context, type))
    .find(Boolean);
  return className ? { kind: "private", className } : { kind: "unknown" };
}

/** Through constants, which share the object, and through `update`, which keeps its kind. */
function sourceOf({ context: { symbols }, uses }: MacroSite, base: ts.Node): { source: ts.Node; isShared: boolean } {
  let source = unwrap(base);
  let isShared = false;
  for (let step = 0; step < MAX_DEPTH; step++) {
    const symbol = ts.isIdentifier(source) ? symbols.resolve(source) : undefined;
    const [declaration] = symbol ? symbols.declarationsOf(symbol) : [];
    const isConstant = declaration && ts.isVariableDeclaration(declaration) && isConstVariable(declaration);
    const updated =
      ts.isCallExpression(source) && uses.calls.get(source) === "update" ? source.arguments[0] : undefined;
    const previous = isConstant ? declaration.initializer : updated;
    if (!previous) break;
    isShared ||= !updated;
    source = unwrap(previous);
  }
  return { source, isShared };
}

function isDataProperty(property: ts.Node): boolean {
  if (ts.isPropertyAssignment(property)) return keyOf(property.name) !== "__proto__";
  return !ts.isAccessorDeclaration(property);
}

/** Goes by where the methods and accessors are declared, which `Pick` and its kin do not hide. */
function classWithPrivateState({ symbols }: Context, type: Type): string | undefined {
  const isPrivate = (member: ts.Node): boolean => nameNodeOf(member)?.kind === ts.SyntaxKind.PrivateIdentifier;
  const isClassMember = ({ kind }: { kind: ts.SyntaxKind }): boolean =>
    kind === ts.SyntaxKind.MethodDeclaration || kind === ts.SyntaxKind.GetAccessor;
  const owner = type
    .getProperties()
    .filter(({ flags, declarations }) => !(flags & SymbolFlags.Prototype) && declarations.some(isClassMember))
    .flatMap((property) => symbols.declarationsOf(property).map(({ parent }) => parent))
    .find((parent) => ts.isClassLikeDeclaration(parent) && parent.members.some(isPrivate));
  return owner && (nameNodeOf(owner)?.getText() ?? type.getSymbol()?.name ?? "class");
}
