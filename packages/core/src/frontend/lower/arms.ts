// Lowers a function that a macro will call, and decides whether its body can stand in for the call.
import * as ts from "typescript/ast";
import { TypeFlags } from "typescript/sync";
import type { Arm } from "../../ast/macros.ts";
import { literalId } from "../../spaces/build.ts";
import { valueOf } from "../types/variants.ts";
import {
  hasModifier,
  isAssigned,
  isConstVariable,
  literalOf,
  nameNodeOf,
  outermost,
  skipParentheses,
  someNode,
  spanOf,
  unwrap,
  walk,
} from "../syntax/nodes.ts";
import { type MacroSite, refuse } from "./call.ts";
import { codeOf, mayRunOn } from "./code.ts";

/** `node` is an expression or an object method. */
export function lowerArm(site: MacroSite, node: ts.Node): Arm {
  const value = unwrap(node);
  const fn = ts.isFunctionLikeDeclaration(value) ? value : undefined;
  if (
    literalOf(value) ||
    value.getText() === "undefined" ||
    ts.isObjectLiteralExpression(value) ||
    ts.isArrayLiteralExpression(value)
  ) {
    refuse(
      node,
      `an arm of \`${site.name}\` must be a function`,
      `write \`() => ${ts.isObjectLiteralExpression(value) ? "({ ... })" : "value"}\``,
    );
  }
  const usesOwn = (kind: ts.SyntaxKind): boolean =>
    fn !== undefined &&
    !ts.isArrowFunction(fn) &&
    someNode(
      fn,
      (inner) => inner.kind === kind,
      (inner) => ts.isArrowFunction(inner) || !ts.isFunctionLikeDeclaration(inner),
    );
  if (ts.isMethodDeclaration(node) && usesOwn(ts.SyntaxKind.SuperKeyword))
    refuse(node, "an arm cannot use `super`", "write it as an arrow function");
  return {
    span: spanOf(node),
    callee: ts.isMethodDeclaration(node) ? methodOf(node) : codeOf(node),
    isStable: fn !== undefined || isConstantName(site, value),
    usesThis: usesOwn(ts.SyntaxKind.ThisKeyword),
    inline: fn && inlineOf(site, fn),
    mentions: () => fn && mentionsOf(site, fn),
  };
}

function methodOf(method: ts.MethodDeclaration): Arm["callee"] {
  const head = `${hasModifier(method, ts.SyntaxKind.AsyncKeyword) ? "async " : ""}function${method.asteriskToken ? "*" : ""} `;
  return { kind: "method", head, start: (method.typeParameters ?? method.parameters).pos - 1, end: method.end };
}

function isConstantName({ context: { symbols } }: MacroSite, node: ts.Node): boolean {
  const symbol = ts.isIdentifier(node) ? symbols.resolve(node) : undefined;
  if (!symbol) return false;
  return (
    symbol.declarations.every(({ kind }) => kind === ts.SyntaxKind.FunctionDeclaration) ||
    symbols.declarationsOf(symbol).every(isConstVariable)
  );
}

function inlineOf(site: MacroSite, fn: ts.FunctionLikeDeclaration): Arm["inline"] {
  const { body, parameters } = fn;
  const [parameter] = parameters;
  const isPlainParameter =
    !parameter ||
    (ts.isIdentifier(parameter.name) &&
      !parameter.initializer &&
      !parameter.dotDotDotToken &&
      parameter.name.text !== "this");
  if (
    !body ||
    fn.asteriskToken ||
    hasModifier(fn, ts.SyntaxKind.AsyncKeyword) ||
    fn.typeParameters ||
    parameters.length > 1 ||
    !isPlainParameter
  )
    return undefined;
  if (ts.isFunctionExpression(fn) && fn.name) return undefined;

  const isOwnedByFunction = (node: ts.Node): boolean =>
    ts.isReturnStatement(node) ||
    ts.isLabeledStatement(node) ||
    ts.isFunctionDeclaration(node) ||
    (ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped)) ||
    (ts.isExpressionStatement(node) && ts.isStringLiteral(unwrap(node.expression)));
  const dependsOnCall = (node: ts.Node): boolean =>
    (ts.isIdentifier(node) && (node.text === "eval" || (node.text === "arguments" && !ts.isArrowFunction(fn)))) ||
    (!ts.isArrowFunction(fn) && (node.kind === ts.SyntaxKind.ThisKeyword || ts.isMetaProperty(node)));
  const staysInFunction = (node: ts.Node): boolean => !ts.isFunctionLikeDeclaration(node);
  if ((ts.isBlock(body) && someNode(body, isOwnedByFunction, staysInFunction)) || someNode(body, dependsOnCall))
    return undefined;

  const uses = parameter ? namesIn(body, parameter.name.getText()) : [];
  // Another macro may drop or copy the code that a use stands in.
  const holdsMacro = (): boolean => someNode(body, (node) => ts.isCallExpression(node) && site.uses.calls.has(node));
  if (uses.length > 0 && (!uses.every(isPlainRead) || holdsMacro())) return undefined;
  return {
    body: !ts.isBlock(body)
      ? codeOf(body)
      : body.statements.length > 0
        ? { kind: "block", ...spanOf(body) }
        : undefined,
    parameterUses: uses.map((use) => ({ ...spanOf(use), needsSemicolon: mayRunOn(use) })),
  };
}

/** Every identifier with the name, but for property names, which never refer to a variable. */
function namesIn(body: ts.Node, name: string): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    const isKey =
      (ts.isPropertyAccessExpression(node.parent) || ts.isPropertyAssignment(node.parent)) && node.parent.name === node;
    if (ts.isIdentifier(node) && node.text === name && !isKey) found.push(node);
  };
  visit(body);
  walk(body, visit);
  return found;
}

/** A read for which a literal can stand. A declaration of the same name is none, so shadowing rules inlining out too. */
function isPlainRead(use: ts.Node): boolean {
  const { parent } = use;
  if (nameNodeOf(parent) === use || isAssigned(use) || ts.isExpressionStatement(outermost(use).parent)) return false;
  if (
    ts.findAncestor(
      use,
      (node) => ts.isTypeQueryNode(node) || ts.isJsxOpeningLikeElement(node) || ts.isJsxClosingElement(node),
    )
  )
    return false;
  if (
    ts.isArrowFunction(parent) ||
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isReturnStatement(parent)
  )
    return true;
  return (
    ts.isTemplateSpan(parent) ||
    ts.isSwitchStatement(parent) ||
    ts.isIfStatement(parent) ||
    (ts.isExpression(parent) && !ts.isDeleteExpression(parent))
  );
}

function mentionsOf(
  { context }: MacroSite,
  { body, parameters }: ts.FunctionLikeDeclaration,
): ReturnType<Arm["mentions"]> {
  const [parameter] = parameters;
  if (!body || (parameter && (!ts.isIdentifier(parameter.name) || namesIn(body, parameter.name.text).length > 0)))
    return undefined;
  const found: { span: Arm["span"]; id: string }[] = [];
  const visit = (node: ts.Node): boolean => {
    const type = ts.isAccessExpression(node) ? context.checker.getTypeAtLocation(node) : undefined;
    const constant = type && type.flags & TypeFlags.EnumLiteral ? valueOf(type) : literalOf(node);
    if (constant) found.push({ span: spanOf(node), id: literalId(constant.value) });
    return !constant && !ts.isTypeReferenceNode(node);
  };
  if (visit(skipParentheses(body))) walk(skipParentheses(body), visit);
  return found;
}
