// Which code can run? Only what the text shows is taken to be dead; docs/output-coverage.md has the definition.
import * as ts from "typescript/ast";
import { type Type, TypeFlags } from "typescript/sync";
import { remember } from "../../lazy.ts";
import { isPlainAssignment, literalOf, someNode, unwrap } from "../syntax/nodes.ts";
import { membersOf } from "../types/space.ts";
import { valueOf } from "../types/variants.ts";

const { SyntaxKind } = ts;

/** The value of a condition made of `true`, `false`, `!`, `&&` and `||`. */
export function truthOf(condition: ts.Node): boolean | undefined {
  const node = unwrap(condition);
  if (node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword)
    return node.kind === SyntaxKind.TrueKeyword;
  if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken) {
    const inner = truthOf(node.operand);
    return inner === undefined ? undefined : !inner;
  }
  const decisive = ts.isBinaryExpression(node) ? decisiveValue(node) : undefined;
  if (decisive === undefined || !ts.isBinaryExpression(node)) return undefined;
  const [left, right] = [truthOf(node.left), truthOf(node.right)];
  return left === decisive || right === decisive ? decisive : left === right ? left : undefined;
}

/** The value of the left side that keeps the right side from running. */
function decisiveValue({ operatorToken: { kind } }: ts.BinaryExpression): boolean | undefined {
  return kind === SyntaxKind.BarBarToken ? true : kind === SyntaxKind.AmpersandAmpersandToken ? false : undefined;
}

export class Liveness {
  readonly #typeAt: (node: ts.Node) => Type;
  readonly #completions = [new Map<ts.Node, boolean>(), new Map<ts.Node, boolean>()];
  readonly #entered = new Map<ts.Node, boolean>();
  readonly #firstClauses = new Map<ts.Node, Map<unknown, ts.Node>>();
  readonly #ends = new Map<ts.Node, number>();

  constructor(typeAt: (node: ts.Node) => Type) {
    this.#typeAt = typeAt;
  }

  /** Whether the node can be reached from the start of `root`, or of its file. */
  isLive(node: ts.Node, root?: ts.Node): boolean {
    for (let child = node; child !== root && !ts.isSourceFile(child); child = child.parent) {
      // A function declaration can be called from above.
      if (ts.isFunctionDeclaration(child)) continue;
      if (!remember(this.#entered, child, () => this.#isEntered(child, child.parent))) return false;
    }
    return true;
  }

  /** A `finally` block that never ends takes the place of each `return` that it guards. */
  isOverruled(exit: ts.Node, root: ts.Node): boolean {
    for (let child = exit; child !== root; child = child.parent) {
      const block = ts.isTryStatement(child.parent) ? child.parent.finallyBlock : undefined;
      if (block && block !== child && !this.#completes(block, false)) return true;
    }
    return false;
  }

  /** As for TypeScript, the end does not lie behind a `switch` that has a case for each value. */
  reachesEnd(body: ts.Node): boolean {
    return this.#completes(body, true);
  }

  /** Whether the statement after it can be reached. */
  completes(statement: ts.Node): boolean {
    return this.#completes(statement, false);
  }

  #isEntered(child: ts.Node, parent: ts.Node): boolean {
    if (ts.isIfStatement(parent))
      return child === parent.expression || truthOf(parent.expression) !== (child !== parent.thenStatement);
    if (ts.isConditionalExpression(parent))
      return child === parent.condition || truthOf(parent.condition) !== (child !== parent.whenTrue);
    if (ts.isBinaryExpression(parent) && child === parent.right)
      return decisiveValue(parent) === undefined || truthOf(parent.left) !== decisiveValue(parent);
    if (ts.isWhileStatement(parent) && child === parent.statement) return truthOf(parent.expression) !== false;
    if (ts.isForStatement(parent) && child === parent.statement)
      return !parent.condition || truthOf(parent.condition) !== false;
    if (ts.isCaseClause(child) && this.#isNeverJumpedTo(child)) {
      const { clauses } = parent as ts.CaseBlock;
      const previous = clauses[clauses.indexOf(child) - 1];
      return previous !== undefined && previous.statements.every((statement) => this.#completes(statement, false));
    }
    const statements = ts.isSourceFile(parent) ? undefined : (parent as Partial<ts.Block>).statements;
    if (!statements) return true;
    return (
      child.pos <
      remember(
        this.#ends,
        parent,
        () => statements.find((statement) => !this.#completes(statement, false))?.end ?? Infinity,
      )
    );
  }

  /** Its label is false in a `switch (true)`, or an earlier clause has the same literal or member of an enum. */
  #isNeverJumpedTo(clause: ts.CaseClause): boolean {
    const { expression, caseBlock } = clause.parent.parent as ts.SwitchStatement;
    if (truthOf(expression) === true && truthOf(clause.expression) === false) return true;
    const keyOf = ({ expression: label }: ts.CaseClause): unknown => {
      const literal = literalOf(label);
      return literal ? `${typeof literal.value} ${literal.value}` : label.getText();
    };
    const firsts = remember(
      this.#firstClauses,
      caseBlock,
      () =>
        new Map(
          [...caseBlock.clauses]
            .filter(ts.isCaseClause)
            .reverse()
            .map((each) => [keyOf(each), each]),
        ),
    );
    if (firsts.get(keyOf(clause)) === clause) return false;
    const label = clause.expression;
    return (
      literalOf(label) !== undefined ||
      (ts.isPropertyAccessExpression(label) && valueOf(this.#typeAt(label)) !== undefined)
    );
  }

  #completes(statement: ts.Node, trustsCases: boolean): boolean {
    return remember(this.#completions[Number(trustsCases)]!, statement, () =>
      this.#computeCompletes(statement, trustsCases),
    );
  }

  #computeCompletes(node: ts.Node, trustsCases: boolean): boolean {
    const completes = (inner: ts.Node | undefined): boolean => !inner || this.#completes(inner, trustsCases);
    if (ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node)) return false;
    if (ts.isBlock(node)) return node.statements.every(completes);
    if (ts.isExpressionStatement(node)) return !this.#diverges(node.expression);
    if (ts.isVariableStatement(node))
      return !node.declarationList.declarations.some(({ initializer }) => initializer && this.#diverges(initializer));
    if (ts.isIfStatement(node)) {
      const truth = truthOf(node.expression);
      return (truth !== false && completes(node.thenStatement)) || (truth !== true && completes(node.elseStatement));
    }
    if (ts.isTryStatement(node))
      return (
        completes(node.finallyBlock) &&
        (completes(node.tryBlock) || (node.catchClause !== undefined && completes(node.catchClause.block)))
      );
    if (ts.isLabeledStatement(node))
      return completes(node.statement) || this.#isJumpedTo(node, SyntaxKind.BreakStatement);
    if (ts.isSwitchStatement(node)) {
      const clauses = [...node.caseBlock.clauses];
      const isTotal = clauses.some(ts.isDefaultClause) || (trustsCases && this.#hasEachCase(node));
      return (
        !isTotal ||
        (clauses.at(-1)?.statements.every(completes) ?? false) ||
        this.#isJumpedTo(node, SyntaxKind.BreakStatement)
      );
    }
    if (!ts.isWhileStatement(node) && !ts.isDoStatement(node) && !ts.isForStatement(node)) return true;
    const condition = ts.isForStatement(node) ? node.condition : node.expression;
    const isTested =
      !ts.isDoStatement(node) || completes(node.statement) || this.#isJumpedTo(node, SyntaxKind.ContinueStatement);
    return (
      (isTested && condition !== undefined && truthOf(condition) !== true) ||
      this.#isJumpedTo(node, SyntaxKind.BreakStatement)
    );
  }

  #diverges(expression: ts.Node): boolean {
    const node = unwrap(expression);
    if (isPlainAssignment(node)) return this.#diverges(node.right);
    if (ts.isVoidExpression(node)) return this.#diverges(node.expression);
    const call = ts.isAwaitExpression(node) ? unwrap(node.expression) : node;
    return ts.isCallExpression(call) && (this.#typeAt(node).flags & TypeFlags.Never) !== 0;
  }

  #isJumpedTo(target: ts.Node, kind: ts.SyntaxKind): boolean {
    const isJump = (node: ts.Node): boolean => {
      if (node.kind !== kind) return false;
      const label = (node as ts.BreakStatement).label?.text;
      const found = ts.findAncestor(node, (outer) =>
        label === undefined
          ? ts.isIterationStatement(outer, false) || (kind === SyntaxKind.BreakStatement && ts.isSwitchStatement(outer))
          : ts.isLabeledStatement(outer) && outer.label.text === label,
      );
      const isLoopOfLabel = kind === SyntaxKind.ContinueStatement && found === target.parent;
      return (found === target || (label !== undefined && isLoopOfLabel)) && this.isLive(node, target);
    };
    return someNode(target, isJump, (node) => !ts.isExpression(node) && !ts.isFunctionLikeDeclaration(node));
  }

  #hasEachCase({ expression, caseBlock }: ts.SwitchStatement): boolean {
    const labels = [...caseBlock.clauses].filter(ts.isCaseClause).map((clause) => clause.expression);
    const named = new Set(
      labels.flatMap((label) => literalOf(label) ?? valueOf(this.#typeAt(label)) ?? []).map(({ value }) => value),
    );
    return membersOf(this.#typeAt(expression)).every((member) => valueOf(member) && named.has(valueOf(member)!.value));
  }
}
