// The names that a package exports, through re-exports and namespaces.
import { type Symbol, SymbolFlags } from "typescript/sync";
import type { Declaration, Shape } from "../../semver/surface.ts";
import type { Context } from "../spaces/context.ts";
import { nameNodeOf } from "../syntax/nodes.ts";

type Draft = { -readonly [Key in keyof Declaration]: Declaration[Key] } & { members: Map<string, Declaration> };

export interface TypeReader {
  ofNamedType(symbol: Symbol): Shape;
  enumMembersOf(symbol: Symbol, shape: Shape): Declaration["enumMembers"];
}

/** In a class or enum that merges with a namespace, these are parts of the type and no exports. */
const PARTS = SymbolFlags.ClassMember | SymbolFlags.EnumMember | SymbolFlags.Prototype;

export class Declarations {
  readonly #context: Context;
  readonly #bySymbol = new Map<Symbol, Draft>();

  constructor(context: Context) {
    this.#context = context;
  }

  /** Nothing for what the package does not export. */
  find(symbol: Symbol | undefined): Declaration | undefined {
    return symbol && this.#bySymbol.get(symbol);
  }

  ofModule(module: Symbol): Declaration {
    const declaration = this.#of(module);
    // A default import gets what `export =` names.
    const assigned = [...module.getExports().values()].find(({ name }) => name === "export=");
    if (assigned && !declaration.members.has("default")) declaration.members.set("default", this.#of(assigned));
    return declaration;
  }

  /** Comes after all names are known, since a type refers to the exports that it is written with. */
  readTypes(reader: TypeReader): void {
    for (const [symbol, declaration] of this.#bySymbol) {
      if (!(symbol.flags & SymbolFlags.Type)) continue;
      declaration.shape = reader.ofNamedType(symbol);
      if (symbol.flags & SymbolFlags.Enum) declaration.enumMembers = reader.enumMembersOf(symbol, declaration.shape);
    }
  }

  #of(exported: Symbol): Draft {
    const { checker, symbols } = this.#context;
    // `export { A }` beside a local `namespace A` is an alias and more; its own meaning comes first.
    const symbol = exported.flags & SymbolFlags.Type ? exported : symbols.targetOf(exported);
    if (!symbol) {
      const problem = "it is exported from a module that cannot be found";
      return { localName: exported.name, isValue: false, problem, members: new Map() };
    }
    const known = this.#bySymbol.get(symbol);
    if (known) return known;
    const declaration: Draft = {
      localName: this.#localName(symbol),
      isValue: (symbol.flags & SymbolFlags.Value) !== 0,
      members: new Map(),
    };
    this.#bySymbol.set(symbol, declaration);
    if (symbol.flags & SymbolFlags.Module) {
      const members = checker
        .getExportsOfModule(symbol)
        .filter(({ flags, name }) => !(flags & PARTS) && name !== "export=");
      for (const member of members) declaration.members.set(member.name, this.#of(member));
    }
    return declaration;
  }

  #localName(symbol: Symbol): string {
    if (symbol.flags & SymbolFlags.ValueModule && symbol.name.startsWith('"')) return "default";
    if (symbol.name !== "default") return symbol.name;
    const [node] = this.#context.symbols.declarationsOf(symbol);
    return (node && nameNodeOf(node)?.getText()) ?? symbol.name;
  }
}
