// The parts of the standard library that tables are made with and read by.
import * as ts from "typescript/ast";
import type { Produced, ProducedList } from "../../ast/flow.ts";
import { matchesOf } from "../../outputs/match.ts";
import { constant, keepVariants, mayBe, partOf, typed, without } from "../../outputs/values.ts";
import { variantsOf } from "../../spaces/samples.ts";
import { isNullish, type Space } from "../../spaces/space.ts";
import { isStandardLibrary } from "../../checker/project.ts";
import { outermost, placeOf, unwrap } from "../syntax/nodes.ts";
import { flowOf } from "./expressions.ts";
import { arrayLiteral, layeredObject, namesOf } from "./literals.ts";
import { awaitedValues, elementsOf, namesIn, pairOf } from "./parts.ts";
import type { Frame, Tracer } from "./tracer.ts";

type Values = readonly Produced[];

interface LibraryCall {
  readonly tracer: Tracer;
  readonly node: ts.CallExpression;
  readonly frame: Frame;
  readonly id: string;
  receiver(): Values;
  elements(): Values;
  argument(index: number): Values;
  array(elements: () => Values): Values;
  promise(value: () => Values): Values;
  /** Calls the function among the arguments with the values. */
  callBack(index: number, values: () => Values): Values;
  /** For what is not there. */
  readonly nothing: Produced;
}

const one = ({ tracer, node, elements, nothing }: LibraryCall): Values =>
  fitting([...elements(), nothing], tracer.spaceOf(tracer.typeAt(node)));
const same = ({ array, elements }: LibraryCall): Values => array(elements);
const column = (pairs: Values, index: number): Values => pairs.flatMap((pair) => partOf(pair, String(index)));
const flattened = (tracer: Tracer, values: Values): Values =>
  values.flatMap((value) => {
    if (value.kind !== "typed") return value.kind === "list" ? elementsOf(tracer, [value]) : [value];
    return [
      ...keepVariants(value, ({ kind }) => kind !== "tuple"),
      ...elementsOf(
        tracer,
        keepVariants(value, ({ kind }) => kind === "tuple"),
      ),
    ];
  });

/** By the interface that declares a method, without its `Readonly` or `Constructor`. */
const METHODS: Readonly<Record<string, (call: LibraryCall) => Values | undefined>> = {
  "Array.find": one,
  "Array.findLast": one,
  "Array.at": one,
  "Array.pop": one,
  "Array.shift": one,
  "Array.filter": ({ tracer, node, array, elements }) => {
    const [result] = tracer.spaceOf(tracer.typeAt(node)).members;
    return array(() => (result?.kind === "tuple" && result.rest ? fitting(elements(), result.rest) : elements()));
  },
  "Array.slice": same,
  "Array.sort": same,
  "Array.toSorted": same,
  "Array.reverse": same,
  "Array.toReversed": same,
  "Array.values": same,
  "Array.entries": ({ tracer, node, array, elements, nothing }) =>
    array(() => [
      pairOf(
        nothing,
        tracer.idOf(node),
        () => tracer.byType(node, undefined, tracer.context.checker.getNumberType()),
        elements,
      ),
    ]),
  "Array.concat": ({ tracer, node, frame, array, elements }) =>
    array(() => [
      ...elements(),
      ...flattened(tracer, elementsOf(tracer, [arrayLiteral(tracer, node, [...node.arguments], frame)])),
    ]),
  "Array.map": ({ array, callBack, elements }) => array(() => callBack(0, elements)),
  "Array.flatMap": ({ tracer, array, callBack, elements }) => array(() => flattened(tracer, callBack(0, elements))),
  "Array.from": ({ tracer, node, array, argument, callBack }) => {
    const elements = (): Values => elementsOf(tracer, argument(0));
    return array(node.arguments.length > 1 ? () => callBack(1, elements) : elements);
  },
  "Set.values": same,
  "Set.keys": same,
  "Map.entries": same,
  "Map.keys": ({ array, elements }) => array(() => column(elements(), 0)),
  "Map.values": ({ array, elements }) => array(() => column(elements(), 1)),
  "Map.get": ({ elements, argument, nothing }) => {
    const wanted = namesIn(argument(0));
    const isWanted = (pair: Produced): boolean =>
      !wanted || (namesIn(partOf(pair, "0"))?.some((key) => wanted.includes(key)) ?? true);
    return [...column(elements().filter(isWanted), 1), nothing];
  },
  "Object.freeze": ({ argument }) => argument(0),
  "Object.seal": ({ argument }) => argument(0),
  "Object.keys": ({ tracer, array, argument }) => array(() => argument(0).flatMap((value) => keysOf(tracer, value))),
  "Object.values": ({ array, argument }) => array(() => argument(0).flatMap((value) => partOf(value, undefined))),
  "Object.entries": ({ tracer, array, argument }) =>
    array(() =>
      argument(0).flatMap((value) =>
        (namesOf(value) ?? [undefined]).map((name) =>
          pairOf(
            value,
            `${name}`,
            () => (name === undefined ? keysOf(tracer, value) : [constant(name, value.at)]),
            () => partOf(value, name),
          ),
        ),
      ),
    ),
  "Object.fromEntries": ({ tracer, node, id, argument }) => [
    layeredObject(tracer, node, id, [{ name: undefined, value: () => column(elementsOf(tracer, argument(0)), 1) }]),
  ],
  "Promise.resolve": ({ promise, argument }) => promise(() => argument(0)),
  "Promise.reject": ({ promise }) => promise(() => []),
  "Promise.finally": ({ receiver }) => receiver(),
  "Promise.then": ({ tracer, node, promise, receiver, callBack, nothing }) =>
    promise(() => [
      ...callBack(0, () => awaitedValues(tracer, receiver())),
      ...(node.arguments.length > 1 ? callBack(1, () => reason(tracer, nothing)) : []),
    ]),
  "Promise.catch": ({ tracer, promise, receiver, callBack, nothing }) =>
    promise(() => [...receiver(), ...callBack(0, () => reason(tracer, nothing))]),
};

function reason(tracer: Tracer, { at }: Produced): Values {
  return [typed(tracer.spaceOf(tracer.context.checker.getUnknownType()), at, "outside")];
}

/** A predicate can narrow what `find` and `filter` give. */
function fitting(values: Values, space: Space): Values {
  const kept = without(values, (variant) => variantsOf(variant, space).length === 0);
  return kept.filter((value) => value.kind !== "object" || matchesOf(value, space).length > 0);
}

export function keysOf(tracer: Tracer, value: Produced): Values {
  const names = namesOf(value);
  return (
    names?.map((name) => constant(name, value.at)) ?? [
      typed(tracer.spaceOf(tracer.context.checker.getStringType()), value.at, "expression"),
    ]
  );
}

/** `Array.find`, for a call of that method of the standard library. */
function methodOf(tracer: Tracer, node: ts.CallExpression): { name: string; owner: ts.Node } | undefined {
  const callee = unwrap(node.expression);
  if (!ts.isPropertyAccessExpression(callee)) return undefined;
  const symbol = tracer.context.symbols.resolve(callee.name);
  if (!symbol?.declarations.length || !symbol.declarations.every(({ path }) => isStandardLibrary(path)))
    return undefined;
  const owner = tracer.memo(
    "owner",
    node,
    () => symbol.declarations[0]!.resolve(tracer.context.view.program.getProject())?.parent,
  );
  const type =
    owner && ts.isInterfaceDeclaration(owner) ? owner.name.text.replace(/^Readonly|Constructor$|Like$/g, "") : "";
  return { name: `${type}.${callee.name.text}`, owner: callee.expression };
}

export function libraryCall(tracer: Tracer, node: ts.CallExpression, frame: Frame): Values | undefined {
  const method = methodOf(tracer, node);
  if (!method) return undefined;
  const id = tracer.idOf(node, frame);
  const at = placeOf(node);
  const nothing = { ...constant(undefined, at), id: `${id} nothing` };
  const owners = flowOf(tracer, method.owner, frame);
  const receiver = (): Values => without(owners(), isNullish);
  const argument = (index: number): Values =>
    partOf(arrayLiteral(tracer, node, [...node.arguments], frame), String(index));
  const result = METHODS[method.name]?.({
    tracer,
    node,
    frame,
    id,
    receiver,
    argument,
    nothing,
    elements: () => elementsOf(tracer, receiver()),
    array: (elements) => [tracer.list(node, id, "array", elements)],
    promise: (value) => [{ kind: "promise", id, at, value: tracer.flow(`${id} promised`, value) }],
    callBack(index, values) {
      const others = (): Values => reason(tracer, nothing);
      const given: ProducedList = {
        kind: "list",
        id: `${id} given`,
        at,
        collection: "array",
        items: [values],
        rest: others,
      };
      const caller = { id: `${id} ${index}`, stack: frame.stack, arguments: given };
      const unknown = (): Values => {
        const [signature] = tracer.typeAt(node.arguments[index] ?? node).getCallSignatures();
        return signature
          ? tracer.byType(node, "call", tracer.context.checker.getReturnTypeOfSignature(signature))
          : others();
      };
      return argument(index).flatMap((callback) => (callback.kind === "function" ? callback.call(caller) : unknown()));
    },
  });
  if (!result) return tracer.byType(node, "call");
  return ts.isOptionalChain(node) && mayBe(owners(), isNullish) ? [...result, nothing] : result;
}

export function libraryInstance(tracer: Tracer, node: ts.NewExpression, frame: Frame): Values | undefined {
  const symbol = tracer.context.symbols.resolve(node.expression);
  const collection = symbol?.name === "Map" ? "map" : symbol?.name === "Set" ? "set" : undefined;
  if (!collection || !symbol!.declarations.some(({ path }) => isStandardLibrary(path))) return undefined;
  const [source] = node.arguments ?? [];
  return [
    tracer.list(node, tracer.idOf(node, frame), collection, () =>
      source ? elementsOf(tracer, flowOf(tracer, source, frame)()) : [],
    ),
  ];
}

/** What the first parameter of `fn` gets, if it is the callback of a loop such as `table.forEach(fn)`. */
export function callbackArguments(tracer: Tracer, fn: ts.Node, frame: Frame): Values | undefined {
  const { parent } = outermost(fn);
  const isCallback = ts.isCallExpression(parent) && parent.arguments[0] === outermost(fn);
  const method = isCallback ? methodOf(tracer, parent) : undefined;
  if (!method || !/^(?:Array|Set|Map)\.(?:forEach|some|every|find\w*|filter|map|flatMap)$/.test(method.name))
    return undefined;
  const elements = elementsOf(tracer, flowOf(tracer, method.owner, frame)());
  return method.name.startsWith("Map.") ? column(elements, 1) : elements;
}
