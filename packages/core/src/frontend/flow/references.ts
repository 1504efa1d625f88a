// Finds where a declaration is named. Text says where to look, and the checker says what is meant.
import * as ts from "typescript/ast";
import type { Symbol } from "typescript/sync";
import { isStandIn, shownName } from "../../components/names.ts";
import { remember } from "../../lazy.ts";
import { isInType } from "../syntax/names.ts";
import { enclosingFunction, findByText, hasModifier, isAssigned, nameNodeOf, nodeAt } from "../syntax/nodes.ts";
import type { Context } from "../types/context.ts";

const { SyntaxKind } = ts;

/** What was found in a program, kept for its other sites. */
class Index {
  readonly texts = new Map<string, string>();
  readonly files = new Map<readonly string[], Map<string, readonly ts.SourceFile[]>>();
  readonly names = new Map<ts.Node, Map<string, ts.Node[]>>();
  readonly assignments = new Map<ts.SourceFile, ts.ElementAccessExpression[]>();
  readonly inFile = new Map<ts.Node, ts.Node[]>();
  readonly inPackage = new Map<ts.Node, ts.Node[]>();
}

export function wordPattern(name: string, flags = ""): RegExp {
  return new RegExp(
    `(?<![\\w$])${name.replace(/[^\w]/g, (sign) => (sign > "~" ? sign : `\\${sign}`))}(?![\\w$])`,
    flags,
  );
}

/** The source files of the package whose text has a match. */
export function filesWith(context: Context, pattern: RegExp, word = ""): readonly ts.SourceFile[] {
  const { view, file } = context;
  const { texts, files } = view.service(Index);
  const names = context.packageFiles();
  const hasMatch = (name: string): boolean => {
    const text =
      name === file.fileName ? file.text : remember(texts, name, () => view.connection.disk.read(name) ?? "");
    return text.includes(word) && pattern.test(text);
  };
  return remember(
    remember(files, names, () => new Map()),
    pattern.source,
    () =>
      names
        .filter((name) => !/\.d\.[cm]?ts$|\.json$/.test(name) && hasMatch(name))
        .flatMap((name) => view.program.getSourceFile(name) ?? []),
  );
}

/** The names and strings that spell `name`: within `scope`, or else in the whole package. */
export function nodesNamed(context: Context, name: string, scope?: ts.Node): ts.Node[] {
  if (!scope) return filesWith(context, wordPattern(name), name).flatMap((file) => nodesNamed(context, name, file));
  const known = remember(context.view.service(Index).names, scope, () => new Map<string, ts.Node[]>());
  return remember(known, name, () => {
    const text = scope.getSourceFile().text.slice(scope.pos, scope.end);
    if (!text.includes(name)) return [];
    const nodes = [...text.matchAll(wordPattern(name, "g"))].map(({ index }) => nodeAt(scope, scope.pos + index));
    return [...new Set(nodes)].filter(
      (node) =>
        (ts.isIdentifier(node) || ts.isPrivateIdentifier(node) || ts.isStringLiteralLikeNode(node)) &&
        node.text === name,
    );
  });
}

/** The tokens of the package at which a match begins. */
export function nodesMatching(context: Context, pattern: RegExp): ts.Node[] {
  const isToken = (node: ts.Node): node is ts.Node =>
    ts.isIdentifier(node) || ts.isStringLiteralLikeNode(node) || ts.isImportExpression(node);
  return filesWith(context, pattern).flatMap((file) => findByText(file, new RegExp(pattern, "g"), isToken));
}

const INDEXED_ASSIGNMENT = /\]!?\s*(?:\?\?|\|\||&&)?=(?![=>])/;

/** Each `owner[key]` of the package that is assigned to. */
export function computedAssignments(context: Context): ts.ElementAccessExpression[] {
  return filesWith(context, INDEXED_ASSIGNMENT).flatMap((file) =>
    remember(context.view.service(Index).assignments, file, () =>
      findByText(file, new RegExp(INDEXED_ASSIGNMENT, "g"), ts.isElementAccessExpression).filter(isAssigned),
    ),
  );
}

/** The access that a name is the key of, or the name itself. */
export function expressionOf(name: ts.Node): ts.Node {
  const { parent } = name;
  const isKey = ts.isPropertyAccessExpression(parent)
    ? parent.name === name
    : ts.isElementAccessExpression(parent) && parent.argumentExpression === name && !ts.isIdentifier(name);
  return isKey ? parent : name;
}

export function declares({ symbols }: Context, symbol: Symbol | undefined, declaration: ts.Node): boolean {
  const { path } = declaration.getSourceFile();
  return symbol !== undefined && symbols.declarationsOf(symbol, (other) => other === path).includes(declaration);
}

function naming(context: Context, declaration: ts.Node, names: readonly ts.Node[]): ts.Node[] {
  context.symbols.preload(names);
  return names.filter((name) => declares(context, context.symbols.resolve(name), declaration));
}

/** A name that declares or imports is no use of the value. An export is, as it hands the value on. */
export function isUse(name: ts.Node): boolean {
  const { parent } = name;
  if (ts.isIdentifier(name) && isInType(name)) return false;
  if (ts.isExportSpecifier(parent) || ts.isShorthandPropertyAssignment(parent) || expressionOf(name) !== name)
    return true;
  const isPassing = ts.isImportSpecifier(parent) || ts.isQualifiedName(parent) || ts.isImportEqualsDeclaration(parent);
  return !isPassing && ts.isIdentifier(name) && nameNodeOf(parent) !== name && !ts.isJsxClosingElement(parent);
}

/** The expressions of its own file that name a declaration: `table`, or `Parser.table`. */
export function referencesInFile(context: Context, declaration: ts.Node): readonly ts.Node[] {
  return remember(context.view.service(Index).inFile, declaration, () => {
    const own = nameNodeOf(declaration);
    if (!own || (!ts.isIdentifier(own) && !ts.isPrivateIdentifier(own))) return [];
    const names = nodesNamed(context, own.text, enclosingFunction(declaration) ?? declaration.getSourceFile());
    return naming(context, declaration, names.filter(isUse)).map(expressionOf);
  });
}

/** Whether other files can name it. */
export function isExported(context: Context, declaration: ts.Node): boolean {
  if (ts.isExportAssignment(declaration)) return true;
  if (ts.isClassLikeDeclaration(declaration.parent)) return !isPrivate(declaration);
  if (enclosingFunction(declaration) || ts.isExpression(declaration)) return false;
  let statement = declaration;
  while (ts.isBindingElement(statement) || ts.isBindingPattern(statement)) statement = statement.parent;
  if (ts.isVariableDeclaration(statement)) statement = statement.parent.parent;
  return (
    hasModifier(statement, SyntaxKind.ExportKeyword) ||
    !declaration.getSourceFile().externalModuleIndicator ||
    referencesInFile(context, declaration).some(
      ({ parent }) => ts.isExportSpecifier(parent) || ts.isExportAssignment(parent),
    )
  );
}

/** The markup of a component is not read, so what it names it may do anything with. */
export function isNamedInMarkup({ view }: Context, declaration: ts.Node): boolean {
  const { fileName, text } = declaration.getSourceFile();
  const name = nameNodeOf(declaration);
  if (!isStandIn(fileName) || !name || !ts.isIdentifier(name) || enclosingFunction(declaration)) return false;
  const count = (within: string): number => within.match(wordPattern(name.text, "g"))?.length ?? 0;
  return count(view.connection.disk.readBytes(shownName(fileName))?.toString() ?? "") > count(text);
}

export function isPrivate(member: ts.Node): boolean {
  return hasModifier(member, SyntaxKind.PrivateKeyword) || nameNodeOf(member)?.kind === SyntaxKind.PrivateIdentifier;
}

const DEFAULT_IMPORT = /(?<=\bimport\s+)[^\s{*"'(]+\s*(?:,|=|from\b)/;

/** The names that the package gives to default exports. */
export function defaultImports(context: Context): ts.Identifier[] {
  return filesWith(context, DEFAULT_IMPORT).flatMap((file) =>
    findByText(file, new RegExp(DEFAULT_IMPORT, "g"), ts.isIdentifier),
  );
}

/** The expressions of the package that name a declaration, by whatever name it is imported. */
export function referencesTo(context: Context, declaration: ts.Node): readonly ts.Node[] {
  if (!isExported(context, declaration)) return referencesInFile(context, declaration);
  // Also when the answer is remembered, the result rests on these files.
  context.packageFiles();
  return remember(context.view.service(Index).inPackage, declaration, () => {
    const own = nameNodeOf(declaration);
    const spellings = new Set(own && ts.isIdentifier(own) ? [own.text] : []);
    if (ts.isExportAssignment(declaration) || hasModifier(declaration, SyntaxKind.DefaultKeyword))
      spellings.add("default");
    const found: ts.Node[] = [];
    for (const spelling of spellings) {
      const imports = spelling === "default" ? defaultImports(context) : [];
      for (const name of naming(context, declaration, [...imports, ...nodesNamed(context, spelling)])) {
        const alias = ts.isQualifiedName(name.parent) ? name.parent.parent : name.parent;
        if (ts.isExportAssignment(alias)) spellings.add("default");
        if (
          ts.isImportSpecifier(alias) ||
          ts.isExportSpecifier(alias) ||
          ts.isImportClause(alias) ||
          ts.isImportEqualsDeclaration(alias)
        )
          spellings.add(alias.name!.text);
        if (isUse(name)) found.push(expressionOf(name));
      }
    }
    return found;
  });
}
