// ts-pattern's `match(subject).with(…).with(…).otherwise(…)`, whose own types say what is left.
import * as ts from "typescript/ast";
import type { Type } from "typescript/sync";
import type { Chain } from "../../ast/sites.ts";
import { abridge } from "../../diagnostics/wording.ts";
import { lazy } from "../../lazy.ts";
import type { Space, Variant } from "../../spaces/space.ts";
import { findByText, skipParentheses, someNode, spanOf, unwrap } from "../syntax/nodes.ts";
import { accessedName, referenceKey } from "../syntax/references.ts";
import type { Context } from "../types/context.ts";
import { membersOf, spaceOfValue } from "../types/space.ts";
import { typeOfVariant } from "../types/variants.ts";
import { isPreselected } from "./conditions.ts";
import { lookUpsIn, testsAgain } from "./final-branch.ts";
import {
  type Constants,
  constantsIn,
  isFollowed,
  isFunction,
  isOfLibrary,
  isTypeGuard,
  isWildcard,
  takes,
} from "./patterns.ts";
import { type Subject, subjectOf } from "./subject.ts";

export function lowerMatchers(context: Context): Chain[] {
  return findByText(context.file, /\b(?:otherwise|run|exhaustive)\b/g, ts.isIdentifier).flatMap((name) => {
    const { parent } = name;
    const isCalled =
      ts.isPropertyAccessExpression(parent) && parent.name === name && ts.isCallExpression(parent.parent);
    if (!isCalled) return [];
    const catchAll = catchAllBefore(context, parent);
    if (catchAll) return lowerMatcher(context, catchAll, "the catch-all pattern");
    if (name.text === "exhaustive") return [];
    return lowerMatcher(context, parent, name.text === "otherwise" ? "the `otherwise`" : undefined);
  });
}

/** A last `.with(P._, …)` is an `otherwise` by another name. */
function catchAllBefore(
  context: Context,
  ending: ts.PropertyAccessExpression,
): ts.PropertyAccessExpression | undefined {
  const last = skipParentheses(ending.expression);
  if (!ts.isCallExpression(last) || last.arguments.length !== 2) return undefined;
  const step = last.expression;
  const isWith = ts.isPropertyAccessExpression(step) && step.name.text === "with";
  return isWith && isWildcard(context, last.arguments[0]!) ? step : undefined;
}

/** A `.with(…)` or a `.when(…)`. */
interface Arm {
  readonly patterns: readonly ts.Node[];
  readonly guard?: ts.Node | undefined;
}

function armOf(context: Context, step: ts.CallExpression): Arm {
  const tests = [...step.arguments].slice(0, -1);
  if (accessedName(step.expression) === "when") return { patterns: [], guard: tests[0] };
  const isGuarded = tests.length === 2 && isFunction(context, tests[1]!);
  return isGuarded ? { patterns: tests.slice(0, 1), guard: tests[1] } : { patterns: tests };
}

function lowerMatcher(context: Context, ending: ts.PropertyAccessExpression, finalBranch: string | undefined): Chain[] {
  const steps: ts.CallExpression[] = [];
  let call = skipParentheses(ending.expression);
  for (; ts.isCallExpression(call) && ts.isPropertyAccessExpression(call.expression);) {
    const step = call.expression.name.text;
    if (step === "with" || step === "when") steps.unshift(call);
    else if (step !== "returnType" && step !== "narrow") break;
    call = skipParentheses(call.expression.expression);
  }
  const value = ts.isCallExpression(call) ? call.arguments[0] : undefined;
  if (!value || steps.length < 2 || !isOfLibrary(context, ending.name)) return [];
  // `const rest = match(x).with(…)` hides the subject and the first tests.
  if (context.symbols.resolve((call as ts.CallExpression).expression)?.name !== "match") return [];

  const arms = lazy(() => steps.map((step) => armOf(context, step)));
  const constants = lazy(() =>
    arms().flatMap(({ patterns, guard }) => (guard ? [] : patterns.map((pattern) => constantsIn(context, pattern)))),
  );
  const whole = spaceOfValue(context, value);
  const field = referenceKey(value) === undefined ? undefined : soleField(whole, arms, constants);
  const mayBeHandled = lazy((): ((variant: Variant) => boolean) => {
    const last = finalBranch && (ending.parent as ts.CallExpression).arguments.at(-1);
    const handler = last ? unwrap(last) : undefined;
    const isInline = handler && (ts.isArrowFunction(handler) || ts.isFunctionExpression(handler));
    const rest = isInline ? [handler.body] : [];
    const subject = subjectOf(context, value, {
      field: field?.name,
      parameter: isInline ? handler.parameters[0] : undefined,
    });
    const isInDoubt =
      !areFollowed(context, subject, arms()) ||
      isPreselected(context, subject, value) ||
      testsAgain(context, subject, rest);
    return isInDoubt ? () => true : lookUpsIn(context, subject, rest);
  });
  const isTaken = (variant: Variant): boolean =>
    field ? field.taken.includes(variant.id) : constants().some((pattern) => pattern && takes(pattern, variant));
  const isLeft = lazy(() =>
    field ? () => true : leftByTypes(context, value, ending.expression, constants().every(Boolean)),
  );
  return [
    {
      firstTest: spanOf(steps[0]!.arguments[0] ?? steps[0]!),
      subjectText: abridge(field ? `${value.getText()}.${field.name}` : value.getText()),
      space: field?.space ?? whole,
      finalBranch,
      comparesOnly: field !== undefined,
      isLeft: (variant) => !isTaken(variant) && isLeft()(variant) && !mayBeHandled()(variant),
    },
  ];
}

/** A record has no variants, but a field that each pattern compares with a constant may. */
function soleField(
  { members: [record, second] }: Space,
  arms: () => readonly Arm[],
  constants: () => readonly (Constants | undefined)[],
): { name: string; space: Space; taken: readonly string[] } | undefined {
  if (record?.kind !== "object" || second || arms().some(({ guard }) => guard)) return undefined;
  const entries = constants().map((pattern) =>
    typeof pattern === "object" && pattern.size === 1 ? [...pattern][0] : undefined,
  );
  const name = entries[0]?.[0];
  const field = name !== undefined && entries.every((entry) => entry?.[0] === name) && record.fields.get(name);
  return field ? { name, space: field.space, taken: entries.map((entry) => entry![1]) } : undefined;
}

/** The types do not show what a plain predicate takes. One that ignores the value takes no variant, but two together may. */
function areFollowed(context: Context, subject: Subject, arms: readonly Arm[]): boolean {
  const [plain, second] = arms.flatMap(({ guard }) => (guard && !isTypeGuard(context, guard) ? [guard] : []));
  const ignoresValue = (guard: ts.Node): boolean =>
    ts.isArrowFunction(guard) &&
    guard.parameters.length === 0 &&
    !someNode(guard.body, (node) => subject.reveals(node) || subject.isOwner(node) || subject.isComputed(node));
  return (
    (!plain || (!second && ignoresValue(plain))) &&
    arms.every(({ patterns }) => patterns.every((pattern) => isFollowed(context, pattern)))
  );
}

/** `matcher` is the expression with all the arms. `areRead` says that each pattern is known without its type. */
function leftByTypes(
  { checker }: Context,
  value: ts.Node,
  matcher: ts.Node,
  areRead: boolean,
): (variant: Variant) => boolean {
  const whole = membersOf(checker.getTypeAtLocation(value));
  const verdict = checker.getTypeOfPropertyOfType(checker.getTypeAtLocation(matcher), "exhaustive");
  const isIncomplete = verdict?.isTypeReference() && verdict.getSymbol()?.name === "NonExhaustiveError";
  const left: readonly Type[] = isIncomplete ? membersOf(checker.getTypeArguments(verdict)[0]!) : [];
  // Types that have taken nothing may be blind to this subject, as they are to a numeric enum.
  if (!areRead && whole.every((type) => left.includes(type))) return () => false;
  return (variant) => {
    const type = typeOfVariant(variant);
    // A pattern may have taken a part of an object, and left the rest as a type of its own.
    return left.some(
      (rest) => rest === type || (type && !whole.includes(rest) && checker.isTypeAssignableTo(rest, type)),
    );
  };
}
