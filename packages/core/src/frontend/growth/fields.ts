// Adds a field to an object type, or an element to a tuple.
import * as ts from "typescript/ast";
import { IndexKind } from "typescript/sync";
import type { Insertion } from "../../checker/overlay.ts";
import type { Context } from "../types/context.ts";
import { append, bodyOf, insert, spell, tupleOf, typeDeclaredBy } from "./insertions.ts";

export interface NewField {
  readonly name: string;
  readonly type: string;
  /** `?` for an optional field. */
  readonly mark: string;
}

/** A type of its own, unless an index signature leaves no choice. */
export function typeOfNewField(context: Context, target: ts.Node, name: string): string {
  const forced = context.checker.getIndexTypeOfType(typeDeclaredBy(context, target), IndexKind.String);
  return forced ? spell(context, forced, target) : `{ ${name}: true }`;
}

export function addField(context: Context, target: ts.Node, { name, type, mark }: NewField): Insertion[] {
  const tuple = tupleOf(target);
  if (tuple) {
    const last = tuple.elements.at(-1);
    const lastType = last ? (ts.isNamedTupleMember(last) ? last.type : last).getText() : "unknown";
    const isFixed = [...tuple.elements].every(
      (element) =>
        !ts.isRestTypeNode(element) &&
        !ts.isOptionalTypeNode(element) &&
        !(ts.isNamedTupleMember(element) && (element.dotDotDotToken || element.questionToken)),
    );
    return isFixed ? [append(tuple, tuple.elements, `${name}${mark}: ${lastType}`)] : [];
  }
  const body = ts.isTypeNode(target) && !ts.isTypeLiteralNode(target) ? undefined : target;
  // The values of `type Config = typeof standard` are its package's to keep in step.
  const origin = body ?? bodyOf(context, target as ts.TypeNode);
  if (origin && ts.isObjectLiteralExpression(origin))
    return mark ? [] : [insert(origin, origin.properties.pos, `${name}: 0 as unknown as ${type},`)];
  if (origin && (body || ts.isTypeLiteralNode(origin)))
    return [insert(origin, (origin as ts.TypeLiteralNode).members.pos, `${name}${mark}: ${type};`)];
  return [insert(target, target.pos, " ("), insert(target, target.end, `) & { ${name}${mark}: ${type} }`)];
}
