import * as ts from "typescript/ast";
import { someNode } from "./nodes.ts";

/** Whether the syntax shows that control never gets from this statement to the next. */
export function leaves(statement: ts.Node | undefined): boolean {
  if (!statement) return false;
  if (ts.isBlock(statement)) return leaves(statement.statements.at(-1));
  if (ts.isIfStatement(statement)) return leaves(statement.thenStatement) && leaves(statement.elseStatement);
  if (ts.isTryStatement(statement))
    return leaves(statement.tryBlock) && (!statement.catchClause || leaves(statement.catchClause.block));
  return ts.isBreakOrContinueStatement(statement) || ts.isReturnStatement(statement) || ts.isThrowStatement(statement);
}

export function statementsIn(node: ts.Node): readonly ts.Node[] {
  return [...((node as Partial<ts.Block>).statements ?? [])];
}

/** What decides whether control gets to `start`: the conditions and subjects around it, and those of earlier exits. */
export function conditionsBefore(start: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  for (let outer: ts.Node | undefined = start.parent; outer; outer = outer.parent) {
    if (ts.isIfStatement(outer) || ts.isWhileStatement(outer) || ts.isSwitchStatement(outer) || ts.isCaseClause(outer))
      found.push(outer.expression);
    if (ts.isConditionalExpression(outer)) found.push(outer.condition);
    if (ts.isBinaryExpression(outer) && ts.isLogicalOperator(outer.operatorToken.kind)) found.push(outer.left);
    for (const earlier of statementsIn(outer).filter(({ end }) => end <= start.pos)) {
      if (ts.isIfStatement(earlier) && [earlier.thenStatement, earlier.elseStatement].some(leaves))
        found.push(earlier.expression);
      if (ts.isSwitchStatement(earlier) && earlier.caseBlock.clauses.some((it) => endsFunction(it.statements.at(-1))))
        found.push(earlier.expression);
    }
  }
  return found.filter(({ end }) => end <= start.pos);
}

/** Whether the statement leaves, and not merely for the code after a loop or a `switch`. */
export function endsFunction(statement: ts.Node | undefined): boolean {
  return leaves(statement) && !someNode(statement!, ts.isBreakOrContinueStatement);
}

/** The statements that may run after this one, out of each block in turn, until `isBoundary` or the function's end. */
export function codeAfter(statement: ts.Node, isBoundary: (outer: ts.Node) => boolean = () => false): ts.Node[] {
  const { parent } = statement;
  if (!parent || ts.isFunctionLikeDeclaration(parent) || isBoundary(parent)) return [];
  const siblings = ts.isCaseBlock(parent) ? [...parent.clauses].flatMap(statementsIn) : statementsIn(parent);
  const following = siblings.filter(({ pos }) => pos >= statement.end);
  return following.some(endsFunction) ? following : [...following, ...codeAfter(parent, isBoundary)];
}
