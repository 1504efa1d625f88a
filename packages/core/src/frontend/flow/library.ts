// The calls of the standard library whose result depends on an index, a key or a test, and so is more than their routes say.
import * as ts from "typescript/ast";
import type { Flow, ListShape, Produced } from "../../ast/flow.ts";
import { anything, constant, doubted, isIndex, partOf, soleValue, typed, without } from "../../outputs/values.ts";
import { unionOf } from "../../spaces/build.ts";
import type { LiteralVariant, Space } from "../../spaces/space.ts";
import { placeOf, unwrap } from "../syntax/nodes.ts";
import { droppedBy, misjudgedWithin } from "./claims.ts";
import { listOf, newOrigin, trackedList } from "./heap.ts";
import type { KnownCall, Refinement } from "./known-call.ts";
import { layeredObject, layersOf, namesOf } from "./literals.ts";
import { BIND, PROMISE } from "./made-functions.ts";
import { fitting } from "./narrowing.ts";
import { awaitedValues, namesIn, shapeIn, unnamedParts } from "./parts.ts";
import { passing } from "./predicates.ts";
import { referencesInFile } from "./references.ts";
import { distinctShape, findable, givenPairs } from "./repeats.ts";
import type { Tracer } from "./tracer.ts";

type Values = readonly Produced[];

function list(call: KnownCall, shape: () => ListShape): Values {
  return [trackedList(call.tracer, call.origin, call.collection, shape)];
}

function anyOf(call: KnownCall, elements: Flow): Values {
  return [listOf(call.tracer, call.origin, call.collection, elements)];
}

/** `fallback` if the argument is left out, and nothing if it is not one number. */
function numberAt(call: KnownCall, index: number, fallback: number): number | undefined {
  const sole = soleValue(call.at(`args.${index}`)) as LiteralVariant | undefined;
  return sole && (typeof sole.value === "number" ? sole.value : sole.value === undefined ? fallback : undefined);
}

/** Some elements are cut from a written table, and we cannot tell which. */
function someOf(call: KnownCall, elements: Values): Values {
  const { rest } = shapeIn(call.tracer, call.at("this"));
  return rest ? elements : doubted(elements, anything(placeOf(call.node), "call"));
}

function filter(call: KnownCall): Values {
  const [predicate] = call.node.arguments!;
  const kept = accepted(call, call.at("this.*"), false);
  const index =
    predicate && ts.isArrowFunction(predicate) && predicate.parameters.length === 2
      ? predicate.parameters[1]
      : undefined;
  return index && referencesInFile(call.tracer.context, index).length > 0 ? someOf(call, kept) : kept;
}

function slice(call: KnownCall): ListShape {
  const { items, rest } = shapeIn(call.tracer, call.at("this"));
  const [from, to] = [numberAt(call, 0, 0), numberAt(call, 1, Infinity)];
  const all = { items: [], rest: () => call.at("this.*") };
  if (from === undefined || to === undefined) return { items: [], rest: () => someOf(call, call.at("this.*")) };
  if (!rest) return { items: items.slice(from, to) };
  if (from < 0) return all;
  if (to < 0) return { items: [], rest: () => [...items.slice(from), rest].flatMap((flow) => flow()) };
  return { items: items.slice(from, to), rest: to > items.length ? rest : undefined };
}

/** Up to this length a mapped list keeps its places, so that an index picks what it does at run time. */
const MAX_MAPPED_ITEMS = 16;

function map(call: KnownCall): ListShape {
  const { tracer } = call;
  const { items, rest } = shapeIn(tracer, call.at("this"));
  if (rest || items.length > MAX_MAPPED_ITEMS || call.frame.stack.length > 1)
    return { items: [], rest: tracer.flow(`${call.id} mapped`, () => call.at("args.0.()")) };
  const element =
    (index: number): Flow =>
    () =>
      shapeIn(tracer, call.at("this")).items[index]?.() ?? call.at("this.*");
  return {
    items: items.map((_, index) => tracer.flow(`${call.id} mapped ${index}`, () => call.mapped(index, element(index)))),
  };
}

function reversed(call: KnownCall): ListShape {
  const { items, rest } = shapeIn(call.tracer, call.at("this"));
  return rest ? { items: [], rest: () => call.at("this.*") } : { items: items.toReversed() };
}

/** For `Object.keys` and the like. The order of the fields is known if they are all written out in one literal. */
function byField(call: KnownCall, element: (owner: Produced, name: string | undefined) => Values): Values {
  const all = call.tracer.flow(`${call.id} fields`, () =>
    call
      .at("args.0")
      .flatMap((owner) =>
        doubted(
          [
            ...(namesOf(owner) ?? [undefined]).flatMap((name) => element(owner, name)),
            ...unnamedParts(owner, undefined).flatMap((other) => doubted(element(other, undefined), other.doubt)),
          ],
          owner.doubt,
        ),
      ),
  );
  return list(call, () => {
    const [owner, ...others] = call.at("args.0");
    const origin = owner && others.length === 0 && !owner.doubt ? call.tracer.originOf(owner) : undefined;
    const isWritten =
      origin && ts.isObjectLiteralExpression(origin.node) && origin.node.properties.every(ts.isPropertyAssignment);
    const names =
      isWritten && !origin.uses().some(({ kind }) => kind === "write" || kind === "escape")
        ? namesOf(owner!)
        : undefined;
    return names && !names.some(isIndex)
      ? { items: names.map((name) => () => element(owner!, name)) }
      : { items: [], rest: all };
  });
}

function at(call: KnownCall): Values | undefined {
  const { items, rest } = shapeIn(call.tracer, call.at("this"));
  const index = numberAt(call, 0, 0);
  if (index === undefined || (rest && (index < 0 || index >= items.length))) return undefined;
  return items.at(index)?.() ?? [call.nothing];
}

function elementSpace({ tracer, node }: KnownCall): Space | undefined {
  const [array] = tracer.spaceOf(
    tracer.typeAt((unwrap(node.expression) as ts.PropertyAccessExpression).expression),
  ).members;
  return array?.kind === "tuple"
    ? unionOf([...array.elements, ...(array.rest ? [array.rest] : [])].flatMap(({ members }) => members))
    : undefined;
}

/** The elements that get past the predicate, by its tests and by what the checker makes of it. */
function accepted(call: KnownCall, elements: Values, isOne: boolean): Values {
  const { tracer, node } = call;
  const space = tracer.spaceOf(tracer.typeAt(node));
  const [array] = space.members;
  const wanted = isOne ? space : array?.kind === "tuple" ? array.rest : undefined;
  const [predicates, caller] = [call.at("args.0"), call.callback(["args", "0"])];
  const asked = { index: 0, truth: true, depth: 0 };
  const passed = passing(tracer, elements, predicates, caller, asked);
  const truthy =
    node.arguments?.[0]?.getText() === "Boolean"
      ? without(passed, (variant) => variant.kind === "literal" && !variant.value)
      : passed;
  if (!wanted) return truthy;
  const declared = elementSpace(call);
  const byType = (values: Values): Values => fitting(values, node, wanted, declared);
  const slipped = misjudgedWithin(tracer, droppedBy(byType, truthy), predicates, caller, asked);
  return [...byType(truthy), ...passing(tracer, slipped, predicates, caller, { ...asked, isUnaided: true })];
}

export function keysOf(tracer: Tracer, value: Produced): Values {
  const text = typed(tracer.spaceOf(tracer.context.checker.getStringType()), value.at, "expression");
  const names = namesOf(value)?.map((name) => constant(name, value.at));
  // A value that is known by its type may have more fields than that says.
  return doubted(
    names && (value.kind === "typed" || unnamedParts(value, undefined).length > 0)
      ? [...names, ...doubted([text], text)]
      : (names ?? [text]),
    value.doubt,
  );
}

function keyAt({ tracer }: KnownCall, owner: Produced, name: string | undefined): Values {
  return name === undefined || owner.kind === "typed" ? keysOf(tracer, owner) : [constant(name, owner.at)];
}

function fromEntries(call: KnownCall): Values {
  const value: Flow = () => givenPairs(call).flatMap((pair) => partOf(pair, "1"));
  const object = layeredObject(call.tracer, call.origin, [{ name: undefined, value }]);
  const named = (name: string): Values => [
    ...givenPairs(call)
      .filter((pair) => mayHaveKey(pair, [name]))
      .flatMap((pair) => partOf(pair, "1")),
    ...call.origin.changes!(name),
    call.nothing,
  ];
  return [{ ...object, field: (name) => (name === undefined ? object.field(name) : named(name)) }];
}

function mayHaveKey(pair: Produced, keys: readonly string[] | undefined): boolean {
  return !keys || (namesIn(partOf(pair, "0"))?.some((key) => keys.includes(key)) ?? true);
}

/** What `next` gives: an element, or the end. */
function steps(call: KnownCall): Values {
  const { tracer, node } = call;
  const step = (isDone: boolean, value: Flow): Produced => {
    const origin = newOrigin(tracer, `${call.id} step ${isDone}`, node, call.origin.uses);
    return layeredObject(tracer, origin, [
      { name: "done", value: () => [constant(isDone, placeOf(node))] },
      { name: "value", value },
    ]);
  };
  return [step(false, () => call.at("this.*")), step(true, () => [anything(placeOf(node), "call")])];
}

export const REFINEMENTS: Readonly<Record<string, Refinement>> = {
  "Array.slice": { result: (call) => list(call, () => slice(call)) },
  "Array.map": { result: (call) => list(call, () => map(call)) },
  "Array.toReversed": { result: (call) => list(call, () => reversed(call)) },
  "Array.from": {
    result: (call) =>
      call.node.arguments!.length === 1 ? list(call, () => shapeIn(call.tracer, call.at("args.0"))) : undefined,
  },
  "Array.with": { result: (call) => anyOf(call, () => [...someOf(call, call.at("this.*")), ...call.at("args.1")]) },
  "Array.toSpliced": {
    result: (call) => anyOf(call, () => [...someOf(call, call.at("this.*")), ...call.at("args.2+")]),
  },
  "Array.at": { result: at },
  "Array.find": { result: (call) => [...accepted(call, findable(call), true), call.nothing] },
  "Array.findLast": { result: (call) => [...accepted(call, findable(call), true), call.nothing] },
  "Array.filter": { result: (call) => anyOf(call, () => filter(call)) },
  "Map.get": {
    result(call) {
      const wanted = namesIn(call.at("args.0"));
      const isWanted = (pair: Produced): boolean => mayHaveKey(pair, wanted);
      return [
        ...call
          .at("this.*")
          .filter(isWanted)
          .flatMap((pair) => partOf(pair, "1")),
        call.nothing,
      ];
    },
  },
  "new:Set": {
    result: (call) =>
      list(call, () =>
        distinctShape(
          call,
          (element) => [element],
          () => call.at("args.0.*"),
        ),
      ),
  },
  "new:Map": {
    result: (call) =>
      list(call, () =>
        distinctShape(
          call,
          (pair) => partOf(pair, "0"),
          () => givenPairs(call),
        ),
      ),
  },
  "Object.keys": { result: (call) => byField(call, (owner, name) => keyAt(call, owner, name)) },
  "Object.values": { result: (call) => byField(call, (owner, name) => partOf(owner, name)) },
  "Object.entries": {
    result: (call) =>
      byField(call, (owner, name) => [
        call.pair(
          `${owner.origin ?? owner.id} ${name}`,
          () => (name === undefined ? keysOf(call.tracer, owner) : [constant(name, owner.at)]),
          () => partOf(owner, name),
        ),
      ]),
  },
  "Object.fromEntries": { result: fromEntries },
  "Object.create": {
    result: (call) =>
      call.node.arguments!.length === 1 && call.node.arguments![0]!.kind === ts.SyntaxKind.NullKeyword
        ? [layeredObject(call.tracer, call.origin, [])]
        : undefined,
  },
  "Object.assign": {
    result(call) {
      const given = [...call.node.arguments!];
      if (
        !given[0] ||
        !ts.isObjectLiteralExpression(unwrap(given[0])) ||
        given.some((each) => ts.isSpreadElement(each))
      )
        return undefined;
      const [first, ...others] = given.map((each) => unwrap(each));
      const layers = [
        ...layersOf(call.tracer, first as ts.ObjectLiteralExpression, call.frame),
        ...others.map((_, index) => ({ spread: () => call.at(`args.${index + 1}`) })),
      ];
      return [layeredObject(call.tracer, call.origin, layers)];
    },
  },
  "new:Promise": PROMISE,
  "CallableFunction.bind": BIND,
  "Generator.next": { result: steps },
  "Iterator.next": { result: steps },
  "Promise.reject": { result: (call) => [call.promise(() => [])] },
  "Promise.all": {
    result(call) {
      const settled =
        (flow: Flow): Flow =>
        () =>
          awaitedValues(call.tracer, flow());
      const shape = (): ListShape => {
        const { items, rest } = shapeIn(call.tracer, call.at("args.0"));
        return { items: items.map(settled), rest: rest && settled(rest) };
      };
      return [call.promise(() => list(call, shape))];
    },
  },
};
