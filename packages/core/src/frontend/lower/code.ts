import * as ts from "typescript/ast";
import type { Code, Slot, Value } from "../../ast/code.ts";
import { abridge } from "../../diagnostics/wording.ts";
import { deferredSpace, literal, object, spaceOf, tuple, UNKNOWN } from "../../spaces/build.ts";
import { soleLiteral, type Space } from "../../spaces/space.ts";
import type { Context } from "../types/context.ts";
import { spaceOfValue } from "../types/space.ts";
import { keyOf, literalOf, skipParentheses, spanOf, unwrap } from "../syntax/nodes.ts";

export function codeOf(expression: ts.Node): Code {
  const node = skipParentheses(expression);
  const isSequence = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken;
  return { ...spanOf(node), binding: isSequence ? "sequence" : isPrimary(node) ? "primary" : "argument" };
}

/** It can be called, indexed or start a statement as it stands. */
function isPrimary(node: ts.Node): boolean {
  if (ts.isCallExpression(node) || ts.isAccessExpression(node)) {
    // A macro may become something that is not.
    const mayBeMacro = ts.isCallExpression(node) && node.typeArguments !== undefined;
    return !mayBeMacro && !ts.isOptionalChain(node) && isPrimary(node.expression);
  }
  return (
    ts.isIdentifier(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isStringLiteral(node) ||
    node.kind === ts.SyntaxKind.ThisKeyword
  );
}

export function valueOf(context: Context, node: ts.Node): Value {
  return { code: codeOf(node), text: abridge(node.getText()), space: sampleOf(context, node) };
}

/** What an expression's value is: by its syntax where that shows it, whatever it is cast to, and otherwise by its type. */
export function sampleOf(context: Context, expression: ts.Node): Space {
  const node = unwrap(expression);
  const constant = literalOf(node);
  if (constant) return spaceOf(literal(constant.value));
  const defer = (inner: ts.Node): Space => deferredSpace(() => sampleOf(context, inner));
  if (ts.isArrayLiteralExpression(node)) {
    const spreadAt = node.elements.findIndex((element) => ts.isSpreadElement(element));
    return spaceOf(
      spreadAt < 0 ? tuple(node.elements.map(defer)) : tuple(node.elements.slice(0, spreadAt).map(defer), UNKNOWN),
    );
  }
  if (!ts.isObjectLiteralExpression(node)) return spaceOfValue(context, expression);

  const fields = new Map<string, Space>();
  let hasOtherFields = false;
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      hasOtherFields = true;
      const { members } = sampleOf(context, property.expression);
      const objects = members.filter((member) => member.kind === "object");
      if (members.some(({ kind }) => kind === "opaque")) fields.clear();
      for (const { name, space, isOptional } of objects.flatMap((member) => [...member.fields.values()])) {
        fields.set(name, members.length === 1 && !isOptional ? space : UNKNOWN);
      }
      continue;
    }
    const key = propertyKey(context, property.name);
    if (key === undefined) hasOtherFields = true;
    else
      fields.set(
        key,
        ts.isPropertyAssignment(property)
          ? defer(property.initializer)
          : ts.isShorthandPropertyAssignment(property)
            ? defer(property.name)
            : UNKNOWN,
      );
  }
  return spaceOf(object(fields, hasOtherFields));
}

/** The key that a property name stands for, asking the checker about a computed one. */
export function propertyKey(context: Context, name: ts.Node): string | undefined {
  const key = keyOf(name);
  if (key !== undefined || !ts.isComputedPropertyName(name)) return key;
  const value = soleLiteral(spaceOfValue(context, name.expression));
  return value && String(value.value);
}

/** A line break in the file's style, and the indentation of the line that holds `offset`. */
export function lineStartAt(text: string, offset: number): string {
  const start = text.lastIndexOf("\n", offset - 1) + 1;
  const isCrlf = text[(start > 0 ? start : text.indexOf("\n") + 1) - 2] === "\r";
  return (isCrlf ? "\r\n" : "\n") + /^[ \t]*/.exec(text.slice(start, offset))![0];
}

export function isFirstOnLine(node: ts.Node): boolean {
  return node.getSourceFile().text.slice(node.pos, node.getStart()).includes("\n");
}

/** The end of the line at `offset`, if only a comment is in between. */
export function pastTrailingComment(text: string, offset: number): number {
  const rest = /[ \t]*(?:\/\/.*|\/\*.*?\*\/[ \t]*)?(?=\r?\n)/y;
  rest.lastIndex = offset;
  return rest.test(text) ? rest.lastIndex : offset;
}

export function slotOf({ file: { text } }: Context, items: ts.NodeArray<ts.Node>): Slot {
  const last = items.at(-1);
  if (!last) return emptySlot(text, items.pos);
  if (!isFirstOnLine(last)) return { offset: last.end, isEmpty: false };
  const lines = {
    offset: pastTrailingComment(text, items.end),
    hasComma: items.end > last.end,
    lineStart: lineStartAt(text, last.getStart()),
  };
  return { offset: last.end, isEmpty: false, lines };
}

/** Arms get a line each. Entries do if the brackets are on two lines already. */
function emptySlot(text: string, offset: number): Slot {
  const isShut = /^[ \t]*[\]})]/.test(text.slice(offset, offset + 200));
  if (isShut && text[offset - 1] !== "{") return { offset, isEmpty: true };
  const outer = lineStartAt(text, offset);
  const lines = { offset: pastTrailingComment(text, offset), hasComma: true, lineStart: outer + indentStep(text) };
  return { offset, isEmpty: true, lines: { ...lines, end: isShut ? outer : "" } };
}

export function indentStep(text: string): string {
  return /^[ \t]+(?=[^\s*])/m.exec(text)?.[0] ?? "  ";
}

/** Whether the node starts a statement that the one before, lacking a semicolon, could run on into. */
export function mayRunOn(node: ts.Node): boolean {
  let statement = node;
  while (!ts.isSourceFile(statement.parent) && !ts.isStatement(statement) && statement.parent.pos === statement.pos)
    statement = statement.parent;
  const siblings = (statement.parent as Partial<ts.Block>).statements;
  return (
    Boolean(siblings) &&
    ts.isStatement(statement) &&
    siblings![0] !== statement &&
    statement.getSourceFile().text[statement.pos - 1] !== ";"
  );
}
