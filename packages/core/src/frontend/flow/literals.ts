// Object and array literals.
import * as ts from "typescript/ast";
import type { Flow, ListShape, Produced, ProducedList, ProducedObject } from "../../ast/flow.ts";
import { constant, mayBe, partOf, without } from "../../outputs/values.ts";
import { isUndefined, soleLiteral, type Variant } from "../../spaces/space.ts";
import { keyOf, placeOf, unwrap } from "../syntax/nodes.ts";
import { thisUses } from "./classes.ts";
import { flowOf } from "./expressions.ts";
import { functionValue, getterResult } from "./functions.ts";
import { newOrigin, originAt, trackedList, trackedObject } from "./heap.ts";
import type { Frame, Key, Origin } from "./model.ts";
import { overwrittenInLiteral } from "./overwrites.ts";
import { elementsOf, shapeIn, unnamedParts } from "./parts.ts";
import { fieldAfterRemovals } from "./reach.ts";
import type { Tracer } from "./tracer.ts";
import { usesOf } from "./uses.ts";

/** One step in the making of an object: a field, which has no name if that is computed, or a spread. */
export type Layer = { readonly name: string | undefined; readonly value: Flow } | { readonly spread: Flow };

/** Nothing if it is computed from what can vary, whatever the checker has narrowed that to. */
export function fieldKey(tracer: Tracer, name: ts.Node): Key {
  if (!ts.isComputedPropertyName(name) || keyOf(name) !== undefined) return keyOf(name);
  return tracer.fact("key", name, () => {
    const { symbols, checker } = tracer.context;
    const symbol = symbols.resolve(unwrap(name.expression));
    const sole = symbol && soleLiteral(tracer.spaceOf(checker.getTypeOfSymbol(symbol)));
    return sole && String(sole.value);
  });
}

export function objectOrigin(tracer: Tracer, node: ts.ObjectLiteralExpression, frame: Frame): Origin {
  // Whoever calls a method of it, and by whatever way, `this` may be the object.
  const methods = (): ts.Node[] =>
    [...node.properties]
      .map((property) => (ts.isPropertyAssignment(property) ? unwrap(property.initializer) : property))
      .filter((member) => ts.isFunctionLikeDeclaration(member));
  return newOrigin(tracer, tracer.idOf(node, frame), node, () => [
    ...usesOf(tracer, node, frame),
    ...methods().flatMap((method) => thisUses(tracer, method, frame)),
  ]);
}

export function layersOf(tracer: Tracer, node: ts.ObjectLiteralExpression, frame: Frame): Layer[] {
  return [...node.properties].flatMap((property): Layer[] => {
    if (ts.isSpreadAssignment(property)) return [{ spread: flowOf(tracer, property.expression, frame) }];
    const name = fieldKey(tracer, property.name);
    if (ts.isPropertyAssignment(property)) {
      const value = flowOf(tracer, property.initializer, frame);
      return [
        name === "__proto__" ? { spread: value } : { name, value: fieldAfterRemovals(tracer, node, name, value) },
      ];
    }
    if (ts.isShorthandPropertyAssignment(property)) return [{ name, value: flowOf(tracer, property.name, frame) }];
    if (ts.isGetAccessorDeclaration(property))
      return [{ name, value: () => getterResult(tracer, property, frame, objectLiteral(tracer, node, frame)) }];
    return ts.isMethodDeclaration(property) ? [{ name, value: () => [functionValue(tracer, property, frame)] }] : [];
  });
}

export function objectLiteral(tracer: Tracer, node: ts.ObjectLiteralExpression, frame: Frame): ProducedObject {
  return tracer.memo(`object ${frame.id}`, node, () => {
    const overwritten = [...overwrittenInLiteral(tracer, node)].map((name) => ({ name, value: () => [] }));
    return layeredObject(tracer, objectOrigin(tracer, node, frame), [...layersOf(tracer, node, frame), ...overwritten]);
  });
}

export function layeredObject(tracer: Tracer, origin: Origin, layers: readonly Layer[]): ProducedObject {
  const { id } = origin;
  const at = placeOf(origin.node);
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
      // An `undefined` that is written out hides what lies below, and one that stands for an absent field does not.
      const sources = "spread" in layer ? layer.spread() : [];
      const written = sources
        .filter((source) => source.kind === "object" && source.names()?.includes(name))
        .flatMap((source) => partOf(source, name));
      found.push(...sources.flatMap((source) => unnamedParts(source, name)));
      found.push(...("spread" in layer ? [...without(values, isUndefined), ...written] : values));
      if ("spread" in layer && !mayBe(values, (variant) => isUndefined(variant) || variant.kind === "opaque"))
        return found;
    }
    const layer = layers[own];
    return [...found, ...(layer && "value" in layer ? layer.value() : [constant(undefined, at)])];
  };
  const unnamedValues = tracer.flow(`${id} unnamed`, () =>
    layers
      .flatMap((layer) => ("spread" in layer ? layer.spread() : []))
      .flatMap((source) => unnamedParts(source, undefined)),
  );
  const all = (): Produced[] =>
    layers
      .flatMap((layer) => {
        if ("value" in layer) return layer.name === undefined ? layer.value() : [];
        return layer
          .spread()
          .flatMap((source) => namesOf(source)?.flatMap((name) => object.field(name)) ?? partOf(source, undefined));
      })
      .concat(
        [...lastNamed.keys()].flatMap((name) => object.field(name)),
        unnamedValues(),
      );

  const names = (): { id: string; name: string | undefined }[] =>
    [
      ...lastNamed.keys(),
      ...unnamed
        .map((index) => layers[index]!)
        .flatMap((layer): readonly Key[] =>
          "spread" in layer
            ? layer.spread().flatMap((source): readonly Key[] => namesOf(source) ?? [undefined])
            : [undefined],
        ),
    ].map((name) => ({ id: `${JSON.stringify(name)}`, name }));
  const object: ProducedObject = {
    kind: "object",
    id,
    at,
    field: (name) =>
      tracer.solver.read(`${id} made ${JSON.stringify(name)}`, () => (name === undefined ? all() : named(name))),
    hasUnnamed: () => unnamed.length > 0 && unnamedValues().length > 0,
    names() {
      const found =
        unnamed.length === 0 ? [...lastNamed.keys()] : tracer.solver.read(`${id} names`, names).map(({ name }) => name);
      return found.includes(undefined) ? undefined : (found as string[]);
    },
  };
  return trackedObject(tracer, origin, object);
}

/** Spreading `null` or `false` adds no field, where reading one from it would throw. */
function spreadField(source: Produced, name: string): readonly Produced[] {
  const isAbsent = (variant: Variant): boolean =>
    variant.kind === "literal" || (variant.kind === "object" && variant.fields.get(name)?.role !== undefined);
  const absent = mayBe([source], isAbsent) ? [constant(undefined, source.at)] : [];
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

export function arrayLiteral(tracer: Tracer, node: ts.ArrayLiteralExpression, frame: Frame): ProducedList {
  return trackedList(tracer, originAt(tracer, node, frame), "array", shapeOf(tracer, node, [...node.elements], frame));
}

/** Beyond this many, the elements of a spread lose their places; an array that is spread into itself has no end. */
const MAX_SPREAD_ITEMS = 256;

/** Of an array literal, or of the arguments of a call. */
export function shapeOf(tracer: Tracer, node: ts.Node, elements: readonly ts.Node[], frame: Frame): () => ListShape {
  const flows = elements.map((element) =>
    flowOf(tracer, ts.isSpreadElement(element) ? element.expression : element, frame),
  );
  const spreadAt = elements.findIndex((element) => ts.isSpreadElement(element));
  if (spreadAt < 0) return () => ({ items: flows });
  const rest = tracer.flow(`${tracer.idOf(node, frame)} spread`, () =>
    flows.flatMap((flow, index) =>
      index < spreadAt ? [] : ts.isSpreadElement(elements[index]!) ? elementsOf(tracer, flow()) : flow(),
    ),
  );
  const loose = { items: flows.slice(0, spreadAt), rest };
  let isShaping = false;
  return () => {
    if (isShaping) return loose;
    isShaping = true;
    const parts = flows.map((flow, index) =>
      ts.isSpreadElement(elements[index]!) ? shapeIn(tracer, flow()) : { items: [flow], rest: undefined },
    );
    isShaping = false;
    const items = parts.flatMap((part) => part.items);
    return parts.some((part) => part.rest) || items.length > MAX_SPREAD_ITEMS ? loose : { items };
  };
}
