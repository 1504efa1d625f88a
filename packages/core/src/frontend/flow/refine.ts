// What a condition leaves of the values of one expression. A test that is not understood leaves them all.
import * as ts from "typescript/ast";
import type { Produced, Typed } from "../../ast/flow.ts";
import { constant, distinct, doubted, keepVariants, partOf, soleValue, typed, without } from "../../outputs/values.ts";
import { memberWithId } from "../../spaces/discriminants.ts";
import { couldBe } from "../../spaces/samples.ts";
import { isKnown, isNullish, isSingleValue, type Variant } from "../../spaces/space.ts";
import { isConstVariable, literalOf, placeOf, someNode, unwrap } from "../syntax/nodes.ts";
import { spaceOfTypeNode } from "../types/space.ts";
import { callerAt } from "./calls.ts";
import { flowOf } from "./expressions.ts";
import { type Condition, conditionOf, spellingOf } from "./guards.ts";
import { keysOf } from "./library.ts";
import { fieldOf } from "./look-ups.ts";
import type { Frame } from "./model.ts";
import { elementsOf, shapeIn } from "./parts.ts";
import { throughCall } from "./predicates.ts";
import { standardNameOf } from "./standard-calls.ts";
import type { Tracer } from "./tracer.ts";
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
  /** Told of a test that names the subject and is not understood. */
  onUnknown?(): void;
}

export function refine(subject: Subject, values: Values, condition: Condition): Values {
  if (values.length === 0) return values;
  if (condition.kind === "all") return condition.parts.reduce((left, part) => refine(subject, left, part), values);
  if (condition.kind === "any") return distinct(condition.parts.flatMap((part) => refine(subject, values, part)));
  const nodes =
    condition.kind === "equal" ? [condition.left, condition.right] : [(condition as { node: ts.Node }).node];
  const isNamed = nodes.some((node) =>
    someNode(node, (inner) => inner.kind === subject.node.kind && isSubject(subject, inner)),
  );
  if (condition.kind === "test" && !isNamed) return throughAlias(subject, values, condition.node, condition.truth);
  if (!isNamed) return values;
  const refined = byField(subject, values, condition, nodes) ?? byAtom(subject, values, condition);
  if (!refined) subject.onUnknown?.();
  return refined ?? values;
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
  return values.flatMap((value) => {
    if (value.kind !== "object" && !subject.tracer.originOf(value)?.instanceOf) {
      subject.onUnknown?.();
      return [value];
    }
    const passed = refine({ ...subject, node }, fieldOf(subject.tracer, value, node.name.text, node), condition);
    return passed.length === 0
      ? []
      : doubted([value], passed.every(({ doubt }) => doubt) ? passed[0]!.doubt : undefined);
  });
}

function isSubject({ tracer, node }: Subject, expression: ts.Node): boolean {
  const rootOf = (inner: ts.Node): ts.Node =>
    ts.isAccessExpression(unwrap(inner)) ? rootOf((unwrap(inner) as ts.AccessExpression).expression) : unwrap(inner);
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
    variant.kind === "literal" ? keeps(variant) : forObjects || variant.kind !== "tuple";
  return values.flatMap((value): Values =>
    value.kind === "typed" ? keepVariants(value, passes) : forObjects ? [value] : [],
  );
}

function compared(
  subject: Subject,
  values: Values,
  { left, right, truth, isLoose }: Condition & { kind: "equal" },
): Values | undefined {
  const { tracer, frame } = subject;
  const [own, other] = isSubject(subject, right) ? [right, left] : [left, right];
  if (!isSubject(subject, own)) return indexTested(subject, values, own, other, truth);
  const others = flowOf(tracer, other, frame)();
  const sole = soleValue(others);
  if (isLoose)
    return sole && isNullish(sole) ? keeping(values, (variant) => isNullish(variant) === truth, !truth) : undefined;
  if (truth) return among(subject, values, others);
  return others.length === 0 ? [] : without(values, (variant) => variant.id === sole?.id);
}

/** `list.indexOf(text) !== -1` */
function indexTested(
  subject: Subject,
  values: Values,
  call: ts.Node,
  other: ts.Node,
  truth: boolean,
): Values | undefined {
  return literalOf(other)?.value === -1 ? membership(subject, values, call, !truth, /^Array\.indexOf$/) : undefined;
}

/** The values that equal one of the candidates. A wide or opaque one is thereby seen to be each of them. */
function among({ node }: Subject, values: Values, candidates: Values): Values {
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

function tested(subject: Subject, values: Values, node: ts.Node, truth: boolean): Values | undefined {
  const { tracer } = subject;
  if (isSubject(subject, node))
    return keeping(values, (variant) => variant.kind !== "literal" || Boolean(variant.value) === truth, truth);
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
  if (name === "Array.some") return truth ? someEquals(subject, values, node) : values;
  if (name) return membership(subject, values, node, truth, /^(?:Array\.includes|Set\.has|Map\.has)$/);
  return index < 0 ? undefined : throughCall(subject, values, node, index, truth);
}

function membership(
  subject: Subject,
  values: Values,
  call: ts.Node,
  truth: boolean,
  method: RegExp,
): Values | undefined {
  const { tracer, frame } = subject;
  const name =
    ts.isCallExpression(call) && call.arguments.length === 1 && isSubject(subject, call.arguments[0]!)
      ? standardNameOf(tracer, call)
      : undefined;
  if (!name || !method.test(name)) return undefined;
  const lists = callerAt(tracer, call as ts.CallExpression, frame).receiver();
  const elements = elementsOf(tracer, lists);
  if (truth)
    return among(subject, values, name === "Map.has" ? elements.flatMap((pair) => partOf(pair, "0")) : elements);
  const certain = new Set(shapeIn(tracer, lists).items.map((item) => soleValue(item())?.id));
  // Until the list is known, nothing is: what has once got past cannot be taken back.
  return lists.length === 0 ? [] : without(values, ({ id }) => certain.has(id));
}

function keyOfTable(subject: Subject, values: Values, table: ts.Node, truth: boolean): Values {
  const { tracer, frame } = subject;
  if (!truth) return values;
  const keys = flowOf(tracer, table, frame)().flatMap((owner) => keysOf(tracer, owner));
  const numbers = keys.flatMap((key) => {
    const sole = soleValue([key]);
    return sole?.kind === "literal" && String(Number(sole.value)) === sole.value
      ? doubted([constant(Number(sole.value), key.at)], key.doubt)
      : [];
  });
  return among(subject, values, [...keys, ...numbers]);
}

/** `"+-".includes(text)` lets each character through, and longer pieces too. */
function amongCharacters(subject: Subject, values: Values, text: ts.Node): Values {
  const sole = soleValue(flowOf(subject.tracer, text, subject.frame)());
  const characters =
    sole?.kind === "literal" ? [...String(sole.value)].map((character) => constant(character, placeOf(text))) : [];
  const isAbsent = (variant: Variant): boolean =>
    sole?.kind === "literal" && variant.kind === "literal" && !String(sole.value).includes(String(variant.value));
  return [...among(subject, values, characters), ...without(values, isAbsent)];
}

/** `list.some((one) => one === text)` */
function someEquals(subject: Subject, values: Values, call: ts.CallExpression): Values | undefined {
  const [predicate] = call.arguments;
  if (!predicate || !ts.isArrowFunction(predicate) || ts.isBlock(predicate.body) || predicate.modifiers)
    return undefined;
  return refine(subject, values, conditionOf(predicate.body, true));
}
