import * as ts from "typescript/ast";
import type { Type } from "typescript/sync";
import type { Patch, PatchField, Update, WithDefaults } from "../../ast/macros.ts";
import { requireReadable } from "../../ast/readable.ts";
import { deferredSpace } from "../../spaces/build.ts";
import { isNullish, mayBeUndefined } from "../../spaces/space.ts";
import type { Context } from "../types/context.ts";
import { constraintOf, spaceOfTypeNode, spaceOfValue } from "../types/space.ts";
import { keyOf, literalOf, skipParentheses, spanOf, unwrap } from "../syntax/nodes.ts";
import { argumentsOf, type MacroSite, refuse, subjectOf } from "./call.ts";
import { codeOf, propertyKey, sampleOf, valueOf } from "./code.ts";
import { originOf } from "./origins.ts";

export function lowerWithDefaults(site: MacroSite): WithDefaults {
  const usage = 'withDefaults<Pet>({ name: "Rex" })';
  const space = subjectOf(site, usage);
  const [given] = argumentsOf(site, 0, 1, usage);
  return {
    ...site.call,
    kind: "with-defaults",
    space,
    given: given && patchOf(site.context, given),
    filled: filledNames(site),
  };
}

function filledNames({ context, node, call }: MacroSite): string[] {
  const type = node.typeArguments?.[1];
  if (!type) return [];
  const names = spaceOfTypeNode(context, type);
  requireReadable(call, names);
  return names.variants.map((name) =>
    name.kind === "literal"
      ? String(name.value)
      : refuse(
          type,
          "the filled fields must be named by literals",
          'write them as in `withDefaults<Props, "size" | "tone">`',
        ),
  );
}

export function lowerUpdate(site: MacroSite): Update {
  const { context, node } = site;
  const [base, patch] = argumentsOf(site, 2, 2, "update(base, { field: value })");
  const own = spaceOfValue(context, base!);
  const named = node.typeArguments?.[0] && spaceOfTypeNode(context, node.typeArguments[0]);
  // Naming an interface does not stop the value from being an instance.
  const isInstance = own.members.some((member) => member.kind === "object" && member.form !== "plain");
  const space = named && !isInstance && named.members.every(({ kind }) => kind !== "opaque") ? named : own;
  return {
    ...site.call,
    kind: "update",
    base: {
      ...valueOf(context, base!),
      space,
      origin: originOf(site, base!),
      isGeneric: space === own && isGeneric(context, context.checker.getTypeAtLocation(base!)),
    },
    patch: patchOf(context, patch!),
  };
}

/** `T`, `T & Named` or `Readonly<T>`, but not `Box<T>`, whose fields are known. */
function isGeneric(context: Context, type: Type): boolean {
  const [source] = type.isMappedType() && type.getAliasSymbol()?.name !== "Record" ? type.getAliasTypeArguments() : [];
  return constraintOf(context, type) !== type || (source !== undefined && isGeneric(context, source));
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
  const isLiteral = ts.isObjectLiteralExpression(node);
  const isPlain = isLiteral && properties.every(isPlainPair) && fields.size === properties.length;
  const type = deferredSpace(() => spaceOfValue(context, isLiteral ? node : argument));
  return { ...valueOf(context, argument), type, fields, isLiteral, isPlain, isOpaque };
}

function describe(context: Context, value: ts.Node | undefined): Omit<PatchField, "span" | "isWritten"> {
  if (!value) return { isUndefinable: false, isDoubtful: true };
  const bare = skipParentheses(value);
  const inner = unwrap(value);
  const code = {
    ...codeOf(value),
    identifier: ts.isIdentifier(bare) ? bare.text : undefined,
    isLiteral: literalOf(inner) !== undefined,
  };
  const isEvident =
    literalOf(inner) ||
    ts.isObjectLiteralExpression(inner) ||
    ts.isArrayLiteralExpression(inner) ||
    ts.isFunctionLikeDeclaration(inner) ||
    ts.isTemplateExpression(inner) ||
    ts.isNewExpression(inner);
  if (isEvident) return { isUndefinable: false, isDoubtful: false, value: code };
  const space = sampleOf(context, value);
  const isUntyped = space.members.some(({ kind }) => kind === "opaque");
  return { isUndefinable: !isUntyped && mayBeUndefined(space), isDoubtful: true, value: code };
}
