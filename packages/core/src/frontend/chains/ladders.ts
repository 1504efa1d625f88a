// Finds the syntax in which conditions are tried in turn until one holds. What they test is not looked at here.
import * as ts from "typescript/ast";
import { leaves } from "../syntax/exits.ts";
import { skipParentheses, walk } from "../syntax/nodes.ts";

export interface Ladder {
  readonly conditions: readonly ts.Node[];
  /** What runs if none holds, and how a message names it. */
  readonly final: { readonly name: string; readonly nodes: readonly ts.Node[] } | undefined;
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
    for (let rest = following; ;) {
      const step = stepOf(nodes[0]!, nodes.length === 1);
      if (!step) return { conditions, final: { name, nodes } };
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
      else return { conditions, final: undefined };
      if (nodes.length === 0) return { conditions, final: { name, nodes } };
      // In an `else` block that goes on after its `if`, only an early exit continues the ladder.
      const [next] = nodes;
      if (step.elseStatement && nodes.length > 1 && !(ts.isIfStatement(next!) && exits(next.thenStatement)))
        return { conditions, final: { name, nodes } };
    }
  };

  walk(file, (node) => {
    if (ts.isSwitchStatement(node) && skipParentheses(node.expression).kind === ts.SyntaxKind.TrueKeyword)
      ladders.push(ladderOfSwitch(node));
    if ((ts.isIfStatement(node) || ts.isConditionalExpression(node)) && !taken.has(node)) {
      const siblings: readonly ts.Node[] = ts.isIfStatement(node)
        ? [...((node.parent as Partial<ts.Block>).statements ?? [])]
        : [];
      ladders.push(climb(node, siblings.slice(siblings.indexOf(node) + 1)));
    }
    return !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node);
  });
  return ladders.filter(({ conditions }) => conditions.length > 1);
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

function ladderOfSwitch({ caseBlock }: ts.SwitchStatement): Ladder {
  const clauses = [...caseBlock.clauses];
  const fallback = clauses.find((clause) => ts.isDefaultClause(clause));
  return {
    conditions: clauses.flatMap((clause) => (ts.isCaseClause(clause) ? [clause.expression] : [])),
    final: fallback && { name: "the `default`", nodes: [...fallback.statements] },
  };
}
