// What conditions and casts do to values. The checker says how far a type is narrowed; this keeps the values that fit.
import * as ts from "typescript/ast";
import type { Type } from "typescript/sync";
import type { Produced, Typed } from "../../ast/flow.ts";
import { remember } from "../../lazy.ts";
import { matchesOf } from "../../outputs/match.ts";
import { keepVariants, typed, without } from "../../outputs/values.ts";
import { literalId, unionOf } from "../../spaces/build.ts";
import { memberWithId } from "../../spaces/discriminants.ts";
import { variantsOf } from "../../spaces/samples.ts";
import { isNullish, type Space, type Variant } from "../../spaces/space.ts";
import { valueOf } from "../types/variants.ts";
import { enclosingFunction, literalOf, outermost, placeOf, unwrap, walk } from "../syntax/nodes.ts";
import type { Tracer } from "./tracer.ts";

/** The values of a variable or a field that get past the conditions on the way to `node`. */
export function narrowed(
  tracer: Tracer,
  node: ts.Node,
  values: readonly Produced[],
  declaredType?: Type,
): readonly Produced[] {
  const tests = testsOf(tracer, node);
  const type = tracer.typeAt(node);
  const space = tracer.spaceOf(type);
  // A look-up that misses gives an `undefined` which its type does not admit, so no narrowing can remove it.
  const isStray = (variant: Variant): boolean =>
    tests.hasNullCheck && isNullish(variant) && variantsOf(variant, space).length === 0;
  const present = without(values, isStray);
  if (declaredType ? type === declaredType : !tests.isMentioned) return present;
  const declared = declaredType && tracer.spaceOf(declaredType);
  const isUndeclared = (variant: Variant): boolean =>
    isNullish(variant) && (!declared || variantsOf(variant, declared).length === 0);
  return present.flatMap((value): Produced[] => {
    if (value.kind === "typed") return narrowTyped(value, node, space, tests.compared, isUndeclared);
    return matchesOf(value, space).length > 0 || (declared && matchesOf(value, declared).length === 0) ? [value] : [];
  });
}

function narrowTyped(
  value: Typed,
  node: ts.Node,
  space: Space,
  compared: ReadonlySet<string>,
  isUndeclared: (variant: Variant) => boolean,
): Typed[] {
  const isWide = (member: Variant): boolean =>
    !memberWithId(space, member.id) && (member.kind === "opaque" || member.kind === "unbounded");
  const kept = keepVariants(
    value,
    (member) => !isWide(member) && (variantsOf(member, space).length > 0 || isUndeclared(member)),
  );
  const gained = [...new Set(value.space.members.filter(isWide).flatMap((member) => variantsOf(member, space)))];
  const results = gained.length > 0 ? [...kept, typed(unionOf(gained), placeOf(node), "guard")] : kept;
  // `case "a": case "b": return text` names its values as surely as two literals would.
  const isSpelledOut = space.members.every(({ id }) => compared.has(id));
  return isSpelledOut
    ? results.map((result) => (result.opacity ? typed(result.space, placeOf(node)) : result))
    : results;
}

/** A cast cannot change a value that is written out. Anything else is opaque behind it. */
export function throughCast(tracer: Tracer, node: ts.Node, values: readonly Produced[]): Produced[] {
  const isWritten = (value: Produced): boolean =>
    value.kind !== "typed" ||
    value.knownField !== undefined ||
    (!value.opacity && value.space.members.length === 1 && value.space.members[0]!.kind === "literal");
  return [...values.filter(isWritten), ...(values.every(isWritten) ? [] : tracer.byType(node, "cast"))];
}

export function isCompared(tracer: Tracer, node: ts.Node): boolean {
  return testsOf(tracer, node).compared.size > 0;
}

interface Tests {
  /** It stands elsewhere in the function too, and so may be narrowed. */
  isMentioned: boolean;
  hasNullCheck: boolean;
  /** The ids of the literals that it is compared with. */
  readonly compared: Set<string>;
}

/** How the function tests expressions that are spelled like `node`. */
function testsOf(tracer: Tracer, node: ts.Node): Tests {
  const scope = enclosingFunction(node) ?? node.getSourceFile();
  const mentions = tracer.memo("mentions", scope, () => {
    const byText = new Map<string, ts.Node[]>();
    walk(scope, (inner) => {
      const text = ts.isIdentifier(inner) || ts.isAccessExpression(inner) ? spellingOf(inner) : undefined;
      if (text !== undefined) remember(byText, text, () => []).push(inner);
      return !ts.isSourceFile(scope) || !ts.isFunctionLikeDeclaration(inner);
    });
    return byText;
  });
  return tracer.memo(`tests ${spellingOf(node)}`, scope, () => {
    const found = mentions.get(spellingOf(node)) ?? [];
    const tests: Tests = { isMentioned: found.length > 1, hasNullCheck: false, compared: new Set() };
    for (const mention of found) {
      for (const other of comparedWith(mention)) {
        const known = literalOf(unwrap(other)) ?? valueOf(tracer.typeAt(other));
        if (known) tests.compared.add(literalId(known.value));
        tests.hasNullCheck ||= known !== undefined && (known.value ?? null) === null;
      }
      tests.hasNullCheck ||= isCondition(mention);
    }
    return tests;
  });
}

function spellingOf(node: ts.Node): string {
  return ts.isIdentifier(node) ? node.text : node.getText().replaceAll("?.", ".");
}

function comparedWith(mention: ts.Node): ts.Node[] {
  const node = outermost(mention);
  const { parent } = node;
  if (ts.isSwitchStatement(parent))
    return [...parent.caseBlock.clauses].filter(ts.isCaseClause).map((clause) => clause.expression);
  const isEquality = ts.isBinaryExpression(parent) && ts.isEqualityOperator(parent.operatorToken.kind);
  return isEquality ? [parent.left === node ? parent.right : parent.left] : [];
}

function isCondition(mention: ts.Node): boolean {
  const node = outermost(mention);
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isBinaryExpression(parent))
    return (
      parent.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken ||
      (parent.operatorToken.kind === ts.SyntaxKind.BarBarToken && isCondition(parent))
    );
  return (
    ts.isIfStatement(parent) ||
    ts.isWhileStatement(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isTypeOfExpression(parent)
  );
}
