// Calls and `new`, in both directions: what they give, and what they do with their arguments and receiver.
import * as ts from "typescript/ast";
import type { Produced } from "../../ast/flow.ts";
import { anything, constant, doubted, isPrimitive, mayBe, without } from "../../outputs/values.ts";
import { isNullish } from "../../spaces/space.ts";
import { placeOf, unwrap } from "../syntax/nodes.ts";
import { thisValues } from "./classes.ts";
import { flowOf } from "./expressions.ts";
import { foreignValues, newOrigin } from "./heap.ts";
import { instanceOf } from "./instances.ts";
import { shapeOf } from "./literals.ts";
import type { Caller, Frame, Origin, Use } from "./model.ts";
import { knownCallAt, standardNameOf } from "./standard-calls.ts";
import type { Tracer } from "./tracer.ts";
import { reading, usesOf } from "./uses.ts";

export type Call = ts.CallExpression | ts.NewExpression;

export function argumentsOrigin(tracer: Tracer, node: Call, frame: Frame): Origin {
  return newOrigin(tracer, `${tracer.idOf(node, frame)} arguments`, node, () => {
    const known = knownCallAt(tracer, node, frame);
    return known
      ? known.usesOf("args")
      : usesByCallees(tracer, calleesOf(tracer, node, frame), callerAt(tracer, node, frame), "argumentUses");
  });
}

export function receiverUses(tracer: Tracer, node: ts.CallExpression, frame: Frame): readonly Use[] {
  return tracer.uses(`${tracer.idOf(node, frame)} receiver`, node, () => {
    const known = knownCallAt(tracer, node, frame);
    return known
      ? known.usesOf("this")
      : usesByCallees(tracer, calleesOf(tracer, node, frame), callerAt(tracer, node, frame), "receiverUses");
  });
}

export function callerAt(tracer: Tracer, node: Call, frame: Frame): Caller {
  return tracer.memo(`caller ${frame.id}`, node, (): Caller => {
    const id = tracer.idOf(node, frame);
    const at = placeOf(node);
    const callee = unwrap(node.expression);
    const { id: origin } = argumentsOrigin(tracer, node, frame);
    const receiver = (): readonly Produced[] => {
      if (ts.isNewExpression(node)) return flowOf(tracer, node, frame)();
      if (callee.kind === ts.SyntaxKind.SuperKeyword) return thisValues(tracer, callee, frame);
      return ts.isAccessExpression(callee)
        ? without(flowOf(tracer, callee.expression, frame)(), isNullish)
        : [constant(undefined, at)];
    };
    const shape = shapeOf(tracer, node, [...(node.arguments ?? [])], frame);
    const result = (): readonly Use[] => tracer.uses(`${id} called`, node, () => usesOf(tracer, node, frame));
    return {
      id,
      node,
      frame,
      receiver,
      result,
      arguments: { kind: "list", id: origin, origin, at, collection: "array", shape },
    };
  });
}

function calleesOf(tracer: Tracer, node: Call, frame: Frame): readonly Produced[] {
  if (ts.isImportExpression(node.expression)) return [anything(placeOf(node), "call")];
  const callees = without(flowOf(tracer, node.expression, frame)(), isPrimitive);
  // An object has the methods of `Object.prototype` too.
  return standardNameOf(tracer, node)?.startsWith("Object.") ? [...callees, anything(placeOf(node), "call")] : callees;
}

export function usesByCallees(
  tracer: Tracer,
  callees: readonly Produced[],
  caller: Caller,
  part: "argumentUses" | "receiverUses",
): Use[] {
  return callees.flatMap((callee) => {
    const callable = tracer.callableOf(callee);
    if (callable) return callable[part](caller);
    return part === "argumentUses" ? foreignArgumentUses(tracer, caller) : tracer.use("escape", caller.node);
  });
}

/** Unknown code can change what it is given, unless its parameter is a collection that can only be read. */
function foreignArgumentUses(tracer: Tracer, { node, frame }: Caller): Use[] {
  const { checker } = tracer.context;
  const escape = tracer.use("escape", node);
  const given = ts.isCallExpression(node) && !knownCallAt(tracer, node, frame) ? [...node.arguments] : undefined;
  if (!given || given.some((argument) => ts.isSpreadElement(argument))) return escape;
  return given.map((argument, index) => {
    const isReadonly = (): boolean =>
      tracer.memo("readonly", argument, () =>
        /^Readonly(?:Array|Set|Map)$/.test(checker.getContextualType(argument)?.getSymbol()?.name ?? ""),
      );
    const elementsEscape = (): Use[] => [reading(tracer, argument, frame, undefined, () => escape, "foreign elements")];
    return reading(tracer, argument, frame, String(index), () => (isReadonly() ? elementsEscape() : escape), "foreign");
  });
}

export function resultsOf(
  tracer: Tracer,
  callees: readonly Produced[],
  caller: Caller,
  unknown: () => readonly Produced[],
): Produced[] {
  return callees.flatMap((callee) => {
    const callable = tracer.solver.isTired ? undefined : tracer.callableOf(callee);
    return doubted(callable ? callable.call(caller) : unknown(), callee.doubt);
  });
}

export function opaqueResult(tracer: Tracer, node: Call, frame: Frame): readonly Produced[] {
  return foreignValues(
    tracer,
    tracer.byType(node, "call"),
    tracer.idOf(node, frame),
    node,
    callerAt(tracer, node, frame).result,
  );
}

/** `table.get = …` puts a function of its own in the place of a method of the standard library. */
function replacedResult(tracer: Tracer, node: Call, method: string, { receiver }: Caller): readonly Produced[] {
  const write = receiver()
    .flatMap((owner) => (owner.kind === "list" ? (tracer.originOf(owner)?.uses() ?? []) : []))
    .find((use) => use.kind === "write" && use.key === method);
  return write ? doubted(tracer.byType(node, "changed"), anything(placeOf(write.node), "changed")) : [];
}

export function callResult(tracer: Tracer, node: Call, frame: Frame): readonly Produced[] {
  const known = knownCallAt(tracer, node, frame);
  const unknown = (): readonly Produced[] => opaqueResult(tracer, node, frame);
  const caller = callerAt(tracer, node, frame);
  // A test of the standard library, like a comparison, can come out either way.
  const name = standardNameOf(tracer, node);
  if (name && /^Boolean$|\.(?:includes|has|some|every|test|\w+sWith|is\w*|hasOwn\w*)$/.test(name))
    return tracer.byType(node, undefined);
  if (ts.isNewExpression(node) && !known)
    return calleesOf(tracer, node, frame).flatMap((callee) =>
      doubted(instanceOf(tracer, callee, caller) ?? unknown(), callee.doubt),
    );
  const results = known ? known.result() : resultsOf(tracer, calleesOf(tracer, node, frame), caller, unknown);
  const callee = unwrap(node.expression);
  const tested = known && ts.isAccessExpression(callee) ? callee.expression : node.expression;
  const isSkipped =
    ts.isOptionalChain(node) &&
    mayBe(flowOf(tracer, tested, frame)(), (variant) => isNullish(variant) || variant.kind === "opaque");
  return [
    ...tracer.bounded(results, () => tracer.typeAt(node)),
    ...(known && ts.isPropertyAccessExpression(callee) ? replacedResult(tracer, node, callee.name.text, caller) : []),
    ...(isSkipped ? [constant(undefined, placeOf(node))] : []),
  ];
}
