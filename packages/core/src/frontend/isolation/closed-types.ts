// A type is closed if it is made of written parts alone: no global, no inferred value, no type parameter. Other files can
// then change it only by augmenting one of the modules on the way. Any form that is not listed here is not closed.
import * as ts from "typescript/ast";
import { type Symbol, SymbolFlags } from "typescript/sync";
import { isStandardLibrary } from "../../checker/project.ts";
import type { View } from "../../checker/view.ts";
import { parentOf, resolvePath } from "../../files/paths.ts";
import { Symbols } from "../symbols.ts";
import { isConstVariable, literalOf } from "../syntax/nodes.ts";

export interface Closed {
  /** A primitive or an array also has the members of a global interface, which `keyof` and `extends` can see. */
  readonly shape: "primitives" | "records" | "other";
  /** The files through which an augmentation could change it. There is none for an alias that is imported straight from its file. */
  readonly exposedIn: readonly string[];
}

const { SyntaxKind } = ts;
const PRIMITIVES: Closed = { shape: "primitives", exposedIn: [] };
const KEYWORDS = new Set([
  SyntaxKind.BigIntKeyword,
  SyntaxKind.BooleanKeyword,
  SyntaxKind.LiteralType,
  SyntaxKind.NeverKeyword,
  SyntaxKind.NumberKeyword,
  SyntaxKind.StringKeyword,
  SyntaxKind.UndefinedKeyword,
]);

export class ClosedTypes {
  readonly #symbols: Symbols;
  readonly #known = new Map<Symbol, Closed | undefined>();

  constructor(view: View) {
    this.#symbols = view.service(Symbols);
  }

  of(node: ts.Node | undefined): Closed | undefined {
    if (!node) return undefined;
    const all = (nodes: readonly ts.Node[], shape?: Closed["shape"]): Closed | undefined =>
      joined(
        nodes.map((part) => this.of(part)),
        shape,
      );
    if (KEYWORDS.has(node.kind)) return PRIMITIVES;
    if (ts.isUnionTypeNode(node)) return all(node.types);
    if (ts.isTupleTypeNode(node)) return all(node.elements, "other");
    if (ts.isArrayTypeNode(node)) return all([node.elementType], "other");
    if (ts.isParenthesizedTypeNode(node) || ts.isNamedTupleMember(node) || ts.isOptionalTypeNode(node))
      return this.of(node.type);
    if (ts.isTemplateLiteralTypeNode(node))
      return all(
        node.templateSpans.map(({ type }) => type),
        "primitives",
      );
    if (ts.isIndexedAccessTypeNode(node)) return all([node.objectType, node.indexType], "other");
    if (
      ts.isTypeLiteralNode(node) ||
      (ts.isInterfaceDeclaration(node) && !node.heritageClauses && !node.typeParameters)
    )
      return all(node.members, "records");
    if (ts.isPropertySignatureDeclaration(node))
      return ts.isComputedPropertyName(node.name) ? undefined : this.of(node.type);
    if (ts.isTypeAliasDeclaration(node)) return node.typeParameters ? undefined : this.of(node.type);
    if (ts.isEnumMember(node)) return this.of(node.parent);
    if (ts.isEnumDeclaration(node))
      return node.members.every(({ initializer }) => !initializer || literalOf(initializer)) ? PRIMITIVES : undefined;
    if (ts.isVariableDeclaration(node)) return constantOf(node);
    if (ts.isTypeOperatorNode(node)) {
      const operand = this.of(node.type);
      if (node.operator === SyntaxKind.ReadonlyKeyword) return operand;
      return node.operator === SyntaxKind.KeyOfKeyword && operand?.shape === "records"
        ? joined([operand], "primitives")
        : undefined;
    }
    if (ts.isTypeQueryNode(node)) {
      const isEnum = (this.#symbols.resolve(node.exprName)?.flags ?? 0) & SymbolFlags.Enum;
      return node.typeArguments ? undefined : joined([this.named(node.exprName)], isEnum ? "records" : undefined);
    }
    if (ts.isTypeReferenceNode(node)) return node.typeArguments ? this.#filter(node) : this.named(node.typeName);
    return undefined;
  }

  /** Of a type, an enum member or a constant, by its name. */
  named(name: ts.Node): Closed | undefined {
    const symbol = this.#symbols.resolve(name);
    if (!symbol?.declarations.length || symbol.declarations.some(({ path }) => isStandardLibrary(path)))
      return undefined;
    const declarations = this.#symbols.declarationsOf(symbol);
    if (!this.#known.has(symbol)) {
      // A type that holds itself is rare enough to leave to the whole program.
      this.#known.set(symbol, undefined);
      const parts = declarations.map((declaration) => this.of(declaration));
      // A constant and the type of its values often share a name.
      this.#known.set(symbol, joined(parts));
    }
    const home = declarations[0]!.getSourceFile().fileName;
    const isExposed =
      symbol.flags & (SymbolFlags.Interface | SymbolFlags.Enum | SymbolFlags.EnumMember) ||
      !this.#leadsStraightTo(name, home);
    return joined([this.#known.get(symbol)], undefined, isExposed ? [home] : []);
  }

  /** `Exclude`, `Extract` and `NonNullable`. An alias of the library's cannot be declared again, but an augmentation can shadow it. */
  #filter({ typeName, typeArguments }: ts.TypeReferenceNode): Closed | undefined {
    const declarations = this.#symbols.resolve(typeName)?.declarations ?? [];
    if (
      !/^(?:Exclude|Extract|NonNullable)$/.test(typeName.getText()) ||
      !isStandardLibrary(declarations[0]?.path ?? "")
    )
      return undefined;
    const [subject, filter = PRIMITIVES] = typeArguments!.map((argument) => this.of(argument) ?? null);
    if (!subject || filter?.shape !== "primitives") return undefined;
    return joined([subject, filter], subject.shape, [typeName.getSourceFile().fileName]);
  }

  /** An ambient module can take the place of any name but a relative one, and can shadow what `export *` brings. */
  #leadsStraightTo(name: ts.Node, home: string): boolean {
    const binding = ts.isIdentifier(name) ? this.#symbols.bindingOf(name) : undefined;
    if (!binding) return false;
    if (!(binding.flags & SymbolFlags.Alias)) return true;
    const [declaration] = this.#symbols.declarationsOf(binding);
    const statement = declaration && ts.findAncestor(declaration, ts.isImportDeclaration);
    const specifier = statement && literalOf(statement.moduleSpecifier)?.value;
    if (typeof specifier !== "string" || !/^\.\.?\//.test(specifier)) return false;
    const stemOf = (file: string): string => file.replace(/(?:\/index)?(?:\.[cm]?[jt]sx?)?$/, "");
    return stemOf(resolvePath(parentOf(name.getSourceFile().fileName), specifier)) === stemOf(home);
  }
}

export function joined(
  parts: readonly (Closed | undefined)[],
  shape?: Closed["shape"],
  exposedIn: readonly string[] = [],
): Closed | undefined {
  if (!parts.every((part) => part !== undefined)) return undefined;
  const shapes = new Set(parts.map((part) => part.shape));
  return {
    shape: shape ?? (shapes.size === 1 ? parts[0]!.shape : "other"),
    exposedIn: [...new Set([...exposedIn, ...parts.flatMap((part) => part.exposedIn)])],
  };
}

/** `const states = ["solid", "gas"] as const` */
function constantOf(declaration: ts.VariableDeclaration): Closed | undefined {
  const { type, initializer } = declaration;
  if (type || !initializer || !isConstVariable(declaration)) return undefined;
  if (
    !ts.isAsExpression(initializer) ||
    initializer.type.getText() !== "const" ||
    !isWrittenOut(initializer.expression)
  )
    return undefined;
  return { shape: ts.isObjectLiteralExpression(initializer.expression) ? "records" : "other", exposedIn: [] };
}

function isWrittenOut(node: ts.Node): boolean {
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isWrittenOut);
  if (ts.isObjectLiteralExpression(node)) return node.properties.every(isWrittenOut);
  if (ts.isPropertyAssignment(node)) return !ts.isComputedPropertyName(node.name) && isWrittenOut(node.initializer);
  return literalOf(node) !== undefined;
}
