// Follows an expression to the place where its type is written.
import * as ts from "typescript/ast";
import { type Symbol, SymbolFlags } from "typescript/sync";
import { lazy, remember } from "../../lazy.ts";
import { isConstAssertion, keyOf, literalOf, nameNodeOf } from "../syntax/nodes.ts";
import { readCall, readExpectedType } from "./calls.ts";
import { readCheckerType } from "./checker-types.ts";
import { type Leaf, listLeaf, objectLeaf, problemLeaf, type Scope, TOP, valueLeaf } from "./leaf.ts";
import type { Reader } from "./reader.ts";
import { readEnumMembers } from "./references.ts";
import { awaited, elementsOf, itemOf, lookUp, memberOf, parameterOf, resultOf } from "./shapes.ts";
import { readType, spreadItems } from "./types.ts";

export function readValue(reader: Reader, node: ts.Node): readonly Leaf[] {
  return reader.step(() => orCheckerType(reader, read(reader, node), node));
}

/** Where the syntax leads nowhere, the checker's type may still name an alias. */
function orCheckerType(reader: Reader, leaves: readonly Leaf[], node: ts.Node): readonly Leaf[] {
  return leaves.some(({ kind }) => kind !== "plain")
    ? leaves
    : readCheckerType(reader, reader.checker.getTypeAtLocation(node));
}

function read(reader: Reader, node: ts.Node): readonly Leaf[] {
  const inner = (child: ts.Node): readonly Leaf[] => readValue(reader, child);
  const literal = literalOf(node);
  if (literal) return [valueLeaf(literal.value, node)];
  if (ts.isIdentifier(node))
    return node.text === "undefined" ? [valueLeaf(undefined, node)] : readValueName(reader, node);
  if (ts.isAssertionExpression(node) && !isConstAssertion(node)) return readType(reader, node.type, TOP);
  if (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isAssertionExpression(node)
  )
    return inner(node.expression);
  if (ts.isAwaitExpression(node)) return awaited(inner(node.expression));
  if (ts.isConditionalExpression(node)) return [...inner(node.whenTrue), ...inner(node.whenFalse)];
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.kind;
    if (operator === ts.SyntaxKind.QuestionQuestionToken || operator === ts.SyntaxKind.BarBarToken)
      return [...inner(node.left), ...inner(node.right)];
    const isRight =
      operator === ts.SyntaxKind.AmpersandAmpersandToken ||
      operator === ts.SyntaxKind.CommaToken ||
      operator === ts.SyntaxKind.EqualsToken;
    return isRight ? inner(node.right) : [];
  }
  if (ts.isPropertyAccessExpression(node)) return readProperty(reader, node.expression, node.name);
  if (ts.isElementAccessExpression(node)) return lookUp(reader, inner(node.expression), inner(node.argumentExpression));
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return readCall(reader, node);
  if (ts.isObjectLiteralExpression(node)) return [objectLeaf([node], TOP)];
  if (ts.isArrayLiteralExpression(node)) {
    const items = lazy(() =>
      [...node.elements].flatMap((element) =>
        ts.isSpreadElement(element) ? spreadItems(reader, inner(element.expression)) : [lazy(() => inner(element))],
      ),
    );
    return [listLeaf(items, node)];
  }
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node) ? readDeclaration(reader, node, TOP) : [];
}

/** An identifier, or the dotted name after `typeof`. */
export function readValueName(reader: Reader, name: ts.Node): readonly Leaf[] {
  if (ts.isQualifiedName(name)) return readProperty(reader, name.left, name.right);
  if (name.getText() === "this") return [];
  const symbol = reader.symbols.resolve(name);
  return symbol ? readSymbol(reader, symbol) : [problemLeaf(reader.symbols.whyUnresolved(name))];
}

function readProperty(reader: Reader, owner: ts.Node, name: ts.MemberName): readonly Leaf[] {
  const symbol = reader.symbols.resolve(name);
  // An export of a namespace or module is no member of an object.
  if (symbol && !(symbol.flags & SymbolFlags.ClassMember)) return readSymbol(reader, symbol);
  const liveByFile = new Map<string, Set<ts.Node>>();
  const isLive = (declaration: ts.Node): boolean => {
    const { path } = declaration.getSourceFile();
    return remember(
      liveByFile,
      path,
      () => new Set(reader.symbols.declarationsOf(symbol!, (other) => other === path)),
    ).has(declaration);
  };
  const owners = ts.isQualifiedName(owner) ? readValueName(reader, owner) : readValue(reader, owner);
  const members = memberOf(reader, owners, name.text, symbol?.declarations.length ? isLive : undefined);
  return members.length > 0 || !symbol ? members : readSymbol(reader, symbol);
}

function readSymbol(reader: Reader, symbol: Symbol): readonly Leaf[] {
  const declarations = reader.symbols
    .declarationsOf(symbol)
    .filter((node) => !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node));
  const broken = declarations.flatMap((node) => reader.symbols.syntaxErrorIn(node.getSourceFile()) ?? []);
  if (broken[0]) return [problemLeaf(broken[0])];
  const enums = declarations.filter((node) => ts.isEnumDeclaration(node));
  if (enums.length > 0) return [objectLeaf(enums, TOP)];
  const isJson = (node: ts.Node): boolean => node.getSourceFile().fileName.endsWith(".json");
  const isNamespace = (node: ts.Node): boolean =>
    ts.isClassDeclaration(node) || ts.isModuleDeclaration(node) || (ts.isSourceFile(node) && !isJson(node));
  if (declarations.length > 0 && declarations.every(isNamespace))
    return [{ ...objectLeaf(declarations, TOP), isStatic: true }];
  return declarations.flatMap((node) =>
    ts.isSignatureDeclaration(node)
      ? readDeclaration(reader, node, TOP)
      : reader.once(node, () => readDeclaration(reader, node, TOP)),
  );
}

/** The type of a variable, parameter, property or function. */
export function readDeclaration(reader: Reader, node: ts.Node, scope: Scope): readonly Leaf[] {
  if (ts.isEnumMember(node)) return readEnumMembers(reader, [node]);
  if (ts.isSignatureDeclaration(node)) {
    const signature: Leaf = { kind: "function", node, scope, at: node, marks: [] };
    return ts.isGetAccessorDeclaration(node) ? resultOf(reader, [signature]) : [signature];
  }
  if (ts.isShorthandPropertyAssignment(node)) return readValue(reader, node.name);
  if (ts.isExportAssignment(node)) return readValue(reader, node.expression);
  if (ts.isSourceFile(node)) {
    const [json] = node.fileName.endsWith(".json") ? node.statements : [];
    return json && ts.isExpressionStatement(json) ? readValue(reader, json.expression) : [];
  }
  if (ts.isBindingElement(node)) {
    const whole = readDeclaration(reader, node.parent.parent, scope);
    if (node.dotDotDotToken) return whole.map((leaf) => ({ ...leaf, site: undefined, marks: [] }));
    if (ts.isArrayBindingPattern(node.parent)) return itemOf(reader, whole, node.parent.elements.indexOf(node));
    const key = keyOf(node.propertyName ?? node.name!);
    return key === undefined ? [] : memberOf(reader, whole, key);
  }
  const { type, initializer } = node as Partial<ts.VariableDeclaration>;
  if (type) return readType(reader, type, scope);
  if (ts.isParameterDeclaration(node)) {
    const index = (node.parent as ts.SignatureDeclaration).parameters.indexOf(node);
    const given = parameterOf(reader, readExpectedType(reader, node.parent), index);
    if (given.length > 0) return given;
  }
  if (initializer) return readValue(reader, initializer);
  const loop: ts.Node | undefined = node.parent?.parent;
  if (ts.isVariableDeclaration(node) && loop && ts.isForOfStatement(loop))
    return awaited(elementsOf(reader, readValue(reader, loop.expression)));
  const name = nameNodeOf(node);
  return name && !ts.isModuleDeclaration(node) ? orCheckerType(reader, [], name) : [];
}
