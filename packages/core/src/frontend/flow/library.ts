// Recognises the calls that have routes, and says more of those whose result depends on an index, a key or a test.
import * as ts from "typescript/ast";
import type { Flow, ListShape, Produced } from "../../ast/flow.ts";
import { isStandardLibrary } from "../../checker/project.ts";
import { anything, constant, doubted, partOf, soleValue, typed, without } from "../../outputs/values.ts";
import { unionOf } from "../../spaces/build.ts";
import { isNullish, type LiteralVariant, type Space } from "../../spaces/space.ts";
import { placeOf, unwrap } from "../syntax/nodes.ts";
import { type Call, callerAt, usesByCallees } from "./calls.ts";
import { callableValue, whenRun } from "./functions.ts";
import { isLeak, listOf, newOrigin, slotUses, trackedList } from "./heap.ts";
import { KnownCall, type Refinement } from "./known-call.ts";
import { layeredObject, layersOf, namesOf } from "./literals.ts";
import { MACROS } from "./macros.ts";
import type { Caller, Frame, Use } from "./model.ts";
import { fitting } from "./narrowing.ts";
import { awaitedValues, namesIn, shapeIn } from "./parts.ts";
import { passing } from "./refine.ts";
import { routesOf } from "./routes.ts";
import type { Tracer } from "./tracer.ts";
import { reading } from "./uses.ts";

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

function slice(call: KnownCall): ListShape {
  const { items, rest } = shapeIn(call.tracer, call.at("this"));
  const [from, to] = [numberAt(call, 0, 0), numberAt(call, 1, Infinity)];
  const all = { items: [], rest: () => call.at("this.*") };
  if (from === undefined || to === undefined) return all;
  if (!rest) return { items: items.slice(from, to) };
  if (from < 0) return all;
  if (to < 0) return { items: [], rest: () => [...items.slice(from), rest].flatMap((flow) => flow()) };
  return { items: items.slice(from, to), rest: to > items.length ? rest : undefined };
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
  const passed = passing(tracer, elements, call.at("args.0"), call.callback(["args", "0"]), {
    index: 0,
    truth: true,
    depth: 0,
  });
  const truthy =
    node.arguments?.[0]?.getText() === "Boolean"
      ? without(passed, (variant) => variant.kind === "literal" && !variant.value)
      : passed;
  return wanted ? fitting(truthy, node, wanted, elementSpace(call)) : truthy;
}

/** In `rows.find((row) => row.sign === text)`, a row hides the later ones with its sign. */
function findable(call: KnownCall): Values {
  const { items, rest } = shapeIn(call.tracer, call.at("this"));
  const key = call.name === "Array.find" ? comparedKey(call.node.arguments![0]) : undefined;
  const reachable = key === undefined ? items : withoutRepeats(items, key, false);
  return [...reachable, ...(rest ? [rest] : [])].flatMap((flow) => flow());
}

function comparedKey(predicate: ts.Node | undefined): string | undefined {
  if (!predicate || !ts.isArrowFunction(predicate) || predicate.parameters.length !== 1) return undefined;
  const test = unwrap(predicate.body);
  if (!ts.isBinaryExpression(test) || test.operatorToken.kind !== ts.SyntaxKind.EqualsEqualsEqualsToken)
    return undefined;
  const { name } = predicate.parameters[0]!;
  const bound = ts.isIdentifier(name) ? [name.text] : [...name.elements].map((element) => element.getText());
  const [side, other] = bound.some((each) => test.left.getText().split(".")[0] === each)
    ? [test.left, test.right]
    : [test.right, test.left];
  if (!ts.isIdentifier(other) || bound.includes(other.text)) return undefined;
  if (ts.isIdentifier(name))
    return ts.isPropertyAccessExpression(side) && side.expression.getText() === name.text ? side.name.text : undefined;
  const index = bound.indexOf(side.getText());
  return index < 0 ? undefined : ts.isArrayBindingPattern(name) ? String(index) : bound[index];
}

/** Of the rows that have the same literal at `key`, only the first or the last. */
function withoutRepeats(rows: readonly Flow[], key: string, keepsLast: boolean): Flow[] {
  const seen = new Set<string>();
  const kept = (keepsLast ? rows.toReversed() : rows).filter((row) => {
    const values = row();
    const sole = values.every(({ doubt }) => !doubt)
      ? soleValue(values.flatMap((value) => partOf(value, key)))
      : undefined;
    return !sole || (!seen.has(sole.id) && seen.add(sole.id));
  });
  return keepsLast ? kept.reverse() : kept;
}

/** The pairs that a map or an object is made from. A later one hides an earlier one with its key. */
function givenPairs(call: KnownCall): Values {
  const { items, rest } = shapeIn(call.tracer, without(call.at("args.0"), isNullish));
  return [...withoutRepeats(items, "0", true), ...(rest ? [rest] : [])].flatMap((flow) => flow());
}

export function keysOf(tracer: Tracer, value: Produced): Values {
  const text = typed(tracer.spaceOf(tracer.context.checker.getStringType()), value.at, "expression");
  const names = namesOf(value)?.map((name) => constant(name, value.at));
  // A value that is known by its type may have more fields than that says.
  return doubted(
    names && value.kind === "typed" ? [...names, ...doubted([text], text)] : (names ?? [text]),
    value.doubt,
  );
}

function entries(call: KnownCall): Values {
  return call.at("args.0").flatMap((owner) =>
    doubted(
      (namesOf(owner) ?? [undefined]).map((name) =>
        call.pair(
          `${owner.origin ?? owner.id} ${name}`,
          () => (name === undefined ? keysOf(call.tracer, owner) : [constant(name, owner.at)]),
          () => partOf(owner, name),
        ),
      ),
      owner.doubt,
    ),
  );
}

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
    return isLeak(use) ? [anything(placeOf(use.node), "escaped")] : [];
  };
  return { caller, resolved: () => resolve.uses().flatMap(valuesOf) };
}

const REFINEMENTS: Readonly<Record<string, Refinement>> = {
  "Array.slice": { result: (call) => list(call, () => slice(call)) },
  "Array.at": { result: at },
  "Array.find": { result: (call) => [...accepted(call, findable(call), true), call.nothing] },
  "Array.findLast": { result: (call) => [...accepted(call, findable(call), true), call.nothing] },
  "Array.filter": { result: (call) => anyOf(call, () => accepted(call, call.at("this.*"), false)) },
  "Map.get": {
    result(call) {
      const wanted = namesIn(call.at("args.0"));
      const isWanted = (pair: Produced): boolean =>
        !wanted || (namesIn(partOf(pair, "0"))?.some((key) => wanted.includes(key)) ?? true);
      return [
        ...call
          .at("this.*")
          .filter(isWanted)
          .flatMap((pair) => partOf(pair, "1")),
        call.nothing,
      ];
    },
  },
  "new:Set": { result: (call) => list(call, () => shapeIn(call.tracer, without(call.at("args.0"), isNullish))) },
  "new:Map": { result: (call) => anyOf(call, () => givenPairs(call)) },
  "Object.keys": {
    result: (call) => anyOf(call, () => call.at("args.0").flatMap((value) => keysOf(call.tracer, value))),
  },
  "Object.entries": { result: (call) => anyOf(call, () => entries(call)) },
  "Object.fromEntries": {
    result: (call) => [
      layeredObject(call.tracer, call.origin, [
        { name: undefined, value: () => givenPairs(call).flatMap((pair) => partOf(pair, "1")) },
      ]),
    ],
  },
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
  "new:Promise": {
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
  },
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

/** `Array.find`, for a call of that method of the standard library. */
export function standardNameOf(tracer: Tracer, node: Call): string | undefined {
  return tracer.fact("standard", node, () => {
    const callee = unwrap(node.expression);
    const name = ts.isPropertyAccessExpression(callee) ? callee.name : ts.isIdentifier(callee) ? callee : undefined;
    const declarations = (name && tracer.context.symbols.resolve(name)?.declarations) ?? [];
    const isConsole =
      callee.getText().startsWith("console.") && declarations.every(({ path }) => path.endsWith(".d.ts"));
    if (isConsole) return "console";
    if (/\.hasOwnProperty\.call$/.test(callee.getText())) return "Object.hasOwn";
    // Declarations of other packages may add overloads.
    const standard = declarations.find(({ path }) => isStandardLibrary(path));
    if (!name || !standard || !declarations.every(({ path }) => path.endsWith(".d.ts"))) return undefined;
    if (name === callee) return ts.isNewExpression(node) ? `new:${name.text.replace(/^Weak/, "")}` : name.text;
    const owner = standard.resolve(tracer.context.view.program.getProject())?.parent;
    const type =
      owner && ts.isInterfaceDeclaration(owner)
        ? owner.name.text.replace(/^Readonly|^Weak|Constructor$|Like$/g, "")
        : "";
    return `${type}.${name.text}`;
  });
}

export function knownCallAt(tracer: Tracer, node: Call, frame: Frame): KnownCall | undefined {
  return tracer.memo(`known ${frame.id}`, node, () => {
    const macro = ts.isCallExpression(node) ? tracer.macroOf(node) : undefined;
    const name = macro ? `macro:${macro}` : standardNameOf(tracer, node);
    const given = [...(node.arguments ?? [])];
    const routes =
      name === undefined
        ? undefined
        : routesOf(name, given.some((each) => ts.isSpreadElement(each)) ? Infinity : given.length);
    const hasPatterns = macro === "every" && !(given[0] && ts.isObjectLiteralExpression(unwrap(given[0])));
    return routes && !hasPatterns
      ? new KnownCall(tracer, node, frame, name!, routes, macro ? MACROS[macro] : REFINEMENTS[name!])
      : undefined;
  });
}
