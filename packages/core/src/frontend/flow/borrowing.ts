// A method that is read without being called can be given any object for its `this`.
import * as ts from "typescript/ast";
import type { Produced } from "../../ast/flow.ts";
import { anything, doubted, isPrimitive, without } from "../../outputs/values.ts";
import { isAssigned, isCallee, nameNodeOf, outermost, placeOf } from "../syntax/nodes.ts";
import { bindingUses } from "./binding-uses.ts";
import { type Class, lineOf } from "./classes.ts";
import { flowOf } from "./expressions.ts";
import { spellingOf } from "./guards.ts";
import { isLeak } from "./heap.ts";
import { fieldKey } from "./literals.ts";
import { accessesTo, instancesOrigin } from "./members.ts";
import { standardNameOf } from "./standard-calls.ts";
import type { Tracer } from "./tracer.ts";
import { usesOf } from "./uses.ts";

type Values = readonly Produced[];

function mayTakeMethod(tracer: Tracer, node: ts.Node): boolean {
  if (ts.isBindingElement(node)) return !node.dotDotDotToken;
  return ts.isAccessExpression(node) && !isCallee(outermost(node)) && !isAssigned(node) && !tracer.isPrimitiveAt(node);
}

/** The `other` of `method.bind(other)`, `call` and `apply`, or of `list.map(method, other)`. */
function receiverGivenTo(tracer: Tracer, access: ts.Node): ts.Node | undefined {
  const whole = outermost(access);
  const { parent } = whole;
  const call = ts.isPropertyAccessExpression(parent) ? parent.parent : parent;
  if (!ts.isCallExpression(call) || call.arguments.some((argument) => ts.isSpreadElement(argument))) return undefined;
  const name = standardNameOf(tracer, call) ?? "";
  if (call.expression === parent) return /Function\.(?:bind|call|apply)$/.test(name) ? call.arguments[0] : undefined;
  const takesReceiver = /^(?:Array|Set|Map)\.(?:forEach|map|flatMap|filter|some|every|find\w*)$/.test(name);
  return takesReceiver && call.arguments[0] === whole ? call.arguments[1] : undefined;
}

/** What `this` is for the method that `node`, an access or an element of a pattern, takes from its object. */
function receiversOf(tracer: Tracer, node: ts.Node): Values {
  const given = receiverGivenTo(tracer, node);
  if (given) {
    const spelling = spellingOf(given);
    const isSame = spelling !== undefined && spelling === spellingOf((node as ts.AccessExpression).expression);
    return isSame ? [] : flowOf(tracer, given, tracer.top)();
  }
  const uses = ts.isBindingElement(node) ? bindingUses(tracer, node, tracer.top) : usesOf(tracer, node, tracer.top);
  return uses.flatMap((use): Values => {
    if (use.kind === "call") return use.caller.receiver();
    const isApplied = use.kind === "read" && use.key === "apply";
    return isLeak(use) || isApplied ? [anything(placeOf(node), "outside")] : [];
  });
}

/** What `this` may be in a method, besides an instance of its class. */
export function borrowersOf(tracer: Tracer, method: ts.MethodDeclaration): Values {
  const owner = method.parent as Class;
  const key = fieldKey(tracer, nameNodeOf(method)!);
  const instances = instancesOrigin(tracer, owner);
  const isInstance = (value: Produced): boolean => {
    const origin = tracer.originOf(value);
    const made = origin?.instanceOf ?? (value.kind === "typed" && !origin?.isForeign ? origin?.node : undefined);
    return made !== undefined && ts.isClassLikeDeclaration(made) && lineOf(tracer, made).classes.includes(owner);
  };
  return tracer.solver.read(`${tracer.idOf(method)} borrowers`, () => {
    const reads = instances.uses().filter((use) => use.kind === "read" && (use.key ?? key) === key);
    return [
      ...new Set([...(key === undefined ? [] : accessesTo(tracer, owner, key)), ...reads.map(({ node }) => node)]),
    ]
      .filter((node) => mayTakeMethod(tracer, node))
      .flatMap((node) =>
        doubted(
          without(receiversOf(tracer, node), isPrimitive).filter((value) => !isInstance(value)),
          anything(placeOf(node), "outside"),
        ),
      );
  });
}
