// A type guard is taken at its word, as a cast is, until its body is seen to ask for more than the type that it claims.
import * as ts from "typescript/ast";
import { isPrimitive } from "../../outputs/values.ts";
import { isSingleValue, type Space, type Variant } from "../../spaces/space.ts";
import { outermost, someNode } from "../syntax/nodes.ts";
import { accessedName } from "../syntax/references.ts";
import { failsByField, failsByTag } from "./guard-trials.ts";
import { predicateOf, sidesOf, testsIn } from "./guards.ts";
import { conditionOfAnswer, type Parameter } from "./predicates.ts";
import { isUse } from "./references.ts";
import { isSubject } from "./refine.ts";
import { standardNameOf } from "./standard-calls.ts";
import { asksForSubclass, fieldNamedBy } from "./type-tests.ts";
import { variableOf } from "./variables.ts";

/** Whether the guard is seen to turn away some values of the `claimed` type. */
export function asksForMore(subject: Parameter, claimed: Space): boolean {
  const objects = claimed.members.filter((variant) => variant.kind === "object");
  return goesByData(subject, claimed) || failsByTag(subject, objects) || failsByField(subject, objects);
}

/** Whether the guard goes by something that the type leaves open: data, or anything else than the subject. */
function goesByData(subject: Parameter, claimed: Space): boolean {
  const { tracer, fn } = subject;
  const tests = testsIn(conditionOfAnswer(tracer, fn, true)).map(sidesOf);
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
    if (ts.isBinaryExpression(parent))
      return parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword && !asksForSubclass(tracer, parent);
    return ts.isTypeOfExpression(parent) || accessedName(parent) === "every" || accessedName(node) === "every";
  };
  // A loop, a `try` or a flag brings data to the answer past the tests. A list or a record is read there to validate it.
  const isPrimitiveData = (node: ts.Node): boolean => {
    const name = fieldNamedBy(subject, node);
    if (name === undefined || (ts.isIdentifier(node) && !isUse(node))) return false;
    const isOpen = (variant: Variant): boolean => leavesOpen(variant, name) && holdsPrimitives(variant, name);
    return !ts.isVariableDeclaration(outermost(node).parent) && claimed.members.some(isOpen);
  };
  return (
    tests.some(
      (sides) =>
        !sides.some((side) => someNode(side, (node) => isOwn(node) || isLocal(node))) ||
        sides.some((side) => someNode(side, (node) => isData(node) && !isValidated(node))),
    ) || someNode(fn.body!, (node) => isPrimitiveData(node) && !isValidated(node))
  );
}

function leavesOpen(variant: Variant, name: string): boolean {
  const values = variant.kind === "object" ? variant.fields.get(name)?.space.members : undefined;
  return values ? values.length > 1 || !values.every(isSingleValue) : variant.kind === "tuple";
}

function holdsPrimitives(variant: Variant, name: string): boolean {
  return variant.kind === "object" && variant.fields.get(name)?.space.members.every(isPrimitive) === true;
}
