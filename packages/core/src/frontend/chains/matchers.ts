// ts-pattern's `match(subject).with(…).with(…).otherwise(…)`, whose own types say what is left.
import * as ts from "typescript/ast";
import { SignatureKind, type Type } from "typescript/sync";
import type { Chain } from "../../ast/sites.ts";
import { abridge } from "../../diagnostics/wording.ts";
import { lazy } from "../../lazy.ts";
import { discriminantsOf } from "../../spaces/discriminants.ts";
import type { Variant } from "../../spaces/space.ts";
import { findByText, keyOf, skipParentheses, spanOf } from "../syntax/nodes.ts";
import { accessedName } from "../syntax/references.ts";
import type { Context } from "../types/context.ts";
import { membersOf, spaceOfValue } from "../types/space.ts";
import { typeOfVariant } from "../types/variants.ts";
import { constantOf } from "./tests.ts";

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
  { symbols }: Context,
  ending: ts.PropertyAccessExpression,
): ts.PropertyAccessExpression | undefined {
  const last = skipParentheses(ending.expression);
  if (!ts.isCallExpression(last) || last.arguments.length !== 2) return undefined;
  const [step, pattern] = [last.expression, last.arguments[0]!];
  if (!ts.isPropertyAccessExpression(step) || step.name.text !== "with") return undefined;
  const isWildcard = ts.isPropertyAccessExpression(pattern) && ["_", "any", "unknown"].includes(pattern.name.text);
  return isWildcard && symbols.resolve(pattern.name)?.declarations.some(isOfLibrary) ? step : undefined;
}

function isOfLibrary({ path }: { readonly path: string }): boolean {
  return path.includes("/ts-pattern/");
}

function lowerMatcher(context: Context, ending: ts.PropertyAccessExpression, finalBranch: string | undefined): Chain[] {
  const { checker, symbols } = context;
  const steps: ts.CallExpression[] = [];
  let call = skipParentheses(ending.expression);
  for (; ts.isCallExpression(call) && ts.isPropertyAccessExpression(call.expression);) {
    const step = call.expression.name.text;
    if (step === "with" || step === "when") steps.unshift(call);
    else if (step !== "returnType" && step !== "narrow") break;
    call = skipParentheses(call.expression.expression);
  }
  const subject = ts.isCallExpression(call) ? call.arguments[0] : undefined;
  if (!subject || steps.length < 2) return [];
  if (!symbols.resolve(ending.name)?.declarations.some(isOfLibrary)) return [];
  // `const rest = match(x).with(…)` hides the subject and the first tests.
  if (symbols.resolve((call as ts.CallExpression).expression)?.name !== "match") return [];

  const signaturesOf = (node: ts.Node) =>
    checker.getSignaturesOfType(checker.getTypeAtLocation(node), SignatureKind.Call);
  const isGuard = (node: ts.Node): boolean =>
    signaturesOf(node).some((signature) => checker.getTypePredicateOfSignature(signature));
  // The types do not show what a plain predicate takes.
  if (
    !steps
      .flatMap((step) => [step, ...step.arguments])
      .flatMap(predicateOf)
      .every(isGuard)
  )
    return [];

  const patterns = lazy(() =>
    steps.flatMap((step) => {
      const written = accessedName(step.expression) === "with" ? [...step.arguments].slice(0, -1) : [];
      return written.length === 2 && signaturesOf(written[1]!).length > 0 ? [] : written;
    }),
  );
  const whole = lazy(() => membersOf(checker.getTypeAtLocation(subject)));
  const left = lazy((): readonly Type[] => {
    const verdict = checker.getTypeOfPropertyOfType(checker.getTypeAtLocation(ending.expression), "exhaustive");
    const isIncomplete = verdict?.isTypeReference() && verdict.getSymbol()?.name === "NonExhaustiveError";
    const types = isIncomplete ? membersOf(checker.getTypeArguments(verdict)[0]!) : [];
    // Its types take nothing from a numeric enum. Then only patterns that are read here can be trusted.
    const isBlind = whole().every((type) => types.includes(type));
    return isBlind && !patterns().every((pattern) => constantsIn(context, pattern)) ? [] : types;
  });
  const constants = lazy(() => patterns().map((pattern) => constantsIn(context, pattern)));
  return [
    {
      firstTest: spanOf(steps[0]!.arguments[0] ?? steps[0]!),
      subjectText: abridge(subject.getText()),
      space: spaceOfValue(context, subject),
      finalBranch,
      comparesOnly: false,
      isLeft(variant) {
        const type = typeOfVariant(variant);
        if (!type || constants().some((pattern) => pattern && takes(pattern, variant))) return false;
        // A pattern may have taken a part of an object, and left the rest as a type of its own.
        return left().some(
          (rest) => rest === type || (!whole().includes(rest) && checker.isTypeAssignableTo(rest, type)),
        );
      },
    },
  ];
}

/** The function in `.when(…)` or `P.when(…)`. */
function predicateOf(node: ts.Node): ts.Node[] {
  return ts.isCallExpression(node) && accessedName(node.expression) === "when" ? [...node.arguments].slice(0, 1) : [];
}

/** The id of a constant, or of the constant in each field. */
type Constants = string | ReadonlyMap<string, string>;

function constantsIn(context: Context, pattern: ts.Node): Constants | undefined {
  if (!ts.isObjectLiteralExpression(pattern)) return constantOf(context, pattern)?.id;
  const fields = new Map<string, string>();
  for (const field of pattern.properties) {
    if (!ts.isPropertyAssignment(field)) return undefined;
    const [name, id] = [keyOf(field.name), constantOf(context, field.initializer)?.id];
    if (name === undefined || id === undefined) return undefined;
    fields.set(name, id);
  }
  return fields;
}

function takes(pattern: Constants, variant: Variant): boolean {
  if (typeof pattern === "string") return pattern === variant.id;
  return variant.kind === "object" && [...pattern].every(([name, id]) => discriminantsOf(variant).get(name)?.id === id);
}
