// Finds what would break in a file if an open type grew: the errors that the grown program has and the real one lacks.
import * as ts from "typescript/ast";
import { type Diagnostic, type Program, type Type, TypeFlags } from "typescript/sync";
import type { OpenTypeUse } from "../../ast/sites.ts";
import { type Insertion, movedBy } from "../../checker/overlay.ts";
import type { Span } from "../../files/source.ts";
import { remember } from "../../lazy.ts";
import { enclosingFunction, isPlainAssignment, nodeAt, outermost, spanOf, walk } from "../syntax/nodes.ts";
import { referenceKey } from "../syntax/references.ts";
import type { Context } from "../types/context.ts";
import type { Growth } from "./additions.ts";
import { grownProgram } from "./open-types.ts";

/** Places whose own rules report what growth does to them. */
export interface Reported {
  /** The subjects of the switches that lack a fallback. */
  readonly switches: readonly Span[];
  checksItsArguments(call: ts.CallExpression): boolean;
}

const NO_SUCH_KEY = new Set([2493, 2536, 2537, 2538, 7015, 7053]);
const NO_SUCH_FIELD = new Set([2339, 2551]);
const LACKS_FIELD = new Set([2739, 2740, 2741]);
const MISFITS = new Set([1360, 2322, 2345, ...LACKS_FIELD]);
const NOT_ASSIGNABLE = new Set([...MISFITS, 2344, 2769]);
/** Each fresh name and number ends in a long run of digits. */
const FRESH_NAME = /^Property '\S*\d{6}/;
const LACKS_NEWCOMER = /^Property '\S*\d{6}|\d{6}[^']*$/;

/** `errors` are those of the file once all of `growths` are made. */
export function findBreaks(
  context: Context,
  growths: readonly Growth[],
  errors: readonly Diagnostic[],
  reported: Reported,
): OpenTypeUse[] {
  if (errors.length === 0) return [];
  const errorsIn = (program: Program): readonly Diagnostic[] => program.getSemanticDiagnostics(context.source.fileName);
  const known = new Map<string, readonly Diagnostic[]>();
  const errorsAt = (some: readonly Growth[], span: Span, others: readonly Insertion[] = []): Diagnostic[] =>
    remember(known, `${some.map(({ id }) => id).join()} ${others.length}`, () =>
      errorsIn(some.length > 0 ? grownProgram(context, some, others) : context.view.program),
    ).filter(isAt(span));
  const fallbacks = reported.switches.map((subject) => fallbackFor(context, subject));

  return errors.flatMap((error): OpenTypeUse[] => {
    const span = { start: error.pos, end: error.end };
    const before = errorsAt([], span);
    // An error's code and text may change with the types, so it is new only if its place has more errors than it had.
    const has = (some: readonly Growth[], place = span, others?: readonly Insertion[]): boolean =>
      errorsAt(some, place, others).length > before.length;
    const isNew = errors.filter(isAt(span)).length > before.length;
    if (!isNew || before.some(({ code }) => code === error.code)) return [];
    const marked = nodeSpanning(context, span);
    const form = formOf(error);
    const node = form === "look-up" ? marked : valueFor(marked);
    if (isOfMacro(node, error, reported)) return [];
    const followsFromSwitch =
      fallbacks.length > 0 && form !== "never-assertion" && !has(growths, movedBy(fallbacks, span), fallbacks);
    if (followsFromSwitch) return [];

    const cause = firstToBreak(growths, has);
    const { tag, gains, optional } = growths[cause]!;
    // What an optional field would not break fails for want of the field. All else depends on the list of fields.
    const isCreation = optional && !has([...growths.slice(0, cause), optional]);
    const kind = isCreation ? creationAt(node) : form;
    const places = kind === "never-assertion" ? [node, ...laterAssertions(context, node)] : [node];
    return places.map((place) => ({ kind, span: spanOf(place), tag, gains }));
  });
}

function isAt({ start, end }: Span): (error: Diagnostic) => boolean {
  return (error) => error.pos === start && error.end === end;
}

/** A failed assertion that does not return keeps the newcomer from later ones, which would break once it is mended. */
function laterAssertions({ checker, file }: Context, asserted: ts.Node): ts.Node[] {
  const key = referenceKey(asserted);
  const isNever = (type: Type | undefined): boolean => Boolean(type && type.flags & TypeFlags.Never);
  const found: ts.Node[] = [];
  walk(enclosingFunction(asserted) ?? file, (node) => {
    if (key === undefined || node.end <= asserted.end || ts.isFunctionLikeDeclaration(node)) return false;
    const isSame = ts.isExpression(node) && referenceKey(node) === key && !ts.isAssertionExpression(node.parent);
    if (!isSame) return true;
    const isAsserted = isNever(checker.getContextualType(node)) && isNever(checker.getTypeAtLocation(node));
    if (isAsserted && checker.getSymbolAtLocation(node) === checker.getSymbolAtLocation(asserted)) found.push(node);
    return false;
  });
  return found;
}

/** The index of the growth that, added to those before it, first makes `breaks` true. All of them together do. */
function firstToBreak(growths: readonly Growth[], breaks: (some: readonly Growth[]) => boolean): number {
  let low = 0;
  for (let high = growths.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (breaks(growths.slice(0, middle + 1))) high = middle;
    else low = middle + 1;
  }
  return low;
}

function fallbackFor({ file }: Context, subject: Span): Insertion {
  const { caseBlock } = ts.findAncestor(nodeAt(file, subject.start), ts.isSwitchStatement)!;
  return { source: file, offset: caseBlock.clauses.pos, text: "default: throw 0;" };
}

/** What becomes of a macro's result is not the macro's to check. */
function isOfMacro(node: ts.Node, { code }: Diagnostic, { checksItsArguments }: Reported): boolean {
  const isOfCall = ts.isCallExpression(node) && checksItsArguments(node) && !MISFITS.has(code);
  const call = isOfCall ? node : outermost(node).parent;
  return ts.isCallExpression(call) && checksItsArguments(call);
}

function nodeSpanning({ file }: Context, { start, end }: Span): ts.Node {
  return ts.findAncestor(nodeAt(file, start), (node) => node.end >= end)!;
}

/** TypeScript marks the name or keyword that receives a value. The value is what has to change. */
function valueFor(node: ts.Node): ts.Node {
  const { parent } = node;
  if (ts.isReturnStatement(node) || ts.isSatisfiesExpression(node) || ts.isAssertionExpression(node))
    return node.expression ?? node;
  if (ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent))
    return (parent.name === node && parent.initializer) || node;
  if (isPlainAssignment(parent) && parent.left === node) return parent.right;
  if (!ts.isClassLikeDeclaration(parent) || parent.name !== node) return node;
  const implemented = parent.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ImplementsKeyword)?.types;
  return implemented?.length === 1 ? implemented[0]! : node;
}

function creationAt(node: ts.Node): OpenTypeUse["kind"] {
  if (ts.isObjectLiteralExpression(node)) return "object-literal";
  return ts.isClassLikeDeclaration(node.parent) || ts.isHeritageClause(node.parent) ? "implements" : "creation";
}

function formOf(error: Diagnostic): OpenTypeUse["kind"] {
  const flatten = (part: Diagnostic): Diagnostic[] => [part, ...(part.messageChain ?? []).flatMap(flatten)];
  const parts = flatten(error);
  if (parts.some(({ text }) => text.includes("'NonExhaustiveError<"))) return "match";
  if (NO_SUCH_KEY.has(error.code)) return "look-up";
  if (NO_SUCH_FIELD.has(error.code)) return FRESH_NAME.test(error.text) ? "look-up" : "field-access";
  if (/ (?:type|constraint) '(?:never|undefined)'\.$/.test(error.text)) return "never-assertion";
  if (parts.some(({ code, text }) => LACKS_FIELD.has(code) && LACKS_NEWCOMER.test(text))) return "table";
  return NOT_ASSIGNABLE.has(error.code) ? "narrower-type" : "other";
}
