import * as ts from "typescript/ast";
import type { Type } from "typescript/sync";
import type { PrivateFunction, Results } from "../../ast/flow.ts";
import type { Outputs } from "../../ast/macros.ts";
import { requireReadable } from "../../ast/readable.ts";
import { didYouMean } from "../../diagnostics/wording.ts";
import type { Span } from "../../files/source.ts";
import { MAX_DEPTH } from "../../limits.ts";
import { type Field, soleLiteral, type Space } from "../../spaces/space.ts";
import { isStandardLibrary } from "../../checker/project.ts";
import { exitsOf, returnTypeOf } from "../flow/functions.ts";
import { flowOf } from "../flow/expressions.ts";
import { awaitedValues, elementsOf as iterated } from "../flow/parts.ts";
import { referencesInFile } from "../flow/references.ts";
import { Tracer } from "../flow/tracer.ts";
import type { Context } from "../types/context.ts";
import { lowerSpace, spaceOfTypeNode } from "../types/space.ts";
import {
  enclosingFunction,
  hasModifier,
  isCallee,
  nameNodeOf,
  outermost,
  placeOf,
  returnedExpressions,
  spanOf,
  unwrap,
  walk,
} from "../syntax/nodes.ts";
import { readExpectedType } from "../declarations/calls.ts";
import { TOP } from "../declarations/leaf.ts";
import { awaited, elementsOf, resultOf } from "../declarations/shapes.ts";
import { readType } from "../declarations/types.ts";
import { argumentsOf, type MacroSite, refuse, subjectOf } from "./call.ts";
import { codeOf } from "./code.ts";

const OPTIONS = ["of", "ignore", "exclude", "depth"];

export function lowerExhaustiveValue(site: MacroSite): Outputs {
  const usage = "exhaustiveValue<Op>(value)";
  const space = subjectOf(site, usage);
  const [value] = argumentsOf(site, 1, 1, usage);
  return { ...lowerProducedValues(site, space, [value!], site.node.typeArguments![1]), value: codeOf(value!) };
}

/** Expressions that together must produce `space`. */
export function lowerProducedValues(
  site: MacroSite,
  space: Space,
  values: readonly ts.Node[],
  options: ts.TypeNode | undefined,
): Outputs {
  const tracer = new Tracer(site.context, site.node);
  return {
    ...commonParts(site, options),
    subject: `\`${site.call.title}\``,
    verb: "produce",
    value: undefined,
    space,
    exits: values.map((value) => ({ span: spanOf(value), flow: flowOf(tracer, value, tracer.home) })),
    isStandard,
    settle: settlerOf(tracer),
  };
}

export function lowerExhaustiveReturn(site: MacroSite): Outputs {
  const { context, node, call } = site;
  argumentsOf(site, 0, 0, "exhaustiveReturn()");
  const fn = enclosingFunction(node);
  if (!fn || ts.isConstructorDeclaration(fn) || ts.isSetAccessorDeclaration(fn))
    refuse(
      node,
      "`exhaustiveReturn` must stand in a function that returns something",
      "move it into the function, or use `exhaustiveValue<T>(value)`",
    );
  if (!call.statement)
    refuse(
      node,
      "`exhaustiveReturn` has no value",
      "write it as a statement of its own, or use `exhaustiveValue<T>(value)`",
    );
  const common = commonParts(site, node.typeArguments?.[0]);
  const tracer = new Tracer(context, node);
  const type = declaredTypeOf(context, fn) ?? (common.of && !fn.asteriskToken ? returnTypeOf(tracer, fn) : undefined);
  // An inferred type holds just what is returned, so the check could never fail.
  if (!type)
    refuse(
      node,
      "`exhaustiveReturn` needs the function to declare its return type",
      "write the type after the parameters: `function parse(text: string): Op`",
    );
  const name = nameOf(fn);
  const handedOn = fn.asteriskToken ? undefined : yieldsOfResult(tracer, fn, type);
  return {
    ...common,
    ...(handedOn ?? resultsOf(tracer, fn, type)),
    subject: name ? `\`${name}\`` : "the function",
    verb: fn.asteriskToken || handedOn ? "yield" : "return",
    value: undefined,
  };
}

function settlerOf({ solver, site }: Tracer): Results["settle"] {
  return (read, isFinal, giveUp) => solver.settle(read, isFinal, giveUp && (() => giveUp(placeOf(site).source)));
}

function isStandard({ declaredAt }: Field): boolean {
  return declaredAt !== undefined && isStandardLibrary(declaredAt.source.fileName);
}

function nameOf(fn: ts.Node): string | undefined {
  const { parent } = outermost(fn);
  const isNamedByParent =
    ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent);
  return (nameNodeOf(fn) ?? (isNamedByParent ? parent.name : undefined))?.getText();
}

/** Written on the function, or on the variable or parameter that it is given to. */
function declaredTypeOf({ checker }: Context, fn: ts.FunctionLikeDeclaration): Type | undefined {
  if (fn.type) return checker.getTypeFromTypeNode(fn.type);
  const owner =
    ts.isMethodDeclaration(fn) && ts.isObjectLiteralExpression(fn.parent)
      ? checker.getContextualType(fn.parent)
      : undefined;
  const expected = ts.isExpression(fn)
    ? checker.getContextualType(fn)
    : owner && checker.getTypeOfPropertyOfType(owner, nameNodeOf(fn)!.getText());
  const signatures = expected?.getNonNullableType().getCallSignatures() ?? [];
  if (signatures.length !== 1) return undefined;
  // In `list.map(fn)`, the expected type is itself inferred from the function.
  const { parent } = outermost(fn);
  const isInferred =
    ts.isCallExpression(parent) &&
    !parent.typeArguments &&
    checker.getResolvedSignature(parent).getTarget() !== undefined;
  return isInferred ? undefined : checker.getReturnTypeOfSignature(signatures[0]!);
}

function writtenResultOf({ reader }: Context, fn: ts.FunctionLikeDeclaration) {
  return fn.type ? readType(reader, fn.type, TOP) : resultOf(reader, readExpectedType(reader, fn));
}

function standardTypeName(type: Type): string {
  const symbol = type.getSymbol();
  return symbol?.declarations.some(({ path }) => isStandardLibrary(path)) ? symbol.name : "";
}

function isGenerator({ checker, view }: Context, value: ts.Node): boolean {
  const call = unwrap(value);
  const callee = ts.isCallExpression(call)
    ? checker.getResolvedSignature(call).declaration?.resolve(view.program.getProject())
    : undefined;
  return (
    standardTypeName(checker.getTypeAtLocation(value)).endsWith("Generator") ||
    (callee !== undefined && ts.isFunctionLikeDeclaration(callee) && callee.asteriskToken !== undefined)
  );
}

/** A function that returns a generator owes what a generator would. Nothing for any other function. */
function yieldsOfResult(tracer: Tracer, fn: ts.FunctionLikeDeclaration, declared: Type): Results | undefined {
  const { context } = tracer;
  const { checker, reader } = context;
  const type = checker.getAwaitedType(declared) ?? declared;
  const name = standardTypeName(type);
  const givesGenerator =
    name.endsWith("Generator") ||
    (name.includes("Itera") && returnedExpressions(fn).some((value) => isGenerator(context, value)));
  const [yielded] = givesGenerator && type.isTypeReference() ? checker.getTypeArguments(type) : [];
  const space =
    yielded && lowerSpace(context, yielded, () => elementsOf(reader, awaited(writtenResultOf(context, fn))));
  if (!space || (space.members.length === 1 && /^(?:opaque|unbounded)$/.test(space.members[0]!.kind))) return undefined;
  const results = resultsOf(tracer, fn, declared);
  return {
    ...results,
    space,
    exits: results.exits.map(({ span, flow }) => ({ span, flow: () => iterated(tracer, flow()) })),
  };
}

function resultsOf(tracer: Tracer, fn: ts.FunctionLikeDeclaration, declared: Type): Results {
  const { context } = tracer;
  const { checker, reader } = context;
  const written = () => writtenResultOf(context, fn);
  const yielded = fn.asteriskToken && declared.isTypeReference() ? checker.getTypeArguments(declared)[0] : undefined;
  const type = fn.asteriskToken ? (yielded ?? declared) : (checker.getAwaitedType(declared) ?? declared);
  const exits = exitsOf(tracer, fn, tracer.home);
  return {
    space: lowerSpace(context, type, () => (yielded ? elementsOf(reader, written()) : awaited(written()))),
    exits:
      fn.asteriskToken || type === declared
        ? exits
        : exits.map(({ span, flow }) => ({ span, flow: () => awaitedValues(tracer, flow()) })),
    isStandard,
    settle: settlerOf(tracer),
  };
}

function commonParts({ context, call, name }: MacroSite, options: ts.TypeNode | undefined) {
  const common = { ...call, kind: "outputs", fileName: context.file.fileName } as const;
  if (!options) return { ...common, of: undefined, ignore: undefined, exclude: undefined, depth: MAX_DEPTH };
  const space = spaceOfTypeNode(context, options);
  requireReadable(call, space);
  const [record] = space.members;
  if (space.members.length !== 1 || record?.kind !== "object" || record.form !== "plain")
    refuse(
      options,
      `the options of \`${name}\` must be an object type`,
      `write \`{ of: ${options.getText()} }\` to demand only that type`,
    );
  for (const key of record.fields.keys()) {
    if (!OPTIONS.includes(key))
      refuse(
        options,
        `\`${name}\` has no option \`${key}\``,
        didYouMean(key, OPTIONS) ?? "the options are `of`, `ignore`, `exclude` and `depth`",
      );
  }
  const option = (key: string): Space | undefined => record.fields.get(key)?.space;
  const depth = option("depth") ? soleLiteral(option("depth")!)?.value : MAX_DEPTH;
  if (typeof depth !== "number" || !Number.isInteger(depth) || depth < 1)
    refuse(options, "`depth` must be a whole number from 1 up", "write `depth: 1` for the top level only");
  return {
    ...common,
    of: option("of"),
    ignore: option("ignore"),
    exclude: option("exclude"),
    depth: Math.min(depth, MAX_DEPTH),
  };
}

/** The functions with a declared return type whose every use is a call in this file. */
export function lowerPrivateFunctions(context: Context, isWanted: (span: Span) => boolean): PrivateFunction[] {
  const found: PrivateFunction[] = [];
  walk(context.file, (node) => {
    if (!ts.isFunctionLikeDeclaration(node) || !node.body || !node.type || !isWanted(spanOf(node.type))) return;
    const { parent } = node;
    const declaration = ts.isVariableDeclaration(parent) && !parent.type ? parent : node;
    if (!isPrivate(context, declaration)) return;
    const results = resultsOf(new Tracer(context, node.body), node, context.checker.getTypeFromTypeNode(node.type));
    found.push({ ...results, name: nameNodeOf(declaration)!.getText(), returnType: spanOf(node.type) });
  });
  return found;
}

function isPrivate(context: Context, declaration: ts.Node): boolean {
  const name = nameNodeOf(declaration);
  if (!name) return false;
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const isGlobal = ts.isSourceFile(statement.parent) && !context.file.externalModuleIndicator;
  const isHidden = ts.isMethodDeclaration(declaration)
    ? ts.isPrivateIdentifier(name) || hasModifier(declaration, ts.SyntaxKind.PrivateKeyword)
    : (ts.isFunctionDeclaration(statement) || ts.isVariableStatement(statement)) &&
      !isGlobal &&
      !hasModifier(statement, ts.SyntaxKind.ExportKeyword);
  return isHidden && referencesInFile(context, declaration).every(isCallee);
}
