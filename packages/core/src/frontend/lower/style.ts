// How code that a fix adds must be spelled to compile at its place, and to look like the code around it.
import * as ts from "typescript/ast";
import { type Symbol, SymbolFlags } from "typescript/sync";
import type { Reference, Style } from "../../ast/code.ts";
import type { Span } from "../../files/source.ts";
import { lazy } from "../../lazy.ts";
import { isIdentifierName, spellLiteral } from "../../spaces/spelling.ts";
import { isStandardLibrary } from "../../checker/project.ts";
import type { Context } from "../types/context.ts";
import { typeOfVariant } from "../types/variants.ts";
import { walk } from "../syntax/nodes.ts";

export function styleAt(context: Context, { start, end }: Span, node: () => ts.Node): Style {
  const { checker, source } = context;
  const quote = lazy(() => {
    const first = /["']/.exec(source.text.slice(start, end)) ?? /(?<=\bfrom\s*)["']/.exec(source.text);
    return first?.[0] === "'" ? "'" : '"';
  });
  const errorClass = lazy(() => {
    const symbol = checker.resolveName("Error", SymbolFlags.Value | SymbolFlags.Alias, node());
    return symbol?.declarations.some(({ path }) => isStandardLibrary(path)) ? "Error" : "globalThis.Error";
  });
  return {
    get quote() {
      return quote();
    },
    get semicolon() {
      return /;\s*$/m.test(source.text) ? ";" : "";
    },
    get errorClass() {
      return errorClass();
    },
    hasType: (name) =>
      checker.resolveName(name, SymbolFlags.Type | SymbolFlags.Namespace | SymbolFlags.Alias, node()) !== undefined,
    referenceTo(variant) {
      const type = typeOfVariant(variant);
      const symbol = type?.isIntersectionType() ? undefined : type?.getSymbol();
      return symbol && referenceTo(context, node(), symbol);
    },
  };
}

/** Goes by what names are bound to, since an import may rename an enum and a local may shadow it. */
function referenceTo({ checker, file, symbols }: Context, node: ts.Node, symbol: Symbol): Reference | undefined {
  // The checker gives the only member of an enum the symbol of the enum.
  const chain = symbol.flags & SymbolFlags.Enum ? [...symbol.getExports().values()].slice(0, 1) : [];
  for (let owner: Symbol | undefined = symbol; owner; owner = owner.getParent()) chain.push(owner);
  const pathFrom = (start: Symbol | undefined): string[] | undefined => {
    const index = start ? chain.indexOf(start.getExportSymbol()) : -1;
    return index < 0
      ? undefined
      : chain
          .slice(0, index)
          .map(({ name }) => name)
          .reverse();
  };
  const pathThrough = (module: Symbol): string[] | undefined => {
    for (const exported of module.flags & SymbolFlags.ValueModule ? checker.getExportsOfModule(module) : []) {
      const path = pathFrom(symbols.targetOf(exported));
      if (path) return [exported.name, ...path];
    }
    return undefined;
  };

  const references = [...chain.map(({ name }) => name), ...importedNames(file)].flatMap((root): Reference[] => {
    const binding = checker.resolveName(root, SymbolFlags.Value | SymbolFlags.Alias, node);
    const target = binding && symbols.targetOf(binding);
    const path = target && (pathFrom(target) ?? pathThrough(target));
    if (!path) return [];
    const steps = path.map((name) => (isIdentifierName(name) ? `.${name}` : `[${spellLiteral(name)}]`));
    const isTypeOnly = symbols.declarationsOf(binding).some((found) => ts.isTypeOnlyImportDeclaration(found));
    return [{ text: root + steps.join(""), isTypeOnly }];
  });
  return references.find(({ isTypeOnly }) => !isTypeOnly) ?? references[0];
}

function importedNames(file: ts.SourceFile): string[] {
  const names: string[] = [];
  for (const statement of file.statements) {
    if (!ts.isImportDeclaration(statement)) continue;
    walk(statement, (node) => {
      if (ts.isIdentifier(node)) names.push(node.text);
    });
  }
  return names;
}
