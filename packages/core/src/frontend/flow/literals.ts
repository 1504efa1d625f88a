// Object and array literals.
import * as ts from "typescript/ast";
import type { Flow, Produced, ProducedList, ProducedObject } from "../../ast/flow.ts";
import { constant, mayBe, partOf, without } from "../../outputs/values.ts";
import { isUndefined } from "../../spaces/space.ts";
import { propertyKey } from "../lower/code.ts";
import { placeOf } from "../syntax/nodes.ts";
import { functionValue, getterResult } from "./calls.ts";
import { flowOf, valuesOf } from "./expressions.ts";
import { elementsOf } from "./parts.ts";
import type { Frame, Tracer } from "./tracer.ts";

/** One step in the making of an object: a field, which has no name if that is computed, or a spread. */
export type Layer = { readonly name: string | undefined; readonly value: Flow } | { readonly spread: Flow };

export function objectLiteral(tracer: Tracer, node: ts.ObjectLiteralExpression, frame: Frame): ProducedObject {
  return tracer.memo(`object ${frame.id}`, node, () => {
    const layers = [...node.properties].flatMap((property): Layer[] => {
      if (ts.isSpreadAssignment(property)) return [{ spread: flowOf(tracer, property.expression, frame) }];
      const name = propertyKey(tracer.context, property.name);
      if (ts.isPropertyAssignment(property)) return [{ name, value: flowOf(tracer, property.initializer, frame) }];
      if (ts.isShorthandPropertyAssignment(property)) return [{ name, value: flowOf(tracer, property.name, frame) }];
      if (ts.isGetAccessorDeclaration(property)) return [{ name, value: () => getterResult(tracer, property, frame) }];
      return ts.isMethodDeclaration(property) ? [{ name, value: () => [functionValue(tracer, property, frame)] }] : [];
    });
    return layeredObject(tracer, node, tracer.idOf(node, frame), layers);
  });
}

export function layeredObject(tracer: Tracer, node: ts.Node, id: string, layers: readonly Layer[]): ProducedObject {
  const at = placeOf(node);
  const lastNamed = new Map(
    layers.flatMap((layer, index) => ("name" in layer && layer.name !== undefined ? [[layer.name, index]] : [])),
  );
  const unnamed = layers.flatMap((layer, index) => ("spread" in layer || layer.name === undefined ? [index] : []));

  const named = (name: string): Produced[] => {
    const own = lastNamed.get(name) ?? -1;
    const found: Produced[] = [];
    for (const layer of unnamed
      .filter((index) => index > own)
      .map((index) => layers[index]!)
      .reverse()) {
      const values = "spread" in layer ? layer.spread().flatMap((source) => spreadField(source, name)) : layer.value();
      found.push(...("spread" in layer ? without(values, isUndefined) : values));
      if ("spread" in layer && !mayBe(values, (variant) => isUndefined(variant) || variant.kind === "opaque"))
        return found;
    }
    const layer = layers[own];
    return [...found, ...(layer && "value" in layer ? layer.value() : [constant(undefined, at)])];
  };
  const all = (): Produced[] =>
    layers
      .flatMap((layer) => {
        if ("value" in layer) return layer.name === undefined ? layer.value() : [];
        return layer
          .spread()
          .flatMap((source) => namesOf(source)?.flatMap((name) => object.field(name)) ?? partOf(source, undefined));
      })
      .concat([...lastNamed.keys()].flatMap((name) => object.field(name)));

  let isNaming = false;
  const object: ProducedObject = {
    kind: "object",
    id,
    at,
    field: (name) =>
      tracer.solver.read(`${id}${name === undefined ? "*" : `.${name}`}`, () =>
        name === undefined ? all() : named(name),
      ),
    names() {
      // An object that is spread into itself, in a loop, adds no name that way.
      if (isNaming) return [];
      isNaming = true;
      const lists = unnamed
        .map((index) => layers[index]!)
        .flatMap((layer) => ("spread" in layer ? layer.spread().map(namesOf) : [undefined]));
      isNaming = false;
      return lists.includes(undefined)
        ? undefined
        : [...new Set([...lastNamed.keys(), ...lists.flatMap((names) => names ?? [])])];
    },
  };
  return object;
}

/** Spreading `null` or `false` adds no field, where reading one from it would throw. */
function spreadField(source: Produced, name: string): readonly Produced[] {
  const absent = mayBe([source], ({ kind }) => kind === "literal") ? [constant(undefined, source.at)] : [];
  return [...partOf(source, name), ...absent];
}

/** Nothing if the value may have any field. */
export function namesOf(value: Produced): readonly string[] | undefined {
  if (value.kind !== "typed") return value.kind === "object" ? value.names() : undefined;
  const { members } = value.space;
  if (members.some((member) => member.kind === "opaque" || (member.kind === "object" && member.hasOtherFields)))
    return undefined;
  return members.flatMap((member) => (member.kind === "object" ? [...member.fields.keys()] : []));
}

/** Also the arguments of a call. */
export function arrayLiteral(tracer: Tracer, node: ts.Node, elements: readonly ts.Node[], frame: Frame): ProducedList {
  const id = `${tracer.idOf(node, frame)}[]`;
  const spreadAt = elements.findIndex((element) => ts.isSpreadElement(element));
  const rest = (): Produced[] =>
    elements
      .slice(spreadAt)
      .flatMap((element) =>
        ts.isSpreadElement(element)
          ? elementsOf(tracer, valuesOf(tracer, element.expression, frame))
          : valuesOf(tracer, element, frame),
      );
  return {
    kind: "list",
    id,
    at: placeOf(node),
    collection: "array",
    items: (spreadAt < 0 ? elements : elements.slice(0, spreadAt)).map((element) => flowOf(tracer, element, frame)),
    rest: spreadAt < 0 ? undefined : tracer.flow(`${id} rest`, rest),
  };
}
