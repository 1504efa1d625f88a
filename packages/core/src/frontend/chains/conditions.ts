// Finds the conditions, in a chain or before it, that may pick variants in a way that narrowing does not follow.
import * as ts from "typescript/ast";
import type { Literal, Variant } from "../../spaces/space.ts";
import { conditionsBefore } from "../syntax/exits.ts";
import { isAssigned, isConstVariable, skipParentheses, someNode } from "../syntax/nodes.ts";
import { accessedName, referenceKey, skipNonNull } from "../syntax/references.ts";
import type { Context } from "../types/context.ts";
import { valueOf } from "../types/variants.ts";
import { computationOf, declarationOf } from "./aliases.ts";
import { readsField, type Subject, valuesOf } from "./subject.ts";
import { operandsOf, type Rung, testsIn } from "./tests.ts";

const { EqualsEqualsToken, ExclamationEqualsEqualsToken, ExclamationEqualsToken } = ts.SyntaxKind;
const INEQUALITIES = new Set([ExclamationEqualsEqualsToken, ExclamationEqualsToken]);
const LOOSE = new Set([EqualsEqualsToken, ExclamationEqualsToken]);

/** Whether a condition of the chain picks by other means, as `NAMES.includes(name)` does. `rungs` test the subject. */
export function hasUnfollowedTest(
  context: Context,
  subject: Subject,
  conditions: readonly ts.Node[],
  rungs: readonly Rung[],
): boolean {
  // Narrowing does not follow `list[index]`, if `index` may change.
  if (hasComputedKey(subject.node) && !rungs.every(({ takes }) => takes)) return true;
  return conditions.some((condition, index) => {
    const tests = rungs.filter((rung) => rung.index === index);
    if (tests.length === 0 && index > rungs.at(-1)!.index && mentions(subject, condition)) return true;
    return operandsOf(condition).some(
      ({ node, isEnough }) =>
        (isEnough || tests.length === 0) &&
        !tests.some((test) => test.node === node) &&
        (mayPick(subject, computationOf(context, skipNegation(node)) ?? node) ||
          orders(subject, node) ||
          renames(subject, node) ||
          hidesTest(context, subject, node)),
    );
  });
}

/** `if (EARLY.includes(stage)) { … }` lets only some variants get to a chain that begins at `start`. */
export function isPreselected(context: Context, subject: Subject, start: ts.Node): boolean {
  const selects = (part: ts.Node): boolean =>
    (ts.isCallExpression(part) && part.arguments.some((it) => subject.reveals(it) || subject.isUnion(it))) ||
    (ts.isElementAccessExpression(part) && subject.reveals(part.argumentExpression));
  const isFollowed = (test: ts.Node): boolean => testsIn(context, test).length === operandsOf(test).length;
  return conditionsBefore(start)
    .flatMap((condition) => operandsOf(condition))
    .some(({ node }) => {
      const test = skipNegation(node);
      if (renames(subject, test) || hidesTest(context, subject, test)) return true;
      return (someNode(test, selects) || orders(subject, test)) && !isFollowed(test);
    });
}

/** Whether a `==` in or before the conditions holds for a variant of another type, as `id == "1"` does for 1. */
export function looseMatchesIn(
  { checker }: Context,
  subject: Subject,
  conditions: readonly ts.Node[],
): (variant: Variant) => boolean {
  const constants: Literal[] = [];
  const visit = (node: ts.Node): void => {
    const sides = ts.isBinaryExpression(node) && LOOSE.has(node.operatorToken.kind) ? [node.left, node.right] : [];
    const other = sides.find((_, index) => subject.reveals(sides[1 - index]!));
    const value = other && valueOf(checker.getTypeAtLocation(other))?.value;
    if (isCoerced(value)) constants.push(value);
    node.forEachChild(visit);
  };
  [...conditionsBefore(conditions[0]!), ...conditions].forEach(visit);
  const matches = (value: Literal): boolean =>
    isCoerced(value) && constants.some((other) => typeof other !== typeof value && Number(other) === Number(value));
  return (variant) => constants.length > 0 && valuesOf(variant).some(matches);
}

/** Narrowing knows that `null == undefined`, and neither equals anything else. */
function isCoerced(value: Literal): boolean {
  return value !== null && value !== undefined;
}

function mentions(subject: Subject, root: ts.Node): boolean {
  return someNode(root, (node) => !readsField(node) && subject.reveals(node));
}

function renames(subject: Subject, root: ts.Node): boolean {
  return someNode(
    root,
    (node) => !readsField(node) && (subject.reveals(node) || subject.isUnion(node)) && subject.isRenamed(node),
  );
}

function mayPick(subject: Subject, root: ts.Node): boolean {
  const isHandedOver = (node: ts.Node): boolean => subject.reveals(node) || subject.isOwner(node);
  return someNode(root, (node) => {
    if (ts.isElementAccessExpression(node)) return subject.reveals(node.argumentExpression);
    if (!ts.isCallExpression(node)) return false;
    const { expression: callee } = node;
    return node.arguments.some(isHandedOver) || (ts.isAccessExpression(callee) && isHandedOver(callee.expression));
  });
}

/** `level > Level.Low`, `flags & Flag.On`, `name in table`, and a comparison with a variable. */
function orders(subject: Subject, node: ts.Node): boolean {
  return (
    ts.isBinaryExpression(node) &&
    [node.left, node.right].some((side) => subject.reveals(side) || orders(subject, skipParentheses(side))) &&
    !INEQUALITIES.has(node.operatorToken.kind)
  );
}

/** Of what is computed from the subject, narrowing looks only through `const isOpen = …` with plain tests of a constant name. */
function hidesTest(context: Context, subject: Subject, operand: ts.Node): boolean {
  const node = skipNegation(operand);
  if (!subject.isComputed(node)) return someNode(node, subject.isComputed);
  const meaning = computationOf(context, node)!;
  const tests = testsIn(context, meaning).filter(({ compares }) => compares);
  const isPlain = tests.length === operandsOf(meaning).length && !renames(subject, meaning);
  return !isPlain || !isConstantName(context, subject.node) || !isConstantName(context, node);
}

function skipNegation(node: ts.Node): ts.Node {
  return skipParentheses(ts.isPrefixUnaryExpression(node) ? node.operand : node);
}

function hasComputedKey(node: ts.Node): boolean {
  return (
    ts.isAccessExpression(node) && (accessedName(node) === undefined || hasComputedKey(skipNonNull(node.expression)))
  );
}

function isConstantName(context: Context, node: ts.Node): boolean {
  const declaration = declarationOf(context, node);
  if (!declaration || isConstVariable(declaration)) return declaration !== undefined;
  const isWrite = (other: ts.Node): boolean => referenceKey(other) === referenceKey(node) && isAssigned(other);
  return ts.isParameterDeclaration(declaration) && !someNode(declaration.parent, isWrite);
}
