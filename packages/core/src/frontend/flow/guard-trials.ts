// Tries the body of a type guard on a variant that it claims, to find a value that it turns away.
import * as ts from "typescript/ast";
import { typed } from "../../outputs/values.ts";
import { object, spaceOf, unionOf, withPart } from "../../spaces/build.ts";
import { discriminantsOf } from "../../spaces/discriminants.ts";
import type { Field, ObjectVariant, Variant } from "../../spaces/space.ts";
import { isConstVariable, literalOf, placeOf, someNode, unwrap, walk } from "../syntax/nodes.ts";
import { rootOf } from "../syntax/references.ts";
import { all, any, type Condition, sidesOf, type Test, testsIn } from "./guards.ts";
import { conditionOfAnswer, type Parameter } from "./predicates.ts";
import { MAX_DEPTH, refine, type Subject } from "./refine.ts";
import { standardNameOf } from "./standard-calls.ts";
import type { Tracer } from "./tracer.ts";
import { fieldNamedBy } from "./type-tests.ts";
import { variableOf } from "./variables.ts";

function passes(subject: Subject, variants: readonly Variant[], condition: Condition): boolean {
  return refine(subject, [typed(unionOf(variants), placeOf(subject.node))], condition).length > 0;
}

/** `typeof note.text === "string"` asks for more if the text is optional, or may be a number. */
export function failsByField(subject: Parameter, claimed: readonly ObjectVariant[]): boolean {
  const yes = conditionOfAnswer(subject.tracer, subject.fn, true);
  if (!yes) return false;
  const names = new Set<unknown>();
  walk(subject.fn, (node) => void names.add(fieldNamedBy(subject, node) ?? literalOf(node)?.value));
  return claimed.some((variant) => {
    const fields = [...variant.fields.values()].filter(({ name }) => names.has(name));
    const cases = fields.flatMap((field) => casesOf(variant, field));
    return cases.some((narrow) => !passes(subject, [narrow], yes)) && passes(subject, [variant], yes);
  });
}

/** The variant with each of the things that a field can be, absent among them. */
function casesOf(variant: ObjectVariant, { name, space, isOptional }: Field): Variant[] {
  const present = space.members.length > 1 ? space.members.map((held) => withPart(variant, name, spaceOf(held))) : [];
  const others = new Map([...variant.fields].filter(([key]) => key !== name));
  return isOptional ? [...present, { ...object([]), fields: others }] : present;
}

/** `hidden.has(token.kind)` asks for more unless the set surely holds that tag. */
export function failsByTag(subject: Parameter, claimed: readonly ObjectVariant[]): boolean {
  const { tracer, fn } = subject;
  const no = conditionOfAnswer(tracer, fn, false);
  const tags = new Set(claimed.flatMap((variant) => [...discriminantsOf(variant).keys()]));
  if (!no || tags.size === 0) return false;
  const isTag = (node: ts.Node): boolean => tags.has(fieldNamedBy(subject, node) ?? "");
  const isUnderstood = (test: Test): boolean => {
    let isKnown = true;
    passes({ ...subject, onUnknown: () => (isKnown = false) }, claimed, test);
    return isKnown;
  };
  const tagTests = new Set(
    testsIn(no).filter((test) => {
      if (test.kind === "equal") return sidesOf(test).some(isTag);
      const table = tableAsked(test.node, isTag);
      return table !== undefined && !isComputed(tracer, table) && isUnderstood(test);
    }),
  );
  const forYes = testsIn(conditionOfAnswer(tracer, fn, true));
  const isForYes = (test: Test): boolean => forYes.some((other) => isSameTest(test, other));
  // Each other test is taken to come out as it does for a yes.
  const byTags = (condition: Condition): Condition => {
    if ("parts" in condition) return { kind: condition.kind, parts: condition.parts.map(byTags) };
    return tagTests.has(condition) ? condition : isForYes(condition) ? all() : any();
  };
  // The `false` of a `catch` is not due to a tag.
  const ways = (no.kind === "any" ? no.parts : [no]).map(byTags);
  return ways.some((way) => !testsIn(way).every(isForYes) && passes(subject, claimed, way));
}

function isSameTest(a: Test, b: Test): boolean {
  return sidesOf(a)[0] === sidesOf(b)[0] && ("truth" in a && a.truth) === ("truth" in b && b.truth);
}

/** The table in `table.has(key)`, `table[key]` or `key in table`. */
function tableAsked(test: ts.Node, isKey: (node: ts.Node) => boolean): ts.Node | undefined {
  if (ts.isElementAccessExpression(test)) return isKey(unwrap(test.argumentExpression)) ? test.expression : undefined;
  if (ts.isBinaryExpression(test)) return isKey(unwrap(test.left)) ? test.right : undefined;
  const callee = ts.isCallExpression(test) && test.arguments.some((one) => isKey(unwrap(one))) && test.expression;
  return callee && ts.isPropertyAccessExpression(callee) ? callee.expression : undefined;
}

/** Of `Object.values(Kind)`, a rest parameter and the like we see what they may hold, but not what they surely do. */
function isComputed(tracer: Tracer, table: ts.Node, depth = 0): boolean {
  const root = rootOf(table);
  if (ts.isNewExpression(root)) {
    const isCollection = /^new:(?:Set|Map)$/.test(standardNameOf(tracer, root) ?? "");
    return !isCollection || [...(root.arguments ?? [])].some((argument) => isComputed(tracer, argument, depth));
  }
  if (ts.isArrayLiteralExpression(root) || ts.isObjectLiteralExpression(root))
    return someNode(root, (node) => ts.isCallExpression(node) || ts.isSpreadElement(node));
  const variable = variableOf(tracer, root);
  if (!variable) return root.kind !== ts.SyntaxKind.ThisKeyword;
  if (!isConstVariable(variable)) return ts.isParameterDeclaration(variable) && variable.dotDotDotToken !== undefined;
  const initializer = ts.isVariableDeclaration(variable) ? variable.initializer : undefined;
  return !initializer || depth === MAX_DEPTH || isComputed(tracer, initializer, depth + 1);
}
