// The checker takes a type guard's `false` to mean that the value is not of the type. But `token is Comment` may test
// for an empty comment. So what the checker drops for such a guard comes back, in doubt, unless its body rules it out.
import * as ts from "typescript/ast";
import { TypePredicateKind } from "typescript/sync";
import type { Produced } from "../../ast/flow.ts";
import { matchesOf } from "../../outputs/match.ts";
import { variantsFor } from "../../outputs/overlap.ts";
import { anything, doubted, isPrimitive, keepVariants } from "../../outputs/values.ts";
import { memberWithId } from "../../spaces/discriminants.ts";
import type { Space, Variant } from "../../spaces/space.ts";
import { enclosingFunction, placeOf, unwrap } from "../syntax/nodes.ts";
import { accessedName } from "../syntax/references.ts";
import { callerAt } from "./calls.ts";
import { flowOf } from "./expressions.ts";
import { outlineAround, predicateOf, spellingOf } from "./guards.ts";
import { fieldOf } from "./look-ups.ts";
import type { Caller } from "./model.ts";
import { asksForMore } from "./partial-guards.ts";
import { type Asked, type Parameter, passing, RECEIVER, subjectIn } from "./predicates.ts";
import { isSubject, type Subject } from "./refine.ts";
import { standardNameOf } from "./standard-calls.ts";
import type { Tracer } from "./tracer.ts";
import { fieldNamedBy } from "./type-tests.ts";
import { variableOf } from "./variables.ts";

type Values = readonly Produced[];

/** A call of a type guard or an assertion. */
export interface Claim {
  readonly call: ts.CallExpression;
  /** What it is about: the argument at `index`, or the receiver. */
  readonly node: ts.Node;
  readonly index: number;
  readonly space: Space;
  readonly isAssertion: boolean;
}

/** The guards of the standard library and `isVariant` test just what they claim, and are left out. */
export function claimOf(tracer: Tracer, call: ts.Node): Claim | undefined {
  if (!ts.isCallExpression(call) || tracer.macroOf(call) || standardNameOf(tracer, call)) return undefined;
  const predicate = predicateOf(tracer, call);
  if (!predicate?.type) return undefined;
  const { kind } = predicate;
  const isOfThis = kind === TypePredicateKind.This || kind === TypePredicateKind.AssertsThis;
  const index = isOfThis ? RECEIVER : predicate.parameterIndex!;
  const node = isOfThis ? receiverOf(call) : call.arguments[index];
  const isAssertion = kind === TypePredicateKind.AssertsIdentifier || kind === TypePredicateKind.AssertsThis;
  return node && { call, node: unwrap(node), index, space: tracer.spaceOf(predicate.type), isAssertion };
}

function receiverOf(call: ts.CallExpression): ts.Node | undefined {
  const callee = unwrap(call.expression);
  return ts.isAccessExpression(callee) ? callee.expression : undefined;
}

/** The guards by which the checker may have narrowed the subject: those of it, of a field, or of a part of its pattern. */
export function claimsOn(subject: Subject): Claim[] {
  const { tracer, node } = subject;
  const patternOf = (name: ts.Node): ts.Node | undefined => {
    const variable = ts.isIdentifier(name) ? variableOf(tracer, name) : undefined;
    return variable && ts.isBindingElement(variable) ? variable.parent : undefined;
  };
  const pattern = patternOf(node);
  const bears = (other: ts.Node): boolean =>
    spellingOf(other) !== undefined &&
    (isSubject(subject, other) ||
      fieldNamedBy(subject, other) !== undefined ||
      (pattern !== undefined && patternOf(other) === pattern));
  return tracer.memo("claims", node, () => {
    const calls: ts.Node[] = [];
    for (let inner: ts.Node | undefined = node; inner; inner = enclosingFunction(inner))
      calls.push(...outlineAround(tracer, inner).calls);
    return calls
      .filter(ts.isCallExpression)
      .filter((call) => [receiverOf(call), ...call.arguments].some((given) => given && bears(unwrap(given))))
      .flatMap((call) => claimOf(tracer, call) ?? [])
      .filter((claim) => !claim.isAssertion && bears(claim.node));
  });
}

/** What is in `values` and no longer in what `narrow` makes of them. */
export function droppedBy(narrow: (values: Values) => Values, values: Values): Values {
  return values.flatMap((value): Values => {
    const kept = narrow([value]);
    if (value.kind !== "typed") return kept.length > 0 ? [] : [value];
    return keepVariants(value, ({ id }) => !kept.some((one) => one.kind === "typed" && memberWithId(one.space, id)));
  });
}

/** The values that may be of the claimed type. */
function claimed(values: Values, space: Space): Values {
  const fits = (member: Variant): boolean =>
    isPrimitive(member)
      ? variantsFor(member, space).length > 0
      : space.members.some(
          (variant) =>
            variant.id === member.id || variant.accepts?.(member) !== false || member.accepts?.(variant) !== false,
        );
  return values.flatMap((value): Values => {
    if (value.kind === "typed") return keepVariants(value, fits);
    const names = value.kind === "object" ? value.names() : undefined;
    const isComplete = (variant: Variant): boolean =>
      !names ||
      variant.kind !== "object" ||
      [...variant.fields.values()].every(({ name, isOptional }) => isOptional || names.includes(name));
    return matchesOf(value, space).some(({ variant }) => isComplete(variant)) ? [value] : [];
  });
}

/** Applies `ask` to the values and the functions that the call runs for them. Each receiver has a method of its own. */
function byCallee(
  { tracer, frame }: Subject,
  values: Values,
  { call, index }: Claim,
  ask: (values: Values, callees: Values, caller: Caller) => Values,
): Values {
  const caller = callerAt(tracer, call, frame);
  if (index !== RECEIVER) return ask(values, flowOf(tracer, call.expression, frame)(), caller);
  const callee = unwrap(call.expression);
  return values
    .flatMap((value): Values =>
      value.kind === "typed"
        ? value.space.members.flatMap((member) => keepVariants(value, (other) => other === member))
        : [value],
    )
    .flatMap((value) => ask([value], fieldOf(tracer, value, accessedName(callee), callee), caller));
}

/** The values for which a guard on the subject can give the answer `truth`. */
export function answering(subject: Subject, values: Values, claim: Claim, truth: boolean): Values {
  const { tracer } = subject;
  const asked = { index: claim.index, depth: subject.depth + 1, isUnaided: true };
  return byCallee(subject, values, claim, (given, callees, caller) => {
    const passed = passing(tracer, given, callees, caller, { ...asked, truth: claim.isAssertion ? undefined : truth });
    return truth
      ? [...claimed(passed, claim.space), ...misjudgedWithin(tracer, passed, callees, caller, asked)]
      : passed;
  });
}

/** The values of the claimed type to which a guard that asks for more may answer `false`. */
function turnedAway(subject: Subject, values: Values, claim: Claim): Values {
  const { tracer } = subject;
  const asked = { index: claim.index, depth: subject.depth + 1, isUnaided: true };
  return byCallee(subject, values, claim, (given, callees, caller) =>
    callees.flatMap((callee) => {
      const inner = subjectIn(tracer, callee, caller, asked);
      const space = inner && spaceClaimedBy(inner, claim);
      if (!inner || !space || !asksForMore(inner, space)) return [];
      return passing(tracer, claimed(given, space), [callee], caller, { ...asked, truth: false });
    }),
  );
}

/** In `not(isBlank)` the call claims a type parameter, and only the guard that was given says what that is. */
function spaceClaimedBy({ tracer, fn }: Parameter, { space }: Claim): Space {
  const written = fn.type && ts.isTypePredicateNode(fn.type) ? fn.type.type : undefined;
  return written && space.members.some(({ kind }) => kind === "opaque")
    ? tracer.spaceOf(tracer.context.checker.getTypeFromTypeNode(written))
    : space;
}

/** The values that the checker may have dropped wrongly for one of the guards. */
export function misjudged(subject: Subject, values: Values, claims: readonly Claim[]): Values {
  const { tracer, frame } = subject;
  const slipping = (own: Subject, given: Values, claim: Claim): Values => [
    ...doubted(turnedAway(own, given, claim), anything(placeOf(claim.call), "guard")),
    ...byCallee(own, given, claim, (each, callees, caller) =>
      misjudgedWithin(tracer, each, callees, caller, { index: claim.index, depth: own.depth + 1 }),
    ),
  ];
  return (values.length > 0 ? claims : []).flatMap((claim) => {
    if (isSubject(subject, claim.node)) return slipping(subject, values, claim);
    const [other] = slipping({ ...subject, node: claim.node }, flowOf(tracer, claim.node, frame)(), claim);
    return other ? doubted(values, other.doubt) : [];
  });
}

/** What a predicate claims may rest on a guard that it calls, as in `(token) => !isBlank(token)`. */
export function misjudgedWithin(
  tracer: Tracer,
  values: Values,
  predicates: Values,
  caller: Caller,
  asked: Asked,
): Values {
  return predicates.flatMap((predicate) => {
    const subject = subjectIn(tracer, predicate, caller, asked);
    return subject ? misjudged(subject, values, claimsOn(subject)) : [];
  });
}
