// Tells which expressions speak of the subject of a chain, whatever they call it.
import * as ts from "typescript/ast";
import { lazy, remember } from "../../lazy.ts";
import { discriminantsOf } from "../../spaces/discriminants.ts";
import { isSingleValue, type Literal, type Variant } from "../../spaces/space.ts";
import { isCallee, outermost, someNode } from "../syntax/nodes.ts";
import { rootOf } from "../syntax/references.ts";
import type { Context } from "../types/context.ts";
import { spaceOfValue } from "../types/space.ts";
import { computationOf, declarationOf, fieldOf, type Origin, originOf, ownOrigin } from "./aliases.ts";

export interface Subject {
  /** The expression that the tests name, or that is matched. */
  readonly node: ts.Node;
  /** The subject itself, or a field whose value says which variant it is. */
  reveals(node: ts.Node): boolean;
  /** The object of which the subject is a field. `this` is used for too much else to count. */
  isOwner(node: ts.Node): boolean;
  /** The owner, if the subject is its discriminant. */
  isUnion(node: ts.Node): boolean;
  /** A variable whose value is computed from the subject. */
  isComputed(node: ts.Node): boolean;
  /** It goes by another name than the tests do, so that narrowing it may leave the subject as it was. */
  isRenamed(node: ts.Node): boolean;
}

export interface Matched {
  /** The subject is this field of the value. */
  readonly field?: string | undefined;
  /** A parameter that receives the value. */
  readonly parameter?: ts.Node | undefined;
}

export function subjectOf(context: Context, value: ts.Node, { field, parameter }: Matched = {}): Subject {
  const whole = originOf(context, value) ?? ownOrigin(value);
  const own = field === undefined ? whole : fieldOf(whole, value, field);
  const given = new Map(parameter ? [[parameter, whole]] : []);
  const origins = new Map<ts.Node, Origin | undefined>();
  const originAt = (node: ts.Node): Origin | undefined => remember(origins, node, () => originOf(context, node, given));
  const isOfUnion = lazy(() => own.field !== undefined && tellsApart(context, own.field.owner, own.field.name));
  const isSame = (node: ts.Node): boolean => originAt(node)?.key === own.key;
  const isOwner = (node: ts.Node): boolean =>
    own.field !== undefined && own.field.ownerKey !== "this" && originAt(node)?.key === own.field.ownerKey;
  const home = field === undefined ? declarationOf(context, rootOf(value)) : undefined;
  const isUnion = (node: ts.Node): boolean => isOwner(node) && isOfUnion();
  const reveals = (node: ts.Node): boolean => {
    const other = originAt(node)?.field;
    if (!other || isSame(node)) return isSame(node);
    if (other.ownerKey === own.key)
      return isDiscriminant(context, value, other.name) || tellsApart(context, value, other.name);
    return other.ownerKey === own.field?.ownerKey && isOfUnion() && tellsApart(context, own.field.owner, other.name);
  };
  const computed = new Map<ts.Node, boolean>();
  const isSource = (node: ts.Node): boolean =>
    ((reveals(node) || isUnion(node)) && !readsField(node)) || isComputed(node);
  const isComputed = (node: ts.Node): boolean => {
    const computation = computationOf(context, node);
    if (!computation || isSame(node) || isOwner(node)) return false;
    return remember(computed, computation, () => {
      // A function may name itself.
      computed.set(computation, false);
      return someNode(computation, isSource);
    });
  };
  return {
    node: value,
    reveals,
    isOwner,
    isUnion,
    isComputed,
    isRenamed(node) {
      // No expression has the narrowed type of a matched field.
      if (field !== undefined) return true;
      const other = declarationOf(context, rootOf(node));
      if (other === home) return false;
      // A copy starts out with what is known of its original by then.
      const copied = home && ts.findAncestor(home, ts.isVariableDeclaration)?.initializer;
      return !(copied && node.end <= copied.end && declarationOf(context, rootOf(copied)) === other);
    },
  };
}

/** Only a field of it is read, and not called. That says nothing of its variant, unless the field itself does. */
export function readsField(node: ts.Node): boolean {
  const owner = outermost(node);
  const { parent } = owner;
  if (!ts.isAccessExpression(parent) || parent.expression !== owner) return false;
  return !isCallee(parent);
}

export function isDiscriminant(context: Context, owner: ts.Node, name: string): boolean {
  const isOf = (member: Variant): boolean => member.kind === "object" && discriminantsOf(member).has(name);
  return spaceOfValue(context, owner).members.some(isOf);
}

/** What TypeScript narrows by: a field whose type differs among the variants, and holds a single value in one. */
function tellsApart(context: Context, owner: ts.Node, name: string): boolean {
  const columns = spaceOfValue(context, owner).members.flatMap((member) => {
    const field = member.kind === "object" ? member.fields.get(name) : undefined;
    return field ? [field.space.members] : [];
  });
  const types = new Set(columns.map((values) => values.map(({ id }) => id).join()));
  return types.size > 1 && columns.flat().some(isSingleValue);
}

/** The constants by which a variant may be picked: its own value, or those of its discriminants. */
export function valuesOf(variant: Variant): Literal[] {
  if (variant.kind === "object") return [...discriminantsOf(variant).values()].map(({ value }) => value);
  return variant.kind === "literal" ? [variant.value] : [];
}
