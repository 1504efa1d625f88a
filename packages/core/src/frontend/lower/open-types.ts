// Finds code that depends on another package's open type staying as it is.
import * as ts from "typescript/ast";
import { TypeFlags } from "typescript/sync";
import type { OpenTypeUse } from "../../ast/sites.ts";
import { Lanes } from "../../checker/lanes.ts";
import type { Span } from "../../files/source.ts";
import { remember } from "../../lazy.ts";
import { variantsOf } from "../../spaces/samples.ts";
import type { ObjectVariant } from "../../spaces/space.ts";
import { readExpectedType } from "../declarations/calls.ts";
import { readCheckerType } from "../declarations/checker-types.ts";
import type { Growth } from "../growth/additions.ts";
import { findBreaks } from "../growth/breaks.ts";
import { FRESH_PREFIX } from "../growth/insertions.ts";
import { grownProgram, growthsFor, insertionsOf, type OpenTypes, openTypesOf } from "../growth/open-types.ts";
import { ReadAhead } from "../growth/read-ahead.ts";
import { isConstAssertion, spanOf, walk } from "../syntax/nodes.ts";
import type { Context } from "../types/context.ts";
import { lowerSpace } from "../types/space.ts";
import { sampleOf } from "./code.ts";
import type { MacroUses } from "./imports.ts";

/** A bracket before an `as`, or after a `<Type>` or a JSDoc type. Without one, the tree is not needed. */
const MAY_CAST_LITERAL =
  /[})\]][ \t!]*(?:\/\*.*\*\/[ \t]*)?as\s+(?!const\s*[;,])|\bconst\s+as\s|(?:[=(,:?[>]|\breturn)\s*<[^;=]+>\s*[{[(]|\}\s*\*\/\s*\(/;

/** `unguarded` are the subjects of the switches that `missing-fallback` reports. */
export function findOpenTypeUses(
  context: Context,
  macros: MacroUses["calls"],
  unguarded: readonly Span[],
): OpenTypeUse[] {
  const { fileName, text } = context.source;
  const open = openTypesOf(context);
  if (!open.reach.includes(fileName)) return [];
  const growths = growthsFor(context);
  if (growths.length === 0) return [];
  const isClean = growths === open.growths() && !readAheadOf(context, open).mayHaveErrors(fileName);
  const errors = isClean ? [] : grownProgram(context, growths).getSemanticDiagnostics(fileName);

  const checksItsArguments = (call: ts.CallExpression): boolean =>
    macros.has(call) && macros.get(call) !== "exhaustiveValue" && macros.get(call) !== "update";
  const casts = growths.some(({ gains }) => gains === "field") && MAY_CAST_LITERAL.test(text);
  const uses = [
    ...(casts ? castLiterals(context.file).flatMap((node) => creationByCast(context, growths, node)) : []),
    ...findBreaks(context, growths, errors, { switches: unguarded, checksItsArguments }),
  ];
  const distinct = [...new Map(uses.map((use) => [`${use.span.start} ${use.span.end}`, use])).values()];
  return distinct.filter((use) => !distinct.some((inner) => isEchoOf(use, inner)));
}

/** An error of no known form around another of the same cause, such as the use of what a failed look-up gave. */
function isEchoOf(outer: OpenTypeUse, inner: OpenTypeUse): boolean {
  const isAround = outer !== inner && outer.span.start <= inner.span.start && inner.span.end <= outer.span.end;
  return isAround && (outer.kind === "other" || outer.kind === "creation") && outer.tag.typeName === inner.tag.typeName;
}

const readAheads = new WeakMap<OpenTypes, ReadAhead>();

function readAheadOf({ view, source }: Context, open: OpenTypes): ReadAhead {
  const isAskedAbout = (file: string): boolean => !/\.(?:d\.[cm]?ts|json)$/.test(file) && open.reach.includes(file);
  // No result depends on this list, so it need not come from `packageFiles`.
  const files = (): string[] => view.layout.filesOfPackage(view.packageOf(source.fileName)).filter(isAskedAbout);
  return remember(readAheads, open, () => new ReadAhead(new Lanes(view, insertionsOf(open.growths())), files));
}

/** A cast hides a missing field from the checker, so no error would show these. */
function castLiterals(file: ts.SourceFile): ts.ObjectLiteralExpression[] {
  const isCast = ({ parent }: ts.Node): boolean => {
    if (ts.isAssertionExpression(parent) && !isConstAssertion(parent)) return true;
    const passesOn = ts.isExpression(parent) || ts.isPropertyAssignment(parent);
    return passesOn && !ts.isCallExpression(parent) && !ts.isNewExpression(parent) && isCast(parent);
  };
  const literals: ts.ObjectLiteralExpression[] = [];
  walk(file, (node) => {
    if (ts.isObjectLiteralExpression(node) && isCast(node)) literals.push(node);
    return !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node);
  });
  return literals;
}

function creationByCast(context: Context, growths: readonly Growth[], node: ts.ObjectLiteralExpression): OpenTypeUse[] {
  const { checker, reader } = context;
  const expected = checker.getContextualType(node);
  if (!expected) return [];
  const space = lowerSpace(context, expected, () => [
    ...readExpectedType(reader, node),
    ...readCheckerType(reader, expected),
  ]);
  const objects = space.members.filter((member) => member.kind === "object");
  if (!objects.some(({ open }) => open)) return [];
  const targets = objects.length === 1 ? objects : variantsOf(sampleOf(context, node).members[0]!, space);
  const tags = targets.map((target) => (target as ObjectVariant).open);
  const [tag] = tags;
  if (!tag || !tags.every(Boolean)) return [];

  // A copy gains the new field with its original.
  const grown = grownProgram(context, growths).getProject().checker.getTypeAtLocation(node);
  const isCopy = grown.flags & TypeFlags.Any || grown.getProperties().some(({ name }) => name.startsWith(FRESH_PREFIX));
  return isCopy ? [] : [{ kind: "object-literal", span: spanOf(node), tag, gains: "field" }];
}
