// What the other macros evaluate to.
import type { Produced } from "../../ast/flow.ts";
import { anything, keepVariants, mayBe, partOf, typed, without } from "../../outputs/values.ts";
import { spaceOf } from "../../spaces/build.ts";
import { isKnown, isUndefined, type Space } from "../../spaces/space.ts";
import type { MacroName } from "../lower/imports.ts";
import { placeOf } from "../syntax/nodes.ts";
import { spaceOfTypeNode } from "../types/space.ts";
import { opaqueResult } from "./calls.ts";
import { callableValue } from "./functions.ts";
import { newOrigin, slotUses, trackedList } from "./heap.ts";
import type { KnownCall, Refinement } from "./known-call.ts";
import { type Layer, layeredObject } from "./literals.ts";
import { orDefault } from "./parts.ts";

type Values = readonly Produced[];

function subjectOf({ tracer, node }: KnownCall): Space | undefined {
  const type = node.typeArguments?.[0];
  return type && tracer.memo("subject", node, () => spaceOfTypeNode(tracer.context, type));
}

function variantsOf(call: KnownCall): Values {
  const space = subjectOf(call);
  return space ? keepVariants(typed(space, placeOf(call.node)), isKnown) : [anything(placeOf(call.node), "call")];
}

function injectedList(call: KnownCall): Values | undefined {
  const { tracer, node } = call;
  const space = subjectOf(call);
  if (!space || node.arguments!.length > 0) return undefined;
  const items = tracer.memo("items", node, () =>
    space.variants.filter(isKnown).map((variant) => {
      const values = [typed(spaceOf(variant), placeOf(node))];
      return () => values;
    }),
  );
  return [trackedList(tracer, call.origin, "array", () => ({ items }))];
}

function mapping(call: KnownCall): Values {
  const { tracer, node } = call;
  const method = (name: string, results: () => Values): Layer => {
    const callable = { call: results, argumentUses: () => [], receiverUses: () => [] };
    const origin = newOrigin(tracer, `${call.id} ${name}`, node, () => slotUses(tracer, call.origin, name), {
      callable,
    });
    return { name, value: () => [callableValue(origin)] };
  };
  const parse = method("parse", () => [...call.at("args.0.@"), call.nothing]);
  const format = method("format", () => tracer.byType(node, "call", tracer.context.checker.getStringType()));
  return [layeredObject(tracer, call.origin, [parse, format])];
}

function withDefaults(call: KnownCall): Values {
  const [record, other] = subjectOf(call)?.members ?? [];
  if (record?.kind !== "object" || other) return opaqueResult(call.tracer, call.node, call.frame);
  const layers = [...record.fields.values()].map((field): Layer => {
    const given = (): Values =>
      call
        .at("args.0")
        .flatMap((fields) => [...partOf(fields, field.name), ...(mayBe([fields], isUndefined) ? [call.nothing] : [])]);
    const fallback = (): Values => [
      field.default?.value ? typed(field.default.value, field.default.place) : call.nothing,
    ];
    return { name: field.name, value: () => orDefault(given(), fallback) };
  });
  return [layeredObject(call.tracer, call.origin, layers)];
}

export const MACROS: Readonly<Partial<Record<MacroName, Refinement>>> = {
  exhaustiveList: { result: injectedList },
  exhaustive_list: { result: injectedList },
  mapping: { result: mapping },
  withDefaults: { result: withDefaults },
  update: {
    result: (call) => [
      layeredObject(
        call.tracer,
        call.origin,
        ["args.0", "args.1"].map((place) => ({ spread: () => call.at(place) })),
      ),
    ],
  },
  every: { given: variantsOf },
  firstOf: {
    given: variantsOf,
    result: (call) => [...without([...call.at("args.0.@.()"), ...call.at("args.1.()")], isUndefined), call.nothing],
  },
};
