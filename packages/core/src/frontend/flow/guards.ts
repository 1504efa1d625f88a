// The conditions that hold on the way to an expression, and what can run between them and it. All of it is syntax.
import * as ts from "typescript/ast";
import { type TypePredicate, TypePredicateKind } from "typescript/sync";
import { remember } from "../../lazy.ts";
import { enclosingFunction, isAssigned, someNode, unwrap, walk } from "../syntax/nodes.ts";
import { accessedName } from "../syntax/references.ts";
import { truthOf } from "./liveness.ts";
import type { Tracer } from "./tracer.ts";

const { SyntaxKind } = ts;

export type Condition =
  | { readonly kind: "all" | "any"; readonly parts: readonly Condition[] }
  | { readonly kind: "test"; readonly node: ts.Node; readonly truth: boolean }
  /** An assertion about its argument `index` has returned. */
  | { readonly kind: "asserted"; readonly node: ts.CallExpression; readonly index: number }
  | {
      readonly kind: "equal";
      readonly left: ts.Node;
      readonly right: ts.Node;
      readonly truth: boolean;
      readonly isLoose: boolean;
    };

export interface Guard {
  readonly condition: Condition;
  /** Where its first test begins. */
  readonly start: ts.Node;
}

export const all = (...parts: Condition[]): Condition => ({ kind: "all", parts });
export const any = (...parts: Condition[]): Condition => ({ kind: "any", parts });

/** A condition that has no parts. */
export type Test = Exclude<Condition, { readonly parts: unknown }>;

function isImpossible(condition: Condition): boolean {
  if (condition.kind === "any") return condition.parts.every(isImpossible);
  return condition.kind === "all" && condition.parts.some(isImpossible);
}

/** The tests on the ways by which the condition can hold. */
export function testsIn(condition: Condition | undefined): Test[] {
  if (!condition || isImpossible(condition)) return [];
  return "parts" in condition ? condition.parts.flatMap(testsIn) : [condition];
}

export function sidesOf(test: Test): ts.Node[] {
  return test.kind === "equal" ? [test.left, test.right] : [test.node];
}

export function conditionOf(expression: ts.Node, truth: boolean): Condition {
  const node = unwrap(expression);
  const fixed = truthOf(node);
  if (fixed !== undefined) return fixed === truth ? all() : any();
  if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken)
    return conditionOf(node.operand, !truth);
  if (!ts.isBinaryExpression(node)) return { kind: "test", node, truth };
  const {
    left,
    right,
    operatorToken: { kind },
  } = node;
  if (kind === SyntaxKind.AmpersandAmpersandToken || kind === SyntaxKind.BarBarToken)
    return ((kind === SyntaxKind.BarBarToken) === truth ? any : all)(
      conditionOf(left, truth),
      conditionOf(right, truth),
    );
  if (!ts.isEqualityOperator(kind)) return { kind: "test", node, truth };
  const isNegated = kind === SyntaxKind.ExclamationEqualsToken || kind === SyntaxKind.ExclamationEqualsEqualsToken;
  const isLoose = kind === SyntaxKind.EqualsEqualsToken || kind === SyntaxKind.ExclamationEqualsToken;
  return { kind: "equal", left: unwrap(left), right: unwrap(right), truth: truth !== isNegated, isLoose };
}

/** What holds if a `switch` jumps to the clause, or with none if it finds no label. */
function jumpCondition({ expression, caseBlock }: ts.SwitchStatement, clause: ts.Node | undefined): Condition {
  const matches = (label: ts.Node, truth: boolean): Condition =>
    truthOf(expression) === true
      ? truth
        ? conditionOf(label, true)
        : all()
      : { kind: "equal", left: unwrap(expression), right: unwrap(label), truth, isLoose: false };
  if (clause && ts.isCaseClause(clause)) return matches(clause.expression, true);
  return {
    kind: "all",
    parts: [...caseBlock.clauses].filter(ts.isCaseClause).map((other) => matches(other.expression, false)),
  };
}

function clauseCondition(tracer: Tracer, clause: ts.Node): Condition {
  const statement = clause.parent.parent as ts.SwitchStatement;
  const clauses = tracer.fact("clauses", statement, () => [...statement.caseBlock.clauses]);
  const last = clauses.indexOf(clause as ts.CaseClause);
  let first = last;
  while (first > 0 && clauses[first - 1]!.statements.every((inner) => tracer.liveness.completes(inner))) first--;
  return { kind: "any", parts: clauses.slice(first, last + 1).map((each) => jumpCondition(statement, each)) };
}

/** What holds if the statement runs to its end. */
export function exitCondition(tracer: Tracer, node: ts.Node | undefined): Condition {
  if (!node) return all();
  return tracer.fact("exit", node, () => {
    if (!tracer.liveness.completes(node)) return any();
    if (ts.isBlock(node))
      return { kind: "all", parts: [...node.statements].map((inner) => exitCondition(tracer, inner)) };
    if (ts.isIfStatement(node)) {
      const [yes, no] = [exitCondition(tracer, node.thenStatement), exitCondition(tracer, node.elseStatement)];
      return isVoid(yes) && isVoid(no)
        ? all()
        : any(all(conditionOf(node.expression, true), yes), all(conditionOf(node.expression, false), no));
    }
    if (ts.isExpressionStatement(node) && ts.isCallExpression(node.expression))
      return assertedBy(tracer, node.expression);
    if (!ts.isSwitchStatement(node)) return all();
    const clauses = [...node.caseBlock.clauses];
    const leaves = (clause: ts.CaseClause | ts.DefaultClause): boolean =>
      someNode(clause, ts.isBreakStatement) ||
      (clause === clauses.at(-1) && clause.statements.every((inner) => tracer.liveness.completes(inner)));
    if (!clauses.some(ts.isDefaultClause) && clauses.every(leaves)) return all();
    const passes = clauses.some(ts.isDefaultClause) ? [] : [jumpCondition(node, undefined)];
    return {
      kind: "any",
      parts: [...clauses.filter(leaves).map((clause) => clauseCondition(tracer, clause)), ...passes],
    };
  });
}

export function predicateOf(tracer: Tracer, call: ts.CallExpression): TypePredicate | undefined {
  const { checker } = tracer.context;
  return tracer.fact("predicate", call, () => checker.getTypePredicateOfSignature(checker.getResolvedSignature(call)));
}

function assertedBy(tracer: Tracer, node: ts.CallExpression): Condition {
  const predicate = node.arguments.length > 0 ? predicateOf(tracer, node) : undefined;
  if (predicate?.kind !== TypePredicateKind.AssertsIdentifier) return all();
  const index = predicate.parameterIndex;
  const argument = node.arguments[index];
  return !argument ? all() : predicate.type ? { kind: "asserted", node, index } : conditionOf(argument, true);
}

function isVoid(condition: Condition): boolean {
  return condition.kind === "all" && condition.parts.every(isVoid);
}

/** Outermost first. Those around a function hold inside it only for a constant. */
export function guardsOf(tracer: Tracer, node: ts.Node, isConstant: boolean): Guard[] {
  const guards: Guard[] = [];
  const add = (start: ts.Node, condition: Condition): void =>
    void (isVoid(condition) || guards.push({ start, condition }));
  for (let child = node; !ts.isSourceFile(child); child = child.parent) {
    const { parent } = child;
    if (ts.isFunctionLikeDeclaration(child) && !(isConstant && ts.isExpression(child))) break;
    if (ts.isIfStatement(parent) && child !== parent.expression)
      add(parent.expression, conditionOf(parent.expression, child === parent.thenStatement));
    else if (ts.isConditionalExpression(parent) && child !== parent.condition)
      add(parent.condition, conditionOf(parent.condition, child === parent.whenTrue));
    else if (ts.isWhileStatement(parent) && child === parent.statement)
      add(parent.expression, conditionOf(parent.expression, true));
    else if (ts.isBinaryExpression(parent) && child === parent.right) {
      const { kind } = parent.operatorToken;
      if (kind === SyntaxKind.AmpersandAmpersandToken || kind === SyntaxKind.BarBarToken)
        add(parent.left, conditionOf(parent.left, kind !== SyntaxKind.BarBarToken));
    } else if (ts.isStatement(child)) {
      for (const before of statementsBefore(child).reverse()) add(before, exitCondition(tracer, before));
      if (ts.isCaseClause(parent) || ts.isDefaultClause(parent))
        add((parent.parent.parent as ts.SwitchStatement).expression, clauseCondition(tracer, parent));
    }
  }
  return guards.reverse();
}

export function statementsBefore(statement: ts.Node): ts.Node[] {
  return [...((statement.parent as Partial<ts.Block>).statements ?? [])].filter(({ pos }) => pos < statement.pos);
}

/** A text that is equal for the expressions that name one place: `this.token.kind`. */
export function spellingOf(expression: ts.Node): string | undefined {
  const node = unwrap(expression);
  if (ts.isIdentifier(node)) return node.text;
  if (node.kind === SyntaxKind.ThisKeyword) return "this";
  const owner = ts.isAccessExpression(node) ? spellingOf(node.expression) : undefined;
  if (owner === undefined) return undefined;
  const name = accessedName(node);
  const index = name === undefined ? spellingOf((node as ts.ElementAccessExpression).argumentExpression) : undefined;
  return name === undefined ? index && `${owner}[${index}]` : `${owner}[${JSON.stringify(name)}]`;
}

export interface Outline {
  readonly mentions: ReadonlyMap<string, readonly ts.Node[]>;
  /** What is assigned to or deleted, in the function itself. */
  readonly targets: readonly ts.Node[];
  /** Where other code can run. */
  readonly calls: readonly ts.Node[];
}

/** Of the function around a node, or of its file. */
export function outlineAround(tracer: Tracer, node: ts.Node): Outline {
  const fn = enclosingFunction(node);
  return tracer.fact("outline", fn ?? node.getSourceFile(), () => {
    const [mentions, targets, calls] = [new Map<string, ts.Node[]>(), [] as ts.Node[], [] as ts.Node[]];
    walk(fn ?? node.getSourceFile(), (inner) => {
      if (ts.isIdentifier(inner) || ts.isAccessExpression(inner)) {
        if (ts.isPropertyAccessExpression(inner.parent) && inner.parent.name === inner) return false;
        const text = spellingOf(inner);
        if (text !== undefined) remember(mentions, text, () => []).push(inner);
        if (isAssigned(inner) || ts.isDeleteExpression(inner.parent)) targets.push(inner);
      }
      const isCall = ts.isCallExpression(inner) || ts.isNewExpression(inner) || ts.isTaggedTemplateExpression(inner);
      if (isCall || ts.isAwaitExpression(inner) || ts.isYieldExpression(inner) || ts.isSpreadElement(inner))
        calls.push(inner);
      if (ts.isForOfStatement(inner)) calls.push(inner.expression);
      return !ts.isFunctionLikeDeclaration(inner) && !ts.isTypeNode(inner);
    });
    return { mentions, targets, calls };
  });
}

/** Whether `event`, a call or the target of an assignment, can happen after `start` begins and before `read`. */
export function mayRunBetween(tracer: Tracer, start: ts.Node, event: ts.Node, read: ts.Node): boolean {
  const holds = (outer: ts.Node, inner: ts.Node): boolean => outer.pos <= inner.pos && inner.end <= outer.end;
  const loop = tracer.fact(`loop after ${start.pos}`, read, () => {
    let found: ts.Node | undefined;
    for (let outer = read; !holds(outer, start); outer = outer.parent)
      if (ts.isIterationStatement(outer, false)) found = outer;
    return found;
  });
  if (loop && holds(loop, event)) return true;
  if (event.pos >= read.end || event.end <= start.pos) return false;
  const whole =
    ts.isBinaryExpression(event.parent) && event.parent.left === event && isAssigned(event) ? event.parent : event;
  if (whole.end <= start.pos || whole.end > read.getStart()) return false;
  if (ts.findAncestor(event, (outer) => ts.isTryStatement(outer) && !holds(outer, start))) return true;
  for (let outer = whole; !holds(outer, read); outer = outer.parent) {
    const { parent } = outer;
    const isOtherBranch =
      (ts.isIfStatement(parent) && outer === parent.thenStatement) ||
      (ts.isConditionalExpression(parent) && outer === parent.whenTrue) ||
      (ts.isCaseBlock(parent) &&
        !(outer as ts.CaseClause).statements.every((inner) => tracer.liveness.completes(inner)));
    if (isOtherBranch && holds(parent, read)) return false;
    const last = ts.isBlock(outer) ? outer.statements.at(-1) : outer;
    if (
      last &&
      (ts.isReturnStatement(last) || ts.isThrowStatement(last)) &&
      !someNode(outer, ts.isBreakOrContinueStatement)
    )
      return false;
  }
  return true;
}
