// What a name can hold: its initializer, its live assignments, or the arguments given for it.
import * as ts from "typescript/ast";
import type { Produced, ProducedList } from "../../ast/flow.ts";
import { constant, elementsOfList, partOf, typed, without } from "../../outputs/values.ts";
import { isUndefined, mayBeUndefined } from "../../spaces/space.ts";
import { propertyKey } from "../lower/code.ts";
import {
  enclosingFunction,
  hasModifier,
  isAssigned,
  isConstVariable,
  keyOf,
  nameNodeOf,
  outermost,
  placeOf,
  someNode,
} from "../syntax/nodes.ts";
import { functionValue } from "./calls.ts";
import { withChanges } from "./changes.ts";
import { flowOf } from "./expressions.ts";
import { callbackArguments, keysOf } from "./library.ts";
import { layeredObject } from "./literals.ts";
import { isCompared, narrowed } from "./narrowing.ts";
import { awaitedValues, elementsOf, orDefault } from "./parts.ts";
import { referencesTo } from "./references.ts";
import type { Frame, Tracer } from "./tracer.ts";

const { SyntaxKind } = ts;
const PLAIN_ASSIGNMENTS = new Set([
  SyntaxKind.EqualsToken,
  SyntaxKind.QuestionQuestionEqualsToken,
  SyntaxKind.BarBarEqualsToken,
  SyntaxKind.AmpersandAmpersandEqualsToken,
]);

/** `node` is the expression, and `name` the identifier in it that names a declaration. */
export function valuesOfName(tracer: Tracer, node: ts.Node, name: ts.Node, from: Frame): readonly Produced[] {
  const { symbols, checker } = tracer.context;
  const symbol = symbols.resolve(name);
  const declarations = symbol ? symbols.declarationsOf(symbol) : [];
  if (declarations.some(ts.isEnumMember)) return tracer.byType(node, undefined);
  const enums = declarations.filter(ts.isEnumDeclaration);
  if (enums[0])
    return [
      enumObject(
        tracer,
        enums[0],
        enums.flatMap(({ members }) => [...members]),
      ),
    ];
  const fn = declarations.find((declaration) => ts.isFunctionDeclaration(declaration) && declaration.body);
  if (fn && tracer.isOwn(fn)) return [functionValue(tracer, fn as ts.FunctionDeclaration, tracer.frameOf(fn, from))];
  const declaration = declarations.find(isFollowed);
  if (!symbol || !declaration || !tracer.isOwn(declaration)) return tracer.byType(node, "outside");

  const frame = tracer.frameOf(declaration, from);
  const declared = tracer.memo("declared", declaration, () => checker.getTypeOfSymbol(symbol));
  const assignments = assignmentsTo(tracer, declaration);
  const home = enclosingFunction(node);
  // The checker narrows as if no other function could assign in between, and as if a loop ran once.
  const isSetHere =
    enclosingFunction(declaration) === home || assignments.some((target) => enclosingFunction(target) === home);
  const isHidden = (target: ts.Node): boolean =>
    (isSetHere && enclosingFunction(target) !== home) || (feedsItself(target) && !isCompared(tracer, node));
  const read = (key: string, compute: () => Produced[]): readonly Produced[] =>
    tracer.solver.read(`${key} ${tracer.idOf(declaration, frame)}`, () =>
      withChanges(tracer, declaration, compute(), frame),
    );
  const assigned = (targets: readonly ts.Node[]): Produced[] =>
    targets.flatMap((target) => assignedValues(tracer, target, tracer.frameOf(target, from.fn ? from : frame)));

  const seen = read(`seen from ${home ? tracer.idOf(home, from) : ""}`, () => [
    // A `var` can be declared again.
    ...declarations.filter(isFollowed).flatMap((each) => initialValues(tracer, each, frame)),
    ...assigned(assignments.filter((target) => !isHidden(target))),
  ]);
  const hidden = assignments.some(isHidden)
    ? read(`hidden from ${home ? tracer.idOf(home, from) : ""}`, () => assigned(assignments.filter(isHidden)))
    : [];
  const isUnset =
    ts.isVariableDeclaration(declaration) &&
    !declaration.initializer &&
    !mayBeUndefined(tracer.spaceOf(tracer.typeAt(node)));
  const values = [...narrowed(tracer, node, isUnset ? without(seen, isUndefined) : seen, declared), ...hidden];
  // A parameter is produced where it is used, not where it is declared.
  const isAtDeclaration = ({ at }: Produced): boolean =>
    at.source === declaration.getSourceFile() && at.start === nameNodeOf(declaration)?.getStart();
  return values.map((value) =>
    value.kind === "typed" && isAtDeclaration(value) ? typed(value.space, placeOf(node), value.opacity) : value,
  );
}

/** `state = next[state]`, in a loop. */
function feedsItself(target: ts.Node): boolean {
  const { parent } = outermost(target);
  const isTarget = (node: ts.Node): boolean => node.kind === target.kind && node.getText() === target.getText();
  return (
    ts.isBinaryExpression(parent) &&
    ts.findAncestor(target, (node) => ts.isIterationStatement(node, false)) !== undefined &&
    someNode(parent.right, isTarget)
  );
}

function isFollowed(declaration: ts.Node): boolean {
  if (!ts.isPropertyDeclaration(declaration))
    return (
      ts.isVariableDeclaration(declaration) ||
      ts.isParameterDeclaration(declaration) ||
      ts.isBindingElement(declaration) ||
      ts.isExportAssignment(declaration)
    );
  // Any code may assign to a public field.
  return (
    ts.isPrivateIdentifier(declaration.name) ||
    hasModifier(declaration, SyntaxKind.PrivateKeyword) ||
    hasModifier(declaration, SyntaxKind.ReadonlyKeyword)
  );
}

function enumObject(tracer: Tracer, node: ts.Node, members: readonly ts.EnumMember[]): Produced {
  const layers = members.map((member) => ({ name: keyOf(member.name), value: () => tracer.byType(member, undefined) }));
  return layeredObject(tracer, node, tracer.idOf(node), layers);
}

function assignmentsTo(tracer: Tracer, declaration: ts.Node): readonly ts.Node[] {
  if (isConstVariable(declaration)) return [];
  return tracer.memo("assignments", declaration, () =>
    referencesTo(tracer.context, declaration).filter((node) => isAssigned(node) && tracer.liveness.isLive(node)),
  );
}

/** What the assignment to `target` stores. */
export function assignedValues(tracer: Tracer, target: ts.Node, frame: Frame): readonly Produced[] {
  const { parent } = outermost(target);
  if (ts.isBinaryExpression(parent) && PLAIN_ASSIGNMENTS.has(parent.operatorToken.kind) && !isAssigned(parent))
    return flowOf(tracer, parent.right, frame)();
  if (ts.isForOfStatement(parent)) return loopValues(tracer, parent, frame);
  return tracer.byType(target, "changed");
}

function loopValues(tracer: Tracer, loop: ts.ForOfStatement, frame: Frame): readonly Produced[] {
  const elements = elementsOf(tracer, flowOf(tracer, loop.expression, frame)());
  return loop.awaitModifier ? awaitedValues(tracer, elements) : elements;
}

export function initialValues(tracer: Tracer, declaration: ts.Node, frame: Frame): readonly Produced[] {
  if (ts.isExportAssignment(declaration)) return flowOf(tracer, declaration.expression, frame)();
  const { initializer, name } = declaration as ts.VariableDeclaration;
  const initial = initializer && flowOf(tracer, initializer, frame);
  if (ts.isParameterDeclaration(declaration)) return orDefault(argumentValues(tracer, declaration, frame), initial);
  if (ts.isBindingElement(declaration)) return orDefault(elementValues(tracer, declaration, frame), initial);
  if (initial) return tracer.liveness.isLive(declaration) ? initial() : [];
  if (ts.isPropertyDeclaration(declaration))
    return mayBeUndefined(tracer.spaceOf(tracer.typeAt(name))) ? [constant(undefined, placeOf(name))] : [];
  const owner = declaration.parent.parent;
  if (ts.isForOfStatement(owner)) return loopValues(tracer, owner, frame);
  if (ts.isForInStatement(owner))
    return flowOf(tracer, owner.expression, frame)().flatMap((value) => keysOf(tracer, value));
  const isGiven =
    ts.isCatchClause(declaration.parent) ||
    (declaration.flags & ts.NodeFlags.Ambient) !== 0 ||
    hasModifier(owner, SyntaxKind.DeclareKeyword);
  return isGiven ? tracer.byType(name, "outside") : [constant(undefined, placeOf(name))];
}

function tailOf(
  tracer: Tracer,
  node: ts.Node,
  frame: Frame,
  lists: () => readonly Produced[],
  from: number,
): ProducedList {
  const elements = (): Produced[] =>
    lists().flatMap((list) => (list.kind === "list" ? elementsOfList(list, from) : elementsOf(tracer, [list])));
  return tracer.list(node, tracer.idOf(node, frame), "array", elements);
}

function elementValues(tracer: Tracer, element: ts.BindingElement, frame: Frame): readonly Produced[] {
  const pattern = element.parent;
  const whole = tracer.flow(`whole ${tracer.idOf(pattern, frame)}`, () => initialValues(tracer, pattern.parent, frame));
  if (ts.isArrayBindingPattern(pattern)) {
    const index = pattern.elements.indexOf(element);
    if (element.dotDotDotToken) return [tailOf(tracer, element, frame, whole, index)];
    const isIndexed = (value: Produced): boolean =>
      value.kind === "list" || (value.kind === "typed" && value.space.members.every(({ kind }) => kind === "tuple"));
    return whole().flatMap((value) => (isIndexed(value) ? partOf(value, String(index)) : elementsOf(tracer, [value])));
  }
  if (element.dotDotDotToken) {
    const taken = [...(pattern as ts.ObjectBindingPattern).elements].slice(0, -1).map((other) => ({
      name: propertyKey(tracer.context, other.propertyName ?? other.name!),
      value: () => [constant(undefined, placeOf(other))],
    }));
    return [layeredObject(tracer, element, tracer.idOf(element, frame), [{ spread: whole }, ...taken])];
  }
  const key = propertyKey(tracer.context, element.propertyName ?? element.name!);
  const found = whole().flatMap((value) =>
    value.kind === "list" ? tracer.byType(element.name!, "expression") : partOf(value, key),
  );
  return key === undefined ? [...found, constant(undefined, placeOf(element))] : found;
}

function argumentValues(tracer: Tracer, parameter: ts.ParameterDeclaration, frame: Frame): readonly Produced[] {
  const fn = parameter.parent as ts.FunctionLikeDeclaration;
  const index = [...fn.parameters].filter(({ name }) => name.getText() !== "this").indexOf(parameter);
  if (frame.fn === fn) {
    frame.wasRead = true;
    const lists = (): ProducedList[] => [...frame.callers.values()].map((caller) => caller.arguments);
    return parameter.dotDotDotToken
      ? [tailOf(tracer, parameter, frame, lists, index)]
      : lists().flatMap((list) => partOf(list, String(index)));
  }
  const given = index === 0 ? callbackArguments(tracer, fn, frame) : undefined;
  if (given) return given;
  // Only the callers of the checked code are free to pass anything. Of other functions, we do not know what they get.
  const isAroundSite = ts.findAncestor(tracer.site, (node) => node === fn) !== undefined;
  return tracer.byType(parameter.name, isAroundSite ? undefined : "outside");
}
