// The functions of the package: their activations, their results, and who calls them.
import * as ts from "typescript/ast";
import { type Type, TypeFlags } from "typescript/sync";
import type { Flow, Produced, ProducedFunction, ProducedList, Results } from "../../ast/flow.ts";
import { remember } from "../../lazy.ts";
import { anything, constant } from "../../outputs/values.ts";
import { mayBeUndefined } from "../../spaces/space.ts";
import { hasModifier, nameNodeOf, placeOf, spanOf, walk } from "../syntax/nodes.ts";
import { bindingUses, patternUses } from "./binding-uses.ts";
import { classOrigin, isDecorated, isStatic, thisNodesOf, thisUses } from "./classes.ts";
import { overridesBuiltIn } from "./construction.ts";
import { callerOn } from "./dispatch.ts";
import { flowOf } from "./expressions.ts";
import { isLeak, listOf, newOrigin, slotUses, storedUses } from "./heap.ts";
import { fieldKey, objectOrigin } from "./literals.ts";
import { instancesOrigin } from "./members.ts";
import type { Caller, Frame, Origin, Use } from "./model.ts";
import { awaitedValues, elementsOf } from "./parts.ts";
import { nodesNamed } from "./references.ts";
import type { Tracer } from "./tracer.ts";
import { usesOf } from "./uses.ts";

/** Below the first calls, a function's callers are kept apart only up to this many; paths multiply in a parser. */
const MAX_FRAMES = 24;
const MAX_FRAMES_WITHOUT_PARAMETERS = 3;
const MAX_FRAMES_IN_ALL = 300;
const ALWAYS_APART_DEPTH = 2;

/** Several calls share a frame where they recur, or where there are too many to keep apart. */
export function enter(tracer: Tracer, fn: ts.Node, outer: Frame, caller: Caller): Frame {
  const frames = tracer.memo("frames", fn, () => new Map<string, Frame>());
  const { stack } = caller.frame;
  const own = `${outer.id} ${caller.id}`;
  const limit =
    ts.isFunctionLikeDeclaration(fn) && fn.parameters.length === 0 ? MAX_FRAMES_WITHOUT_PARAMETERS : MAX_FRAMES;
  const isFull = frames.size >= limit || (frames.size > 0 && tracer.frameCount > MAX_FRAMES_IN_ALL);
  const isCrowded = !frames.has(own) && isFull && stack.length >= ALWAYS_APART_DEPTH;
  if (!isCrowded && !frames.has(own) && !stack.includes(fn)) tracer.frameCount++;
  const frame = remember(frames, isCrowded || stack.includes(fn) ? outer.id : own, (): Frame => ({
    id: `${tracer.idOf(fn)}.${frames.size}`,
    fn,
    outer,
    stack: [...stack, fn],
  }));
  tracer.solver.add(`${frame.id} callers`, caller);
  return frame;
}

/** Who calls `fn`, a function or a class, in a frame that holds it. `leak` says how others may. */
export function callersOf(
  tracer: Tracer,
  fn: ts.Node,
  frame: Frame,
): { callers: readonly Caller[]; leaks: readonly Use[] } {
  if (frame.fn === fn) return { callers: tracer.solver.read<Caller>(`${frame.id} callers`, () => []), leaks: [] };
  const outer = tracer.frameOf(fn, frame);
  const origin = ts.isClassLikeDeclaration(fn)
    ? classOrigin(tracer, fn, outer)
    : functionOrigin(tracer, fn as ts.FunctionLikeDeclaration, outer);
  const uses = origin.uses();
  const callers = uses.flatMap((use) => (use.kind === "call" ? [use.caller] : []));
  const isOfInstance = ts.isClassLikeDeclaration(fn) || ts.isClassLikeDeclaration(fn.parent);
  return {
    callers: isOfInstance ? callers.map((caller) => callerOn(tracer, caller, frame)) : callers,
    leaks: uses.filter(isLeak),
  };
}

export function resultUses(tracer: Tracer, fn: ts.FunctionLikeDeclaration, frame: Frame): readonly Use[] {
  if (ts.isConstructorDeclaration(fn)) return tracer.use("escape", fn);
  return tracer.uses(`${tracer.idOf(fn, frame)} result`, fn, () => {
    const { callers, leaks } = callersOf(tracer, fn, frame);
    return [...leaks, ...callers.flatMap((caller) => caller.result())];
  });
}

export function parametersOf(fn: ts.FunctionLikeDeclaration): ts.ParameterDeclaration[] {
  return [...fn.parameters].filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");
}

export function parameterUses(tracer: Tracer, fn: ts.FunctionLikeDeclaration, frame: Frame): readonly Use[] {
  const [all] = nodesNamed(tracer.context, "arguments", fn).filter(
    (name) => ts.isIdentifier(name) && nameNodeOf(name.parent) !== name,
  );
  return all ? tracer.use("escape", all.parent) : patternUses(tracer, parametersOf(fn), frame);
}

/** The language calls these without naming them. */
export function isCalledImplicitly(member: ts.Node): boolean {
  const name = nameNodeOf(member);
  return (
    ts.isSetAccessorDeclaration(member) ||
    isDecorated(member) ||
    (name !== undefined && /^(?:\[Symbol\..*|toString|valueOf|toJSON|then)$/.test(name.getText()))
  );
}

function functionUses(tracer: Tracer, fn: ts.FunctionLikeDeclaration, outer: Frame): readonly Use[] {
  if (ts.isFunctionDeclaration(fn)) return bindingUses(tracer, fn, outer);
  if (ts.isArrowFunction(fn) || ts.isFunctionExpression(fn))
    return [...usesOf(tracer, fn, outer), ...(nameNodeOf(fn) ? bindingUses(tracer, fn, outer) : [])];
  if (isCalledImplicitly(fn) || overridesBuiltIn(tracer, fn)) return tracer.use("escape", nameNodeOf(fn)!);
  const { parent } = fn;
  const key = fieldKey(tracer, nameNodeOf(fn)!);
  const held = (): readonly Use[] => {
    if (ts.isObjectLiteralExpression(parent)) return slotUses(tracer, objectOrigin(tracer, parent, outer), key);
    return isStatic(fn)
      ? bindingUses(tracer, fn, outer)
      : slotUses(tracer, instancesOrigin(tracer, parent as ts.ClassLikeDeclaration), key);
  };
  if (!ts.isGetAccessorDeclaration(fn)) return held();
  const caller = getterCaller(tracer, fn, outer, "any", () => [anything(placeOf(fn.name), "outside")], held);
  return [{ id: `call ${caller.id}`, kind: "call", node: fn, caller }];
}

function getterCaller(
  tracer: Tracer,
  node: ts.Node,
  frame: Frame,
  owner: string,
  receiver: Flow,
  result: Caller["result"],
): Caller {
  const id = `${tracer.idOf(node, frame)} get ${owner}`;
  const none: ProducedList = { kind: "list", id, at: placeOf(node), collection: "array", shape: () => ({ items: [] }) };
  return { id, node, frame, receiver, result, arguments: none };
}

export function getterResult(
  tracer: Tracer,
  getter: ts.GetAccessorDeclaration,
  frame: Frame,
  owner: Produced,
): readonly Produced[] {
  const result = (): readonly Use[] => storedUses(tracer, getter, [owner], fieldKey(tracer, getter.name));
  // A getter may make further owners of itself, so its calls count as deep ones, of which few are kept apart.
  const callerFrame = { ...frame, stack: [...frame.stack, getter.parent, getter.parent] };
  return functionOrigin(tracer, getter, frame).callable!.call(
    getterCaller(tracer, getter, callerFrame, owner.id, () => [owner], result),
  );
}

export function yieldedOrigin(tracer: Tracer, fn: ts.FunctionLikeDeclaration, frame: Frame): Origin {
  return newOrigin(tracer, `${tracer.idOf(fn, frame)} yielded`, fn, () => resultUses(tracer, fn, frame));
}

function functionOrigin(tracer: Tracer, fn: ts.FunctionLikeDeclaration, outer: Frame): Origin {
  const frameFor = (caller: Caller): Frame => enter(tracer, fn, outer, caller);
  function call(caller: Caller): readonly Produced[] {
    const frame = frameFor(caller);
    const id = `${frame.id} result`;
    const results: Flow = () =>
      tracer.solver.read(id, () => exitsOf(tracer, fn, frame).flatMap(({ flow }) => flow()), "result");
    if (fn.asteriskToken) return [listOf(tracer, yieldedOrigin(tracer, fn, frame), "iterator", results)];
    return hasModifier(fn, ts.SyntaxKind.AsyncKeyword)
      ? [{ kind: "promise", id, at: placeOf(nameNodeOf(fn) ?? fn), value: results }]
      : results();
  }
  return newOrigin(tracer, `${tracer.idOf(fn, outer)} function`, fn, () => functionUses(tracer, fn, outer), {
    callable: {
      call,
      enter: frameFor,
      argumentUses: (caller) => parameterUses(tracer, fn, frameFor(caller)),
      receiverUses: (caller) => (thisNodesOf(tracer, fn).length > 0 ? thisUses(tracer, fn, frameFor(caller)) : []),
    },
  });
}

export function callableValue({ id, node }: Origin): ProducedFunction {
  return {
    kind: "function",
    isClass: ts.isClassLikeDeclaration(node),
    id,
    origin: id,
    at: placeOf(nameNodeOf(node) ?? node),
  };
}

export function functionValue(tracer: Tracer, fn: ts.FunctionLikeDeclaration, outer: Frame): ProducedFunction {
  return callableValue(functionOrigin(tracer, fn, outer));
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
