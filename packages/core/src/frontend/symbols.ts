import * as ts from "typescript/ast";
import { type Checker, type Symbol, SymbolFlags } from "typescript/sync";
import { remember } from "../lazy.ts";
import type { Problem } from "../spaces/space.ts";
import { isStandardLibrary } from "../checker/project.ts";
import type { View } from "../checker/view.ts";
import { whyMissing } from "./missing-module.ts";
import { placeOf } from "./syntax/nodes.ts";

/** Names, resolved by the checker and remembered. */
export class Symbols {
  readonly #view: View;
  readonly #checker: Checker;
  readonly #bindings = new Map<ts.Node, Symbol | undefined>();
  readonly #targets = new Map<Symbol, Symbol | undefined>();
  readonly #syntaxErrors = new Map<ts.SourceFile, Problem | undefined>();

  constructor(view: View) {
    this.#view = view;
    this.#checker = view.checker;
  }

  /** Asks about many names at once. */
  preload(names: readonly ts.Node[]): void {
    const fresh = names.filter((name) => !this.#bindings.has(name) && !isShorthand(name));
    if (fresh.length < 2) return;
    this.#checker.getSymbolAtLocation(fresh).forEach((symbol, index) => this.#bindings.set(fresh[index]!, symbol));
  }

  /** What a name is bound to in its own file: for an import, the import. */
  bindingOf(name: ts.Node): Symbol | undefined {
    return remember(this.#bindings, name, () =>
      isShorthand(name)
        ? this.#checker.getShorthandAssignmentValueSymbol(name.parent)
        : this.#checker.getSymbolAtLocation(name),
    );
  }

  /** What a name stands for in the end; nothing if it does not resolve. */
  resolve(name: ts.Node): Symbol | undefined {
    const symbol = this.bindingOf(name);
    return symbol && this.targetOf(symbol);
  }

  targetOf(symbol: Symbol): Symbol | undefined {
    if (!(symbol.flags & SymbolFlags.Alias)) return symbol;
    return remember(this.#targets, symbol, () => {
      const target = this.#checker.getAliasedSymbol(symbol);
      return this.#checker.isUnknownSymbol(target) ? undefined : target;
    });
  }

  /** Merged declarations come in an order that no change to the order of files can alter. */
  declarationsOf(symbol: Symbol, isWanted: (path: string) => boolean = () => true): ts.Node[] {
    const project = this.#view.program.getProject();
    const handles = symbol.declarations.filter(({ path }) => isWanted(path));
    const nodes = handles.flatMap((handle): ts.Node[] | ts.Node => handle.resolve(project) ?? []);
    if (nodes.length < 2) return nodes;
    const keyOf = (node: ts.Node): string => `${Number(isAugmentation(node))}${node.getSourceFile().fileName}`;
    return nodes.sort((a, b) => (keyOf(a) === keyOf(b) ? a.pos - b.pos : keyOf(a) < keyOf(b) ? -1 : 1));
  }

  /** The declarations in a symbol's own module, if the others are augmentations; otherwise all of them. */
  homeDeclarationsOf(symbol: Symbol): ts.Node[] {
    const home = symbol.declarations[0]?.path;
    const nodes = this.declarationsOf(symbol, (path) => path === home);
    const isOfModule = nodes.every(
      (node) => node.getSourceFile().externalModuleIndicator && ts.isSourceFile(node.parent),
    );
    return isOfModule || isStandardLibrary(home ?? "") ? nodes : this.declarationsOf(symbol);
  }

  /** Says why `name` does not resolve, at the import that fails if there is one. */
  whyUnresolved(name: ts.Node): Problem {
    let first = name;
    while (ts.isQualifiedName(first) || ts.isPropertyAccessExpression(first))
      first = ts.isQualifiedName(first) ? first.left : first.expression;
    let symbol = this.bindingOf(first);
    for (let hops = 0; symbol && symbol.flags & SymbolFlags.Alias && hops < 64; hops++) {
      const declaration = this.declarationsOf(symbol)[0];
      const statement =
        declaration &&
        ts.findAncestor(declaration, (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node));
      const specifier = (statement as ts.ImportDeclaration | undefined)?.moduleSpecifier;
      if (specifier && !this.bindingOf(specifier))
        return { message: whyMissing(this.#view.connection.disk, specifier), place: placeOf(specifier) };
      symbol = this.#checker.getImmediateAliasedSymbol(symbol);
      if (specifier && (!symbol || this.#checker.isUnknownSymbol(symbol))) {
        return {
          message: `${specifier.getText()} does not export \`${declaration!.getText()}\`, at`,
          place: placeOf(declaration!),
        };
      }
    }
    return { message: `\`${name.getText()}\` cannot be found, at`, place: placeOf(name) };
  }

  syntaxErrorIn(file: ts.SourceFile): Problem | undefined {
    return remember(this.#syntaxErrors, file, () => {
      const [error] = isStandardLibrary(file.fileName) ? [] : this.#view.program.getSyntacticDiagnostics(file.fileName);
      return (
        error && {
          message: `its file has a syntax error (${error.text}) at`,
          place: { source: file, start: error.pos, end: error.end },
        }
      );
    });
  }
}

function isShorthand(name: ts.Node): boolean {
  return ts.isShorthandPropertyAssignment(name.parent) && name.parent.name === name;
}

function isAugmentation(node: ts.Node): boolean {
  const module = node.parent?.parent;
  return (
    module !== undefined &&
    ts.isModuleDeclaration(module) &&
    (ts.isStringLiteral(module.name) || module.name.text === "global")
  );
}
