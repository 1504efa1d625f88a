// What a condition leaves of the values of one expression. A test that is not understood leaves them all.
import * as ts from "typescript/ast";
import type { Flow, Produced, ProducedObject, Typed } from "../../ast/flow.ts";
import { distinct, doubted, keepVariants, mayBe, soleValue, typed, without } from "../../outputs/values.ts";
import { discriminantsOf, memberWithId } from "../../spaces/discriminants.ts";
import { couldBe } from "../../spaces/samples.ts";
import { isKnown, isNullish, isSingleValue, typeofVariant, type Variant } from "../../spaces/space.ts";
import { isConstVariable, literalOf, placeOf, someNode, unwrap } from "../syntax/nodes.ts";
import { rootOf } from "../syntax/references.ts";
import { spaceOfTypeNode } from "../types/space.ts";
import { answering, claimOf } from "./claims.ts";
import { flowOf } from "./expressions.ts";
import { type Condition, conditionOf, sidesOf, spellingOf, type Test } from "./guards.ts";
import { fieldOf } from "./look-ups.ts";
import {
  amongCharacters,
  indexTested,
  isLookUp,
  keyOfTable,
  membership,
  someEquals,
  truthyKeyOfTable,
} from "./membership.ts";
import type { Frame } from "./model.ts";
import { throughCall } from "./predicates.ts";
import { standardNameOf } from "./standard-calls.ts";
import type { Tracer } from "./tracer.ts";
import { byAnyField, byTypeTest } from "./type-tests.ts";
import { variableOf } from "./variables.ts";

const { SyntaxKind } = ts;

/** Predicates that call predicates. */
export const MAX_DEPTH = 3;

type Values = readonly Produced[];

export interface Subject {
  readonly tracer: Tracer;
  readonly frame: Frame;
  /** The expression whose values are refined. */
  readonly node: ts.Node;
  readonly isConstant: boolean;
  readonly depth: number;
  /** The predicate that it is a parameter of. The checker does not narrow an argument by that body. */
  readonly fn?: ts.FunctionLikeDeclaration;
  /** The checker will not narrow the values afterwards, so no test can be left to it. */
  readonly isUnaided?: boolean | undefined;
  /** Told of a test that names the subject and is not understood. */
  onUnknown?(): void;
}

/** A later test may name the literals of a wide value, of which an earlier test has then ruled some out. */
export function refineFully(subject: Subject, values: Values, condition: Condition): Values {
  const once = refine(subject, values, condition);
  return mayBe(values, ({ kind }) => kind === "unbounded" || kind === "opaque")
    ? refine(subject, once, condition)
    : once;
}

export function refine(subject: Subject, values: Values, condition: Condition): Values {
  if (values.length === 0) return values;
  if (condition.kind === "all") return condition.parts.reduce((left, part) => refine(subject, left, part), values);
  if (condition.kind === "any") return distinct(condition.parts.flatMap((part) => refine(subject, values, part)));
  const nodes = sidesOf(condition as Test);
  const unaided = subject.isUnaided
    ? (byClaim(subject, values, condition) ?? byTypeTest(subject, values, condition, nodes))
    : undefined;
  if (unaided) return unaided;
  const byVariant = (value: Produced): Values =>
    (value.kind === "typed" && byAnyField(subject, [value], condition, nodes)) || [value];
  return byName(subject, subject.fn ? values.flatMap(byVariant) : values, condition, nodes);
}

function byName(subject: Subject, values: Values, condition: Condition, nodes: readonly ts.Node[]): Values {
  const isNamed = nodes.some((node) =>
    someNode(node, (inner) => inner.kind === subject.node.kind && isSubject(subject, inner)),
  );
  if (condition.kind === "test" && !isNamed) return throughAlias(subject, values, condition.node, condition.truth);
  if (!isNamed) return values;
  const refined = byField(subject, values, condition, nodes) ?? byAtom(subject, values, condition);
  if (!refined) subject.onUnknown?.();
  return refined ?? values;
}

function byClaim(subject: Subject, values: Values, condition: Condition): Values | undefined {
  const claim = "node" in condition ? claimOf(subject.tracer, condition.node) : undefined;
  return claim && isSubject(subject, claim.node)
    ? answering(subject, values, claim, condition.kind !== "test" || condition.truth)
    : undefined;
}

function byAtom(subject: Subject, values: Values, condition: Condition): Values | undefined {
  if (condition.kind === "equal") return compared(subject, values, condition);
  if (condition.kind === "test") return tested(subject, values, condition.node, condition.truth);
  return condition.kind === "asserted" && isSubject(subject, condition.node.arguments[condition.index]!)
    ? throughCall(subject, values, condition.node, condition.index, undefined)
    : undefined;
}

/** `row.kind === "word"` keeps the objects whose `kind` can pass. What is known only by its type is left to the checker. */
function byField(
  subject: Subject,
  values: Values,
  condition: Condition,
  sides: readonly ts.Node[],
): Values | undefined {
  const node = sides.find(
    (side): side is ts.PropertyAccessExpression =>
      ts.isPropertyAccessExpression(side) && isSubject(subject, side.expression),
  );
  if (!node) return undefined;
  const test = `${sides.map((side) => subject.tracer.idOf(side, subject.frame))} ${"truth" in condition && condition.truth}`;
  return values.flatMap((value) => {
    if (value.kind !== "object" && !subject.tracer.originOf(value)?.instanceOf) {
      subject.onUnknown?.();
      return [value];
    }
    const held = (): Values => fieldOf(subject.tracer, value, node.name.text, node);
    const passed = (): Values => refine({ ...subject, node }, held(), condition);
    const now = passed();
    if (now.length === 0) return [];
    const isCut = held().some(({ id }) => !now.some((other) => other.id === id));
    const kept = isCut && value.kind === "object" ? withField(subject.tracer, value, node, test, passed) : value;
    return doubted([kept], now.every(({ doubt }) => doubt) ? now[0]!.doubt : undefined);
  });
}

/** The object as it is past a test of one field, which then holds what passed and what may be written later. */
function withField(
  tracer: Tracer,
  value: ProducedObject,
  node: ts.PropertyAccessExpression,
  test: string,
  passed: Flow,
): ProducedObject {
  const origin = tracer.originOf(value);
  const isPlain =
    origin && ts.isObjectLiteralExpression(origin.node) && !origin.node.properties.some(ts.isAccessorDeclaration);
  const mark = ` past ${test};`;
  if (!isPlain || value.id.includes(mark) || value.id.split(" past ").length > MAX_DEPTH) return value;
  const name = node.name.text;
  return {
    ...value,
    id: value.id + mark,
    field: (key) => (key === name ? [...passed(), ...origin.changes!(key)] : value.field(key)),
  };
}

export function isSubject({ tracer, node }: Subject, expression: ts.Node): boolean {
  if (spellingOf(expression) !== spellingOf(node)) return false;
  const [a, b] = [rootOf(expression), rootOf(node)];
  return a === b || !ts.isIdentifier(a) || variableOf(tracer, a) === variableOf(tracer, b);
}

/** `const isSign = text === "+" || text === "-"` */
function throughAlias(subject: Subject, values: Values, node: ts.Node, truth: boolean): Values {
  const alias =
    subject.isConstant && subject.depth < MAX_DEPTH && ts.isIdentifier(node)
      ? variableOf(subject.tracer, node)
      : undefined;
  if (!alias || !ts.isVariableDeclaration(alias) || !isConstVariable(alias) || !alias.initializer) return values;
  return refine({ ...subject, depth: subject.depth + 1 }, values, conditionOf(alias.initializer, truth));
}

/** Keeps the literals that pass a test. `forObjects` is how an object or a function does in it. */
function keeping(values: Values, keeps: (literal: Variant) => boolean, forObjects: boolean): Values {
  const passes = (variant: Variant): boolean =>
    variant.kind === "literal" ? keeps(variant) : forObjects || !isSurelyObject(variant);
  return values.flatMap((value): Values =>
    value.kind === "typed" ? keepVariants(value, passes) : forObjects ? [value] : [],
  );
}

/** A type such as `{}` or `{ length: number }` holds primitives too. */
function isSurelyObject(variant: Variant): boolean {
  return variant.kind === "tuple" || (variant.kind === "object" && discriminantsOf(variant).size > 0);
}

function compared(
  subject: Subject,
  values: Values,
  { left, right, truth, isLoose }: Condition & { kind: "equal" },
): Values | undefined {
  const { tracer, frame } = subject;
  const [own, other] = isSubject(subject, right) ? [right, left] : [left, right];
  const lookUp = [left, right].find((side) => isLookUp(subject, side));
  if (lookUp)
    return (lookUp === left ? right : left).getText() === "undefined" &&
      !variableOf(tracer, lookUp === left ? right : left)
      ? keyOfTable(subject, values, (lookUp as ts.ElementAccessExpression).expression, !truth)
      : undefined;
  if (!isSubject(subject, own)) return indexTested(subject, values, own, other, truth);
  const others = flowOf(tracer, other, frame)();
  const sole = soleValue(others);
  const isText = (variant: Variant): boolean => typeofVariant(variant) === "string" || isNullish(variant);
  const isAmongTexts =
    sole &&
    typeofVariant(sole) === "string" &&
    values.every((value) => value.kind === "typed" && value.space.members.every(isText));
  if (isLoose && !isAmongTexts)
    return sole && isNullish(sole) ? keeping(values, (variant) => isNullish(variant) === truth, !truth) : undefined;
  if (truth) return among(subject, values, others);
  return others.length === 0 ? [] : without(values, (variant) => variant.id === sole?.id);
}

/** The values that equal one of the candidates. A wide or opaque one is thereby seen to be each of them. */
export function among({ node }: Subject, values: Values, candidates: Values): Values {
  const known = candidates.filter((candidate): candidate is Typed => candidate.kind === "typed");
  const isOpen = candidates.some(
    (candidate) => candidate.kind !== "typed" || !candidate.space.members.every(isSingleValue),
  );
  return values.flatMap((value): Values => {
    if (value.kind !== "typed") return isOpen ? [value] : [];
    const wide = value.space.members.filter((member) => !isSingleValue(member));
    const isPossible = (variant: Variant): boolean =>
      memberWithId(value.space, variant.id) !== undefined || wide.some((member) => couldBe(member, variant, 0));
    const found = known.flatMap((candidate) =>
      keepVariants(candidate, (variant) => isSingleValue(variant) && isPossible(variant)).flatMap(({ space }) => {
        const isOwn = !value.opacity && space.members.every(({ id }) => memberWithId(value.space, id));
        const isVague = candidate.opacity && candidate.space.members.length > 1 && !isOwn;
        return doubted(
          [typed(space, isOwn ? value.at : placeOf(node))],
          value.doubt ?? candidate.doubt ?? (isVague ? candidate : undefined),
        );
      }),
    );
    return isOpen ? [...found, value] : found;
  });
}

/** Past `text.startsWith("-")` and the like, a text has that piece in it. */
function holding(values: Values, call: ts.CallExpression): Values | undefined {
  const piece = call.arguments[0] && literalOf(call.arguments[0])?.value;
  if (typeof piece !== "string") return undefined;
  return without(values, (variant) => variant.kind === "literal" && !String(variant.value).includes(piece));
}

function tested(subject: Subject, values: Values, node: ts.Node, truth: boolean): Values | undefined {
  const { tracer } = subject;
  if (isSubject(subject, node))
    return keeping(values, (variant) => variant.kind !== "literal" || Boolean(variant.value) === truth, truth);
  if (isLookUp(subject, node))
    return truthyKeyOfTable(subject, values, (node as ts.ElementAccessExpression).expression, truth);
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    const bound = literalOf(unwrap(node.right))?.value;
    const isFound =
      (kind === SyntaxKind.GreaterThanEqualsToken && bound === 0) ||
      (kind === SyntaxKind.GreaterThanToken && bound === -1);
    if (isFound || (kind === SyntaxKind.LessThanToken && bound === 0))
      return membership(subject, values, unwrap(node.left), isFound === truth, /^Array\.indexOf$/);
    return kind === SyntaxKind.InKeyword && isSubject(subject, node.left)
      ? keyOfTable(subject, values, node.right, truth)
      : undefined;
  }
  if (!ts.isCallExpression(node)) return undefined;
  const index = [...node.arguments].findIndex((argument) => isSubject(subject, argument));
  if (tracer.macroOf(node) === "isVariant" && index === 0 && node.typeArguments) {
    const variants = keepVariants(
      typed(
        tracer.memo("subject", node, () => spaceOfTypeNode(tracer.context, node.typeArguments![0]!)),
        placeOf(node),
      ),
      isKnown,
    );
    return truth
      ? among(subject, values, variants)
      : without(values, ({ id }) => variants.some(({ space }) => memberWithId(space, id)));
  }
  const name = standardNameOf(tracer, node);
  const receiver = (unwrap(node.expression) as ts.AccessExpression).expression;
  if (name === "Object.hasOwnProperty" && index === 0) return keyOfTable(subject, values, receiver, truth);
  if (index === 1 && name === "Object.hasOwn") return keyOfTable(subject, values, node.arguments[0]!, truth);
  if (name === "String.includes" && index === 0 && truth) return amongCharacters(subject, values, receiver);
  if (/^String\.(?:includes|\w+sWith)$/.test(name ?? "") && truth && isSubject(subject, receiver))
    return holding(values, node);
  if (name === "Array.some") return truth ? someEquals(subject, values, node) : values;
  if (name) return membership(subject, values, node, truth, /^(?:Array\.includes|Set\.has|Map\.has)$/);
  return index < 0 ? undefined : throughCall(subject, values, node, index, truth);
}
