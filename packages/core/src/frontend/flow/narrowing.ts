// What conditions and casts do to values. A value is dropped only where it is known not to get past.
import * as ts from "typescript/ast";
import type { Type } from "typescript/sync";
import type { Produced, Typed } from "../../ast/flow.ts";
import { lazy } from "../../lazy.ts";
import { matchesOf } from "../../outputs/match.ts";
import { haveOtherTags, subtypesOf, variantsFor } from "../../outputs/overlap.ts";
import { anything, distinct, doubted, isPrimitive, keepVariants, retyped, without } from "../../outputs/values.ts";
import { unionOf } from "../../spaces/build.ts";
import { discriminantsOf, memberWithId } from "../../spaces/discriminants.ts";
import { isNullish, isSingleValue, type Space, type Variant } from "../../spaces/space.ts";
import { enclosingFunction, isPlainAssignment, outermost, placeOf, unwrap } from "../syntax/nodes.ts";
import { claimsOn, droppedBy, misjudged } from "./claims.ts";
import { flowOf } from "./expressions.ts";
import {
  type Guard,
  guardsOf,
  mayRunBetween,
  outlineAround,
  predicateOf,
  spellingOf,
  statementsBefore,
} from "./guards.ts";
import type { Frame } from "./model.ts";
import { refineFully, type Subject } from "./refine.ts";
import { standardNameOf } from "./standard-calls.ts";
import type { Tracer } from "./tracer.ts";

type Values = readonly Produced[];

export interface Held {
  readonly all: Values;
  /** Those that code elsewhere can put there, which the checker takes no account of. None for a constant. */
  readonly changing: (() => Values) | undefined;
  declared(): Type | undefined;
  /** What a variable starts with. */
  readonly initializer?: { readonly node: ts.Node; readonly frame: Frame } | undefined;
  /** It may change even with no call in between. */
  isRestless(): boolean;
}

/** The values of a variable or a field that get past the conditions on the way to `node`. */
export function narrowed(
  tracer: Tracer,
  node: ts.Node,
  frame: Frame,
  { all, changing, declared, initializer, isRestless }: Held,
): Values {
  const spelling = spellingOf(node);
  if (spelling === undefined || all.length === 0) return all;
  const outline = outlineAround(tracer, node);
  const mentions = outline.mentions.get(spelling) ?? [];
  const isName = ts.isIdentifier(node);
  if (!isName && mentions.length < 2) return all;

  const isConstant = !changing;
  const quietSince = (start: ts.Node, events: readonly ts.Node[]): boolean =>
    !events.some((event) => mayRunBetween(tracer, start, event, node));
  const own = lazy(() =>
    outline.targets.filter((target) => {
      const assigned = spellingOf(target);
      return (
        assigned !== undefined &&
        (spelling === assigned || spelling.startsWith(`${assigned}[`) || spelling.includes(`[${assigned}`))
      );
    }),
  );
  const guards = tracer.fact("guards", node, () =>
    guardsOf(tracer, node, isConstant).filter(({ start }) => isConstant || quietSince(start, own())),
  );
  let isUnderstood = true;
  const subject = { tracer, frame, node, isConstant, depth: 0, onUnknown: () => (isUnderstood = false) };
  const pass = (values: Values, among: readonly Guard[], by: Subject = subject): Values =>
    refineFully(by, values, { kind: "all", parts: among.map(({ condition }) => condition) });
  const type = tracer.typeAt(node);
  const byType = (values: Values): Values => {
    const whole = declared();
    return type === whole ? values : fitting(values, node, tracer.spaceOf(type), whole && tracer.spaceOf(whole));
  };
  const tested = pass(all, guards);
  const fitted = byType(tested);
  // The checker narrows to the type of what is assigned, which may itself rest on a test that no longer holds.
  const unexpected = (): Values => {
    const assignments = own()
      .filter((target) => spellingOf(target) === spelling)
      .map((target) => outermost(target).parent)
      .filter(ts.isBinaryExpression);
    const sources = [
      ...(initializer ? [initializer] : []),
      ...assignments.map(({ right }) => ({ node: right, frame })),
    ];
    return pass(
      sources.flatMap((source) => misfits(tracer, source.node, source.frame, tracer.spaceOf(declared() ?? type))),
      guards,
    );
  };
  const slipped = (): Values => {
    const unaided = { tracer, frame, node, isConstant, depth: 0, isUnaided: true };
    const claims = claimsOn(unaided).filter(({ call }) => mayPrecede(call, node, spelling));
    return claims.length > 0 ? pass(misjudged(unaided, droppedBy(byType, tested), claims), guards, unaided) : [];
  };
  const passed = withoutStrays(
    tracer,
    isSame(fitted, tested) ? fitted : distinct([...fitted, ...unexpected(), ...slipped()]),
    node,
    mentions,
  );
  // If the tests have taken nothing away, there is nothing to bring back.
  if (!changing || isSame(passed, all)) return passed;

  // Between a test and here, a call or a write under another name may have changed the value.
  const events = tracer.fact("events", node, () => [
    ...outline.calls.filter((call) => !isTest(tracer, call, mentions)),
    ...(isName ? [] : outline.targets.filter((target) => !ts.isIdentifier(target) && spellingOf(target) !== spelling)),
  ]);
  const isQuietSinceSetting = (): boolean => {
    const setting = lastSetting(node, spelling);
    return quietSince(
      setting ?? mentions[0] ?? node,
      events.filter(({ pos, end }) => !setting || pos < setting.pos || end > setting.end),
    );
  };
  const isQuiet = tracer.fact("quiet", node, () => !isRestless() && isQuietSinceSetting());
  if (isQuiet) return passed;
  const changed = changing();
  const fresh = !isName && isRestless() ? [] : guards.filter(({ start }) => quietSince(start, events));
  const seen = pass(changed, guards);
  const doubt = anything(placeOf(node), "changed");
  return distinct([
    ...passed,
    ...(isUnderstood ? seen : []),
    ...(isUnderstood && fresh.length === guards.length ? [] : doubted(pass(changed, fresh), doubt)),
  ]);
}

/** Whether what the checker learns from a call can still hold at `node`. */
function mayPrecede(call: ts.Node, node: ts.Node, spelling: string): boolean {
  const holdsCall = ({ pos, end }: ts.Node): boolean => pos <= call.pos && call.end <= end;
  const setting = lastSetting(node, spelling);
  if (call.end <= node.pos) return !setting || setting.pos <= call.pos;
  return ts.findAncestor(node, (outer) => ts.isIterationStatement(outer, false) && holdsCall(outer)) !== undefined;
}

function isSame(a: Values, b: Values): boolean {
  return a.length === b.length && a.every(({ id }, index) => id === b[index]!.id);
}

/** The values of an expression that its own type does not admit. */
function misfits(tracer: Tracer, node: ts.Node, frame: Frame, declared: Space): Values {
  const space = tracer.spaceOf(tracer.typeAt(node));
  const isMisfit = (member: Variant): boolean => !isNullish(member) && variantsFor(member, space).length === 0;
  return flowOf(tracer, node, frame)().flatMap((value): Values =>
    value.kind === "typed"
      ? keepVariants(value, isMisfit)
      : fitting([value], node, space, declared).length === 0
        ? [value]
        : [],
  );
}

/** A type guard or a test of the standard library is taken to look at its argument, and no more. So is logging. */
function isTest(tracer: Tracer, call: ts.Node, mentions: readonly ts.Node[]): boolean {
  if (ts.isCallExpression(call) && /^(?:console$|Math\.|Date\.now$)/.test(standardNameOf(tracer, call) ?? ""))
    return true;
  if (!ts.isCallExpression(call) || !call.arguments.some((argument) => mentions.includes(unwrap(argument))))
    return false;
  return (
    /\.(?:includes|has|indexOf|hasOwn\w*)$/.test(standardNameOf(tracer, call) ?? "") ||
    predicateOf(tracer, call) !== undefined
  );
}

/** The nearest statement that sets the place on every path to `node`. What the checker knew before is forgotten there. */
function lastSetting(node: ts.Node, spelling: string): ts.Node | undefined {
  const fn = enclosingFunction(node);
  for (let child = node; child !== fn && !ts.isSourceFile(child); child = child.parent) {
    const found = (ts.isStatement(child) ? statementsBefore(child) : []).findLast((statement) => {
      const value = ts.isExpressionStatement(statement) ? statement.expression : undefined;
      return value && isPlainAssignment(value) && spellingOf(value.left) === spelling;
    });
    if (found) return ((found as ts.ExpressionStatement).expression as ts.BinaryExpression).right;
  }
  return undefined;
}

/** A look-up that misses gives an `undefined` that its type does not admit. After `if (!found) found = …` it is in doubt. */
function withoutStrays(tracer: Tracer, values: Values, node: ts.Node, mentions: readonly ts.Node[]): Values {
  const isMended = mentions.some(
    (mention) =>
      mention.pos < node.pos &&
      ts.isBinaryExpression(mention.parent) &&
      mention.parent.left === mention &&
      ts.isAssignmentOperator(mention.parent.operatorToken.kind),
  );
  if (!isMended) return values;
  const space = tracer.spaceOf(tracer.typeAt(node));
  const isStray = (variant: Variant): boolean => isNullish(variant) && variantsFor(variant, space).length === 0;
  const strays = values.flatMap((value) => (value.kind === "typed" ? keepVariants(value, isStray) : []));
  return [...without(values, isStray), ...doubted(strays, anything(placeOf(node), "changed"))];
}

/** The values that fit a type which the checker has narrowed from `declared`. */
export function fitting(values: Values, node: ts.Node, space: Space, declared: Space | undefined): Values {
  return values.flatMap((value): Values => {
    if (value.kind === "typed") return narrowTyped(value, node, space, declared);
    const isRuledOut =
      matchesOf(value, space).length === 0 &&
      (declared ? matchesOf(value, declared).length > 0 : space.members.every(isPrimitive));
    return isRuledOut ? [] : [value];
  });
}

function narrowTyped(value: Typed, node: ts.Node, space: Space, declared: Space | undefined): Values {
  const isWide = (member: Variant): boolean =>
    !memberWithId(space, member.id) && (member.kind === "opaque" || member.kind === "unbounded");
  const survives = (member: Variant): boolean => {
    if (memberWithId(space, member.id)) return true;
    const subtypes = isPrimitive(member) ? [] : subtypesOf(member, space);
    // The checker took it out of a union.
    if (
      declared &&
      memberWithId(declared, member.id) &&
      subtypes.length === 0 &&
      space.members.every(({ id }) => memberWithId(declared, id))
    )
      return false;
    if (variantsFor(member, space).length > 0 || subtypes.length > 0) return true;
    // What the declared type does not admit, the checker cannot have ruled out.
    if (declared && variantsFor(member, declared).length > 0) return false;
    // A guard's `false` may have taken it out of the declared type too.
    if (declared && value.doubt?.opacity === "guard") return true;
    return isPrimitive(member)
      ? isNullish(member) || declared !== undefined
      : space.members.some((other) => !isPrimitive(other) && !haveOtherTags(member, other));
  };
  const kept = keepVariants(value, (member) => !isWide(member) && survives(member));
  const gained = [...new Set(value.space.members.filter(isWide).flatMap((member) => variantsFor(member, space)))];
  return gained.length > 0
    ? [...kept, retyped(value, { space: unionOf(gained), at: placeOf(node), opacity: "guard" })]
    : kept;
}

/** A cast cannot change a value that is written out, nor one that it only widens. Anything else is opaque behind it. */
export function throughCast(tracer: Tracer, node: ts.Node, values: Values): Values {
  return values.flatMap((value): Values => {
    if (value.kind !== "typed" || (tracer.originOf(value)?.isForeign === undefined && value.origin)) return [value];
    const space = tracer.spaceOf(tracer.typeAt(node));
    const { members } = value.space;
    const isWritten = !value.opacity && members.length === 1 && members[0]!.kind === "literal";
    const isWidened = members.every(
      (member) =>
        member.kind !== "opaque" &&
        (memberWithId(space, member.id) || space.members.some(({ kind }) => kind === "opaque")),
    );
    if (isWritten || isWidened) return [value];
    const cast = retyped(value, { space, at: placeOf(node), opacity: "cast" });
    // The cast says that the other variants do not occur, and nothing has checked that.
    const isDenied = (member: Variant): boolean =>
      !memberWithId(space, member.id) &&
      !isNullish(member) &&
      (isSingleValue(member) || (member.kind === "object" && discriminantsOf(member).size > 0));
    return [
      ...(space.members.length > 0 ? [cast] : []),
      ...doubted(keepVariants(value, isDenied), anything(placeOf(node), "cast")),
    ];
  });
}
