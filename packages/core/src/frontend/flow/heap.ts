// Mutable values: a field holds what it was made with, what is written to it, and after an escape whatever its type allows.
import * as ts from "typescript/ast";
import type { Flow, ListShape, Produced, ProducedList, ProducedObject, Typed } from "../../ast/flow.ts";
import {
  anything,
  constant,
  doubted,
  isIndex,
  isPrimitive,
  keepVariants,
  partOf,
  retyped,
  typed,
} from "../../outputs/values.ts";
import { discriminantsOf } from "../../spaces/discriminants.ts";
import type { Space } from "../../spaces/space.ts";
import { isConstAssertion, nameNodeOf, placeOf } from "../syntax/nodes.ts";
import { type Frame, GIVEN_UP, type Key, type Origin, type Use } from "./model.ts";
import { elementsOf } from "./parts.ts";
import { itemsAfterRemovals } from "./reach.ts";
import { strayWrites } from "./stray-writes.ts";
import type { Tracer } from "./tracer.ts";
import { usesOf } from "./uses.ts";

/** Writes into a value that is known only by its type are looked for down to this many fields. */
const MAX_FOREIGN_DEPTH = 3;

export function originAt(tracer: Tracer, node: ts.Node, frame: Frame): Origin {
  return newOrigin(tracer, tracer.idOf(node, frame), node, () => usesOf(tracer, node, frame));
}

export function newOrigin(
  tracer: Tracer,
  id: string,
  node: ts.Node,
  uses: () => readonly Use[],
  more: Partial<Origin> = {},
): Origin {
  const make = (): Omit<Origin, "id"> => ({
    node,
    uses: () => tracer.uses(id, node, uses),
    changes: (key) => changesTo(tracer, origin, key),
    ...more,
  });
  const origin: Origin = tracer.origin(id, make);
  return origin;
}

export function doubtOf({ id, node }: Use): Typed {
  return anything(placeOf(node), id === GIVEN_UP ? "far" : "escaped");
}

export function isLeak({ kind }: Use): boolean {
  return kind === "escape" || kind === "export";
}

/** What is done with the field `key` of a value that has these uses. */
export function usesOfField(uses: readonly Use[], key: Key): Use[] {
  const hasMoved = key !== undefined && isIndex(key) && uses.some(({ kind }) => kind === "shuffle");
  return uses.flatMap((use) => {
    if (use.kind !== "read") return isLeak(use) ? [use] : [];
    return hasMoved || key === undefined || (use.key ?? key) === key ? use.next(key) : [];
  });
}

export function slotUses(tracer: Tracer, origin: Origin, key: Key): readonly Use[] {
  const id = `${origin.id} slot ${JSON.stringify(key)}`;
  return tracer.uses(id, origin.node, () => origin.slot?.(key) ?? usesOfField(origin.uses(), key));
}

/** What is done with a value that `node` stores in one of the `owners`. */
export function storedUses(tracer: Tracer, node: ts.Node, owners: readonly Produced[], key: Key): Use[] {
  return owners.flatMap((owner) => {
    if (owner.kind === "typed" && owner.space.members.every(isPrimitive)) return [];
    const origin = tracer.originOf(owner);
    const isShared = !origin || origin.isForeign || owner.kind === "function";
    return [...(origin ? slotUses(tracer, origin, key) : []), ...(isShared ? tracer.use("escape", node) : [])];
  });
}

export function writtenTo(uses: readonly Use[], key: Key): Produced[] {
  return uses.flatMap((use) =>
    use.kind === "write" && (key === undefined || (!use.isAppended && (use.key ?? key) === key)) ? use.values(key) : [],
  );
}

/** A write beyond the end of an array, which has at least `length` elements, leaves the places before it empty. */
function holesBy(uses: readonly Use[], length: number): readonly Produced[] {
  const write = uses.find(
    (use) => use.kind === "write" && !use.isAppended && (!isIndex(use.key ?? "") || Number(use.key) > length),
  );
  return write ? unset(write.node) : [];
}

/** The `undefined` of a place that may not have been filled. */
export function unset(node: ts.Node): readonly Produced[] {
  return doubted([constant(undefined, placeOf(node))], anything(placeOf(node), "changed"));
}

function changesTo(tracer: Tracer, origin: Origin, key: Key): readonly Produced[] {
  return [
    ...writtenTo(origin.uses(), key),
    ...afterEscape(tracer, origin, key, (owner) => partOf(owner, key)),
    ...(escapeOf(origin) ? strayWrites(tracer, spacesOf(tracer, origin), key) : []),
  ];
}

function escapeOf(origin: Origin): Use | undefined {
  return origin.uses().find(({ kind }) => kind === "escape");
}

/** The types that a value is made with, and those of the names that hold it. */
function spacesOf(tracer: Tracer, origin: Origin): Space[] {
  const views = origin
    .uses()
    .flatMap(({ kind, node }) => (kind === "view" ? [tracer.spaceOf(tracer.typeAt(nameNodeOf(node)!))] : []));
  return [...spacesAt(tracer, origin.node), ...views];
}

/** What code that we cannot see may have stored: whatever one of the value's types allows, but never another tag. */
function afterEscape(
  tracer: Tracer,
  origin: Origin,
  key: Key,
  read: (owner: Typed) => readonly Produced[],
): readonly Produced[] {
  const escape = escapeOf(origin);
  if (!escape) return [];
  const doubt = doubtOf(escape);
  const owners = spacesOf(tracer, origin).flatMap((space) =>
    keepVariants(typed(space, doubt.at, "escaped"), ({ kind }) => kind === "object" || kind === "tuple"),
  );
  const isFixed = ({ space }: Typed): boolean =>
    key !== undefined &&
    space.members.every(
      (member) =>
        member.kind === "object" &&
        (discriminantsOf(member).has(key) || (!member.fields.has(key) && !member.hasOtherFields)),
    );
  const open = owners.filter((owner) => !isFixed(owner));
  const allowed = open.flatMap(read).filter((value) => value.kind !== "typed" || value.space.members.length > 0);
  const isKnown = allowed.length > 0 || (owners.length > 0 && open.length === 0);
  return doubted(isKnown ? allowed : [doubt], doubt);
}

/** The types that a value is made with. */
function spacesAt(tracer: Tracer, node: ts.Node): readonly Space[] {
  return tracer.memo("spaces", node, () => {
    if (!ts.isExpression(node)) return [];
    const isPart = (outer: ts.Node): boolean =>
      ts.isObjectLiteralExpression(outer) || ts.isArrayLiteralExpression(outer) || ts.isPropertyAssignment(outer);
    const isFrozen = isConstAssertion(ts.findAncestor(node, (outer) => !isPart(outer))!);
    const expected = isFrozen ? undefined : tracer.context.checker.getContextualType(node);
    return [tracer.typeAt(node), ...(expected ? [expected] : [])].map((type) => tracer.spaceOf(type));
  });
}

export function trackedObject(tracer: Tracer, origin: Origin, made: ProducedObject): ProducedObject {
  return {
    ...made,
    origin: origin.id,
    field: (name) => [
      ...made.field(name),
      ...tracer.solver.read(`${origin.id} changed ${JSON.stringify(name)}`, () => origin.changes!(name)),
    ],
    names() {
      const added = origin.uses().flatMap((use) => (use.kind === "write" ? [use.key] : []));
      const mayGrow =
        origin.uses().some(({ kind }) => kind === "escape") &&
        spacesAt(tracer, origin.node).some(({ members }) =>
          members.some((member) => member.kind === "object" && member.hasOtherFields),
        );
      const names = mayGrow || added.includes(undefined) ? undefined : made.names();
      return names && [...new Set([...names, ...(added as string[])])];
    },
  };
}

export function trackedList(
  tracer: Tracer,
  origin: Origin,
  collection: ProducedList["collection"],
  made: () => ListShape,
  id: string = origin.id,
): ProducedList {
  // A list can be made from itself, as in `rest = rest.slice(1)`, so what is asked of it meanwhile goes through the solver.
  let isShaping = false;
  const madeRest = tracer.flow(`${id} made rest`, () => made().rest?.() ?? []);
  const madeItems = tracer.flow(`${id} made items`, () => made().items.flatMap((item) => item()));
  function guarded(): ListShape {
    if (isShaping) return { items: [], rest: () => [...madeItems(), ...madeRest()] };
    isShaping = true;
    const { items, rest } = made();
    isShaping = false;
    return { items: itemsAfterRemovals(tracer, origin.node, items), rest: rest && madeRest };
  }
  function shape(): ListShape {
    const { items, rest } = guarded();
    const uses = origin.uses();
    const writes = uses.filter((use) => use.kind === "write");
    const isShuffled = uses.some(({ kind }) => kind === "shuffle");
    const hasEscaped = uses.some(({ kind }) => kind === "escape");
    if (writes.length === 0 && !isShuffled && !hasEscaped) return { items, rest };
    const all: Flow = () => [...items, ...(rest ? [rest] : [])].flatMap((flow) => flow());
    const further =
      (known: Flow | undefined): Flow =>
      () => [
        ...(known?.() ?? []),
        ...holesBy(writes, isShuffled ? 0 : items.length),
        ...tracer.solver.read(`${origin.id} further`, () => [
          ...writtenTo(origin.uses(), undefined),
          ...afterEscape(tracer, origin, undefined, (owner) => elementsOf(tracer, [owner])),
        ]),
      ];
    if (isShuffled) return { items: [], rest: further(all) };
    const isTuple = (): boolean =>
      collection === "array" &&
      spacesAt(tracer, origin.node).every(({ members }) =>
        members.every((member) => member.kind !== "tuple" || !member.rest),
      );
    const grows =
      rest ||
      writes.some(({ key }) => key === undefined || key === "length" || Number(key) >= items.length) ||
      (hasEscaped && !isTuple());
    return {
      items: items.map((item, index) => () => [
        ...item(),
        ...writtenTo(writes, String(index)),
        ...afterEscape(tracer, origin, undefined, (owner) =>
          collection === "array" ? partOf(owner, String(index)) : elementsOf(tracer, [owner]),
        ),
      ]),
      rest: grows ? further(rest) : undefined,
    };
  }
  return { kind: "list", id, at: placeOf(origin.node), origin: origin.id, collection, shape };
}

/** A new list of any number of the elements, in no known order. */
export function listOf(
  tracer: Tracer,
  origin: Origin,
  collection: ProducedList["collection"],
  elements: Flow,
): ProducedList {
  return trackedList(tracer, origin, collection, () => ({ items: [], rest: elements }));
}

/** Objects that come from elsewhere are known by their types, and by what we see being written to them. */
export function foreignValues(
  tracer: Tracer,
  values: readonly Typed[],
  id: string,
  node: ts.Node,
  uses: () => readonly Use[],
  depth = 0,
): Typed[] {
  return values.map((value) => {
    if (depth > MAX_FOREIGN_DEPTH || value.space.members.every(isPrimitive)) return value;
    const origin = newOrigin(tracer, `${id} foreign`, node, uses, {
      isForeign: true,
      changes: (key) => [
        ...writtenTo(origin.uses(), key),
        ...(escapeOf(origin) ? strayWrites(tracer, [value.space], key) : []),
      ],
    });
    const parts = (name: Key, declared: readonly Typed[]): Produced[] => [
      ...foreignValues(
        tracer,
        declared,
        `${id} ${JSON.stringify(name)}`,
        node,
        () => slotUses(tracer, origin, name),
        depth + 1,
      ),
      ...tracer.solver.read(`${origin.id} changed ${JSON.stringify(name)}`, () => origin.changes!(name)),
      ...(isArray && (name === undefined || isIndex(name)) ? holesBy(origin.uses(), 0) : []),
    ];
    const isArray = value.space.members.some((member) => member.kind === "tuple" && member.rest);
    return retyped(value, { origin: origin.id, parts });
  });
}
