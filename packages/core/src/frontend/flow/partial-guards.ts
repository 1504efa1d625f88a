// A type guard is taken at its word, as a cast is, until its body is seen to ask for more than the type that it claims.
import * as ts from "typescript/ast";
import { isSingleValue, type Space, type Variant } from "../../spaces/space.ts";
import { outermost, someNode } from "../syntax/nodes.ts";
import { accessedName } from "../syntax/references.ts";
import { type Condition, predicateOf } from "./guards.ts";
import { conditionOfAnswer } from "./predicates.ts";
import { isSubject, type Subject } from "./refine.ts";
import { standardNameOf } from "./standard-calls.ts";
import { fieldNamedBy } from "./type-tests.ts";
import { variableOf } from "./variables.ts";

/** Whether a test of the guard goes by something that the `claimed` type leaves open: data, or anything else than the subject. */
export function asksForMore(subject: Subject & { readonly fn: ts.FunctionLikeDeclaration }, claimed: Space): boolean {
  const { tracer, fn } = subject;
  const tests = expressionsIn(conditionOfAnswer(tracer, fn, true));
  const isLocal = (node: ts.Node): boolean => {
    const variable = ts.isIdentifier(node) ? variableOf(tracer, node) : undefined;
    return variable !== undefined && ts.findAncestor(variable, (outer) => outer === fn.body) !== undefined;
  };
  const isOwn = (node: ts.Node): boolean => node.kind === subject.node.kind && isSubject(subject, node);
  const isData = (node: ts.Node): boolean => {
    if (isOwn(node)) return claimed.members.some(({ kind }) => kind === "unbounded") || isGivenToPlainFunction(node);
    const name = fieldNamedBy(subject, node);
    return name !== undefined && claimed.members.some((variant) => leavesOpen(variant, name));
  };
  const isGivenToPlainFunction = (node: ts.Node): boolean => {
    const call = outermost(node).parent;
    return (
      ts.isCallExpression(call) &&
      tests.some((sides) => sides.length === 1 && sides[0] === call) &&
      !standardNameOf(tracer, call)
    );
  };
  const isValidated = (node: ts.Node): boolean => {
    const { parent } = outermost(node);
    if (ts.isCallExpression(parent)) return predicateOf(tracer, parent) !== undefined;
    if (ts.isBinaryExpression(parent)) return parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;
    return ts.isTypeOfExpression(parent) || accessedName(parent) === "every" || accessedName(node) === "every";
  };
  return tests.some(
    (sides) =>
      !sides.some((side) => someNode(side, (node) => isOwn(node) || isLocal(node))) ||
      sides.some((side) => someNode(side, (node) => isData(node) && !isValidated(node))),
  );
}

function leavesOpen(variant: Variant, name: string): boolean {
  const values = variant.kind === "object" ? variant.fields.get(name)?.space.members : undefined;
  return values ? values.length > 1 || !values.every(isSingleValue) : variant.kind === "tuple";
}

/** The expressions of each test. */
function expressionsIn(condition: Condition | undefined): ts.Node[][] {
  if (!condition) return [];
  if ("parts" in condition) return condition.parts.flatMap(expressionsIn);
  return [condition.kind === "equal" ? [condition.left, condition.right] : [condition.node]];
}
