// The values of the names in a `@default` tag. They are looked up where it is written, as the user's file need not import them.
import * as ts from "typescript/ast";
import { type Symbol, SymbolFlags, TypeFlags } from "typescript/sync";
import { isStandardLibrary } from "../../checker/project.ts";
import { MAX_DEPTH } from "../../limits.ts";
import { literal, spaceOf } from "../../spaces/build.ts";
import { soleLiteral, type Space } from "../../spaces/space.ts";
import { isConstAssertion, isConstVariable, unwrap } from "../syntax/nodes.ts";
import { type LookUp, NotConstant, parseConstant } from "./parser.ts";
import type { Context } from "../types/context.ts";
import { lowerSpace } from "../types/space.ts";
import { lowerVariant } from "../types/variants.ts";

export function constantsAt(
  context: Context,
  place: ts.Node,
  budget: { names: number } = { names: 4 * MAX_DEPTH },
): LookUp {
  const { checker, symbols } = context;
  const memberOf = (owner: Symbol, name: string): Symbol | undefined =>
    (owner.flags & SymbolFlags.Namespace ? checker.getMemberInModuleExports(owner, name) : undefined) ??
    checker
      .getTypeOfSymbol(owner)
      .getProperties()
      .find((property) => property.name === name);

  /** A type of one value says it all. Otherwise only the initializer of a `const` does, if nothing can change it. */
  function valueOf(symbol: Symbol): Space | undefined {
    const type = checker.getTypeOfSymbol(symbol);
    const variant = type.isUnionType() || type.flags & TypeFlags.VoidLike ? undefined : lowerVariant(context, type);
    if (variant?.kind === "literal") return spaceOf(variant);
    const [declaration] = symbols.declarationsOf(symbol);
    const initializer =
      declaration && ts.isVariableDeclaration(declaration) && isConstVariable(declaration) && declaration.initializer;
    if (!initializer) return undefined;
    const value = parseConstant(unwrap(initializer).getText(), constantsAt(context, declaration, budget));
    const primitive = soleLiteral(value);
    if (primitive?.isEnumMember) return value;
    if (primitive) return spaceOf({ ...literal(primitive.value), declaredAs: lowerSpace(context, type) });
    if (isFrozen(initializer)) return value;
    throw new NotConstant(
      `the contents of \`${symbol.name}\` can be changed`,
      `declare \`${symbol.name}\` with \`as const\``,
    );
  }

  return (path) => {
    if (--budget.names < 0) throw new NotConstant("its constants refer to each other too often");
    const [first, ...rest] = path;
    const root = checker.resolveName(first!, SymbolFlags.Value | SymbolFlags.Namespace | SymbolFlags.Alias, place);
    let symbol = root && symbols.targetOf(root);
    const isStandard = symbol?.declarations.some((declaration) => isStandardLibrary(declaration.path));
    let value = isStandard ? standardConstant(path) : undefined;
    for (const name of rest) {
      const member = symbol && memberOf(symbol, name);
      symbol = member && symbols.targetOf(member);
    }
    value ??= symbol && valueOf(symbol);
    if (value) return value;
    // A part of a constant that can be changed has that for its cause.
    if (symbol && rest.length > 0) valueOf(symbols.targetOf(root!)!);
    throw new NotConstant(`\`${path.join(".")}\` ${symbol ? "has no constant value" : "is not in scope there"}`);
  };
}

function isFrozen(node: ts.Node): boolean {
  return isConstAssertion(node) || (ts.isSatisfiesExpression(node) && isFrozen(node.expression));
}

/** `Number.MAX_SAFE_INTEGER` and `Math.PI` are declared as mere numbers, and are the same everywhere. */
function standardConstant([owner, name = "", extra]: readonly string[]): Space | undefined {
  const holder = owner === "Number" ? Number : owner === "Math" ? Math : undefined;
  const value: unknown = holder && extra === undefined && /^[A-Z]/.test(name) ? Reflect.get(holder, name) : undefined;
  return typeof value === "number" ? spaceOf(literal(value)) : undefined;
}
