// Reads ts-pattern's patterns, as far as is needed to know whether its types show all that they take.
import * as ts from "typescript/ast";
import { SignatureKind, SymbolFlags, TypeFlags } from "typescript/sync";
import { discriminantsOf } from "../../spaces/discriminants.ts";
import type { Variant } from "../../spaces/space.ts";
import { keyOf, skipParentheses } from "../syntax/nodes.ts";
import type { Context } from "../types/context.ts";
import { constantOf } from "./tests.ts";

const WILDCARDS = ["_", "any", "unknown"];
const WHOLE_TYPES = [...WILDCARDS, "string", "number", "bigint", "boolean", "symbol", "nullish", "nonNullable"];
const COMBINATORS = ["union", "intersection", "not", "optional", "select", "array", "and", "or"];

export function isOfLibrary({ symbols }: Context, name: ts.Node): boolean {
  return symbols.resolve(name)?.declarations.some(({ path }) => path.includes("/ts-pattern/")) ?? false;
}

function isLibraryMember(context: Context, node: ts.Node, names: readonly string[]): boolean {
  return ts.isPropertyAccessExpression(node) && names.includes(node.name.text) && isOfLibrary(context, node.name);
}

export function isWildcard(context: Context, pattern: ts.Node): boolean {
  return isLibraryMember(context, pattern, WILDCARDS);
}

function signaturesOf({ checker }: Context, node: ts.Node) {
  return checker.getSignaturesOfType(checker.getTypeAtLocation(node), SignatureKind.Call);
}

export function isFunction(context: Context, node: ts.Node): boolean {
  return signaturesOf(context, node).length > 0;
}

export function isTypeGuard(context: Context, node: ts.Node): boolean {
  return signaturesOf(context, node).some((signature) => context.checker.getTypePredicateOfSignature(signature));
}

/** Whether it is known what the pattern takes. Any other, such as `P.string.regex(…)`, picks by other means. */
export function isFollowed(context: Context, pattern: ts.Node): boolean {
  return constantsIn(context, pattern) !== undefined || isShownByTypes(context, pattern);
}

function isShownByTypes(context: Context, pattern: ts.Node): boolean {
  const node = skipParentheses(pattern);
  const isShown = (part: ts.Node): boolean => isShownByTypes(context, part);
  if (ts.isObjectLiteralExpression(node))
    return node.properties.every((field) => ts.isPropertyAssignment(field) && isShown(field.initializer));
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isShown);
  if (ts.isCallExpression(node)) {
    const { expression: callee } = node;
    if (isLibraryMember(context, callee, ["instanceOf"])) return true;
    if (isLibraryMember(context, callee, ["when"])) return node.arguments.every((it) => isTypeGuard(context, it));
    if (!isLibraryMember(context, callee, COMBINATORS)) return false;
    const receiver = (callee as ts.PropertyAccessExpression).expression;
    const isNamespace = Boolean((context.symbols.resolve(receiver)?.flags ?? 0) & SymbolFlags.ValueModule);
    return (isNamespace || isShown(receiver)) && node.arguments.every(isShown);
  }
  if (isLibraryMember(context, node, WHOLE_TYPES)) return true;
  // The library's types take nothing from a numeric enum.
  const { flags } = context.checker.getTypeAtLocation(node);
  const isNumericMember = flags & TypeFlags.EnumLike && !(flags & TypeFlags.StringLiteral);
  return !isNumericMember && constantOf(context, node) !== undefined;
}

/** The id of a constant, or of the constant in each field. */
export type Constants = string | ReadonlyMap<string, string>;

export function constantsIn(context: Context, pattern: ts.Node): Constants | undefined {
  if (!ts.isObjectLiteralExpression(pattern)) return constantOf(context, pattern)?.id;
  const fields = new Map<string, string>();
  for (const field of pattern.properties) {
    if (!ts.isPropertyAssignment(field)) return undefined;
    const [name, id] = [keyOf(field.name), constantOf(context, field.initializer)?.id];
    if (name === undefined || id === undefined) return undefined;
    fields.set(name, id);
  }
  return fields;
}

export function takes(pattern: Constants, variant: Variant): boolean {
  if (typeof pattern === "string") return pattern === variant.id;
  return variant.kind === "object" && [...pattern].every(([name, id]) => discriminantsOf(variant).get(name)?.id === id);
}
