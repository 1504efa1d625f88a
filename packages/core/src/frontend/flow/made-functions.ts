// The functions that the standard library makes: the `resolve` of a promise, and what `bind` gives.
import type { Flow, ListShape, Produced } from "../../ast/flow.ts";
import { anything, partOf } from "../../outputs/values.ts";
import { placeOf } from "../syntax/nodes.ts";
import { callerAt, resultsOf, usesByCallees } from "./calls.ts";
import { callableValue } from "./functions.ts";
import { doubtOf, isLeak, newOrigin, slotUses } from "./heap.ts";
import type { KnownCall, Refinement } from "./known-call.ts";
import type { Callable, Caller, Origin, Use } from "./model.ts";
import { whenRun } from "./running.ts";
import { reading } from "./uses.ts";

type Values = readonly Produced[];

/** The call of the executor of `new Promise`, and the `resolve` that it is given. */
function executorOf(call: KnownCall): { caller: Caller; resolved: Flow } {
  const { tracer, node, frame } = call;
  const id = `${call.id} executor`;
  const place = placeOf(node);
  const given = newOrigin(tracer, id, node, () => usesByCallees(tracer, call.at("args.0"), caller, "argumentUses"));
  const resolve = newOrigin(tracer, `${id} resolve`, node, () => slotUses(tracer, given, "0"), {
    callable: {
      call: () => [call.nothing],
      argumentUses: () => [reading(tracer, node, frame, "0", callerAt(tracer, node, frame).result, "resolves")],
      receiverUses: () => [],
    },
  });
  const unknown = (): Values => [anything(place, "call")];
  const shape = (): ListShape => ({ items: [() => [callableValue(resolve)]], rest: unknown });
  const caller: Caller = {
    id,
    node,
    frame,
    receiver: unknown,
    result: () => [],
    arguments: { kind: "list", id, origin: id, at: place, collection: "array", shape },
  };
  const valuesOf = (use: Use): Values => {
    if (use.kind === "call") return whenRun(tracer, use.node, use.caller.frame, partOf(use.caller.arguments, "0"));
    return isLeak(use) ? [doubtOf(use)] : [];
  };
  return { caller, resolved: () => resolve.uses().flatMap(valuesOf) };
}

export const PROMISE: Refinement = {
  result: (call) => [call.promise(executorOf(call).resolved)],
  argumentUses(call) {
    const { caller } = executorOf(call);
    return [
      reading(
        call.tracer,
        call.node,
        call.frame,
        "0",
        () => [{ id: `call ${caller.id}`, kind: "call", node: call.node, caller }],
        "executes",
      ),
    ];
  },
};

function boundCaller(call: KnownCall, caller: Caller): Caller {
  return { ...caller, id: `${caller.id.split(" bound ")[0]} bound ${call.id}`, receiver: () => call.at("args.0") };
}

function boundOrigin(call: KnownCall): Origin {
  const { tracer, node } = call;
  const id = `${call.id} bound`;
  // `this.emit = this.emit.bind(this)` feeds itself, and binding twice changes nothing.
  const targets = (): Values =>
    call
      .at("this")
      .filter(({ origin }) => origin !== id)
      .map((target) => (tracer.callableOf(target)?.enter ? target : anything(placeOf(node), "call")));
  const callable: Callable = {
    call: (caller) =>
      resultsOf(tracer, targets(), boundCaller(call, caller), () => [anything(placeOf(caller.node), "call")]),
    argumentUses: (caller) => usesByCallees(tracer, targets(), boundCaller(call, caller), "argumentUses"),
    receiverUses: () => [],
  };
  const receiverUses = (): Use[] =>
    origin
      .uses()
      .flatMap((use) =>
        use.kind === "call"
          ? usesByCallees(tracer, targets(), boundCaller(call, use.caller), "receiverUses")
          : isLeak(use)
            ? [use]
            : [],
      );
  const origin = newOrigin(tracer, id, node, call.origin.uses, { callable, slot: receiverUses });
  return origin;
}

export const BIND: Refinement = {
  result: (call) => [callableValue(boundOrigin(call))],
  receiverUses: (call) =>
    boundOrigin(call)
      .uses()
      .flatMap((use): Use[] => {
        if (use.kind !== "call") return isLeak(use) ? [use] : [];
        const caller = boundCaller(call, use.caller);
        return [{ ...use, id: `call ${caller.id}`, caller }];
      }),
  argumentUses: (call) => [
    reading(call.tracer, call.node, call.frame, "0", () => slotUses(call.tracer, boundOrigin(call), "this"), "binds"),
  ],
};
