// What a name can hold: its initializer, its live assignments, or the arguments given for it.
import * as ts from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import type { Produced } from "../../ast/flow.ts";
import { isStandIn } from "../../components/names.ts";
import { anything, doubted, retyped, without } from "../../outputs/values.ts";
import { isUndefined, mayBeUndefined } from "../../spaces/space.ts";
import {
  enclosingFunction,
  hasModifier,
  isAssigned,
  isConstVariable,
  nameNodeOf,
  outermost,
  placeOf,
  someNode,
} from "../syntax/nodes.ts";
import { assignedValues, initialValues } from "./bindings.ts";
import { classOrigin, isStatic } from "./classes.ts";
import { enumObject } from "./enums.ts";
import { callableValue, functionValue, getterResult, isCalledImplicitly } from "./functions.ts";
import { foreignValues, isLeak, unset, writtenTo } from "./heap.ts";
import { isLostStore } from "./lost-stores.ts";
import { heirsOf } from "./members.ts";
import type { Frame, Use } from "./model.ts";
import { modulesHolding } from "./modules.ts";
import { narrowed } from "./narrowing.ts";
import {
  isExported,
  isNamedInMarkup,
  isPrivate,
  isUse,
  nodesNamed,
  referencesInFile,
  referencesTo,
} from "./references.ts";
import { reflectionOn } from "./reflection.ts";
import { whenRun } from "./running.ts";
import type { Tracer } from "./tracer.ts";
import { usesOf } from "./uses.ts";

const { SyntaxKind } = ts;

/** A member of an enum or a namespace, or a static one, is found by its declaration and not in the value of its owner. */
export function isNamedMember({ context: { symbols } }: Tracer, { name }: ts.PropertyAccessExpression): boolean {
  const symbol = symbols.resolve(name);
  if (!symbol) return false;
  if (!(symbol.flags & SymbolFlags.ClassMember)) return true;
  return symbols.declarationsOf(symbol, (path) => !path.endsWith(".d.ts")).some(isStatic);
}

/** The declaration of the package that an expression names, if that holds a value. */
export function variableOf(tracer: Tracer, node: ts.Node): ts.Node | undefined {
  return tracer.memo("variable", node, () => findVariable(tracer, node));
}

function findVariable(tracer: Tracer, node: ts.Node): ts.Node | undefined {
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
  if (isStatic(own[0]!)) return [...values, ...unseenStatics(tracer, node as ts.PropertyAccessExpression, own[0]!)];
  return variable ? values : [...values, ...namespaceWrites(tracer, own[0]!)];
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
  const overrides = (isNamed ? [] : heirsOf(tracer, owner)).flatMap(({ members }) =>
    [...members].filter((other) => isStatic(other) && nameNodeOf(other)?.getText() === node.name.text),
  );
  const overriding = (other: ts.Node): readonly Produced[] =>
    isVariable(other) ? initialValues(tracer, other, tracer.top) : (codeValues(tracer, [other], tracer.top) ?? []);
  const isOpen =
    ts.isPropertyDeclaration(member) && !hasModifier(member, SyntaxKind.ReadonlyKeyword) && uses.some(isLeak);
  const unseen =
    overrides.length > 0 || isOpen || reflectionOn(tracer, owner)
      ? doubted(tracer.byType(node, "outside"), anything(placeOf(node), "outside"))
      : [];
  return [...overrides.flatMap(overriding), ...unseen, ...writtenTo(uses, node.name.text)];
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
  const mayBeRead = (store: ts.Node): boolean => assignments.length === 0 || !isLostStore(tracer, declaration, store);
  const unnamed = (): Produced[] => [...namespaceWrites(tracer, declaration), ...componentWrites(tracer, declaration)];
  const all = tracer.solver.read(`${id} variable`, () => [
    // A `var` can be declared again.
    ...tracer.bounded(
      declarations.filter(mayBeRead).flatMap((each) => initialValues(tracer, each, frame)),
      () => declared,
    ),
    ...assignments.filter(mayBeRead).flatMap(assigned),
    ...unnamed(),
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
  // The checker sees to it that the variable is set first, but only within its function.
  const early = isUnset && (home !== enclosingFunction(declaration) || declaration.exclamationToken) ? unset(node) : [];
  const whenSet = (value: Produced): Produced[] => (isAtDeclaration(value) ? without([value], isUndefined) : [value]);
  const values = narrowed(tracer, node, from, {
    all: isUnset ? [...all.flatMap(whenSet), ...early] : all,
    changing: assignments.length > 0 || unnamed().length > 0 ? () => [...changing(), ...unnamed()] : undefined,
    declared: () => declared,
    initializer:
      ts.isVariableDeclaration(declaration) && declaration.initializer
        ? { node: declaration.initializer, frame }
        : undefined,
    isRestless: () => assignments.some((target) => feedsItself(target) || isInImplicitCall(target)),
  });
  // A parameter is produced where it is used, not where it is declared.
  return values.map((value) =>
    value.kind === "typed" && isAtDeclaration(value) ? retyped(value, { at: placeOf(node) }) : value,
  );
}

/** What a namespace exports is a field of it too, be it a constant or a function. */
function namespaceWrites(tracer: Tracer, declaration: ts.Node): readonly Produced[] {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  if (!ts.isModuleBlock(statement.parent)) return [];
  return modulesHolding(tracer, declaration).flatMap(({ node, key, uses }) => {
    const unseen = uses.some(({ kind }) => kind === "escape") ? tracer.byType(nameNodeOf(declaration)!, "escaped") : [];
    return [...writtenTo(uses, key), ...doubted(unseen, anything(placeOf(node), "escaped"))];
  });
}

/** Markup can bind a variable, and in Svelte an exported one is set by the parent. */
function componentWrites(tracer: Tracer, declaration: ts.Node): readonly Produced[] {
  if (
    !isStandIn(declaration.getSourceFile().fileName) ||
    isConstVariable(declaration) ||
    ts.isExportAssignment(declaration)
  )
    return [];
  const name = nameNodeOf(declaration)!;
  const isSet = isNamedInMarkup(tracer.context, declaration) || isExported(tracer.context, declaration);
  return isSet
    ? doubted(
        tracer.byType(name, "outside", tracer.context.checker.getTypeOfSymbol(tracer.context.symbols.resolve(name)!)),
        anything(placeOf(name), "outside"),
      )
    : [];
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
