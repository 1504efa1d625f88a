// `table.name` and `table[key]`.
import * as ts from "typescript/ast";
import { type Symbol, SymbolFlags, type Type } from "typescript/sync";
import type { Produced } from "../../ast/flow.ts";
import { anything, constant, doubted, isIndex, keepVariants, mayBe, partOf, without } from "../../outputs/values.ts";
import { isNullish, isUndefined, mayBeUndefined, type Variant } from "../../spaces/space.ts";
import { enclosingFunction, isAssigned, placeOf, someNode, unwrap } from "../syntax/nodes.ts";
import { accessedName } from "../syntax/references.ts";
import { typeOfVariant } from "../types/variants.ts";
import { flowOf } from "./expressions.ts";
import { guardsOf, mayRunBetween, outlineAround, spellingOf } from "./guards.ts";
import { inheritedValues } from "./instances.ts";
import { methodByType, ownClassOf } from "./members.ts";
import type { Frame, Key } from "./model.ts";
import { narrowed } from "./narrowing.ts";
import { namesIn, shapeIn, unnamedParts } from "./parts.ts";
import { reachOf, unreached } from "./reach.ts";
import { expressionOf, nodesNamed } from "./references.ts";
import { refine } from "./refine.ts";
import type { Tracer } from "./tracer.ts";
import { assignmentsTo, variableOf } from "./variables.ts";

type Values = readonly Produced[];

function symbolAt({ context: { symbols } }: Tracer, node: ts.AccessExpression): Symbol | undefined {
  if (ts.isPropertyAccessExpression(node)) return symbols.resolve(node.name);
  return accessedName(node) === undefined ? undefined : symbols.resolve(node.argumentExpression);
}

function keysAt(tracer: Tracer, node: ts.AccessExpression, frame: Frame): Values {
  return ts.isPropertyAccessExpression(node)
    ? [constant(node.name.text, placeOf(node))]
    : flowOf(tracer, node.argumentExpression, frame)();
}

export function lookUp(tracer: Tracer, node: ts.AccessExpression, frame: Frame): Values {
  const name = accessedName(node);
  if (node.expression.kind === ts.SyntaxKind.SuperKeyword)
    return name === undefined ? tracer.byType(node, "expression") : inheritedValues(tracer, node, name, frame);
  const everything = flowOf(tracer, node.expression, frame)();
  const owners = without(everything, isNullish);
  const { items, rest } = isOfLast(node) ? shapeIn(tracer, owners) : { items: [], rest: undefined };
  const keys = items.length > 0 && !rest ? [constant(items.length - 1, placeOf(node))] : keysAt(tracer, node, frame);
  const names = namesIn(keys);
  const read = (wanted: readonly string[] | undefined): Values =>
    owners.flatMap(
      (owner) =>
        (wanted ? undefined : inReach(tracer, owner, node)) ??
        (wanted ?? [undefined]).flatMap((key) => fieldOf(tracer, owner, key, node)),
    );
  const doubt = keys.find((key) => key.doubt)?.doubt;
  const declared = (): Type | undefined =>
    tracer.fact("declared", node, () => {
      const symbol = symbolAt(tracer, node);
      return symbol && tracer.context.checker.getTypeOfSymbol(symbol);
    });
  const bound = (values: Values): Values => tracer.bounded(values, () => declared() ?? tracer.typeAt(node));
  const found = bound([
    ...read(namesIn(keys.filter((key) => !key.doubt))),
    ...(doubt ? doubted(read(names), doubt) : []),
    ...(name !== undefined && node.expression.kind === ts.SyntaxKind.ThisKeyword
      ? inheritedValues(tracer, node, name, frame)
      : []),
  ]);
  const mayMiss = names ? owners.some((owner) => names.some((key) => mayLack(owner, key))) : owners.length > 0;
  const isMissed =
    (mayMiss &&
      (mayBeUndefined(tracer.spaceOf(tracer.typeAt(node))) ||
        !(isKeyTested(node) || isOfFilledText(tracer, node, frame)))) ||
    (ts.isOptionalChain(node) && mayBe(everything, isNullish));
  const all = isMissed ? [...found, constant(undefined, placeOf(node))] : found;
  return narrowed(tracer, node, frame, {
    all,
    declared,
    changing: () => (mayMove(tracer, node, frame) ? all : bound(changesAt(tracer, node, frame))),
    isRestless: () => hasBusyGetter(tracer, node),
  });
}

function inReach(tracer: Tracer, owner: Produced, node: ts.AccessExpression): Values | undefined {
  if (owner.kind !== "list" || !ts.isElementAccessExpression(node)) return undefined;
  const { items, rest } = owner.shape();
  const reaches = rest ? undefined : reachOf(tracer, node, items.length);
  return (
    reaches &&
    doubted(
      items.flatMap((item, place) => (reaches(place) ? item() : unreached(item(), node))),
      owner.doubt,
    )
  );
}

/** `list[list.length - 1]` */
function isOfLast(node: ts.AccessExpression): boolean {
  return (
    ts.isElementAccessExpression(node) &&
    node.argumentExpression.getText().replaceAll(" ", "") === `${node.expression.getText()}.length-1`
  );
}

/** An index is known to be there only within the least length of a list or a text, or where a type requires it. */
export function mayLack(owner: Produced, key: string): boolean {
  if (!isIndex(key)) return false;
  const index = Number(key);
  if (owner.kind === "list") return index >= owner.shape().items.length;
  return mayBe([owner], (variant) => {
    if (variant.kind === "tuple") return index >= variant.minLength;
    if (variant.kind === "object") return variant.fields.get(key)?.isOptional ?? true;
    if (variant.kind === "literal") return typeof variant.value === "string" && index >= variant.value.length;
    return variant.kind === "unbounded";
  });
}

/** `text[0]`, where the empty text does not get past the conditions on the way. */
function isOfFilledText(tracer: Tracer, node: ts.AccessExpression, frame: Frame): boolean {
  const text = unwrap(node.expression);
  if (accessedName(node) !== "0" || !tracer.isPrimitiveAt(text)) return false;
  const empty = [constant("", placeOf(text))];
  const variable = variableOf(tracer, text);
  const isConstant = variable !== undefined && assignmentsTo(tracer, variable).length === 0;
  const changes = outlineAround(tracer, text).targets.filter((target) => spellingOf(target) === spellingOf(text));
  const parts = guardsOf(tracer, text, isConstant)
    .filter(({ start }) => !changes.some((change) => mayRunBetween(tracer, start, change, text)))
    .map(({ condition }) => condition);
  return refine({ tracer, frame, node: text, isConstant, depth: 0 }, empty, { kind: "all", parts }).length === 0;
}

/** The type of a look-up seldom admits that it can miss. It cannot after `key in table`, or in a loop up to `table.length`. */
function isKeyTested(node: ts.AccessExpression): boolean {
  const scope = enclosingFunction(node) ?? node.getSourceFile();
  const before = node.getSourceFile().text.slice(scope.pos, node.end);
  const table = node.expression.getText();
  return [`in ${table}`, `hasOwn(${table},`, `.call(${table},`, `${table}.hasOwnProperty(`, `${table}.length`].some(
    (test) => before.includes(test),
  );
}

function isAccessor(tracer: Tracer, node: ts.AccessExpression): boolean {
  return Boolean((symbolAt(tracer, node)?.flags ?? 0) & SymbolFlags.Accessor);
}

/** Reading it changes something, so two reads in a row need not agree. */
function hasBusyGetter(tracer: Tracer, node: ts.Node): boolean {
  if (!ts.isAccessExpression(node)) return false;
  const getters = isAccessor(tracer, node)
    ? tracer.context.symbols.declarationsOf(symbolAt(tracer, node)!).filter(ts.isGetAccessorDeclaration)
    : [];
  // The checker takes a getter to give what its setter was just given.
  const isSet =
    getters.length > 0 && outlineAround(tracer, node).targets.some((target) => spellingOf(target) === spellingOf(node));
  return (
    isSet || getters.some((getter) => someNode(getter, isAssigned)) || hasBusyGetter(tracer, unwrap(node.expression))
  );
}

/** Whether other code can make the same text name another field, by changing its owner or its key. */
function mayMove(tracer: Tracer, node: ts.AccessExpression, frame: Frame): boolean {
  const mayChange = (expression: ts.Node): boolean => {
    const inner = unwrap(expression);
    const variable = variableOf(tracer, inner);
    if (variable)
      return assignmentsTo(tracer, variable).some(
        (target) =>
          enclosingFunction(target) !== enclosingFunction(node) ||
          enclosingFunction(variable) !== enclosingFunction(node),
      );
    return (
      ts.isAccessExpression(inner) && (mayMove(tracer, inner, frame) || changesAt(tracer, inner, frame).length > 0)
    );
  };
  const isShuffled = (owner: Produced): boolean =>
    tracer
      .originOf(owner)
      ?.uses()
      .some(({ kind }) => kind === "shuffle") ?? false;
  return (
    isAccessor(tracer, node) ||
    mayChange(node.expression) ||
    (ts.isElementAccessExpression(node) &&
      (mayChange(node.argumentExpression) || flowOf(tracer, node.expression, frame)().some(isShuffled)))
  );
}

/** What other code can store in the field. */
function changesAt(tracer: Tracer, node: ts.AccessExpression, frame: Frame): Values {
  const owners = without(flowOf(tracer, node.expression, frame)(), isNullish);
  const names = namesIn(keysAt(tracer, node, frame)) ?? [undefined];
  const changes = owners.flatMap((owner) =>
    doubted(
      names.flatMap((key) => tracer.originOf(owner)?.changes?.(key) ?? []),
      owner.doubt,
    ),
  );
  // A value that came from elsewhere has names that we do not know, so a write to any such field may be to it.
  const shared = owners.filter((owner) => owner.kind === "typed" && (tracer.originOf(owner)?.isForeign ?? true));
  const write = shared.length > 0 ? tracer.memo("similar write", node, () => similarWrite(tracer, node)) : undefined;
  const anyValues = (): Values => shared.flatMap((owner) => names.flatMap((key) => partOf(owner, key)));
  return write ? [...changes, ...doubted(anyValues(), anything(placeOf(write), "changed"))] : changes;
}

function similarWrite(tracer: Tracer, node: ts.AccessExpression): ts.Node | undefined {
  const { checker } = tracer.context;
  const name = accessedName(node);
  const own = tracer.typeAt(node.expression).getNonNullableType();
  return (name === undefined || isIndex(name) ? [] : nodesNamed(tracer.context, name))
    .map(expressionOf)
    .find((other) => {
      if (!ts.isAccessExpression(other) || !isAssigned(other)) return false;
      const type = tracer.typeAt(other.expression);
      return (
        symbolAt(tracer, other) === symbolAt(tracer, node) ||
        checker.isTypeAssignableTo(own, type) ||
        checker.isTypeAssignableTo(type, own)
      );
    });
}

/** A field as `node` reads it. A type that lacks a field does not say that the value does. */
export function fieldOf(tracer: Tracer, owner: Produced, key: Key, node: ts.Node): readonly Produced[] {
  const unknown = (): readonly Produced[] => doubted([anything(placeOf(node), "expression")], owner.doubt);
  if (owner.kind === "object") return partOf(owner, key);
  if (owner.kind !== "typed")
    return owner.kind === "list" && (key === undefined || isIndex(key)) ? partOf(owner, key) : unknown();
  const origin = tracer.originOf(owner);
  if (origin && !origin.isForeign && key !== undefined) {
    const isDeclared =
      owner.space.members.some((member) => member.kind !== "object" || member.fields.has(key)) || key.startsWith("#");
    return isDeclared
      ? partOf(owner, key)
      : [...without(partOf(owner, key), isUndefined), ...(origin.instanceOf ? [] : unknown())];
  }
  const has = (member: Variant): boolean => {
    if (member.kind === "object")
      return member.hasOtherFields || (key === undefined ? member.form === "plain" : member.fields.has(key));
    return member.kind === "opaque" || (member.kind === "tuple" && (key === undefined || isIndex(key)));
  };
  const methods = new Map(
    owner.space.members.map((member) => {
      const type =
        member.kind === "object" && member.form === "class" && key !== undefined ? typeOfVariant(member) : undefined;
      const ownClass = type && ownClassOf(tracer, type.getSymbol());
      return [
        member,
        ownClass && methodByType(tracer, ownClass, key!, keepVariants(owner, (other) => other === member)[0]!),
      ];
    }),
  );
  const doubt = owner.doubt ?? (owner.opacity && methods.size > 1 ? owner : undefined);
  return [
    ...doubted(
      [...methods.values()].flatMap((values) => values ?? []),
      doubt,
    ),
    ...(key === undefined ? unnamedParts(owner, key) : []),
    ...keepVariants(owner, (member) => has(member) && !methods.get(member)).flatMap((known) => partOf(known, key)),
    ...(owner.space.members.every(
      (member) => has(member) || methods.get(member) || member.kind === "future" || isNullish(member),
    )
      ? []
      : unknown()),
  ];
}
