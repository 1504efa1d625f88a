// Lowers the ladders in which two or more conditions test one subject.
import * as ts from "typescript/ast";
import { TypeFlags } from "typescript/sync";
import type { Chain } from "../../ast/sites.ts";
import { abridge } from "../../diagnostics/wording.ts";
import type { Span } from "../../files/source.ts";
import { lazy, remember } from "../../lazy.ts";
import { memberWithId } from "../../spaces/discriminants.ts";
import type { Variant } from "../../spaces/space.ts";
import { spanOf } from "../syntax/nodes.ts";
import { accessedName, referenceKey, skipNonNull } from "../syntax/references.ts";
import type { Context } from "../types/context.ts";
import { constraintOf, spaceOfValue } from "../types/space.ts";
import { typeOfVariant } from "../types/variants.ts";
import { hasUnfollowedTest, isPreselected, looseMatchesIn } from "./conditions.ts";
import { isAnything, jointTests, mayBeGuarded } from "./doubts.ts";
import { lookUpsIn, testsAgain } from "./final-branch.ts";
import { findLadders, type Ladder } from "./ladders.ts";
import { lowerMatchers } from "./matchers.ts";
import { leftByNarrowing } from "./narrowing.ts";
import { isDiscriminant, subjectOf } from "./subject.ts";
import { operandsOf, type Rung, testsIn } from "./tests.ts";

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
    .filter((own) => own[0]!.index !== own.at(-1)!.index)
    .map((own) => chainOf(context, ladder, own, rungs));
}

/** Beside tests of `shape` itself, a test of its discriminant `shape.kind` is one more of them. */
function ofOwner(context: Context, rung: Rung, rungs: readonly Rung[]): Rung | undefined {
  const name = rung.compares ? accessedName(rung.subject) : undefined;
  if (name === undefined) return undefined;
  const subject = skipNonNull((rung.subject as ts.PropertyAccessExpression).expression);
  const key = referenceKey(subject)!;
  const first = rungs.find((other) => other.key === key);
  if (!first) return undefined;
  return isDiscriminant(context, first.index < rung.index ? first.subject : subject, name)
    ? { ...rung, subject, key, compares: false, takes: undefined }
    : undefined;
}

/** Whether comparisons take all of a variant: its value, or each value of one of its fields, which narrowing misses. */
function isTaken(variant: Variant, key: string, rungs: readonly Rung[]): boolean {
  const isTakenAt = (place: string, { id }: Variant): boolean =>
    rungs.some((rung) => rung.key === place && rung.takes === id);
  if (variant.kind !== "object") return isTakenAt(key, variant);
  return rungs.some(({ subject, key: place, takes }) => {
    const name = takes && accessedName(subject);
    const isOfSubject = name && referenceKey((subject as ts.PropertyAccessExpression).expression) === key;
    const field = isOfSubject ? variant.fields.get(name) : undefined;
    return field !== undefined && field.space.members.every((value) => isTakenAt(place, value));
  });
}

/** `rungs` test the subject; `allRungs` test anything. */
function chainOf(context: Context, ladder: Ladder, rungs: readonly Rung[], allRungs: readonly Rung[]): Chain {
  const { conditions, finalBranch } = ladder;
  const first = rungs[0]!;
  const space = lazy(() => spaceOfValue(context, first.subject));
  const joint = jointTests(ladder, rungs);
  const isLeft = lazy((): ((variant: Variant) => boolean) => {
    if (isAnything(context, first.subject)) return () => false;
    const byConstants = joint.length === 0 ? leftByConstants(context, conditions, rungs) : undefined;
    const failed = joint.map(({ node }) => node);
    return byConstants ?? leftByNarrowing(context, conditions, failed, rungs.at(-1)!.subject);
  });
  const guards = rungs.flatMap((rung) => (rung.guards && (rung.isEnough || joint.includes(rung)) ? [rung.guards] : []));
  const isGuarded = (variant: Variant): boolean => {
    const type = variant.kind === "object" || variant.kind === "tuple" ? typeOfVariant(variant) : undefined;
    return type !== undefined && guards.some((guarded) => mayBeGuarded(context, guarded, type));
  };
  const mayBeHandled = lazy((): ((variant: Variant) => boolean) => {
    const subject = subjectOf(context, first.subject);
    const rest = ladder.rest();
    const isInDoubt =
      hasUnfollowedTest(context, subject, conditions, rungs) ||
      isPreselected(context, subject, conditions[0]!) ||
      testsAgain(context, subject, rest);
    if (isInDoubt) return () => true;
    const ways = [lookUpsIn(context, subject, rest), looseMatchesIn(context, subject, conditions)];
    return (variant) => ways.some((handles) => handles(variant));
  });
  return {
    firstTest: spanOf(conditions[first.index]!),
    subjectText: abridge(first.subject.getText()),
    get space() {
      return space();
    },
    finalBranch,
    comparesOnly: rungs.every(({ compares }) => compares),
    isLeft: (variant) =>
      !isTaken(variant, first.key, allRungs) && !mayBeHandled()(variant) && isLeft()(variant) && !isGuarded(variant),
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
