import * as ts from "typescript/ast";
import { type Type, TypeFlags } from "typescript/sync";
import type { CaseSlot, Switch } from "../../ast/sites.ts";
import { abridge } from "../../diagnostics/wording.ts";
import type { Span } from "../../files/source.ts";
import { lazy } from "../../lazy.ts";
import { literal, spaceOf, unionOf } from "../../spaces/build.ts";
import { isUnresolved, type Space, typeofVariant } from "../../spaces/space.ts";
import type { Context } from "../types/context.ts";
import { gainsKind, narrowsNewcomerAway } from "../growth/arrivals.ts";
import { isPinned } from "../growth/pinned.ts";
import { FUTURE, lowerSpace, spaceOfValue } from "../types/space.ts";
import { commentsBetween } from "../syntax/comments.ts";
import { leaves } from "../syntax/exits.ts";
import { findByText, literalOf, skipParentheses, someNode, spanOf } from "../syntax/nodes.ts";
import { SWITCH } from "../syntax/switch-outline.ts";
import { indentStep, isFirstOnLine, lineStartAt, pastTrailingComment } from "./code.ts";
import { styleAt } from "./style.ts";

const TYPEOF_RESULTS = ["string", "number", "bigint", "boolean", "symbol", "undefined", "object", "function"];

export function lowerSwitches(context: Context): Switch[] {
  // `switch (true)` is a chain of conditions, not a choice among variants.
  const statements = findByText(context.file, SWITCH, ts.isSwitchStatement).filter(
    ({ expression }) => typeof literalOf(skipParentheses(expression))?.value !== "boolean",
  );
  const questions = statements.flatMap((statement) => [
    operandOf(statement),
    ...labelsOf(statement).filter((label) => !literalOf(label)),
  ]);
  const answers = questions.length > 0 ? context.checker.getTypeAtLocation(questions) : [];
  const types = new Map(questions.map((node, index) => [node, answers[index]!]));
  return statements.map((statement) => lowerSwitch(context, statement, types));
}

export function operandOf({ expression }: ts.SwitchStatement): ts.Node {
  const subject = skipParentheses(expression);
  return ts.isTypeOfExpression(subject) ? subject.expression : expression;
}

function labelsOf({ caseBlock }: ts.SwitchStatement): ts.Node[] {
  return [...caseBlock.clauses].flatMap((clause) => (ts.isCaseClause(clause) ? [clause.expression] : []));
}

function lowerSwitch(context: Context, statement: ts.SwitchStatement, types: ReadonlyMap<ts.Node, Type>): Switch {
  const { expression, caseBlock } = statement;
  const { text } = context.file;
  const operand = operandOf(statement);
  const space = spaceOfValue(context, operand, types.get(operand));
  const site: Switch = {
    subject: spanOf(expression),
    subjectText: abridge(expression.getText()),
    space: operand === expression ? space : typeofResults(space),
    cases: labelsOf(statement).map((label) => {
      const constant = literalOf(label);
      return constant ? spaceOf(literal(constant.value)) : lowerSpace(context, types.get(label)!);
    }),
    fallback: fallbackOf(context, statement),
    hasNoDefaultComment: asksNoDefault(context, commentsBetween(text, caseBlock.clauses.end, caseBlock.end).at(-1)),
    slot: () => caseSlotOf(text, statement),
    style: styleAt(context, spanOf(statement), () => statement),
  };
  return withNewcomers(context, site, space, () => statement);
}

/**
 * Makes the subject of a switch with no fallback open or closed, as a new variant of its `operand` can get there or not.
 * Only a switch on a tagged type costs a tree or a question.
 */
export function withNewcomers(
  context: Context,
  site: Switch,
  operand: Space,
  statement: () => ts.SwitchStatement,
): Switch {
  const space = lazy((): Space => {
    const open = site.fallback ? undefined : operand.open;
    if (!open || open === "marker") return site.space;
    const node = operandOf(statement());
    if (node !== statement().expression) {
      const isOpen = site.cases.length < TYPEOF_RESULTS.length && gainsKind(context, node);
      return isOpen ? { ...unionOf([...site.space.members, FUTURE]), open } : site.space;
    }
    if (!isPinned(context, statement()) || !narrowsNewcomerAway(context, node)) return operand;
    return { ...unionOf(operand.variants.filter((variant) => variant !== FUTURE)), exhaustive: operand.exhaustive };
  });
  return {
    ...site,
    get space() {
      return space();
    },
  };
}

export function fallbackOf(context: Context, { caseBlock }: ts.SwitchStatement): Switch["fallback"] {
  const clauses = [...caseBlock.clauses];
  const index = clauses.findIndex((clause) => ts.isDefaultClause(clause));
  return index < 0
    ? undefined
    : {
        asserts: () =>
          asserts(
            context,
            clauses.slice(index).find(({ statements }) => statements.length > 0),
          ),
      };
}

export function asksNoDefault({ source, settings }: Context, lastComment: Span | undefined): boolean {
  const comment = lastComment && source.text.slice(lastComment.start, lastComment.end);
  return comment !== undefined && settings.noDefaultComment.test(comment.replace(/^\/[/*]|\*\/$/g, "").trim());
}

/** The checker types every `typeof` as all eight results; the operand's type says which can occur. */
export function typeofResults(operand: Space): Space {
  const { members } = operand;
  if (members.some(isUnresolved)) return operand;
  const possible = members.flatMap((member) => {
    const result = typeofVariant(member);
    if (result !== undefined) return [result];
    if (member.kind === "future") return [];
    return member.kind === "object" && member.spelling === "object" ? ["object", "function"] : TYPEOF_RESULTS;
  });
  return unionOf(TYPEOF_RESULTS.filter((result) => possible.includes(result)).map(literal));
}

function asserts({ checker }: Context, clause: ts.Node | undefined): boolean {
  const isNever = (type: Type | undefined): boolean => Boolean(type && type.flags & TypeFlags.Never);
  const isAssertion = (node: ts.Node): boolean =>
    ts.isThrowStatement(node) ||
    node.kind === ts.SyntaxKind.NeverKeyword ||
    (ts.isCallExpression(node) &&
      (isNever(checker.getTypeAtLocation(node)) ||
        node.arguments.some((argument) => isNever(checker.getContextualType(argument)))));
  return clause !== undefined && someNode(clause, isAssertion);
}

export function caseSlotOf(text: string, statement: ts.SwitchStatement): CaseSlot {
  const { clauses } = statement.caseBlock;
  const [first] = clauses;
  const outer = lineStartAt(text, statement.getStart());
  const step = indentStep(text);
  const isOneLine = first !== undefined && !isFirstOnLine(first);
  const caseStart = isOneLine ? " " : first ? lineStartAt(text, first.getStart()) : outer + step;
  const body = [...clauses].find(({ statements }) => statements.length > 0)?.statements[0];
  const bodyStart = !body
    ? isOneLine
      ? " "
      : caseStart + step
    : isFirstOnLine(body)
      ? lineStartAt(text, body.getStart())
      : ts.isBlock(body) && !isOneLine
        ? caseStart + step
        : " ";
  const after = [...clauses].findLast(({ statements }) => leaves(statements.at(-1)));
  // On one line, a last statement without its semicolon would swallow what follows it.
  const isSafe = after && (!isOneLine || /[;}]/.test(text[after.end - 1]!));
  return {
    offset: pastTrailingComment(text, isSafe ? after.end : clauses.pos),
    caseStart,
    bodyStart,
    end: first || text.slice(clauses.pos, statement.end).includes("\n") ? "" : outer,
    semicolon: isOneLine || /;\s*$/m.test(text) ? ";" : "",
  };
}
