// Fetching a large file's tree costs more than all the questions about it. A plain `switch` is lowered from its outline,
// with types asked for by position; the tree is fetched only if a fix, or the order of its variants, needs it.
import * as ts from "typescript/ast";
import { type Type, TypeFlags } from "typescript/sync";
import type { Switch } from "../../ast/sites.ts";
import { abridge } from "../../diagnostics/wording.ts";
import { lazy } from "../../lazy.ts";
import { literal, spaceOf } from "../../spaces/build.ts";
import type { View } from "../../checker/view.ts";
import type { Context } from "../types/context.ts";
import { lowerSpace, spaceOfSubject } from "../types/space.ts";
import { nodeAt } from "../syntax/nodes.ts";
import type { SwitchOutline } from "../syntax/switch-outline.ts";
import { styleAt } from "./style.ts";
import { asksNoDefault, caseSlotOf, fallbackOf, operandOf, typeofResults, withNewcomers } from "./switches.ts";

function positionsOf(outlines: readonly SwitchOutline[]): number[] {
  return outlines.flatMap(({ name, namedLabels }) => [name.start, ...namedLabels]);
}

/** The first step of the generator is the request that `lowerPlainSwitches` will make. */
export function askAboutSwitches(
  { checker, connection }: View,
  file: string,
  outlines: readonly SwitchOutline[],
): void {
  const { value } = checker.getTypeAtPosition.gen(file, positionsOf(outlines)).next();
  const { method, params } = value as { method: string; params: unknown };
  connection.process.askAhead(method, params);
}

export function lowerPlainSwitches(context: Context, outlines: readonly SwitchOutline[]): Switch[] {
  const positions = positionsOf(outlines);
  const answers = context.checker.getTypeAtPosition(context.source.fileName, positions);
  const types = new Map(positions.map((position, index) => [position, answers[index] ?? context.checker.getAnyType()]));
  return outlines
    .filter((outline) => isCode(context, outline, types.get(outline.name.start)!))
    .map((outline) => lowerOutline(context, outline, types));
}

/** Inside a template, the checker gives the type of that text, and knows no name. */
function isCode(context: Context, { name, span }: SwitchOutline, type: Type): boolean {
  const { fileName, text } = context.source;
  if (!(type.flags & (TypeFlags.StringLike | TypeFlags.Any)) || !text.includes("`")) return true;
  const symbol = context.checker.getSymbolAtPosition(fileName, name.start);
  return symbol?.name === text.slice(name.start, name.end) || ts.isSwitchStatement(nodeAt(context.file, span.start));
}

function lowerOutline(context: Context, outline: SwitchOutline, types: ReadonlyMap<number, Type>): Switch {
  const { checker } = context;
  const { fileName, text } = context.source;
  const { span, subject, name, owner } = outline;
  const statement = lazy(() => nodeAt(context.file, span.start) as ts.SwitchStatement);
  const space = spaceOfSubject(context, types.get(name.start)!, {
    node: () => operandOf(statement()),
    member:
      owner === undefined
        ? undefined
        : {
            name: text.slice(name.start, name.end),
            ownerType: () => checker.getTypeAtPosition(fileName, owner),
            ownerSymbol: () => checker.getSymbolAtPosition(fileName, owner),
          },
  });
  const site: Switch = {
    subject,
    subjectText: abridge(text.slice(subject.start, subject.end)),
    space: outline.isTypeof ? typeofResults(space) : space,
    cases: [
      ...outline.literalLabels.map((value) => spaceOf(literal(value))),
      ...outline.namedLabels.map((label) => lowerSpace(context, types.get(label)!)),
    ],
    fallback: outline.hasDefault ? { asserts: () => fallbackOf(context, statement())!.asserts() } : undefined,
    hasNoDefaultComment: asksNoDefault(context, outline.lastComment),
    slot: () => caseSlotOf(text, statement()),
    style: styleAt(context, span, statement),
  };
  return withNewcomers(context, site, space, statement);
}
