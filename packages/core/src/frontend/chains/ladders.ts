// Finds the syntax in which conditions are tried in turn until one holds. What they test is not looked at here.
import * as ts from "typescript/ast";
import { codeAfter, endsFunction, leaves, statementsIn } from "../syntax/exits.ts";
import { skipParentheses, walk } from "../syntax/nodes.ts";

export interface Ladder {
  readonly conditions: readonly ts.Node[];
  /** How a message names the final branch, if there is one. */
  readonly finalBranch: string | undefined;
  /** What may run only if none holds: the final branch, and all that follows a run of exits. */
  rest(): readonly ts.Node[];
}

/** `endsFlow` says whether a statement such as `fail();` never completes. */
export function findLadders(file: ts.SourceFile, endsFlow: (statement: ts.Node) => boolean): Ladder[] {
  const ladders: Ladder[] = [];
  const taken = new Set<ts.Node>();
  const exits = (branch: ts.Node): boolean => leaves(branch) || endsFlow(branch);

  /** `following` is what comes after `first` in its block, and so is reached only past branches that do not exit. */
  const climb = (first: ts.Node, following: readonly ts.Node[]): Ladder => {
    const conditions: ts.Node[] = [];
    const branches: ts.Node[] = [];
    let name = "the `else`";
    let nodes: readonly ts.Node[] = [first];
    const ending = (finalBranch: string | undefined, final: readonly ts.Node[]): Ladder => {
      // Nothing follows a `?:` that is returned.
      const last = branches[conditions.length - 1]?.parent;
      const goesOn = (): boolean => !final.some(endsFunction) && branches.every(exits);
      return { conditions, finalBranch, rest: () => [...final, ...(last && goesOn() ? codeAfter(last) : [])] };
    };
    /** Exits at the end of a block leave the other variants to the code after it. */
    const fallsOut = (last: ts.Node): boolean =>
      conditions.length > 1 && codeAfter(last, isTargetOfJump).length > 0 && branches.every(exits);
    for (let rest = following; ;) {
      const step = stepOf(nodes[0]!, nodes.length === 1);
      if (!step) return ending(name, nodes);
      if (nodes.length > 1) rest = nodes.slice(1);
      taken.add(step);
      if (ts.isConditionalExpression(step)) {
        conditions.push(step.condition);
        [name, nodes] = ["the last alternative", [step.whenFalse]];
        continue;
      }
      conditions.push(step.expression);
      branches.push(step.thenStatement);
      if (step.elseStatement) [name, nodes] = ["the `else`", statementsOf(step.elseStatement)];
      else if (rest.length > 0 && branches.every(exits)) [name, nodes, rest] = ["the code", rest, []];
      else return ending(fallsOut(step) ? "the code" : undefined, []);
      if (nodes.length === 0) return ending(name, nodes);
      // In an `else` block that goes on after its `if`, only an early exit continues the ladder.
      const [next] = nodes;
      if (step.elseStatement && nodes.length > 1 && !(ts.isIfStatement(next!) && exits(next.thenStatement)))
        return ending(name, nodes);
    }
  };

  walk(file, (node) => {
    if (ts.isSwitchStatement(node) && skipParentheses(node.expression).kind === ts.SyntaxKind.TrueKeyword)
      ladders.push(ladderOfSwitch(node));
    if ((ts.isIfStatement(node) || ts.isConditionalExpression(node)) && !taken.has(node)) {
      const siblings: readonly ts.Node[] = ts.isIfStatement(node) ? statementsIn(node.parent) : [];
      ladders.push(climb(node, siblings.slice(siblings.indexOf(node) + 1)));
    }
    return !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node);
  });
  return ladders.filter(({ conditions }) => conditions.length > 1);
}

/** The code after a loop or a `switch` may be where the exits themselves lead. */
function isTargetOfJump(node: ts.Node): boolean {
  return ts.isIterationStatement(node, false) || ts.isSwitchStatement(node) || ts.isLabeledStatement(node);
}

function statementsOf(branch: ts.Node): readonly ts.Node[] {
  return ts.isBlock(branch) ? [...branch.statements] : [branch];
}

function stepOf(node: ts.Node, isAlone: boolean): ts.IfStatement | ts.ConditionalExpression | undefined {
  if (ts.isIfStatement(node)) return node;
  const value = ts.isReturnStatement(node) ? node.expression : isAlone ? node : undefined;
  const inner = value && skipParentheses(value);
  return inner && ts.isConditionalExpression(inner) ? inner : undefined;
}

function ladderOfSwitch(statement: ts.SwitchStatement): Ladder {
  const clauses = [...statement.caseBlock.clauses];
  const cases = clauses.filter((clause) => ts.isCaseClause(clause));
  const fallback = clauses.find((clause) => ts.isDefaultClause(clause));
  const final = fallback ? statementsIn(fallback) : [];
  const goesOn = (): boolean =>
    !final.some(endsFunction) && cases.every(({ statements }) => !statements.length || endsFunction(statements.at(-1)));
  return {
    conditions: cases.map(({ expression }) => expression),
    finalBranch: fallback && "the `default`",
    rest: () => [...final, ...(goesOn() ? codeAfter(statement) : [])],
  };
}
