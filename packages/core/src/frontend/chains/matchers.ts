// ts-pattern's `match(subject).with(…).with(…).otherwise(…)`, whose own types say what is left.
import * as ts from "typescript/ast";
import type { Type } from "typescript/sync";
import type { Chain } from "../../ast/sites.ts";
import { abridge } from "../../diagnostics/wording.ts";
import { lazy } from "../../lazy.ts";
import { findByText, skipParentheses, spanOf } from "../syntax/nodes.ts";
import type { Context } from "../types/context.ts";
import { membersOf, spaceOfValue } from "../types/space.ts";
import { typeOfVariant } from "../types/variants.ts";

export function lowerMatchers(context: Context): Chain[] {
  return findByText(context.file, /\b(?:otherwise|run)\b/g, ts.isIdentifier).flatMap((name) => {
    const { parent } = name;
    const isCalled =
      ts.isPropertyAccessExpression(parent) && parent.name === name && ts.isCallExpression(parent.parent);
    return isCalled ? lowerMatcher(context, parent) : [];
  });
}

function lowerMatcher(context: Context, ending: ts.PropertyAccessExpression): Chain[] {
  const { checker, symbols } = context;
  const patterns: ts.Node[] = [];
  let call = skipParentheses(ending.expression);
  for (; ts.isCallExpression(call) && ts.isPropertyAccessExpression(call.expression);) {
    const step = call.expression.name.text;
    if (step === "with" || step === "when") patterns.unshift(call.arguments[0] ?? call);
    else if (step !== "returnType" && step !== "narrow") break;
    call = skipParentheses(call.expression.expression);
  }
  const subject = ts.isCallExpression(call) ? call.arguments[0] : undefined;
  if (!subject || patterns.length < 2) return [];
  const isOfLibrary = ({ path }: { readonly path: string }): boolean => path.includes("/ts-pattern/");
  if (!symbols.resolve(ending.name)?.declarations.some(isOfLibrary)) return [];
  // `const rest = match(x).with(…)` hides the subject and the first tests.
  if (symbols.resolve((call as ts.CallExpression).expression)?.name !== "match") return [];

  const left = lazy((): readonly Type[] => {
    const verdict = checker.getTypeOfPropertyOfType(checker.getTypeAtLocation(ending.expression), "exhaustive");
    const isIncomplete = verdict?.isTypeReference() && verdict.getSymbol()?.name === "NonExhaustiveError";
    return isIncomplete ? membersOf(checker.getTypeArguments(verdict)[0]!) : [];
  });
  return [
    {
      firstTest: spanOf(patterns[0]!),
      subjectText: abridge(subject.getText()),
      space: spaceOfValue(context, subject),
      finalBranch: ending.name.text === "otherwise" ? "the `otherwise`" : undefined,
      comparesOnly: false,
      isLeft(variant) {
        const type = typeOfVariant(variant);
        if (!type || left().includes(type)) return type !== undefined;
        // A pattern may have taken a part of an object, and left the rest as a type of its own.
        const whole = lazy(() => membersOf(checker.getTypeAtLocation(subject)));
        return left().some((rest) => !whole().includes(rest) && checker.isTypeAssignableTo(rest, type));
      },
    },
  ];
}
