// Modules and namespaces as values, through which an export can be reached without being named.
import * as ts from "typescript/ast";
import { type Symbol, SymbolFlags, type Type } from "typescript/sync";
import { remember } from "../../lazy.ts";
import { findByText, hasModifier, isCallee, nodeAt } from "../syntax/nodes.ts";
import type { Context } from "../types/context.ts";
import { usesOfField } from "./heap.ts";
import type { Use } from "./model.ts";
import { declares, defaultImports, expressionOf, filesWith, isUse, wordPattern } from "./references.ts";
import type { Tracer } from "./tracer.ts";
import { usesOf } from "./uses.ts";

/** It ends in the name of a namespace, or in the callee of an import. */
const WHOLE_MODULE = /(?:\*\s*as|\bnamespace)\s+[\w$]+|\bimport\s+[\w$]+(?=\s*=)|\b(?:import|require)(?=\s*\()/;

/** An export, as it is reached from an expression that holds a whole module or namespace. */
interface Member {
  readonly node: ts.Node;
  /** The keys that lead to the module which has the export, where one module exports another. */
  readonly path: readonly string[];
  readonly key: string;
  readonly target: Symbol;
}

class Index {
  readonly members = new Map<readonly string[], readonly Member[]>();
}

function isModule(symbol: Symbol | undefined): symbol is Symbol {
  return symbol !== undefined && (symbol.flags & SymbolFlags.ValueModule) !== 0;
}

/** The expressions of the package that are a module or a namespace, by whatever name it is passed on. */
function wholeModules(context: Context): ts.Node[] {
  const found = new Set<ts.Node>();
  const searched = new Set<string>();
  function search(word: string, file: ts.SourceFile | undefined): void {
    const id = `${word} ${file?.path}`;
    if (searched.has(id)) return;
    searched.add(id);
    // Nearly every mention goes on with a member, which the text shows.
    const whole = new RegExp(`${wordPattern(word).source}(?!\\.\\w|<)`);
    const names = (file ? [file] : filesWith(context, whole, word))
      .flatMap((each) => findByText(each, new RegExp(whole, "g"), ts.isIdentifier))
      .filter(({ text }) => text === word)
      .concat(word === "default" ? defaultImports(context) : []);
    context.symbols.preload(names);
    for (const name of names.filter((each) => isModule(context.symbols.resolve(each)))) {
      const { parent } = name;
      if (ts.isExportSpecifier(parent)) search(parent.name.text, undefined);
      else if (ts.isImportSpecifier(parent) || ts.isImportClause(parent))
        search(parent.name!.text, name.getSourceFile());
      else if (ts.isExportAssignment(parent)) search("default", undefined);
      else if (isUse(name)) found.add(expressionOf(name));
    }
  }
  for (const file of filesWith(context, WHOLE_MODULE)) {
    for (const { 0: text, index } of file.text.matchAll(new RegExp(WHOLE_MODULE, "g"))) {
      const node = nodeAt(file, index + text.length - 1);
      const { parent } = node;
      if (isCallee(node)) found.add(node.parent);
      else if (ts.isIdentifier(node)) {
        const isShared =
          ts.isNamespaceExport(parent) ||
          hasModifier(parent, ts.SyntaxKind.ExportKeyword) ||
          !file.externalModuleIndicator;
        search(node.text, isShared ? undefined : file);
      }
    }
  }
  return [...found];
}

function membersOf(context: Context, node: ts.Node): Member[] {
  const { checker, symbols } = context;
  const within = (type: Type, path: readonly string[], outer: readonly Symbol[]): Member[] =>
    type.getProperties().flatMap((member) => {
      // The checker has `export default <expression>` for a property, like the members of a class.
      const isExport = member.name === "default" || !(member.flags & SymbolFlags.ClassMember);
      const target = isExport ? symbols.targetOf(member) : undefined;
      if (!target) return [];
      const isNested =
        isModule(target) && !outer.includes(target) && target.declarations.some((one) => !one.path.endsWith(".d.ts"));
      return [
        { node, path, key: member.name, target },
        ...(isNested ? within(checker.getTypeOfSymbol(target), [...path, member.name], [...outer, target]) : []),
      ];
    });
  const type = checker.getTypeAtLocation(node);
  return within(checker.getAwaitedType(type) ?? type, [], []);
}

/** For each whole module or namespace with the declaration in it: what is done with that, and the key there. */
export function modulesHolding(
  tracer: Tracer,
  declaration: ts.Node,
): { node: ts.Node; key: string; uses: readonly Use[] }[] {
  const { context } = tracer;
  const file = declaration.getSourceFile();
  const members = tracer.memo("modules", declaration, () =>
    remember(context.view.service(Index).members, context.packageFiles(), () =>
      wholeModules(context).flatMap((node) => membersOf(context, node)),
    ).filter(
      ({ target }) =>
        target.declarations.some(({ path }) => path === file.path) && declares(context, target, declaration),
    ),
  );
  return members.map(({ node, path, key }) => ({
    node,
    key,
    uses: path.reduce<readonly Use[]>(usesOfField, usesOf(tracer, node, tracer.top)),
  }));
}
