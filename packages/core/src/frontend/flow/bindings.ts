// What a declaration or an assignment stores: an initializer, a part of a pattern, or the arguments for a parameter.
import * as ts from "typescript/ast";
import type { Flow, ListShape, Produced } from "../../ast/flow.ts";
import { anything, constant, mayBe, partOf } from "../../outputs/values.ts";
import { mayBeUndefined } from "../../spaces/space.ts";
import { hasModifier, isAssigned, nameNodeOf, outermost, placeOf } from "../syntax/nodes.ts";
import { bindingUses, restOrigin } from "./binding-uses.ts";
import { flowOf } from "./expressions.ts";
import { callersOf, parametersOf } from "./functions.ts";
import { foreignValues, trackedList } from "./heap.ts";
import { keysOf } from "./library.ts";
import { fieldKey, layeredObject } from "./literals.ts";
import { fieldOf, mayLack } from "./look-ups.ts";
import type { Frame } from "./model.ts";
import { awaitedValues, elementsOf, orDefault, shapeIn } from "./parts.ts";
import { loopedOver } from "./repeats.ts";
import { whenRun } from "./running.ts";
import { knownCallAt } from "./standard-calls.ts";
import type { Tracer } from "./tracer.ts";

const { SyntaxKind } = ts;

export const PLAIN_ASSIGNMENTS: ReadonlySet<ts.SyntaxKind> = new Set([
  SyntaxKind.EqualsToken,
  SyntaxKind.QuestionQuestionEqualsToken,
  SyntaxKind.BarBarEqualsToken,
  SyntaxKind.AmpersandAmpersandEqualsToken,
]);

/** What the assignment to `target` stores, be that a name, a field, or a part of a pattern. */
export function assignedValues(tracer: Tracer, target: ts.Node, frame: Frame): readonly Produced[] {
  const node = outermost(target);
  const { parent } = node;
  if (ts.isBinaryExpression(parent) && PLAIN_ASSIGNMENTS.has(parent.operatorToken.kind)) {
    const right = flowOf(tracer, parent.right, frame);
    return isAssigned(parent) ? orDefault(assignedValues(tracer, parent, frame), right) : right();
  }
  if (ts.isForOfStatement(parent)) return loopValues(tracer, parent, frame);
  if (ts.isArrayLiteralExpression(parent))
    return assignedValues(tracer, parent, frame).flatMap((whole) =>
      elementAt(tracer, whole, parent.elements.indexOf(node as ts.Expression)),
    );
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    const key = fieldKey(tracer, parent.name);
    const fallback = ts.isShorthandPropertyAssignment(parent) ? parent.objectAssignmentInitializer : undefined;
    const found = assignedValues(tracer, parent.parent, frame).flatMap((whole) => fieldOf(tracer, whole, key, target));
    return orDefault(found, fallback && flowOf(tracer, fallback, frame));
  }
  // `count++` and `text += more` need not stay within a narrow type.
  return ts.isSpreadElement(parent) || ts.isSpreadAssignment(parent)
    ? tracer.byType(target, "changed")
    : [anything(placeOf(parent), "changed")];
}

function loopValues(tracer: Tracer, loop: ts.ForOfStatement, frame: Frame): readonly Produced[] {
  const elements = loopedOver(tracer, loop, flowOf(tracer, loop.expression, frame)());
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
  return isGiven ? givenValues(tracer, declaration, frame, "outside") : [constant(undefined, placeOf(name))];
}

/** A variable or parameter that is known by its type. */
function givenValues(
  tracer: Tracer,
  declaration: ts.Node,
  frame: Frame,
  opacity: "outside" | undefined,
): readonly Produced[] {
  const values = tracer.byType(nameNodeOf(declaration)!, opacity);
  return foreignValues(tracer, values, `${tracer.idOf(declaration, frame)} given`, declaration, () =>
    bindingUses(tracer, declaration, frame),
  );
}

function tailOf(tracer: Tracer, node: ts.Node, frame: Frame, lists: Flow, from: number): Produced {
  const origin = restOrigin(tracer, node, frame);
  const shape = (): ListShape => {
    const shapes = (): ListShape[] => lists().map((list) => shapeIn(tracer, [list]));
    const elements = (): Produced[] =>
      shapes().flatMap(({ items, rest }) => [...items.slice(from), ...(rest ? [rest] : [])].flatMap((flow) => flow()));
    return { items: [], rest: tracer.flow(`${origin.id} elements`, elements) };
  };
  return trackedList(tracer, origin, "array", shape);
}

function elementAt(tracer: Tracer, whole: Produced, index: number): readonly Produced[] {
  const isIndexed =
    whole.kind === "list" || (whole.kind === "typed" && whole.space.members.every(({ kind }) => kind === "tuple"));
  const isBeyond =
    whole.kind === "list"
      ? index >= whole.shape().items.length
      : !isIndexed || mayBe([whole], (variant) => variant.kind === "tuple" && index >= variant.minLength);
  return [
    ...(isIndexed ? partOf(whole, String(index)) : elementsOf(tracer, [whole])),
    ...(isBeyond ? [constant(undefined, whole.at)] : []),
  ];
}

function elementValues(tracer: Tracer, element: ts.BindingElement, frame: Frame): readonly Produced[] {
  const pattern = element.parent;
  const whole = tracer.flow(`whole ${tracer.idOf(pattern, frame)}`, () => initialValues(tracer, pattern.parent, frame));
  if (ts.isArrayBindingPattern(pattern)) {
    const index = pattern.elements.indexOf(element);
    return element.dotDotDotToken
      ? [tailOf(tracer, element, frame, whole, index)]
      : whole().flatMap((value) => elementAt(tracer, value, index));
  }
  if (element.dotDotDotToken) {
    const taken = [...(pattern as ts.ObjectBindingPattern).elements].slice(0, -1).map((other) => ({
      name: fieldKey(tracer, other.propertyName ?? other.name!),
      value: () => [constant(undefined, placeOf(other))],
    }));
    return [layeredObject(tracer, restOrigin(tracer, element, frame), [{ spread: whole }, ...taken])];
  }
  const key = fieldKey(tracer, element.propertyName ?? element.name!);
  const found = whole().flatMap((value) => fieldOf(tracer, value, key, element.name!));
  const mayMiss = key === undefined || whole().some((value) => mayLack(value, key));
  return mayMiss ? [...found, constant(undefined, placeOf(element))] : found;
}

function argumentValues(tracer: Tracer, parameter: ts.ParameterDeclaration, from: Frame): readonly Produced[] {
  const fn = parameter.parent as ts.FunctionLikeDeclaration;
  const owner = ts.isConstructorDeclaration(fn) ? fn.parent : fn;
  const isCalled = from.fn === owner && from !== tracer.home;
  // The callers of the checked code are free to pass anything, unless it is the callback of a loop over a table.
  const { parent } = outermost(fn);
  const isCallback =
    ts.isCallExpression(parent) && /^(?:Array|Set|Map)\./.test(knownCallAt(tracer, parent, tracer.top)?.name ?? "");
  if (!isCalled && !isCallback && ts.findAncestor(tracer.site, (node) => node === fn))
    return givenValues(tracer, parameter, from, undefined);

  const frame = from === tracer.home && from.fn === owner ? tracer.top : from;
  const index = parametersOf(fn).indexOf(parameter);
  const { leaks } = callersOf(tracer, owner, frame);
  const lists = (): Produced[] =>
    callersOf(tracer, owner, frame).callers.flatMap((caller) =>
      isCalled ? [caller.arguments] : whenRun(tracer, caller.node, caller.frame, [caller.arguments]),
    );
  return [
    ...(parameter.dotDotDotToken
      ? [tailOf(tracer, parameter, from, lists, index)]
      : lists().flatMap((list) => partOf(list, String(index)))),
    ...(leaks.length > 0 ? givenValues(tracer, parameter, from, "outside") : []),
  ];
}
