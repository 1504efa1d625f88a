// The instances that we see being made. Each holds what its own constructors and its own callers put in.
import * as ts from "typescript/ast";
import type { Produced, Typed } from "../../ast/flow.ts";
import { anything, constant, doubted, retyped } from "../../outputs/values.ts";
import { mayBeUndefined } from "../../spaces/space.ts";
import { enclosingFunction, hasModifier, nameNodeOf, placeOf, returnedExpressions } from "../syntax/nodes.ts";
import { initialValues } from "./bindings.ts";
import { callerAt } from "./calls.ts";
import {
  baseExpressionOf,
  baseValues,
  type Class,
  constructorOf,
  instanceTypeOf,
  isDecorated,
  isInstanceField,
  isStatic,
  lineOf,
  membersNamed,
  superCallsOf,
  thisOwnerOf,
  thisUses,
  thisValues,
} from "./classes.ts";
import { mayBeReadEarly, overridesBuiltIn } from "./construction.ts";
import { functionValue, getterResult, isCalledImplicitly } from "./functions.ts";
import { doubtOf, isLeak, newOrigin, slotUses, unset, usesOfField, writtenTo } from "./heap.ts";
import { instancesOrigin, memberValues, ownClassOf, patchOf } from "./members.ts";
import type { Caller, Frame, Key, Use } from "./model.ts";
import { overwrittenInClass } from "./overwrites.ts";
import { isPrivate } from "./references.ts";
import type { Tracer } from "./tracer.ts";

const { SyntaxKind } = ts;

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
  const early = mayBeReadEarly(tracer, member as ts.PropertyDeclaration | ts.ParameterDeclaration) ? unset(name) : [];
  if (!ts.isPropertyDeclaration(member) || member.initializer)
    return [...initialValues(tracer, member, frame), ...early];
  if (mayBeUndefined(tracer.spaceOf(tracer.typeAt(name)))) return [constant(undefined, placeOf(name))];
  // `name!: T` says that something unseen sets it.
  return member.postfixToken
    ? [...doubted(tracer.byType(name, "outside"), anything(placeOf(name), "outside")), ...unset(name)]
    : early;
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
        .filter(
          (member) =>
            !isStatic(member) &&
            (ts.isGetAccessorDeclaration(member) || isCalledImplicitly(member) || overridesBuiltIn(tracer, member)),
        )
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
    return [...written, ...doubted(others, doubtOf(cause))];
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
  const instance = retyped(
    { ...(plain ?? anything(placeOf(node), "call")), isExact: true },
    { origin: origin.id, parts },
  );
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
