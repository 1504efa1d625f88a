// Follows a test into the function of the package that makes it.
import * as ts from "typescript/ast";
import type { Produced } from "../../ast/flow.ts";
import { distinct, retyped } from "../../outputs/values.ts";
import { isAssigned, placeOf, walk } from "../syntax/nodes.ts";
import { callerAt } from "./calls.ts";
import { thisNodesOf } from "./classes.ts";
import { flowOf } from "./expressions.ts";
import { parametersOf } from "./functions.ts";
import { all, type Condition, conditionOf, exitCondition, guardsOf } from "./guards.ts";
import type { Caller } from "./model.ts";
import { referencesInFile } from "./references.ts";
import { MAX_DEPTH, refineFully, type Subject } from "./refine.ts";
import type { Tracer } from "./tracer.ts";

const { SyntaxKind } = ts;

type Values = readonly Produced[];

export function throughCall(
  subject: Subject,
  values: Values,
  node: ts.CallExpression,
  index: number,
  truth: boolean | undefined,
): Values | undefined {
  const { tracer, frame } = subject;
  if (node.arguments.some((argument) => ts.isSpreadElement(argument))) return undefined;
  const callees = flowOf(tracer, node.expression, frame)();
  const passed = passing(tracer, values, callees, callerAt(tracer, node, frame), {
    index,
    truth,
    depth: subject.depth + 1,
    isUnaided: subject.isUnaided,
  });
  // A type guard says more than its body may show.
  subject.onUnknown?.();
  return passed.map((value) =>
    value.kind === "typed" && !values.some(({ at }) => at === value.at)
      ? retyped(value, { at: placeOf(subject.node) })
      : value,
  );
}

/** The index that stands for `this`. */
export const RECEIVER = -1;

/** Which argument of a predicate is asked about, and how. */
export interface Asked extends Pick<Subject, "depth" | "isUnaided"> {
  readonly index: number;
}

export interface Parameter extends Subject {
  readonly fn: ts.FunctionLikeDeclaration;
}

/** The parameter that holds the argument throughout the body. Nothing if the body cannot be followed. */
export function subjectIn(
  tracer: Tracer,
  predicate: Produced,
  caller: Caller,
  { index, depth, isUnaided = false }: Asked,
): Parameter | undefined {
  const origin = tracer.originOf(predicate);
  const fn = origin?.node;
  if (!fn || !origin.callable?.enter || !ts.isFunctionLikeDeclaration(fn) || depth > MAX_DEPTH) return undefined;
  const node =
    index === RECEIVER ? (thisNodesOf(tracer, fn)[0] ?? fn.body) : mentionOf(tracer, parametersOf(fn)[index]);
  return node && { tracer, frame: origin.callable.enter(caller), node, isConstant: true, depth, isUnaided, fn };
}

function mentionOf({ context }: Tracer, parameter: ts.ParameterDeclaration | undefined): ts.Node | undefined {
  if (!parameter || !ts.isIdentifier(parameter.name) || parameter.dotDotDotToken || parameter.initializer)
    return undefined;
  const mentions = referencesInFile(context, parameter);
  return mentions.some(isAssigned) ? undefined : mentions[0];
}

/** The values for which one of the predicates, given them as an argument, can return `truth`, or with none return at all. */
export function passing(
  tracer: Tracer,
  values: Values,
  predicates: Values,
  caller: Caller,
  { truth, ...asked }: Asked & { readonly truth: boolean | undefined },
): Values {
  return distinct(
    predicates.flatMap((predicate) => {
      const subject = subjectIn(tracer, predicate, caller, asked);
      const condition = subject && conditionOfAnswer(tracer, subject.fn, truth);
      return condition ? refineFully(subject, values, condition) : values;
    }),
  );
}

export function conditionOfAnswer(
  tracer: Tracer,
  fn: ts.FunctionLikeDeclaration,
  truth: boolean | undefined,
): Condition | undefined {
  return tracer.fact(`returns ${truth}`, fn, () => returnCondition(tracer, fn, truth));
}

function returnCondition(
  tracer: Tracer,
  fn: ts.FunctionLikeDeclaration,
  truth: boolean | undefined,
): Condition | undefined {
  const body = fn.body!;
  if (fn.asteriskToken || fn.getModifiers()?.some(({ kind }) => kind === SyntaxKind.AsyncKeyword)) return undefined;
  const gives = (value: ts.Node | undefined): Condition =>
    value && truth !== undefined ? conditionOf(value, truth) : all();
  if (!ts.isBlock(body)) return gives(body);
  const parts = truth ? [] : [exitCondition(tracer, body)];
  walk(body, (node) => {
    if (ts.isReturnStatement(node) && (node.expression || !truth))
      parts.push(all(...guardsOf(tracer, node, false).map(({ condition }) => condition), gives(node.expression)));
    return !ts.isFunctionLikeDeclaration(node);
  });
  return { kind: "any", parts };
}
