// A finding says that a variant can fail every test. Narrowing errs towards saying so, and these are the known ways.
import * as ts from "typescript/ast";
import { SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import { discriminantsOf } from "../../spaces/discriminants.ts";
import type { Variant } from "../../spaces/space.ts";
import { leaves } from "../syntax/exits.ts";
import { isAssigned, isConstVariable, skipParentheses, someNode, unwrap, walk } from "../syntax/nodes.ts";
import { accessedName, referenceKey, skipNonNull } from "../syntax/references.ts";
import type { Context } from "../types/context.ts";
import { constraintOf, membersOf, spaceOfValue } from "../types/space.ts";
import type { Ladder } from "./ladders.ts";
import { operandsOf, type Rung, testsIn } from "./tests.ts";

const isOutsideFunctions = (node: ts.Node): boolean => !ts.isFunctionLikeDeclaration(node);

/**
 * Whether the chain has the last word on its subject. It has not if the final branch goes on to test it, nor if a
 * condition may pick variants in a way that narrowing does not follow, as `NAMES.includes(name)` does.
 */
export function hasLastWord(context: Context, { conditions, final }: Ladder, rungs: readonly Rung[]): boolean {
  const { key, subject } = rungs[0]!;
  const owner = ts.isAccessExpression(subject) ? referenceKey(subject.expression) : undefined;
  const isSubject = (node: ts.Node): boolean =>
    referenceKey(unwrap(node)) === key ||
    (ts.isAccessExpression(node) &&
      referenceKey(node.expression) === key &&
      isDiscriminant(context, subject, accessedName(node)));
  // Reading another field of the subject says nothing of its variant.
  const isReadWhole = (node: ts.Node): boolean =>
    isSubject(node) && !(ts.isAccessExpression(node.parent) && node.parent.expression === node);
  const isOwner = (node: ts.Node): boolean =>
    owner !== undefined && owner !== "this" && referenceKey(unwrap(node)) === owner;
  const mentions = (node: ts.Node): boolean => someNode(node, isReadWhole, isOutsideFunctions);
  const isHandedOver = (node: ts.Node): boolean => isSubject(node) || isOwner(node);
  const picks = (node: ts.Node): boolean =>
    (ts.isCallExpression(node) && node.arguments.some(isHandedOver)) ||
    (ts.isElementAccessExpression(node) && isSubject(node.argumentExpression)) ||
    (ts.isCallExpression(node) && ts.isAccessExpression(node.expression) && isHandedOver(node.expression.expression));
  const mayPick = (node: ts.Node): boolean => someNode(node, picks, isOutsideFunctions);
  const isUnfollowed = (condition: ts.Node, index: number): boolean => {
    const tests = rungs.filter((rung) => rung.index === index);
    if (tests.length === 0 && index > rungs.at(-1)!.index && mentions(condition)) return true;
    return operandsOf(condition).some(
      ({ node, isEnough }) =>
        (isEnough || tests.length === 0) &&
        !tests.some((test) => test.node === node) &&
        (mayPick(node) || orders(node) || hidesTest(node)),
    );
  };
  /** Narrowing looks through `const isOpen = …` only for a test that it knows, of a subject that cannot change. */
  const hidesTest = (node: ts.Node): boolean => {
    const meaning = initializerOf(context, ts.isPrefixUnaryExpression(node) ? node.operand : node);
    return meaning !== undefined && (mayPick(meaning) || (mentions(meaning) && !isConstantName(context, subject)));
  };
  /** `level > Level.Low`, `flags & Flag.On`, `name in table`, and a comparison with a variable. */
  const orders = (node: ts.Node): boolean =>
    ts.isBinaryExpression(node) &&
    [node.left, node.right].some((side) => isSubject(side) || orders(skipParentheses(side))) &&
    !INEQUALITIES.has(node.operatorToken.kind);
  const testsAgain = (node: ts.Node): boolean => {
    const tested = testedBy(node);
    return tested !== undefined && (mentions(tested) || mayPick(tested));
  };
  /** `if (EARLY.includes(stage)) { … }` lets only some variants get to the chain. */
  const preselects = (condition: ts.Node): boolean =>
    operandsOf(condition).some(({ node }) => {
      const test = skipParentheses(ts.isPrefixUnaryExpression(node) ? node.operand : node);
      const selects = (part: ts.Node): boolean =>
        (ts.isCallExpression(part) && part.arguments.some(isSubject)) ||
        (ts.isElementAccessExpression(part) && isSubject(part.argumentExpression));
      return (someNode(test, selects, isOutsideFunctions) || orders(test)) && !isFollowed(test);
    });
  const isFollowed = (test: ts.Node): boolean => testsIn(context, test).length === operandsOf(test).length;
  if (conditionsBefore(conditions[0]!).some(preselects)) return false;
  // Nor does it follow `list[index]`, if `index` may change.
  if (hasComputedKey(subject) && !rungs.every(({ takes }) => takes)) return false;
  return !conditions.some(isUnfollowed) && !final?.nodes.some((node) => someNode(node, testsAgain, isOutsideFunctions));
}

/** The conditions that decide whether control gets to `start`: those around it, and those of earlier exits. */
function conditionsBefore(start: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  for (let outer = start.parent; outer && !ts.isFunctionLikeDeclaration(outer); outer = outer.parent) {
    if (ts.isIfStatement(outer)) found.push(outer.expression);
    if (ts.isConditionalExpression(outer)) found.push(outer.condition);
    if (ts.isBinaryExpression(outer) && ts.isLogicalOperator(outer.operatorToken.kind)) found.push(outer.left);
    for (const earlier of (outer as Partial<ts.Block>).statements ?? [])
      if (ts.isIfStatement(earlier) && earlier.end <= start.pos && leaves(earlier.thenStatement))
        found.push(earlier.expression);
  }
  return found.filter(({ end }) => end <= start.pos);
}

/** The keys of the tables in which the final branch looks the subject up. It hides none of these. */
export function keysLookedUp({ checker }: Context, { final }: Ladder, key: string): Set<string> {
  const tables: ts.Node[] = [];
  const visit = (node: ts.Node): boolean => {
    if (ts.isElementAccessExpression(node) && referenceKey(unwrap(node.argumentExpression)) === key)
      tables.push(node.expression);
    return isOutsideFunctions(node);
  };
  for (const node of final?.nodes ?? []) if (visit(node)) walk(node, visit);
  const entries = tables.flatMap((table) => checker.getTypeAtLocation(table).getProperties());
  return new Set(entries.filter(({ flags }) => !(flags & SymbolFlags.Optional)).map(({ name }) => name));
}

export function isDiscriminant(context: Context, owner: ts.Node, name: string | undefined): boolean {
  const isOf = (member: Variant): boolean => member.kind === "object" && discriminantsOf(member).has(name!);
  return name !== undefined && spaceOfValue(context, owner).members.some(isOf);
}

const INEQUALITIES = new Set([ts.SyntaxKind.ExclamationEqualsEqualsToken, ts.SyntaxKind.ExclamationEqualsToken]);

function hasComputedKey(node: ts.Node): boolean {
  return (
    ts.isAccessExpression(node) && (accessedName(node) === undefined || hasComputedKey(skipNonNull(node.expression)))
  );
}

function declarationOf({ symbols }: Context, node: ts.Node): ts.Node | undefined {
  const symbol = ts.isIdentifier(node) ? symbols.bindingOf(node) : undefined;
  return symbol && symbols.declarationsOf(symbol, (path) => path === node.getSourceFile().path)[0];
}

function initializerOf(context: Context, node: ts.Node): ts.Node | undefined {
  const declaration = declarationOf(context, node);
  return declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
}

function isConstantName(context: Context, node: ts.Node): boolean {
  const declaration = declarationOf(context, node);
  if (!declaration || isConstVariable(declaration)) return declaration !== undefined;
  const isWrite = (other: ts.Node): boolean => referenceKey(other) === referenceKey(node) && isAssigned(other);
  return ts.isParameterDeclaration(declaration) && !someNode(declaration.parent, isWrite);
}

function testedBy(node: ts.Node): ts.Node | undefined {
  if (ts.isSwitchStatement(node) || ts.isIfStatement(node) || ts.isCaseClause(node)) return node.expression;
  return ts.isConditionalExpression(node) ? node.condition : undefined;
}

/**
 * The tests that need a further condition to hold, where other rungs speak of that condition too. Together they may
 * cover the variant, as `isLeft(a) && isLeft(b)` and `isLeft(a) && isRight(b)` do, and narrowing does not see it.
 */
export function jointTests({ conditions }: Ladder, rungs: readonly Rung[]): Rung[] {
  const rootOf = (node: ts.Node): string | undefined =>
    ts.isAccessExpression(node) ? rootOf(node.expression) : referenceKey(node);
  const own = rootOf(rungs[0]!.subject);
  // Fields of the subject are told apart. Of anything else, one field may say something about another.
  const namesIn = (node: ts.Node): string[] => {
    const key = ts.isIdentifier(node) || ts.isAccessExpression(node) ? referenceKey(node) : undefined;
    if (key !== undefined) return [rootOf(node) === own ? key : (rootOf(node) ?? key)];
    const names: string[] = [];
    node.forEachChild((child) => void names.push(...namesIn(child)));
    return names;
  };
  return rungs.filter(({ node, index, isEnough }) => {
    if (isEnough) return false;
    const further = operandsOf(conditions[index]!).filter((other) => !other.isEnough && other.node !== node);
    const elsewhere = new Set([
      ...conditions.flatMap((condition, at) => (at === index ? [] : namesIn(condition))),
      // `(kind === "a" && on) || (kind === "a" && !on)`
      ...further
        .flatMap((other) => namesIn(other.node))
        .filter((name, at, all) => name !== rungs[0]!.key && all.indexOf(name) < at),
    ]);
    const isOwnTest = (operand: ts.Node): boolean => rungs.some((rung) => rung.node === operand);
    return further.some((other) => !isOwnTest(other.node) && namesIn(other.node).some((name) => elsewhere.has(name)));
  });
}

/**
 * Whether a guard takes `member` at run time although narrowing keeps it, which happens when only type arguments or
 * `readonly` are in the way: `Array.isArray` and a readonly array, or `isLayer` and a `Layer` of other arguments.
 */
export function mayBeGuarded({ checker }: Context, guarded: Type, member: Type): boolean {
  return membersOf(guarded).some((type) => {
    if (checker.isArrayType(type)) {
      const isOfAnything = type.isTypeReference() && checker.getTypeArguments(type)[0]!.flags & TypeFlags.AnyOrUnknown;
      return Boolean(isOfAnything) && checker.isArrayLikeType(member);
    }
    const isOfAnything = (argument: Type): boolean =>
      Boolean(argument.flags & (TypeFlags.AnyOrUnknown | TypeFlags.Never));
    if (!type.isTypeReference() || !checker.getTypeArguments(type).some(isOfAnything)) return false;
    const own = new Map(member.getProperties().map((field) => [field.escapedName, field]));
    const fields = type.getProperties();
    return (
      fields.length > 0 &&
      fields.every((field) => {
        const other = own.get(field.escapedName);
        const wanted = other && checker.getTypeOfSymbol(field);
        if (!wanted) return false;
        return (
          !(wanted.flags & TypeFlags.Literal) || checker.isTypeAssignableTo(checker.getTypeOfSymbol(other), wanted)
        );
      })
    );
  });
}

/** Earlier tests make a union such as `{} | null` of a value that may be anything. Its members are no variants. */
export function isAnything(context: Context, subject: ts.Node): boolean {
  const { checker } = context;
  const symbol = checker.getSymbolAtLocation(subject);
  const declared = symbol && constraintOf(context, checker.getTypeOfSymbol(symbol));
  if (!declared || !(declared.flags & (TypeFlags.AnyOrUnknown | TypeFlags.TypeParameter))) return false;
  return membersOf(constraintOf(context, checker.getTypeAtLocation(subject))).some(
    (member) => member.flags & TypeFlags.NonPrimitive || (member.isObjectType() && member.getProperties().length === 0),
  );
}
