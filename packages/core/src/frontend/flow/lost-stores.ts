// A value that is put in a local variable, and replaced or left behind on every path before a read, goes nowhere.
import * as ts from "typescript/ast";
import { enclosingFunction, isPlainAssignment, someNode, unwrap } from "../syntax/nodes.ts";
import { referencesInFile } from "./references.ts";
import type { Tracer } from "./tracer.ts";

/** What some statements do to the value. Whatever is not understood counts as "read". */
type Fate = "read" | "lost" | "kept";

/** `store` is the target of an assignment to the variable, or the declaration itself for its first value. */
export function isLostStore(tracer: Tracer, declaration: ts.Node, store: ts.Node): boolean {
  const fn = enclosingFunction(declaration);
  if (!fn || !ts.isVariableDeclaration(declaration) || !ts.isIdentifier(declaration.name)) return false;
  return tracer.fact("lost", store, () => {
    const statement = store === declaration ? declaration.parent.parent : store.parent.parent;
    // After a throw, `catch` and `finally` can read what any statement was about to replace.
    const isGuarded = ts.findAncestor(statement, (outer) => outer === fn || ts.isTryStatement(outer)) !== fn;
    const references = referencesInFile(tracer.context, declaration);
    if (isGuarded || references.some((node) => enclosingFunction(node) !== fn)) return false;
    const isAlone =
      store === declaration
        ? ts.isVariableStatement(statement) && !isNamedIn(statement, references)
        : assignmentIn(statement)?.left === store;
    return isAlone && fateAfter(statement, references) === "lost";
  });
}

function assignmentIn(statement: ts.Node): ts.BinaryExpression | undefined {
  const value = ts.isExpressionStatement(statement) ? unwrap(statement.expression) : undefined;
  return value && isPlainAssignment(value) ? value : undefined;
}

function isNamedIn({ pos, end }: ts.Node, references: readonly ts.Node[]): boolean {
  return references.some((node) => pos <= node.pos && node.end <= end);
}

function fateAfter(node: ts.Node, references: readonly ts.Node[]): Fate {
  const { parent } = node;
  if (ts.isFunctionLikeDeclaration(parent)) return "lost";
  if (ts.isIfStatement(parent) || ts.isSwitchStatement(parent)) return fateAfter(parent, references);
  const isList = ts.isBlock(parent) || ts.isCaseClause(parent) || ts.isDefaultClause(parent);
  if (!isList && !ts.isCaseBlock(parent)) return "read";
  const siblings: readonly ts.Node[] = isList ? [...parent.statements] : [...parent.clauses];
  const fate = fateInAll(siblings.slice(siblings.indexOf(node) + 1), references);
  return fate === "kept" ? fateAfter(parent, references) : fate;
}

function fateInAll(nodes: Iterable<ts.Node>, references: readonly ts.Node[]): Fate {
  for (const node of nodes) {
    const fate = fateIn(node, references);
    if (fate !== "kept") return fate;
  }
  return "kept";
}

function fateIn(node: ts.Node, references: readonly ts.Node[]): Fate {
  if (ts.isBlock(node) || ts.isCaseClause(node) || ts.isDefaultClause(node))
    return fateInAll(node.statements, references);
  if (ts.isIfStatement(node) && !isNamedIn(node.expression, references)) {
    const fates = [node.thenStatement, node.elseStatement].map((arm) => (arm ? fateIn(arm, references) : "kept"));
    return fates.includes("read") ? "read" : fates.includes("kept") ? "kept" : "lost";
  }
  if (ts.isBreakStatement(node) && !node.label) {
    const target = ts.findAncestor(
      node,
      (outer) => ts.isSwitchStatement(outer) || ts.isIterationStatement(outer, false),
    );
    return target ? fateAfter(target, references) : "read";
  }
  const assignment = assignmentIn(node);
  if (assignment && references.includes(assignment.left) && !isNamedIn(assignment.right, references)) return "lost";
  if (isNamedIn(node, references) || someNode(node, ts.isBreakOrContinueStatement)) return "read";
  return ts.isReturnStatement(node) || ts.isThrowStatement(node) ? "lost" : "kept";
}
