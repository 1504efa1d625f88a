// What the other macros evaluate to.
import * as ts from "typescript/ast";
import type { Flow, Produced, ProducedList } from "../../ast/flow.ts";
import { constant, partOf, typed, without } from "../../outputs/values.ts";
import { isKnown, isUndefined } from "../../spaces/space.ts";
import type { MacroName } from "../lower/imports.ts";
import { spaceOfTypeNode } from "../types/space.ts";
import { placeOf, unwrap } from "../syntax/nodes.ts";
import { flowOf } from "./expressions.ts";
import { layeredObject } from "./literals.ts";
import { orDefault } from "./parts.ts";
import type { Frame, Tracer } from "./tracer.ts";

export function macroResult(
  tracer: Tracer,
  node: ts.CallExpression,
  macro: MacroName,
  frame: Frame,
): readonly Produced[] {
  const id = tracer.idOf(node, frame);
  const at = placeOf(node);
  const [first, second] = [...node.arguments].map((argument) => flowOf(tracer, argument, frame));
  const type = node.typeArguments?.[0];
  const space = type && tracer.memo("subject", node, () => spaceOfTypeNode(tracer.context, type));
  const variants: Flow = () => (space ? without([typed(space, at)], (variant) => !isKnown(variant)) : []);
  const nothing = constant(undefined, at);
  const entries = (): Produced[] => first?.().flatMap((table) => partOf(table, undefined)) ?? [];

  if (macro === "exhaustiveList" || macro === "exhaustive_list")
    return first ? first() : [tracer.list(node, id, "array", variants)];
  if (macro === "exhaustiveValue" && first) return first();
  if (macro === "update" && first && second)
    return [layeredObject(tracer, node, id, [{ spread: first }, { spread: second }])];
  if (macro === "mapping") {
    const method = (name: string, results: Flow) => ({
      name,
      value: (): Produced[] => [{ kind: "function", id: `${id} ${name}`, at, call: results }],
    });
    const text = (): Produced[] => tracer.byType(node, "call", tracer.context.checker.getStringType());
    return [layeredObject(tracer, node, id, [method("parse", () => [...entries(), nothing]), method("format", text)])];
  }
  const [record] = space?.members ?? [];
  if (macro === "withDefaults" && record?.kind === "object" && space?.members.length === 1) {
    const layers = [...record.fields.values()].map((field) => {
      const fallback = (): Produced[] => [
        field.default?.value ? typed(field.default.value, field.default.place) : nothing,
      ];
      return {
        name: field.name,
        value: () => orDefault(first?.().flatMap((given) => partOf(given, field.name)) ?? [nothing], fallback),
      };
    });
    return [layeredObject(tracer, node, id, layers)];
  }
  const isKeyed = node.arguments[0] !== undefined && ts.isObjectLiteralExpression(unwrap(node.arguments[0]));
  if ((macro === "firstOf" || macro === "every") && isKeyed) {
    const given: ProducedList = {
      kind: "list",
      id: `${id} variant`,
      at,
      collection: "array",
      items: [variants],
      rest: undefined,
    };
    const results = (): Produced[] =>
      [...entries(), ...(second?.() ?? [])].flatMap((arm) =>
        arm.kind === "function"
          ? arm.call({ id, stack: frame.stack, arguments: given })
          : tracer.byType(node, "call", tracer.context.checker.getUnknownType()),
      );
    return macro === "every"
      ? [tracer.list(node, id, "array", results)]
      : [...without(results(), isUndefined), nothing];
  }
  return tracer.byType(node, "call");
}
