import * as ts from "typescript/ast";
import type { Keyed, KeyedArm, PatternArm, Patterns } from "../../ast/macros.ts";
import { literal } from "../../spaces/build.ts";
import { isUndefined, soleLiteral, type Space, typeofVariant, type Variant } from "../../spaces/space.ts";
import { lowerSpace, spaceOfTypeNode } from "../types/space.ts";
import { hasModifier, keyOf, literalOf, skipParentheses, spanOf, unwrap } from "../syntax/nodes.ts";
import { alternativesOf, innerUnions } from "./alternatives.ts";
import { lowerArm } from "./arms.ts";
import { argumentsOf, type MacroSite, objectLiteralOf, refuse, siteOf, subjectOf } from "./call.ts";
import { sampleOf, slotOf } from "./code.ts";

export function lowerEvery(site: MacroSite): Keyed | Patterns {
  const pattern = site.node.arguments.find((argument) => whenCall(site, argument));
  if (site.name === "every")
    return pattern || site.node.arguments.length === 0 ? lowerPatterns(site) : lowerKeyed(site);
  if (pattern) refuse(pattern, "`firstOf` takes no `when` arms", "give it an object of arms, or use `every`");
  return lowerKeyed(site);
}

function lowerKeyed(site: MacroSite): Keyed {
  const macro = site.name === "firstOf" ? "firstOf" : "every";
  const usage = `${macro}<State>({ solid: () => ..., gas: () => ... })`;
  const space = subjectOf(site, usage);
  const [table, rest] = argumentsOf(site, 1, 2, usage);
  const { properties } = objectLiteralOf(table!, `the arms of \`${macro}\``);
  const arms = properties.map((property): KeyedArm => {
    const { name } = property as ts.PropertyAssignment;
    const value = ts.isPropertyAssignment(property)
      ? property.initializer
      : ts.isShorthandPropertyAssignment(property)
        ? name
        : property;
    const computed = computedKey(site, name);
    return {
      ...lowerArm(site, value),
      key: computed ? String(computed.value) : keyOf(name)!,
      keySpan: spanOf(name),
      computed,
    };
  });
  return {
    ...site.call,
    kind: "keyed",
    macro,
    space,
    arms,
    rest: rest && lowerArm(site, rest),
    slot: slotOf(site.context, properties),
  };
}

/** The key is dropped from the output, so it must be a constant that costs nothing to skip. */
export function computedKey({ context }: MacroSite, name: ts.Node): KeyedArm["computed"] {
  if (!ts.isComputedPropertyName(name)) return undefined;
  const isName = (node: ts.Node): boolean =>
    ts.isIdentifier(node) ||
    (ts.isPropertyAccessExpression(node) && isName(node.expression)) ||
    (ts.isElementAccessExpression(node) &&
      isName(node.expression) &&
      (literalOf(node.argumentExpression) !== undefined || isName(node.argumentExpression)));
  const expression = unwrap(name.expression);
  const constant =
    literalOf(expression) ?? (isName(expression) ? soleLiteral(sampleOf(context, expression)) : undefined);
  if (constant) return { value: constant.value, text: expression.getText() };
  return refuse(
    name,
    `the key \`${name.expression.getText()}\` is not a known constant`,
    "use a literal, an enum member, or a `const` with a literal type",
  );
}

function whenCall({ uses }: MacroSite, argument: ts.Node): ts.CallExpression | undefined {
  const node = unwrap(argument);
  return ts.isCallExpression(node) && uses.calls.get(node) === "when" ? node : undefined;
}

function lowerPatterns(site: MacroSite): Patterns {
  const { context, uses } = site;
  const usage = "every<State>(when<Pattern>(() => ...), ...)";
  const space = subjectOf(site, usage);
  const arms = argumentsOf(site, 0, Infinity, usage).map((argument): PatternArm => {
    const node =
      whenCall(site, argument) ??
      refuse(
        argument,
        "among `when` arms, every argument must be one",
        "write `when<Pattern>(() => ...)` in place; `when<unknown>` takes the rest",
      );
    const inner = siteOf(context, uses, node);
    const pattern = subjectOf(inner, "when<Pattern>(() => ...)");
    const [run] = argumentsOf(inner, 1, 1, "when<Pattern>(() => ...)");
    requireResult(site, run!);
    const type = node.typeArguments![0]!;
    const unions = { alternatives: alternativesOf(context, type), innerUnions: innerUnions(context, type) };
    return { ...lowerArm(inner, run!), head: inner.call.head, pattern, ...unions };
  });
  return {
    ...site.call,
    kind: "patterns",
    space,
    arms,
    when: uses.spell("when"),
    slot: slotOf(context, site.node.arguments),
  };
}

/**
 * TypeScript infers nothing beside a written pattern, so it cannot hold a `when` arm to the `R` of `every<T, R>`. For the
 * same reason the arm's literals are widened, and only a result of another kind altogether is sure to be wrong, or a
 * literal that is the whole body.
 */
function requireResult({ context, node }: MacroSite, run: ts.Node): void {
  const { checker } = context;
  const declared = node.typeArguments![1];
  const [signature, overload] = declared ? checker.getTypeAtLocation(run).getCallSignatures() : [];
  if (!declared || !signature || overload) return;
  const wanted = spaceOfTypeNode(context, declared);
  if (wanted.members.every(isUndefined)) return;
  const stray =
    lowerSpace(context, checker.getReturnTypeOfSignature(signature)).members.find(
      (result) =>
        typeofVariant(result) !== undefined &&
        !wanted.members.some(
          (member) => member.accepts?.(result) || [undefined, typeofVariant(result)].includes(typeofVariant(member)),
        ),
    ) ?? strayLiteral(run, wanted);
  if (stray)
    refuse(
      run,
      `this arm gives \`${stray.spelling}\`, which is no \`${wanted.spelling}\``,
      "correct the arm, or the second type argument of `every`",
    );
}

function strayLiteral(run: ts.Node, { members }: Space): Variant | undefined {
  const isPlain = ts.isArrowFunction(run) && !hasModifier(run, ts.SyntaxKind.AsyncKeyword);
  const body = isPlain ? skipParentheses(run.body) : undefined;
  const written = body && body === unwrap(body) ? literalOf(body) : undefined;
  if (!written || written.value === null || written.value === undefined) return undefined;
  const isOther = (member: Variant): boolean => member.kind === "literal" && member.value !== written.value;
  return members.every(isOther) ? literal(written.value) : undefined;
}
