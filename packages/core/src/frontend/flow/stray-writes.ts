// An object that escapes can come back as one whose making was not seen: the argument of a listener, or what a `catch`
// gets. So what the package writes to such an object may be written to any escaped one that its type fits.
import * as ts from "typescript/ast";
import type { Produced } from "../../ast/flow.ts";
import { variantsFor } from "../../outputs/overlap.ts";
import { anything, doubted, isPrimitive } from "../../outputs/values.ts";
import { discriminantsOf, memberWithId } from "../../spaces/discriminants.ts";
import type { ObjectVariant, Space, Variant } from "../../spaces/space.ts";
import { isAssigned, placeOf } from "../syntax/nodes.ts";
import { accessedName } from "../syntax/references.ts";
import { flowOf } from "./expressions.ts";
import { writtenTo } from "./heap.ts";
import type { Key } from "./model.ts";
import { computedAssignments, expressionOf, nodesNamed } from "./references.ts";
import { reflectiveWrites } from "./reflection.ts";
import type { Tracer } from "./tracer.ts";
import { usesOf } from "./uses.ts";

/** The expressions whose field `key` is written to: by its name, or by a computed one if their type has it. */
function ownersWrittenAt(tracer: Tracer, key: string): readonly ts.Node[] {
  return tracer.memo(`written ${key}`, tracer.site, () => {
    const { context } = tracer;
    const hasKey = (owner: ts.Node): boolean =>
      tracer.spaceOf(tracer.typeAt(owner)).members.some((member) => member.kind === "object" && member.fields.has(key));
    const named = nodesNamed(context, key)
      .map(expressionOf)
      .filter(ts.isAccessExpression)
      .filter((access) => isAssigned(access) || ts.isDeleteExpression(access.parent));
    const computed = computedAssignments(context).filter((access) => accessedName(access) === undefined);
    const reflected = reflectiveWrites(tracer).filter(
      (call) => call.arguments.some(hasKey) || nodesNamed(context, key, call).length > 0,
    );
    return [
      ...named.map(({ expression }) => expression),
      ...computed.map(({ expression }) => expression).filter(hasKey),
      ...reflected.map((call) => call.arguments[0]!),
    ].filter((owner) => tracer.liveness.isLive(owner));
  });
}

/** It has each field that `view` requires, and no primitive there that the view rules out. */
function mayPassFor(object: ObjectVariant, view: Variant): boolean {
  if (view.kind !== "object") return view.kind === "opaque";
  const overlap = (a: Space, b: Space): boolean =>
    a.members.some((member) => !isPrimitive(member) || variantsFor(member, b).length > 0);
  return [...view.fields.values()].every(({ name, space, isOptional }) => {
    const own = object.fields.get(name);
    return own ? overlap(own.space, space) || overlap(space, own.space) : isOptional || object.hasOtherFields;
  });
}

/** A field that is no tag may hold all that its type allows after an escape, so a write of that type adds nothing. */
function allowsAll(object: ObjectVariant, views: readonly Variant[], key: string): boolean {
  const own = discriminantsOf(object).has(key) ? undefined : object.fields.get(key)?.space;
  const isAllowed = (variant: Variant): boolean => isPrimitive(variant) && memberWithId(own!, variant.id) !== undefined;
  return (
    own !== undefined &&
    views.every((view) => view.kind === "object" && view.fields.get(key)?.space.members.every(isAllowed))
  );
}

/** What the package may store in the field of an escaped object, which is of one of the `spaces`. */
export function strayWrites(tracer: Tracer, spaces: readonly Space[], key: Key): readonly Produced[] {
  const objects = spaces.flatMap(({ members }) => members).filter((member) => member.kind === "object");
  if (key === undefined || objects.length === 0) return [];
  const isUnseen = (value: Produced): boolean =>
    value.kind === "typed" && (tracer.originOf(value)?.isForeign ?? !value.space.members.every(isPrimitive));
  const bears = (owner: ts.Node): boolean => {
    const views = tracer.spaceOf(tracer.typeAt(owner)).members;
    return (
      objects.some((object) => views.some((view) => mayPassFor(object, view))) &&
      !objects.some((object) => allowsAll(object, views, key))
    );
  };
  const topic = `strays ${key} ${objects.map(({ id }) => id).join()}`;
  return tracer
    .memo(topic, tracer.site, () => ownersWrittenAt(tracer, key).filter(bears))
    .flatMap((owner) =>
      tracer.solver.read(`${tracer.idOf(owner)} stray ${key}`, () =>
        flowOf(tracer, owner, tracer.top)().some(isUnseen)
          ? doubted(writtenTo(usesOf(tracer, owner, tracer.top), key), anything(placeOf(owner.parent), "changed"))
          : [],
      ),
    );
}
