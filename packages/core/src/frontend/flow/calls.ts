// Follows calls into the functions of the same package, with their arguments.
import * as ts from "typescript/ast";
import { type Type, TypeFlags } from "typescript/sync";
import type { Caller, Flow, Produced, ProducedFunction, Results } from "../../ast/flow.ts";
import { remember } from "../../lazy.ts";
import { constant, mayBe, without } from "../../outputs/values.ts";
import { isNullish, mayBeUndefined } from "../../spaces/space.ts";
import { hasModifier, isAssigned, keyOf, nameNodeOf, placeOf, spanOf, walk } from "../syntax/nodes.ts";
import { flowOf } from "./expressions.ts";
import { libraryCall, libraryInstance } from "./library.ts";
import { arrayLiteral } from "./literals.ts";
import { macroResult } from "./macros.ts";
import { awaitedValues, elementsOf } from "./parts.ts";
import { referencesTo } from "./references.ts";
import type { Frame, Tracer } from "./tracer.ts";
import { assignedValues, initialValues } from "./variables.ts";

/** Below the first calls, a function's callers are kept apart only up to this many; paths multiply in a parser. */
const MAX_FRAMES = 32;
const ALWAYS_APART_DEPTH = 2;

export function callerAt(tracer: Tracer, node: ts.Node, given: readonly ts.Node[], frame: Frame): Caller {
  return { id: tracer.idOf(node, frame), stack: frame.stack, arguments: arrayLiteral(tracer, node, given, frame) };
}

export function callResult(tracer: Tracer, node: ts.CallExpression, frame: Frame): readonly Produced[] {
  const macro = tracer.macroOf(node);
  const known = macro ? macroResult(tracer, node, macro, frame) : libraryCall(tracer, node, frame);
  if (known) return known;
  const callees = ts.isImportExpression(node.expression) ? undefined : flowOf(tracer, node.expression, frame)();
  const isSkipped = callees && ts.isOptionalChain(node) && mayBe(callees, isNullish);
  const caller = callerAt(tracer, node, [...node.arguments], frame);
  const results =
    callees &&
    without(callees, isNullish).flatMap((callee) =>
      callee.kind === "function" ? callee.call(caller) : tracer.byType(node, "call"),
    );
  return [...(results ?? tracer.byType(node, "call")), ...(isSkipped ? [constant(undefined, placeOf(node))] : [])];
}

function enter(tracer: Tracer, fn: ts.FunctionLikeDeclaration, outer: Frame, caller: Caller): Frame {
  const name = tracer.idOf(fn, outer);
  const frames = remember(tracer.frames, tracer.idOf(fn), () => new Map<string, Frame>());
  const own = `${name} ${caller.id}`;
  const isCrowded = !frames.has(own) && frames.size >= MAX_FRAMES && caller.stack.length >= ALWAYS_APART_DEPTH;
  const isShared = fn.parameters.length === 0 || caller.stack.includes(tracer.idOf(fn)) || isCrowded;
  const frame = remember(frames, isShared ? name : own, (): Frame => {
    const stack = [...caller.stack, tracer.idOf(fn)];
    return { id: `${tracer.idOf(fn)}.${frames.size}`, fn, outer, callers: new Map(), stack, wasRead: false };
  });
  if (!frame.callers.has(caller.id) && frame.wasRead) tracer.solver.unsettle();
  frame.callers.set(caller.id, caller);
  return frame;
}

export function functionValue(tracer: Tracer, fn: ts.FunctionLikeDeclaration, outer: Frame): ProducedFunction {
  const at = placeOf(nameNodeOf(fn) ?? fn);
  return {
    kind: "function",
    id: tracer.idOf(fn, outer),
    at,
    call(caller) {
      const frame = enter(tracer, fn, outer, caller);
      const id = `${frame.id} result`;
      const results: Flow = tracer.flow(id, () => exitsOf(tracer, fn, frame).flatMap(({ flow }) => flow()));
      if (fn.asteriskToken) return [tracer.list(fn, id, "iterator", results)];
      return hasModifier(fn, ts.SyntaxKind.AsyncKeyword) ? [{ kind: "promise", id, at, value: results }] : results();
    },
  };
}

export function getterResult(tracer: Tracer, getter: ts.GetAccessorDeclaration, frame: Frame): readonly Produced[] {
  return functionValue(tracer, getter, frame).call(callerAt(tracer, getter, [], frame));
}

/** The checker's return type, awaited if it is a promise. */
export function returnTypeOf({ context: { checker } }: Tracer, fn: ts.FunctionLikeDeclaration): Type | undefined {
  const signature = checker.getSignatureFromDeclaration(fn);
  const type = signature && checker.getReturnTypeOfSignature(signature);
  return type && (checker.getAwaitedType(type) ?? type);
}

/** What a generator yields, or another function returns. */
export function exitsOf(tracer: Tracer, fn: ts.FunctionLikeDeclaration, frame: Frame): Results["exits"] {
  const { liveness } = tracer;
  const body = fn.body!;
  const isAsync = hasModifier(fn, ts.SyntaxKind.AsyncKeyword);
  const exits = tracer.memo("exits", fn, () => {
    if (!ts.isBlock(body)) return [body];
    const found: ts.Node[] = [];
    walk(body, (node) => {
      const isExit = fn.asteriskToken
        ? ts.isYieldExpression(node)
        : ts.isReturnStatement(node) && !liveness.isOverruled(node, body);
      if (isExit && liveness.isLive(node, body)) found.push(node);
      return !ts.isFunctionLikeDeclaration(node) && !ts.isClassLikeDeclaration(node);
    });
    const type = fn.asteriskToken || !liveness.reachesEnd(body) ? undefined : returnTypeOf(tracer, fn);
    const mayEnd = type && !(type.flags & TypeFlags.Never) && mayBeUndefined(tracer.spaceOf(type));
    return mayEnd ? [...found, body] : found;
  });
  return exits.map((exit) => {
    const isStatement = ts.isReturnStatement(exit) || (ts.isYieldExpression(exit) && fn.asteriskToken);
    const value = ts.isBlock(exit) ? undefined : isStatement ? (exit as ts.ReturnStatement).expression : exit;
    const span = ts.isBlock(exit) ? { start: exit.end - 1, end: exit.end } : spanOf(value ?? exit);
    const direct: Flow = value
      ? flowOf(tracer, value, frame)
      : () => [constant(undefined, { ...placeOf(exit), ...span })];
    const each: Flow = ts.isYieldExpression(exit) && exit.asteriskToken ? () => elementsOf(tracer, direct()) : direct;
    return { span, flow: isAsync ? () => awaitedValues(tracer, each()) : each };
  });
}

/** A method or getter of a class of the package, whatever the instance. */
export function declaredMember(
  tracer: Tracer,
  access: ts.PropertyAccessExpression,
  frame: Frame,
): readonly Produced[] | undefined {
  const { symbols } = tracer.context;
  const symbol = symbols.resolve(access.name);
  const kinds = symbol?.declarations.map(({ kind }) => kind) ?? [];
  if (!symbol || !kinds.some((kind) => kind === ts.SyntaxKind.MethodDeclaration || kind === ts.SyntaxKind.GetAccessor))
    return undefined;
  const declarations = symbols.declarationsOf(symbol).filter((node) => !ts.isSetAccessorDeclaration(node));
  const members = declarations.filter(
    (node): node is ts.FunctionLikeDeclaration => ts.isFunctionLikeDeclaration(node) && node.body !== undefined,
  );
  // The method of a union of classes has a declaration in each.
  const isComplete = new Set(declarations.map(({ parent }) => parent)).size === members.length;
  if (!isComplete || !members.every((member) => tracer.isOwn(member) && !isOverridden(tracer, member)))
    return undefined;
  return members.flatMap((member) => {
    const own = tracer.frameOf(member, frame);
    return ts.isGetAccessorDeclaration(member)
      ? getterResult(tracer, member, own)
      : [functionValue(tracer, member, own)];
  });
}

function isOverridden(tracer: Tracer, member: ts.Node): boolean {
  if (hasModifier(member, ts.SyntaxKind.PrivateKeyword) || hasModifier(member, ts.SyntaxKind.StaticKeyword))
    return false;
  return tracer.memo("overridden", member, () =>
    [...new Set([member.getSourceFile(), tracer.context.file])]
      .flatMap((file) => referencesTo(tracer.context, member.parent, file))
      .some(
        ({ parent }) =>
          ts.isHeritageClause(parent.parent) &&
          (parent.parent.parent as ts.ClassLikeDeclaration).members.some(
            (other) => nameNodeOf(other)?.getText() === nameNodeOf(member)!.getText(),
          ),
      ),
  );
}

/** An instance of a class of the package holds what its constructor and its methods put in. */
export function instanceOf(tracer: Tracer, node: ts.NewExpression, frame: Frame): readonly Produced[] {
  const known = libraryInstance(tracer, node, frame);
  if (known) return known;
  const { symbols } = tracer.context;
  const symbol = symbols.resolve(node.expression);
  const owner = symbol && symbols.declarationsOf(symbol).find(ts.isClassLikeDeclaration);
  const [instance] = tracer.byType(node, "call");
  if (!instance || !owner || !tracer.isOwn(owner)) return instance ? [instance] : [];

  const constructor = owner.members.find(
    (member): member is ts.ConstructorDeclaration => ts.isConstructorDeclaration(member) && member.body !== undefined,
  );
  const id = `${instance.id} ${frame.id}`;
  const knownField = (name: string): readonly Produced[] | undefined => {
    const fields = [
      ...owner.members.filter(ts.isPropertyDeclaration),
      ...(constructor?.parameters.filter((parameter) => parameter.getModifiers()?.length) ?? []),
    ];
    const field = fields.find((candidate) => keyOf(candidate.name) === name);
    if (!field) return undefined;
    return tracer.solver.read(`${id}.${name}`, () => {
      const own = constructor
        ? enter(
            tracer,
            constructor,
            tracer.frameOf(owner, frame),
            callerAt(tracer, node, [...(node.arguments ?? [])], frame),
          )
        : frame;
      const targets = tracer.memo("field assignments", field, () =>
        [...new Set([owner.getSourceFile(), tracer.context.file])]
          .flatMap((file) => referencesTo(tracer.context, field, file))
          .filter((target) => isAssigned(target) && tracer.liveness.isLive(target)),
      );
      return [
        ...initialValues(tracer, field, own),
        ...targets.flatMap((target) => assignedValues(tracer, target, tracer.frameOf(target, own))),
      ];
    });
  };
  return [{ ...instance, id, knownField }];
}
