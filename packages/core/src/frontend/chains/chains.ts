// Lowers the ladders in which two or more conditions test one subject.
import * as ts from "typescript/ast";
import { TypeFlags } from "typescript/sync";
import type { Chain } from "../../ast/sites.ts";
import { abridge } from "../../diagnostics/wording.ts";
import type { Span } from "../../files/source.ts";
import { lazy, remember } from "../../lazy.ts";
import { discriminantsOf, memberWithId } from "../../spaces/discriminants.ts";
import type { Variant } from "../../spaces/space.ts";
import { someNode, spanOf } from "../syntax/nodes.ts";
import { accessedName, referenceKey, skipNonNull } from "../syntax/references.ts";
import type { Context } from "../types/context.ts";
import { constraintOf, spaceOfValue } from "../types/space.ts";
import { findLadders, type Ladder } from "./ladders.ts";
import { lowerMatchers } from "./matchers.ts";
import { leftByNarrowing } from "./narrowing.ts";
import { operandsOf, type Test, testsIn } from "./tests.ts";

type Rung = Test & { readonly index: number };

/** `isWanted` says where a rule may be on. */
export function lowerChains(context: Context, isWanted: (span: Span) => boolean): Chain[] {
  const endsFlow = (branch: ts.Node): boolean => {
    const last = ts.isBlock(branch) ? branch.statements.at(-1) : branch;
    const call = last && ts.isExpressionStatement(last) && ts.isCallExpression(last.expression) && last.expression;
    return Boolean(call && context.checker.getTypeAtLocation(call).flags & TypeFlags.Never);
  };
  const ladders = findLadders(context.file, endsFlow).filter(({ conditions }) => isWanted(spanOf(conditions[0]!)));
  return [...ladders.flatMap((ladder) => chainsOf(context, ladder)), ...lowerMatchers(context)];
}

function chainsOf(context: Context, ladder: Ladder): Chain[] {
  const rungs = ladder.conditions.flatMap((condition, index) =>
    testsIn(context, condition).map((test): Rung => ({ ...test, index })),
  );
  const bySubject = new Map<string, Rung[]>();
  for (const rung of rungs.map((each) => ofOwner(context, each, rungs) ?? each))
    remember(bySubject, rung.key, () => []).push(rung);
  return [...bySubject.values()]
    .filter((own) => own[0]!.index !== own.at(-1)!.index && isAllKnown(ladder, own))
    .map((own) => chainOf(context, ladder, own));
}

/** Beside tests of `shape` itself, a test of its discriminant `shape.kind` is one more of them. */
function ofOwner(context: Context, rung: Rung, rungs: readonly Rung[]): Rung | undefined {
  const name = rung.compares ? accessedName(rung.subject) : undefined;
  if (name === undefined) return undefined;
  const subject = skipNonNull((rung.subject as ts.PropertyAccessExpression).expression);
  const key = referenceKey(subject)!;
  const first = rungs.find((other) => other.key === key);
  if (!first) return undefined;
  const { members } = spaceOfValue(context, first.index < rung.index ? first.subject : subject);
  const isDiscriminant = members.some((member) => member.kind === "object" && discriminantsOf(member).has(name));
  return isDiscriminant ? { subject, key, compares: false, index: rung.index } : undefined;
}

/**
 * Whether the chain has the last word on its subject. It has not if the final branch goes on to test it, nor if a
 * condition may pick variants in a way that narrowing does not follow, as `NAMES.includes(name)` does.
 */
function isAllKnown({ conditions, final }: Ladder, rungs: readonly Rung[]): boolean {
  const { key, subject } = rungs[0]!;
  const owner = ts.isAccessExpression(subject) ? referenceKey(subject.expression) : undefined;
  const isSubject = (node: ts.Node): boolean => referenceKey(node) === key;
  const mentions = (node: ts.Node): boolean =>
    someNode(node, isSubject, (inner) => !ts.isFunctionLikeDeclaration(inner));
  const handsOver = (node: ts.Node): boolean =>
    ts.isCallExpression(node) &&
    node.arguments.some((argument) => isSubject(argument) || (owner !== undefined && referenceKey(argument) === owner));
  const isUnfollowed = (condition: ts.Node, index: number): boolean => {
    const tests = rungs.filter((rung) => rung.index === index);
    if (tests.length === 0 && index > rungs.at(-1)!.index && mentions(condition)) return true;
    return operandsOf(condition).some(
      ({ node, isEnough }) =>
        (isEnough || tests.length === 0) &&
        handsOver(node) &&
        !tests.some((test) => node.pos <= test.subject.pos && test.subject.end <= node.end),
    );
  };
  const testsAgain = (node: ts.Node): boolean =>
    ts.isSwitchStatement(node)
      ? mentions(node.expression)
      : ts.isIfStatement(node) && operandsOf(node.expression).some((operand) => narrows(operand.node));
  const narrows = (node: ts.Node): boolean => handsOver(node) || (ts.isBinaryExpression(node) && mentions(node));
  return !conditions.some(isUnfollowed) && !final?.nodes.some(testsAgain);
}

function chainOf(context: Context, { conditions, final }: Ladder, rungs: readonly Rung[]): Chain {
  const first = rungs[0]!;
  const space = lazy(() => spaceOfValue(context, first.subject));
  const isLeft = lazy(
    () => leftByConstants(context, conditions, rungs) ?? leftByNarrowing(context, conditions, rungs.at(-1)!.subject),
  );
  return {
    firstTest: spanOf(conditions[first.index]!),
    subjectText: abridge(first.subject.getText()),
    get space() {
      return space();
    },
    finalBranch: final?.name,
    comparesOnly: rungs.every(({ compares }) => compares),
    isLeft: (variant) => isLeft()(variant),
  };
}

/** The usual chain needs no overlay: the checker knows the subject at the last test, which then takes its constants. */
function leftByConstants(
  context: Context,
  conditions: readonly ts.Node[],
  rungs: readonly Rung[],
): ((variant: Variant) => boolean) | undefined {
  const index = conditions.length - 1;
  const judged = ts.isCaseClause(conditions[index]!.parent) ? conditions : conditions.slice(index);
  const own = rungs.filter((rung) => rung.index > index - judged.length);
  const isPlain = own.every(({ takes }) => takes) && own.length === judged.flatMap((node) => operandsOf(node)).length;
  if (!isPlain) return undefined;
  const type = context.checker.getTypeAtLocation(own[0]!.subject);
  if (constraintOf(context, type) !== type) return undefined;
  const before = spaceOfValue(context, own[0]!.subject, type);
  return ({ id }) => memberWithId(before, id) !== undefined && !own.some(({ takes }) => takes === id);
}
