// What a name can hold: its initializer, its live assignments, or the arguments given for it.
import * as ts from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import type { Flow, ListShape, Produced } from "../../ast/flow.ts";
import { anything, constant, doubted, partOf, retyped, without } from "../../outputs/values.ts";
import { isUndefined, mayBeUndefined, soleLiteral } from "../../spaces/space.ts";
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
import { classOrigin, isStatic } from "./classes.ts";
import { flowOf } from "./expressions.ts";
import {
  callableValue,
  callersOf,
  functionValue,
  getterResult,
  isCalledImplicitly,
  parametersOf,
  whenRun,
} from "./functions.ts";
import { foreignValues, newOrigin, trackedList, writtenTo } from "./heap.ts";
import { keysOf, knownCallAt } from "./library.ts";
import { layeredObject } from "./literals.ts";
import { heirsOf } from "./members.ts";
import type { Frame, Use } from "./model.ts";
import { narrowed } from "./narrowing.ts";
import { fieldOf } from "./look-ups.ts";
import { awaitedValues, elementsOf, orDefault, shapeIn } from "./parts.ts";
import { isPrivate, isUse, modulesHolding, nodesNamed, referencesInFile, referencesTo } from "./references.ts";
import type { Tracer } from "./tracer.ts";
import { bindingUses, restOrigin, usesOf } from "./uses.ts";

const { SyntaxKind } = ts;
export const PLAIN_ASSIGNMENTS: ReadonlySet<ts.SyntaxKind> = new Set([
  SyntaxKind.EqualsToken,
  SyntaxKind.QuestionQuestionEqualsToken,
  SyntaxKind.BarBarEqualsToken,
  SyntaxKind.AmpersandAmpersandEqualsToken,
]);

/** A member of an enum or a namespace, or a static one, is found by its declaration and not in the value of its owner. */
export function isNamedMember({ context: { symbols } }: Tracer, { name }: ts.PropertyAccessExpression): boolean {
  const symbol = symbols.resolve(name);
  if (!symbol) return false;
  if (!(symbol.flags & SymbolFlags.ClassMember)) return true;
  return symbols.declarationsOf(symbol, (path) => !path.endsWith(".d.ts")).some(isStatic);
}

/** The declaration of the package that an expression names, if that holds a value. */
export function variableOf(tracer: Tracer, node: ts.Node): ts.Node | undefined {
  const { symbols } = tracer.context;
  const name = ts.isIdentifier(node)
    ? node
    : ts.isPropertyAccessExpression(node) && isNamedMember(tracer, node)
      ? node.name
      : undefined;
  const symbol = name && symbols.resolve(name);
  const declaration = symbol && symbols.declarationsOf(symbol, (path) => !path.endsWith(".d.ts")).find(isVariable);
  return declaration && tracer.isOwn(declaration) ? declaration : undefined;
}

/** `node` is the expression, and `name` the identifier in it that names a declaration. */
export function valuesOfName(tracer: Tracer, node: ts.Node, name: ts.Node, from: Frame): readonly Produced[] {
  const symbol = tracer.context.symbols.resolve(name);
  if (symbol && symbol.flags & SymbolFlags.EnumMember) return tracer.byType(node, undefined);
  const isEnum = symbol && symbol.flags & SymbolFlags.Enum;
  const declarations = symbol
    ? tracer.context.symbols.declarationsOf(symbol, (path) => Boolean(isEnum) || !path.endsWith(".d.ts"))
    : [];
  if (isEnum) return [enumObject(tracer, declarations.filter(ts.isEnumDeclaration))];
  const own = declarations.filter((declaration) => tracer.isOwn(declaration));
  const variable = own.find(isVariable);
  const values = variable ? variableValues(tracer, node, own.filter(isVariable), from) : codeValues(tracer, own, from);
  if (!values)
    return foreignValues(tracer, tracer.byType(node, "outside"), tracer.idOf(node, from), node, () =>
      foreignNameUses(tracer, node, from),
    );
  return isStatic(own[0]!)
    ? [...values, ...unseenStatics(tracer, node as ts.PropertyAccessExpression, own[0]!)]
    : values;
}

function codeValues(tracer: Tracer, declarations: readonly ts.Node[], from: Frame): readonly Produced[] | undefined {
  const code = declarations.find(
    (node) =>
      (ts.isFunctionLikeDeclaration(node) && node.body && !ts.isSetAccessorDeclaration(node)) ||
      (ts.isClassLikeDeclaration(node) && !hasModifier(node, SyntaxKind.DeclareKeyword)),
  );
  if (!code) return undefined;
  const frame = tracer.frameOf(code, from);
  if (ts.isClassLikeDeclaration(code)) return [callableValue(classOrigin(tracer, code, frame))];
  if (ts.isGetAccessorDeclaration(code))
    return getterResult(tracer, code, frame, anything(placeOf(code.name), "outside"));
  return [functionValue(tracer, code as ts.FunctionLikeDeclaration, frame)];
}

/** A static member can be overridden, or be assigned to by way of the class as a value. */
function unseenStatics(tracer: Tracer, node: ts.PropertyAccessExpression, member: ts.Node): readonly Produced[] {
  if (isPrivate(member)) return [];
  const owner = member.parent as ts.ClassLikeDeclaration;
  const uses = classOrigin(tracer, owner, tracer.top).uses();
  const isNamed =
    (tracer.context.symbols.resolve(node.expression)?.flags ?? 0) & SymbolFlags.Class &&
    node.expression.kind !== SyntaxKind.ThisKeyword;
  const isOverridden =
    !isNamed &&
    heirsOf(tracer, owner).some(({ members }) =>
      members.some((other) => isStatic(other) && nameNodeOf(other)?.getText() === node.name.text),
    );
  const isOpen =
    ts.isPropertyDeclaration(member) &&
    !hasModifier(member, SyntaxKind.ReadonlyKeyword) &&
    uses.some(({ kind }) => kind === "escape");
  const unseen =
    isOverridden || isOpen ? doubted(tracer.byType(node, "outside"), anything(placeOf(node), "outside")) : [];
  return [...unseen, ...writtenTo(uses, node.name.text)];
}

function variableValues(
  tracer: Tracer,
  node: ts.Node,
  declarations: readonly ts.Node[],
  from: Frame,
): readonly Produced[] {
  const declaration = declarations[0]!;
  const { checker, symbols } = tracer.context;
  const frame = tracer.frameOf(declaration, from);
  const id = tracer.idOf(declaration, frame);
  const declared = tracer.fact("declared", declaration, () =>
    checker.getTypeOfSymbol(symbols.resolve(ts.isPropertyAccessExpression(node) ? node.name : node)!),
  );
  const assignments = assignmentsTo(tracer, declaration);
  const assigned = (target: ts.Node): readonly Produced[] => {
    const own = tracer.frameOf(target, frame);
    return tracer.bounded(whenRun(tracer, target, own, assignedValues(tracer, target, own)), () => declared);
  };
  const all = tracer.solver.read(`${id} variable`, () => [
    // A `var` can be declared again.
    ...tracer.bounded(
      declarations.flatMap((each) => initialValues(tracer, each, frame)),
      () => declared,
    ),
    ...assignments.flatMap(assigned),
    ...namespaceWrites(tracer, declaration),
  ]);
  // The checker narrows as if no other function could assign in between, and as if a loop ran once.
  const home = enclosingFunction(node);
  const changing = (): Produced[] =>
    assignments
      .filter(
        (target) =>
          enclosingFunction(target) !== home || home !== enclosingFunction(declaration) || feedsItself(target),
      )
      .flatMap(assigned);
  const isUnset =
    ts.isVariableDeclaration(declaration) &&
    !declaration.initializer &&
    !ts.isForOfStatement(declaration.parent.parent) &&
    !mayBeUndefined(tracer.spaceOf(tracer.typeAt(node)));
  const isAtDeclaration = ({ at }: Produced): boolean =>
    at.source === declaration.getSourceFile() && at.start === nameNodeOf(declaration)?.getStart();
  const values = narrowed(tracer, node, from, {
    all: isUnset ? all.flatMap((value) => (isAtDeclaration(value) ? without([value], isUndefined) : [value])) : all,
    changing: assignments.length > 0 ? changing : undefined,
    declared: () => declared,
    isRestless: () => assignments.some((target) => feedsItself(target) || isInImplicitCall(target)),
  });
  // A parameter is produced where it is used, not where it is declared.
  return values.map((value) =>
    value.kind === "typed" && isAtDeclaration(value) ? retyped(value, { at: placeOf(node) }) : value,
  );
}

/** A variable of a namespace is a field of it too. */
function namespaceWrites(tracer: Tracer, declaration: ts.Node): readonly Produced[] {
  if (
    isConstVariable(declaration) ||
    enclosingFunction(declaration) ||
    !ts.findAncestor(declaration, ts.isModuleDeclaration)
  )
    return [];
  return modulesHolding(tracer.context, declaration).flatMap(({ node, key }) => {
    const uses = usesOf(tracer, node, tracer.top);
    const unseen = uses.some(({ kind }) => kind === "escape") ? tracer.byType(nameNodeOf(declaration)!, "escaped") : [];
    return [...writtenTo(uses, key), ...doubted(unseen, anything(placeOf(node), "escaped"))];
  });
}

/** For a table of another package, we see what this file does with it. */
function foreignNameUses(tracer: Tracer, node: ts.Node, frame: Frame): readonly Use[] {
  const { symbols } = tracer.context;
  const names = ts.isIdentifier(node) ? nodesNamed(tracer.context, node.text, node.getSourceFile()) : [];
  return names
    .filter((name) => isUse(name) && symbols.bindingOf(name) === symbols.bindingOf(node))
    .flatMap((name) => usesOf(tracer, name, tracer.frameOf(name, frame)));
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

function isInImplicitCall(target: ts.Node): boolean {
  const fn = enclosingFunction(target);
  return fn !== undefined && (ts.isGetAccessorDeclaration(fn) || isCalledImplicitly(fn));
}

function isVariable(node: ts.Node): boolean {
  return (
    ts.isVariableDeclaration(node) ||
    ts.isParameterDeclaration(node) ||
    ts.isBindingElement(node) ||
    ts.isExportAssignment(node) ||
    ts.isPropertyDeclaration(node)
  );
}

function enumObject(tracer: Tracer, declarations: readonly ts.EnumDeclaration[]): Produced {
  const members = declarations.flatMap((declaration) => [...declaration.members]);
  const origin = newOrigin(tracer, `${tracer.idOf(declarations[0]!)} enum`, declarations[0]!, () => []);
  const object = layeredObject(
    tracer,
    origin,
    members.map((member) => ({ name: keyOf(member.name), value: () => tracer.byType(member, undefined) })),
  );
  // A numeric member also maps its value to its name.
  const namesFor = (key: string | undefined): Produced[] =>
    members.flatMap((member) => {
      const value = soleLiteral(tracer.spaceOf(tracer.typeAt(member)))?.value;
      return typeof value !== "string" && (key === undefined || key === String(value))
        ? [constant(keyOf(member.name), placeOf(member.name))]
        : [];
    });
  return {
    ...object,
    field: (key) =>
      key === undefined
        ? [...object.field(key), ...namesFor(key)]
        : namesFor(key).length > 0
          ? namesFor(key)
          : object.field(key),
  };
}

export function assignmentsTo(tracer: Tracer, declaration: ts.Node): readonly ts.Node[] {
  if (isConstVariable(declaration) || ts.isExportAssignment(declaration)) return [];
  // An importer cannot assign to a variable, but anybody can to a static field, a global or a member of a namespace.
  const file = declaration.getSourceFile();
  const isOfModule =
    file.externalModuleIndicator &&
    !ts.isPropertyDeclaration(declaration) &&
    !ts.findAncestor(declaration, ts.isModuleDeclaration);
  return tracer.memo("assignments", declaration, () =>
    (isOfModule ? referencesInFile : referencesTo)(tracer.context, declaration).filter(
      (node) => isAssigned(node) && tracer.liveness.isLive(node),
    ),
  );
}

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
    const key = propertyKey(tracer.context, parent.name);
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
  const isBeyond = whole.kind === "list" && index >= whole.shape().items.length;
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
      name: propertyKey(tracer.context, other.propertyName ?? other.name!),
      value: () => [constant(undefined, placeOf(other))],
    }));
    return [layeredObject(tracer, restOrigin(tracer, element, frame), [{ spread: whole }, ...taken])];
  }
  const key = propertyKey(tracer.context, element.propertyName ?? element.name!);
  const found = whole().flatMap((value) => fieldOf(tracer, value, key, element.name!));
  return key === undefined ? [...found, constant(undefined, placeOf(element))] : found;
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
