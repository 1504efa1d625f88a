import * as ts from "typescript/ast";
import type { Patch, PatchField, Update, WithDefaults } from "../../ast/macros.ts";
import { isNullish, mayBeUndefined } from "../../spaces/space.ts";
import type { Context } from "../types/context.ts";
import { spaceOfTypeNode, spaceOfValue } from "../types/space.ts";
import { keyOf, literalOf, skipParentheses, spanOf, unwrap } from "../syntax/nodes.ts";
import { argumentsOf, type MacroSite, subjectOf } from "./call.ts";
import { codeOf, propertyKey, sampleOf, valueOf } from "./code.ts";

export function lowerWithDefaults(site: MacroSite): WithDefaults {
  const usage = 'withDefaults<Pet>({ name: "Rex" })';
  const space = subjectOf(site, usage);
  const [given] = argumentsOf(site, 0, 1, usage);
  return { ...site.call, kind: "with-defaults", space, given: given && patchOf(site.context, given) };
}

export function lowerUpdate(site: MacroSite): Update {
  const { context, node } = site;
  const [base, patch] = argumentsOf(site, 2, 2, "update(base, { field: value })");
  const own = spaceOfValue(context, base!);
  const named = node.typeArguments?.[0] && spaceOfTypeNode(context, node.typeArguments[0]);
  // Naming an interface does not stop the value from being an instance.
  const isInstance = own.members.some((member) => member.kind === "object" && member.form !== "plain");
  const space = named && !isInstance && named.members.every(({ kind }) => kind !== "opaque") ? named : own;
  const isNew = (value: ts.Node): boolean =>
    ts.isNewExpression(value) ||
    (ts.isCallExpression(value) &&
      site.uses.calls.get(value) === "update" &&
      value.arguments[0] !== undefined &&
      isNew(unwrap(value.arguments[0])));
  return {
    ...site.call,
    kind: "update",
    base: { ...valueOf(context, base!), space, isNew: isNew(unwrap(base!)) },
    patch: patchOf(context, patch!),
  };
}

function patchOf(context: Context, argument: ts.Node): Patch {
  const node = unwrap(argument);
  const fields = new Map<string, PatchField>();
  let isOpaque = false;

  const addTyped = (source: ts.Node): void => {
    const { members } = spaceOfValue(context, source);
    const objects = members.filter((member) => member.kind === "object");
    isOpaque ||= members.some((member) =>
      member.kind === "object" ? member.hasOtherFields : member.kind === "opaque" && !isNullish(member),
    );
    for (const name of new Set(objects.flatMap((object) => [...object.fields.keys()]))) {
      const declared = objects.flatMap((object) => object.fields.get(name) ?? []);
      if (declared.some(({ role }) => role === "private")) continue;
      const mayBeAbsent = declared.length < members.filter(({ kind }) => kind !== "future").length;
      const isUndefinable =
        declared.some(({ space }) => mayBeUndefined(space)) ||
        (mayBeAbsent && (fields.get(name)?.isUndefinable ?? true));
      // As in TypeScript, an optional field of a later spread is taken not to undo an earlier value.
      const isBacked = fields.get(name)?.isUndefinable === false && declared.every(({ isOptional }) => isOptional);
      fields.set(name, {
        span: spanOf(source),
        isWritten: false,
        isUndefinable: isUndefinable && !isBacked,
        isDoubtful: true,
      });
    }
  };

  if (!ts.isObjectLiteralExpression(node)) addTyped(argument);
  const properties = ts.isObjectLiteralExpression(node) ? [...node.properties] : [];
  for (const property of properties) {
    if (ts.isSpreadAssignment(property)) {
      addTyped(property.expression);
      continue;
    }
    const name = propertyKey(context, property.name);
    const value = ts.isPropertyAssignment(property)
      ? property.initializer
      : ts.isShorthandPropertyAssignment(property)
        ? property.name
        : undefined;
    if (name === undefined) isOpaque = true;
    else fields.set(name, { span: spanOf(property.name), isWritten: true, ...describe(context, value) });
  }
  const isPlainPair = (property: ts.Node): boolean =>
    (ts.isPropertyAssignment(property) || ts.isShorthandPropertyAssignment(property)) &&
    keyOf(property.name) !== undefined;
  const isPlain =
    ts.isObjectLiteralExpression(node) && properties.every(isPlainPair) && fields.size === properties.length;
  return { ...valueOf(context, argument), fields, isPlain, isOpaque };
}

function describe(context: Context, value: ts.Node | undefined): Omit<PatchField, "span" | "isWritten"> {
  if (!value) return { isUndefinable: false, isDoubtful: true };
  const bare = skipParentheses(value);
  const inner = unwrap(value);
  const code = { ...codeOf(value), identifier: ts.isIdentifier(bare) ? bare.text : undefined };
  const isEvident =
    literalOf(inner) ||
    ts.isObjectLiteralExpression(inner) ||
    ts.isArrayLiteralExpression(inner) ||
    ts.isFunctionLikeDeclaration(inner) ||
    ts.isTemplateExpression(inner) ||
    ts.isNewExpression(inner);
  if (isEvident) return { isUndefinable: false, isDoubtful: false, value: code };
  const { members } = sampleOf(context, value);
  const isUntyped = members.some(({ kind }) => kind === "opaque");
  const isDoubtful =
    isUntyped ||
    inner !== bare ||
    ts.isElementAccessExpression(inner) ||
    isIndexed(context, inner) ||
    !context.view.config.hasStrictNullChecks;
  return { isUndefinable: !isUntyped && mayBeUndefined(sampleOf(context, value)), isDoubtful, value: code };
}

/** `table.name` through an index signature. */
function isIndexed({ symbols }: Context, node: ts.Node): boolean {
  if (!ts.isPropertyAccessExpression(node)) return false;
  const declarations = symbols.bindingOf(node.name)?.declarations ?? [];
  return (
    declarations.length === 0 ||
    declarations.some(({ kind }) => kind === ts.SyntaxKind.IndexSignature || kind === ts.SyntaxKind.MappedType)
  );
}
