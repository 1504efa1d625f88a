// Classes, `this`, and the instances that we see being made.
import * as ts from "typescript/ast";
import type { Type } from "typescript/sync";
import type { Produced, Typed } from "../../ast/flow.ts";
import { isStandardLibrary } from "../../checker/project.ts";
import { remember } from "../../lazy.ts";
import { anything, constant, doubted, retyped } from "../../outputs/values.ts";
import { mayBeUndefined } from "../../spaces/space.ts";
import { propertyKey } from "../lower/code.ts";
import { enclosingFunction, hasModifier, nameNodeOf, placeOf, returnedExpressions, walk } from "../syntax/nodes.ts";
import { callerAt, usesByCallees } from "./calls.ts";
import { flowOf } from "./expressions.ts";
import { callersOf, enter, functionValue, getterResult, isCalledImplicitly, parameterUses } from "./functions.ts";
import { isLeak, newOrigin, slotUses, usesOfField, writtenTo } from "./heap.ts";
import { anyInstance, instancesOrigin, memberValues, ownClassOf, patchOf } from "./members.ts";
import type { Caller, Frame, Key, Origin, Use } from "./model.ts";
import { overwrittenInClass } from "./overwrites.ts";
import { isPrivate } from "./references.ts";
import type { Tracer } from "./tracer.ts";
import { bindingUses, usesOf } from "./uses.ts";
import { initialValues } from "./variables.ts";

const { SyntaxKind } = ts;

export type Class = ts.ClassLikeDeclaration;

export function isStatic(member: ts.Node): boolean {
  return hasModifier(member, SyntaxKind.StaticKeyword) || ts.isClassStaticBlockDeclaration(member);
}

export function isDecorated(node: ts.Node): boolean {
  return (node as Partial<Class>).modifiers?.some(ts.isDecorator) ?? false;
}

export function isInstanceField(node: ts.Node): boolean {
  if (ts.isPropertyDeclaration(node)) return !isStatic(node);
  return (
    ts.isParameterDeclaration(node) && ts.isConstructorDeclaration(node.parent) && Boolean(node.getModifiers()?.length)
  );
}

function constructorOf(owner: Class): ts.ConstructorDeclaration | undefined {
  return owner.members.find(
    (member): member is ts.ConstructorDeclaration => ts.isConstructorDeclaration(member) && member.body !== undefined,
  );
}

export function baseExpressionOf(owner: Class): ts.Node | undefined {
  const base = owner.heritageClauses?.find(({ token }) => token === SyntaxKind.ExtendsKeyword)?.types[0];
  return base && ts.isExpressionWithTypeArguments(base) ? base.expression : undefined;
}

/** The members of instances that a class itself declares under a name. Overloads are left out. */
export function membersNamed(tracer: Tracer, owner: Class, name: string): readonly ts.Node[] {
  const byName = tracer.memo("members", owner, () => {
    const members = [...owner.members, ...(constructorOf(owner)?.parameters.filter(isInstanceField) ?? [])].filter(
      (member) =>
        nameNodeOf(member) &&
        !isStatic(member) &&
        (!ts.isMethodDeclaration(member) || member.body || hasModifier(member, SyntaxKind.AbstractKeyword)),
    );
    const groups = new Map<Key, ts.Node[]>();
    for (const member of members)
      remember(groups, propertyKey(tracer.context, nameNodeOf(member)!), () => []).push(member);
    return groups;
  });
  return byName.get(name) ?? [];
}

/** Nothing if the class has no constructor. */
export function superCallsOf(tracer: Tracer, owner: Class): ts.CallExpression[] | undefined {
  return (
    constructorOf(owner) &&
    thisNodesOf(tracer, owner).flatMap((node) =>
      node.kind === SyntaxKind.SuperKeyword && ts.isCallExpression(node.parent) ? [node.parent] : [],
    )
  );
}

/** The function that gives `this` its value at a node, or the class in a constructor or an initializer. */
function thisOwnerOf(node: ts.Node): ts.Node | undefined {
  const owner = ts.findAncestor(
    node.parent,
    (outer) =>
      (ts.isFunctionLikeDeclaration(outer) && !ts.isArrowFunction(outer)) ||
      ts.isPropertyDeclaration(outer) ||
      ts.isClassStaticBlockDeclaration(outer),
  );
  return owner && (ts.isConstructorDeclaration(owner) || isInstanceField(owner)) ? owner.parent : owner;
}

/** Each `this` and `super` of a function, or of the construction of a class. */
export function thisNodesOf(tracer: Tracer, owner: ts.Node): readonly ts.Node[] {
  return tracer.fact("this", owner, () => {
    const found: ts.Node[] = [];
    if (!/\b(?:this|super)\b/.test(owner.getText())) return found;
    walk(owner, (node) => {
      if (
        (node.kind === SyntaxKind.ThisKeyword || node.kind === SyntaxKind.SuperKeyword) &&
        thisOwnerOf(node) === owner
      )
        found.push(node);
      return node.parent !== owner || !ts.isMethodDeclaration(node);
    });
    return found.filter((node) => tracer.liveness.isLive(node, owner));
  });
}

export function thisUses(
  tracer: Tracer,
  owner: ts.Node,
  frame: Frame,
  isWanted: (node: ts.Node) => boolean = () => true,
): readonly Use[] {
  const nodes = thisNodesOf(tracer, owner).filter(
    (node) => isWanted(node) && (node.kind === SyntaxKind.ThisKeyword || !ts.isCallExpression(node.parent)),
  );
  return nodes.flatMap((node) => usesOf(tracer, node, frame));
}

export function thisValues(tracer: Tracer, node: ts.Node, from: Frame): readonly Produced[] {
  const owner = thisOwnerOf(node);
  const unknown = [anything(placeOf(node), "outside")];
  if (!owner || isStatic(owner)) return unknown;
  const frame = tracer.frameOf(ownChildOf(owner, node), from);
  const ownerClass = ts.isClassLikeDeclaration(owner)
    ? owner
    : ts.isClassLikeDeclaration(owner.parent)
      ? owner.parent
      : undefined;
  if (ownerClass && (frame.fn !== owner || frame === tracer.home)) return anyInstance(tracer, ownerClass);
  return tracer.solver.read(`${tracer.idOf(owner, frame)} this`, () => {
    const { callers, leaks } = callersOf(tracer, owner, frame === tracer.home ? tracer.top : frame);
    // The receivers of a call are not told apart, but a method gets only those that have it.
    const fits = (value: Produced): boolean => {
      const made = tracer.originOf(value)?.instanceOf;
      const line = made && ownerClass && lineOf(tracer, made);
      return !line || line.isOpen || line.classes.includes(ownerClass);
    };
    const literal =
      leaks.length > 0 ? ts.findAncestor(owner.parent, (outer) => !ts.isPropertyAssignment(outer)) : undefined;
    const usual =
      literal && ts.isObjectLiteralExpression(literal)
        ? flowOf(tracer, literal, tracer.frameOf(literal, from))()
        : undefined;
    const others = leaks.some(({ kind }) => kind === "escape") || (leaks.length > 0 && !usual) ? unknown : [];
    return [...callers.flatMap((caller) => caller.receiver()).filter(fits), ...(usual ?? []), ...others];
  });
}

function ownChildOf(owner: ts.Node, node: ts.Node): ts.Node {
  return ts.findAncestor(node, ({ parent }) => parent === owner)!;
}

/** A class and its bases, as far as they are named and of the package. It is open if the next is not built in. */
export function lineOf(tracer: Tracer, owner: Class): { classes: readonly Class[]; isOpen: boolean } {
  return tracer.memo("line", owner, () => {
    const { symbols } = tracer.context;
    const classes = [owner];
    for (let base = baseExpressionOf(owner); base; base = baseExpressionOf(classes.at(-1)!)) {
      const symbol = symbols.resolve(base);
      const next = ownClassOf(tracer, symbol);
      if (!next || classes.includes(next))
        return { classes, isOpen: !symbol?.declarations.some(({ path }) => isStandardLibrary(path)) };
      classes.push(next);
    }
    return { classes, isOpen: false };
  });
}

export function instanceTypeOf(tracer: Tracer, owner: Class): Type {
  const { checker } = tracer.context;
  return tracer.fact("instance", owner, () => checker.getDeclaredTypeOfSymbol(checker.getSymbolOfDeclaration(owner)!));
}

export function baseValues(tracer: Tracer, owner: Class, frame: Frame): readonly Produced[] {
  const base = baseExpressionOf(owner);
  return base ? flowOf(tracer, base, tracer.frameOf(owner, frame))() : [];
}

export function classOrigin(tracer: Tracer, owner: Class, outer: Frame): Origin {
  const frameFor = (caller: Caller): Frame => enter(tracer, owner, outer, caller);
  const uses = (): readonly Use[] => [
    ...(ts.isClassExpression(owner) ? usesOf(tracer, owner, outer) : []),
    ...bindingUses(tracer, owner, outer),
    ...[...owner.members].filter(isStatic).flatMap((member) => thisUses(tracer, member, outer)),
    ...(isDecorated(owner) || /\.constructor\b|new\.target/.test(owner.getText()) ? tracer.use("export", owner) : []),
  ];
  const constructor = constructorOf(owner);
  return newOrigin(tracer, `${tracer.idOf(owner, outer)} class`, owner, uses, {
    callable: {
      call: (caller) => [anything(placeOf(caller.node), "call")],
      enter: frameFor,
      argumentUses: (caller) =>
        constructor
          ? parameterUses(tracer, constructor, frameFor(caller))
          : usesByCallees(tracer, baseValues(tracer, owner, outer), caller, "argumentUses"),
      receiverUses: () => [],
    },
  });
}

interface Layer {
  readonly owner: Class;
  readonly frame: Frame;
  readonly bases: readonly Layer[];
  /** It has a base whose code we cannot see. */
  readonly hasForeignBase: boolean;
}

/** The constructors that a `new` runs. */
function layerOf(tracer: Tracer, value: Produced, caller: Caller, below: readonly ts.Node[] = []): Layer | undefined {
  const origin = tracer.originOf(value);
  if (!origin?.callable?.enter || !ts.isClassLikeDeclaration(origin.node) || below.includes(origin.node))
    return undefined;
  const owner = origin.node;
  const frame = origin.callable.enter(caller);
  const callers = superCallsOf(tracer, owner)?.map((call) => callerAt(tracer, call, frame)) ?? [caller];
  const bases = baseValues(tracer, owner, frame).flatMap((base) =>
    callers.map((each) => layerOf(tracer, base, each, [...below, owner])),
  );
  return { owner, frame, bases: bases.filter((base) => base !== undefined), hasForeignBase: bases.includes(undefined) };
}

function everyLayer(layer: Layer): Layer[] {
  return [layer, ...layer.bases.flatMap(everyLayer)];
}

/** What a member is declared with. `frame` is that of the construction, or any that holds the class. */
export function declaredValues(tracer: Tracer, member: ts.Node, frame: Frame, instance: Produced): readonly Produced[] {
  const name = nameNodeOf(member)!;
  const outer = ts.isClassLikeDeclaration(member.parent) ? tracer.frameOf(member.parent, frame) : frame;
  if (ts.isSetAccessorDeclaration(member)) return [];
  if (
    isDecorated(member) ||
    hasModifier(member, SyntaxKind.AbstractKeyword) ||
    (ts.isFunctionLikeDeclaration(member) && !member.body)
  )
    return tracer.byType(name, "outside");
  if (ts.isGetAccessorDeclaration(member)) return getterResult(tracer, member, outer, instance);
  if (ts.isMethodDeclaration(member)) return [functionValue(tracer, member, outer)];
  const constructor = ts.isPropertyDeclaration(member) ? constructorOf(member.parent as Class) : undefined;
  if (
    constructor &&
    tracer
      .fact("overwritten", constructor, () => overwrittenInClass(member.parent as Class, constructor))
      .has(name.getText())
  )
    return [];
  if (!ts.isPropertyDeclaration(member) || member.initializer) return initialValues(tracer, member, frame);
  if (mayBeUndefined(tracer.spaceOf(tracer.typeAt(name)))) return [constant(undefined, placeOf(name))];
  // `name!: T` says that something unseen sets it.
  return member.postfixToken ? doubted(tracer.byType(name, "outside"), anything(placeOf(name), "outside")) : [];
}

/** A field that only restates a type leaves the value to the base. */
export function givesValue(member: ts.Node): boolean {
  return !ts.isPropertyDeclaration(member) || member.initializer !== undefined;
}

/** An instance of a class of the package holds what its constructors put in, and what is written to it later. */
export function instanceOf(tracer: Tracer, callee: Produced, caller: Caller): readonly Produced[] | undefined {
  const owner = layerOf(tracer, callee, caller)?.owner;
  const constructor = owner && constructorOf(owner);
  if (!owner || isDecorated(owner) || (constructor && returnedExpressions(constructor).length > 0)) return undefined;
  const { node } = caller;
  const layers = (): Layer[] => everyLayer(layerOf(tracer, callee, caller)!);
  const uses = (): readonly Use[] => [
    ...caller.result(),
    ...layers().flatMap((layer) => [
      ...thisUses(tracer, layer.owner, layer.frame),
      ...[...layer.owner.members]
        .filter((member) => !isStatic(member) && (ts.isGetAccessorDeclaration(member) || isCalledImplicitly(member)))
        .flatMap((member) => thisUses(tracer, member, tracer.frameOf(layer.owner, layer.frame))),
    ]),
  ];
  // Its methods may be called by those whom we do not see, so all that any method does counts.
  const leak = (): Use | undefined =>
    origin.uses().find(isLeak) ??
    patchOf(tracer, owner) ??
    (lineOf(tracer, owner).isOpen && layers().some((layer) => layer.hasForeignBase)
      ? tracer.use("export", baseExpressionOf(owner)!)[0]
      : undefined);
  const isHidden = (key: Key): boolean =>
    key !== undefined && layers().some((layer) => membersNamed(tracer, layer.owner, key).some(isPrivate));
  const slot = (key: Key): readonly Use[] => [
    ...usesOfField(
      origin.uses().filter((use) => !isLeak(use) || !isHidden(key)),
      key,
    ),
    ...(leak() ? slotUses(tracer, instancesOrigin(tracer, owner), key) : []),
  ];
  const changes = (key: Key): readonly Produced[] => {
    const cause = leak();
    const written = writtenTo(origin.uses(), key);
    if (!cause || key === undefined) return written;
    const others =
      memberValues(tracer, owner, key, instance, { changesOnly: true, hasEscaped: cause.kind === "escape" }) ?? [];
    return [...written, ...doubted(others, anything(placeOf(cause.node), "escaped"))];
  };
  const origin = newOrigin(tracer, `${caller.id} new ${callee.origin}`, node, uses, {
    instanceOf: owner,
    slot,
    changes,
  });

  function made(layer: Layer, name: string, declared: readonly Typed[]): readonly Produced[] {
    const members = membersNamed(tracer, layer.owner, name);
    const own = members.flatMap((member) => declaredValues(tracer, member, layer.frame, instance));
    if (members.some(givesValue)) return own;
    const isDeclaredHere =
      members.length > 0 && !members.some((member) => hasModifier(member, SyntaxKind.DeclareKeyword));
    const isUnknown = layer.bases.length === 0 || layer.hasForeignBase;
    return [
      ...own,
      ...layer.bases.flatMap((base) => made(base, name, isDeclaredHere ? [] : declared)),
      ...(isUnknown && !isDeclaredHere ? declared : []),
    ];
  }
  const parts = (name: Key, declared: readonly Typed[]): readonly Produced[] =>
    tracer.solver.read(`${origin.id} field ${JSON.stringify(name)}`, () => [
      ...(name === undefined ? declared : made(layers()[0]!, name, declared)),
      ...changes(name),
    ]);
  const isAsWritten = ownClassOf(tracer, tracer.typeAt(node).getSymbol()) === owner;
  const [plain] = tracer.byType(node, "call", isAsWritten ? tracer.typeAt(node) : instanceTypeOf(tracer, owner));
  const instance = retyped(plain ?? anything(placeOf(node), "call"), { origin: origin.id, parts });
  return [instance];
}

/** `super.name`, and what `this.name` still is while a base is being constructed. */
export function inheritedValues(
  tracer: Tracer,
  access: ts.AccessExpression,
  name: string,
  frame: Frame,
): readonly Produced[] {
  const isSuper = access.expression.kind === SyntaxKind.SuperKeyword;
  const member = isSuper ? enclosingFunction(access) : undefined;
  const owner = isSuper ? ts.findAncestor(access, ts.isClassLikeDeclaration) : thisOwnerOf(access);
  if (
    !owner ||
    !ts.isClassLikeDeclaration(owner) ||
    (member && (isStatic(member) || ts.isObjectLiteralExpression(member.parent)))
  )
    return isSuper ? tracer.byType(access, "outside") : [];
  const members = lineOf(tracer, owner)
    .classes.slice(Number(isSuper))
    .map((each) => membersNamed(tracer, each, name))
    .find(({ length }) => length > 0);
  if (!members) return isSuper ? tracer.byType(access, "outside") : [];
  const wanted = isSuper
    ? members
    : members.filter(
        (each) =>
          isInstanceField(each) && givesValue(each) && ts.findAncestor(each, ts.isClassLikeDeclaration) === owner,
      );
  return thisValues(tracer, access.expression, frame).flatMap((instance) =>
    wanted.flatMap((each) => declaredValues(tracer, each, tracer.frameOf(each, frame), instance)),
  );
}
