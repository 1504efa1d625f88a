// Reads the routes of one call, backwards for its result and forwards for its uses.
import type { Flow, ListShape, Produced, ProducedList } from "../../ast/flow.ts";
import { anything, constant, elementsOfList, isIndex, isPrimitive, partOf, without } from "../../outputs/values.ts";
import { isNullish, isUndefined } from "../../spaces/space.ts";
import { placeOf } from "../syntax/nodes.ts";
import { type Call, callerAt, opaqueResult, resultsOf, usesByCallees } from "./calls.ts";
import { listOf, newOrigin, originAt, slotUses, storedUses, trackedList } from "./heap.ts";
import type { Caller, Frame, Key, Origin, Use } from "./model.ts";
import { awaitedValues, elementsOf, flattened, namesIn, unnamedParts } from "./parts.ts";
import { isSetAgain } from "./repeats.ts";
import { type Route, SHUFFLING } from "./routes.ts";
import { whenRun } from "./running.ts";
import type { Tracer } from "./tracer.ts";
import { reading } from "./uses.ts";

type Values = readonly Produced[];
type Place = readonly string[];

/** What a call does beyond its routes. */
export interface Refinement {
  result?(call: KnownCall): Values | undefined;
  /** Further uses of the receiver, and of the list of arguments. */
  receiverUses?(call: KnownCall): readonly Use[];
  argumentUses?(call: KnownCall): readonly Use[];
  /** The first parameter of its callbacks. */
  given?(call: KnownCall): Values;
}

function startsWith(place: Place, prefix: Place): boolean {
  return prefix.every((step, index) => place[index] === step);
}

function isCallStep(step: string): boolean {
  return step.startsWith("(");
}

export class KnownCall {
  readonly tracer: Tracer;
  readonly node: Call;
  readonly frame: Frame;
  readonly name: string;
  readonly id: string;
  readonly #routes: readonly Route[];
  readonly #refinement: Refinement;

  constructor(
    tracer: Tracer,
    node: Call,
    frame: Frame,
    name: string,
    routes: readonly Route[],
    refinement: Refinement = {},
  ) {
    this.tracer = tracer;
    this.node = node;
    this.frame = frame;
    this.name = name;
    this.id = tracer.idOf(node, frame);
    this.#routes = routes;
    this.#refinement = refinement;
  }

  get origin(): Origin {
    return originAt(this.tracer, this.node, this.frame);
  }

  /** The origin of the pairs that it makes. */
  get pairs(): Origin {
    return newOrigin(this.tracer, `${this.id} pairs`, this.node.getSourceFile(), () =>
      storedUses(this.tracer, this.node, this.at("result"), undefined),
    );
  }

  get nothing(): Produced {
    return constant(undefined, placeOf(this.node));
  }

  result(): Values {
    const isRouted = this.#routes.some(({ to }) => to[0] === "result");
    return (
      this.#refinement.result?.(this) ??
      (isRouted ? this.#built(["result"]) : opaqueResult(this.tracer, this.node, this.frame))
    );
  }

  /** The values at a place, such as `args.0.*`. */
  at(place: string | Place): Values {
    const { tracer, node, frame } = this;
    const steps = typeof place === "string" ? place.split(".") : place;
    const step = steps.at(-1)!;
    if (step === "this") return callerAt(tracer, node, frame).receiver();
    if (step === "args") return [callerAt(tracer, node, frame).arguments];
    if (step === "result") return tracer.solver.read(`${this.id} known`, () => this.result());
    if (steps.length === 1) return [step === "undefined" ? this.nothing : anything(placeOf(node), "call")];
    const before = steps.slice(0, -1);
    const values = this.at(before);
    if (step === "()")
      return resultsOf(tracer, without(values, isPrimitive), this.callback(before), () => this.#unknownResult(before));
    if (step === "await") return awaitedValues(tracer, values);
    if (step === "flat") return flattened(tracer, values);
    if (step === "*") return elementsOf(tracer, without(values, isNullish));
    if (step.endsWith("+")) return elementsOfList(values[0] as ProducedList, parseInt(step));
    return values.flatMap((value) => partOf(value, isIndex(step) ? step : undefined));
  }

  #unknownResult([, index, ...more]: Place): Values {
    const { tracer, node } = this;
    const callback = more.length === 0 ? node.arguments?.[Number(index)] : undefined;
    const signatures = callback ? tracer.typeAt(callback).getCallSignatures() : [];
    if (signatures.length !== 1) return [anything(placeOf(node), "call")];
    return tracer.byType(node, "call", tracer.context.checker.getReturnTypeOfSignature(signatures[0]!));
  }

  /** What the routes bring to exactly this place. */
  #arriving(place: Place): Flow {
    const routes = this.#routes.filter(({ to }) => to.length === place.length && startsWith(to, place));
    return this.tracer.flow(`${this.id} to ${place.join(".")}`, () => routes.flatMap(({ from }) => this.at(from)));
  }

  /** The values at a place in the result, with the containers that the routes below it imply. */
  #built(place: Place): Values {
    const { tracer } = this;
    const steps = new Set(this.#routes.filter(({ to }) => startsWith(to, place)).map(({ to }) => to[place.length]));
    const inner = (step: string): Flow =>
      tracer.flow(`${this.id} built ${place.join(".")}.${step}`, () => this.#built([...place, step]));
    return [
      ...this.#arriving(place)(),
      ...(steps.has("await") ? [this.promise(inner("await"))] : []),
      ...(steps.has("*") ? [listOf(tracer, this.origin, this.collection, inner("*"))] : []),
      ...(steps.has("1") ? [this.pair("", inner("0"), inner("1"))] : []),
    ];
  }

  get collection(): ProducedList["collection"] {
    if (this.name.startsWith("new:")) return this.name === "new:Map" ? "map" : "set";
    return /^(?!Object)\w+\.(?:keys|values|entries)$/.test(this.name) ? "iterator" : "array";
  }

  promise(value: Flow): Produced {
    return {
      kind: "promise",
      id: `${this.id} promise`,
      at: placeOf(this.node),
      value: this.tracer.flow(`${this.id} promised`, value),
    };
  }

  pair(suffix: string, key: Flow, value: Flow): ProducedList {
    const pair = trackedList(
      this.tracer,
      this.pairs,
      "array",
      () => ({ items: [key, value] }),
      `${this.id} pair ${suffix}`,
    );
    return { ...pair, at: placeOf(this.node) };
  }

  /** What the callback in the first argument returns for the element at one index. */
  mapped(index: number, element: Flow): Values {
    const { tracer } = this;
    const general = this.callback(["args", "0"]);
    const id = `${general.id} ${index}`;
    const { items, rest } = general.arguments.shape();
    const shape = (): ListShape => ({
      items: [() => tracer.solver.read(`${id} element`, element), ...items.slice(1)],
      rest,
    });
    const caller = { ...general, id, arguments: { ...general.arguments, id, shape } };
    return resultsOf(tracer, without(this.at("args.0"), isPrimitive), caller, () => this.#unknownResult(["args", "0"]));
  }

  /** The call that is made to the functions at a place. */
  callback(place: Place): Caller {
    const { tracer, node, frame } = this;
    const id = `${this.id} calls ${place.join(".")}`;
    return tracer.memo(id, node, (): Caller => {
      const at = placeOf(node);
      const unknown = (): Values => [anything(at, "call")];
      const items = ["(0)", "(1)", "(2)", "(3)"].map((step, index): Flow => {
        if (index === 0 && this.#refinement.given) return () => this.#refinement.given!(this);
        return this.#routes.some(({ to }) => startsWith(to, [...place, step]))
          ? this.#arriving([...place, step])
          : unknown;
      });
      newOrigin(tracer, id, node, () => {
        const isBuiltIn = /^(?:Boolean|String|Number)$/.test(node.arguments?.[Number(place[1])]?.getText() ?? "");
        return isBuiltIn ? [] : usesByCallees(tracer, without(this.at(place), isPrimitive), caller, "argumentUses");
      });
      const result = (): readonly Use[] => tracer.uses(`${id} result`, node, () => this.#usesFrom([...place, "()"]));
      const caller: Caller = {
        id,
        node,
        frame,
        receiver: this.name === "CallableFunction.call" ? () => this.at("args.0") : unknown,
        result,
        arguments: { kind: "list", id, origin: id, at, collection: "array", shape: () => ({ items, rest: unknown }) },
      };
      return caller;
    });
  }

  /** The uses of the receiver, or of the list of arguments. */
  usesOf(root: "this" | "args"): readonly Use[] {
    const { tracer, node, frame } = this;
    const uses = this.#usesFrom([root]);
    if (root === "this" && SHUFFLING.test(this.name)) uses.push(...tracer.use("shuffle", node));
    // An object of the package may stand in for a collection, with methods of its own.
    const isOwnObject = (owner: Produced): boolean =>
      owner.kind === "object" || tracer.originOf(owner)?.instanceOf !== undefined;
    if (root === "args" && this.#routes.some(({ to }) => to[0] === "this") && this.at("this").some(isOwnObject))
      uses.push(...tracer.use("escape", node));
    uses.push(...(this.#refinement[root === "args" ? "argumentUses" : "receiverUses"]?.(this) ?? []));
    for (const place of this.#routes.flatMap(({ from, to }) => [from, to])) {
      const callAt = place.findIndex(isCallStep);
      if (place[0] !== root || callAt < 0) continue;
      const callees = place.slice(0, callAt);
      const caller = this.callback(callees);
      uses.push(
        ...this.#along(callees, 1, `calls ${callees.join()}`, () => [
          { id: `call ${caller.id}`, kind: "call", node, caller },
        ]),
      );
    }
    const write = (isAppended: boolean, values: (key: Key) => Values): Use[] => [
      {
        id: `write ${this.id}`,
        kind: "write",
        node,
        key: undefined,
        isAppended,
        values: (key) => whenRun(tracer, node, frame, values(key)),
      },
    ];
    if (root === "this" && this.#routes.some(({ to }) => startsWith(to, ["this", "*"])) && !isSetAgain(this))
      uses.push(...write(true, () => this.#built(["this", "*"])));
    if (root === "args" && this.name === "Object.assign") {
      const values = (key: Key): Values =>
        without(
          this.at("args.1+").flatMap((source) => [...partOf(source, key), ...unnamedParts(source, key)]),
          isUndefined,
        );
      uses.push(...this.#along(["args", "0"], 1, "assigns", () => write(false, values)));
    }
    if (root === "args" && /^(?:Object|Reflect)\.(?:set$|de(?:fine|lete)Propert)/.test(this.name)) {
      const isNamed = (key: Key): boolean => key === undefined || (namesIn(this.at("args.1"))?.includes(key) ?? true);
      const values = (key: Key): Values =>
        isNamed(key) ? this.at(this.name === "Reflect.set" ? "args.2" : "unknown") : [];
      uses.push(...this.#along(["args", "0"], 1, "defines", () => write(false, values)));
    }
    return uses;
  }

  #usesFrom(start: Place): Use[] {
    return this.#routes.flatMap(({ from, to }, index) =>
      startsWith(from, start) && !from.slice(start.length).some(isCallStep)
        ? this.#along(from, start.length, String(index), (key) => this.#usesAt(to, key))
        : [],
    );
  }

  /** The reads that lead along a place from its step `index` on, and then to `next`. */
  #along(place: Place, index: number, tag: string, next: (key: Key) => readonly Use[], key?: Key): readonly Use[] {
    const step = place[index];
    if (step === undefined) return next(key);
    const onward = (read: Key): readonly Use[] =>
      step.endsWith("+") && Number(read) < parseInt(step)
        ? []
        : this.#along(place, index + 1, tag, next, step === "@" ? read : undefined);
    if (step === "await") return onward(undefined);
    const read = reading(
      this.tracer,
      this.node,
      this.frame,
      isIndex(step) ? step : undefined,
      onward,
      `${tag} ${index}`,
    );
    return step === "flat" ? [read, ...onward(undefined)] : [read];
  }

  /** What is done with a value that is brought to a place. `key` is the field that it was read from. */
  #usesAt(to: Place, key: Key): readonly Use[] {
    const { tracer, node } = this;
    const step = to.at(-1)!;
    if (step === "unknown") return tracer.use("escape", node);
    const before = to.slice(0, -1);
    if (before.at(-1) === "*") return slotUses(tracer, this.pairs, step);
    if (step === "result" || (step === "await" && before.length === 1))
      return callerAt(tracer, node, this.frame).result();
    if (isCallStep(step)) return storedUses(tracer, node, [this.callback(before).arguments], step.slice(1, -1));
    return storedUses(tracer, node, this.at(before), isIndex(step) ? step : step === "@" ? key : undefined);
  }
}
