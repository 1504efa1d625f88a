// The names that a package exports, through re-exports and namespaces.
import { type APIRequestGenerator, type Symbol, SymbolFlags, type Type } from "typescript/sync";
import { remember } from "@everycase/core/lazy.ts";
import type { Atom, Declaration, Shape } from "../surface.ts";
import type { Context } from "@everycase/core/frontend/types/context.ts";
import { valueOf } from "@everycase/core/frontend/types/variants.ts";
import { nameNodeOf } from "@everycase/core/frontend/syntax/nodes.ts";
import { enumMemberKeys } from "./atoms.ts";
import { writtenType } from "./openness.ts";
import { askDeclaredType, inBatches } from "./prefetch.ts";
import { type Scope, Shapes } from "./shapes.ts";

type Draft = { -readonly [Key in keyof Declaration]: Declaration[Key] } & { members: Map<string, Declaration> };

/** In a class or enum that merges with a namespace, these are parts of the type and no exports. */
const PARTS = SymbolFlags.ClassMember | SymbolFlags.EnumMember | SymbolFlags.Prototype;

/** A namespace is a value only by its members, which speak for themselves. */
const VALUES = SymbolFlags.Value & ~SymbolFlags.ValueModule;

/** The declaration of each module, with all that can be reached from it. */
export function readModules(
  context: Context,
  modules: readonly Symbol[],
  scope: Omit<Scope, "exports">,
): Declaration[] {
  const { checker, symbols } = context;
  const drafts = new Map<Symbol, Draft>();
  const namespaces: Symbol[] = [];
  const declare = (exported: Symbol): Draft => {
    // An alias that merges with a local type has a meaning of its own, which comes first.
    const symbol = exported.flags & SymbolFlags.Type ? exported : symbols.targetOf(exported);
    if (!symbol) {
      const problem = "it is exported from a module that cannot be found";
      return { localName: exported.name, isValue: false, problem, members: new Map() };
    }
    return remember(drafts, symbol, () => {
      if (symbol.flags & SymbolFlags.Module) namespaces.push(symbol);
      return {
        localName: localNameOf(context, symbol),
        isValue: (symbol.flags & VALUES) !== 0,
        members: new Map(),
      };
    });
  };

  const roots = modules.map(declare);
  const askExports = (symbol: Symbol): APIRequestGenerator<readonly Symbol[]> => checker.getExportsOfModule.gen(symbol);
  for (const [namespace, members] of inBatches(context, namespaces, askExports)) {
    for (const member of members) {
      if (!(member.flags & PARTS) && member.name !== "export=")
        drafts.get(namespace)!.members.set(member.name, declare(member));
    }
    // A default import gets what `export =` names.
    const assigned =
      modules.includes(namespace) && [...namespace.getExports().values()].find(({ name }) => name === "export=");
    const own = drafts.get(namespace)!.members;
    if (assigned && !own.has("default")) own.set("default", declare(assigned));
  }
  readTypes(context, drafts, scope);
  return roots;
}

function readTypes(context: Context, drafts: ReadonlyMap<Symbol, Draft>, scope: Omit<Scope, "exports">): void {
  const named = [...drafts.keys()].filter(({ flags }) => flags & SymbolFlags.Type);
  const types = [...inBatches(context, named, (symbol) => askDeclaredType(context.checker, symbol))];
  const exports = new Map<Type, Declaration[]>();
  for (const [symbol, type] of types) {
    const sharers = remember(exports, type, () => []);
    const isDeclarer = !(symbol.flags & SymbolFlags.TypeAlias) || type.getAliasSymbol() === symbol;
    sharers.splice(isDeclarer ? 0 : sharers.length, 0, drafts.get(symbol)!);
  }
  const shapes = new Shapes(context, { ...scope, exports });
  for (const [symbol, type] of types) {
    const draft = drafts.get(symbol)!;
    draft.shape = shapes.of(type, writtenType(context, symbol));
    if (symbol.flags & SymbolFlags.Enum) draft.enumMembers = enumMembersOf(context, symbol, draft.shape);
  }
  shapes.finish();
}

/** Unlike the variants, these tell apart two names for one value. */
function enumMembersOf({ checker }: Context, symbol: Symbol, { variants }: Shape): Atom[] {
  const members = [...symbol.getExports().values()].filter(({ flags }) => flags & SymbolFlags.EnumMember);
  const atoms = new Map(variants.filter((variant) => variant.kind === "atom").map((atom) => [atom.key, atom]));
  return members.flatMap((member) => {
    const value = valueOf(checker.getDeclaredTypeOfSymbol(member))?.value;
    const atom = enumMemberKeys(member.name, value)
      .map((key) => atoms.get(key))
      .find(Boolean);
    return atom ? { ...atom, member: member.name, label: `${symbol.name}.${member.name}` } : [];
  });
}

function localNameOf({ symbols }: Context, symbol: Symbol): string {
  // The name of a module is its path.
  if (symbol.name.startsWith('"')) return "default";
  if (symbol.name !== "default") return symbol.name;
  const [node] = symbols.declarationsOf(symbol);
  return (node && nameNodeOf(node)?.getText()) ?? symbol.name;
}
