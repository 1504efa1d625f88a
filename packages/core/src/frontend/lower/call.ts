// What all macro calls share: their place, their arguments, and the errors for a wrong shape.
import * as ts from "typescript/ast";
import type { Call } from "../../ast/macros.ts";
import { Refusal } from "../../diagnostics/diagnostic.ts";
import { abridge } from "../../diagnostics/wording.ts";
import type { Space } from "../../spaces/space.ts";
import type { Context } from "../types/context.ts";
import { spaceOfTypeNode } from "../types/space.ts";
import { outermost, spanOf, unwrap } from "../syntax/nodes.ts";
import { lineStartAt } from "./code.ts";
import { styleAt } from "./style.ts";
import type { MacroName, MacroUses } from "./imports.ts";

export { rewriteOf } from "./placement.ts";

export interface MacroSite {
  readonly context: Context;
  readonly uses: MacroUses;
  readonly node: ts.CallExpression;
  readonly name: MacroName;
  readonly call: Call;
}

export function siteOf(context: Context, uses: MacroUses, node: ts.CallExpression): MacroSite {
  const { text } = context.file;
  const span = spanOf(node);
  const head = {
    start: span.start,
    end: node.typeArguments ? text.lastIndexOf(">", node.arguments.pos) + 1 : node.expression.end,
  };
  const { parent } = outermost(node);
  const call: Call = {
    span,
    head,
    title: abridge(text.slice(head.start, head.end)),
    statement: ts.isExpressionStatement(parent) ? spanOf(parent) : undefined,
    lineStart: lineStartAt(text, span.start),
    style: styleAt(context, span, () => node),
  };
  return { context, uses, node, name: uses.calls.get(node)!, call };
}

export function refuse(node: ts.Node, message: string, help: string): never {
  throw new Refusal({ code: "invalid-macro", span: spanOf(node), message, help });
}

export function argumentsOf({ node, name }: MacroSite, least: number, most: number, usage: string): ts.Node[] {
  const values = [...node.arguments];
  const spread = values.find((value) => ts.isSpreadElement(value));
  if (spread) refuse(spread, `\`${name}\` cannot see into a spread`, `write the arguments out: \`${usage}\``);
  if (values.length < least) refuse(node, `\`${name}\` lacks an argument`, `call it as \`${usage}\``);
  if (values.length > most) refuse(values[most]!, `\`${name}\` has an argument too many`, `call it as \`${usage}\``);
  return values;
}

export function subjectOf({ context, node, name }: MacroSite, usage: string): Space {
  const type = node.typeArguments?.[0];
  if (type) return spaceOfTypeNode(context, type);
  const cause = /\.[cm]?jsx?$/.test(context.file.fileName)
    ? "macros need a TypeScript file"
    : "if it is there, another plugin removed it, so put everycase first";
  return refuse(node.expression, `\`${name}\` needs a type argument`, `name the type, as in \`${usage}\`; ${cause}`);
}

export function arrayLiteralOf(value: ts.Node, what: string): ts.ArrayLiteralExpression {
  const node = unwrap(value);
  if (!ts.isArrayLiteralExpression(node))
    refuse(value, `${what} must be an array literal`, "write it in place, so that its entries can be checked");
  const hidden = node.elements.find((element) => ts.isSpreadElement(element) || ts.isOmittedExpression(element));
  if (hidden)
    refuse(
      ts.isSpreadElement(hidden) ? hidden : node,
      `${what} cannot hold a spread or a hole`,
      "write each entry out, so that it can be checked",
    );
  return node;
}

export function objectLiteralOf(value: ts.Node, what: string): ts.ObjectLiteralExpression {
  const node = unwrap(value);
  if (!ts.isObjectLiteralExpression(node))
    refuse(value, `${what} must be an object literal`, "write it in place, so that its keys can be checked");
  const hidden = node.properties.find(
    (property) => ts.isSpreadAssignment(property) || ts.isAccessorDeclaration(property),
  );
  if (hidden)
    refuse(
      hidden,
      `${what} cannot hold a ${ts.isSpreadAssignment(hidden) ? "spread" : "getter or setter"}`,
      "write each one out as `key: value`, so that it can be checked",
    );
  return node;
}
