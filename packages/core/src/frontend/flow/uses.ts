// What is done with the value of an expression. A use that is not listed here is an escape.
import * as ts from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import type { Produced } from "../../ast/flow.ts";
import { constant, without } from "../../outputs/values.ts";
import { enclosingFunction, isAssigned, isPlainAssignment, outermost, placeOf } from "../syntax/nodes.ts";
import { accessedName } from "../syntax/references.ts";
import { bindingUses, targetUses } from "./binding-uses.ts";
import { assignedValues, PLAIN_ASSIGNMENTS } from "./bindings.ts";
import { argumentsOrigin, callerAt, receiverUses } from "./calls.ts";
import { classOrigin, superCallsOf } from "./classes.ts";
import { flowOf } from "./expressions.ts";
import { resultUses, yieldedOrigin } from "./functions.ts";
import { spellingOf } from "./guards.ts";
import { originAt, slotUses } from "./heap.ts";
import { fieldKey, objectOrigin } from "./literals.ts";
import type { Frame, Key, Use } from "./model.ts";
import { namesIn } from "./parts.ts";
import { nodesNamed, referencesInFile } from "./references.ts";
import { whenRun } from "./running.ts";
import { knownCallAt } from "./standard-calls.ts";
import type { Tracer } from "./tracer.ts";
import { variableOf } from "./variables.ts";

const { SyntaxKind } = ts;

/** These only test a value, or turn it into a primitive. */
const HARMLESS = new Set([
  SyntaxKind.ExpressionStatement,
  SyntaxKind.IfStatement,
  SyntaxKind.WhileStatement,
  SyntaxKind.DoStatement,
  SyntaxKind.ForStatement,
  SyntaxKind.ForInStatement,
  SyntaxKind.SwitchStatement,
  SyntaxKind.CaseClause,
  SyntaxKind.TypeOfExpression,
  SyntaxKind.VoidExpression,
  SyntaxKind.DeleteExpression,
  SyntaxKind.PrefixUnaryExpression,
  SyntaxKind.PostfixUnaryExpression,
  SyntaxKind.ComputedPropertyName,
]);

export function reading(
  tracer: Tracer,
  node: ts.Node,
  frame: Frame,
  key: Key,
  next: (key: Key) => readonly Use[],
  tag = "",
): Use {
  return { id: `read ${tracer.idOf(node, frame)} ${tag}`, kind: "read", node, key, next };
}

/** What happens to a value after `exhaustiveValue` has seen it counts only if the code comes round again. */
function isLastUse({ site, home }: Tracer, node: ts.Node, frame: Frame): boolean {
  if (node !== site || frame !== home || enclosingFunction(site) !== home.fn) return false;
  return !ts.findAncestor(site, (outer) => ts.isIterationStatement(outer, false));
}

/** A generator may yield again what its reader has changed, unless the value is new each time. */
function isUsedAgain(tracer: Tracer, yielded: ts.Node): boolean {
  const variable = variableOf(tracer, yielded);
  if (!variable) return ts.isAccessExpression(yielded);
  const loopAround = (node: ts.Node): ts.Node | undefined =>
    ts.findAncestor(node, (outer) => ts.isIterationStatement(outer, false));
  return (
    loopAround(variable) !== loopAround(yielded) ||
    referencesInFile(tracer.context, variable).some(({ pos }) => pos > yielded.pos)
  );
}

export function usesOf(tracer: Tracer, node: ts.Node, frame: Frame): readonly Use[] {
  const whole = outermost(node);
  const { parent } = whole;
  const onward = (): readonly Use[] => usesOf(tracer, parent, frame);
  if (HARMLESS.has(parent.kind) || isLastUse(tracer, node, frame)) return [];
  // A promise is taken for what it resolves to.
  if (ts.isAwaitExpression(parent)) return onward();
  if (ts.isConditionalExpression(parent)) return parent.condition === whole ? [] : onward();
  if (ts.isBinaryExpression(parent)) return operandUses(tracer, parent, whole, frame);
  if (ts.isAccessExpression(parent)) return parent.expression === whole ? accessUses(tracer, parent, frame) : [];
  if (ts.isTemplateSpan(parent) && !ts.isTaggedTemplateExpression(parent.parent.parent)) return [];
  if ((ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression === whole) {
    const caller = callerAt(tracer, parent, frame);
    return [{ id: `call ${caller.id}`, kind: "call", node: parent, caller }];
  }
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent) || ts.isArrayLiteralExpression(parent))
    return elementUses(tracer, whole, frame);
  if (ts.isSpreadElement(parent))
    return [reading(tracer, parent, frame, undefined, () => elementUses(tracer, parent, frame))];
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent) || ts.isSpreadAssignment(parent)) {
    if (isAssigned(parent.parent)) return isAssigned(whole) ? [] : tracer.use("escape", parent);
    const owner = objectOrigin(tracer, parent.parent as ts.ObjectLiteralExpression, frame);
    if (ts.isSpreadAssignment(parent))
      return [reading(tracer, parent, frame, undefined, (key) => slotUses(tracer, owner, key))];
    const key = fieldKey(tracer, parent.name);
    return key === "__proto__" ? tracer.use("escape", parent) : slotUses(tracer, owner, key);
  }
  if (
    ts.isVariableDeclaration(parent) ||
    ts.isParameterDeclaration(parent) ||
    ts.isBindingElement(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isExportAssignment(parent)
  )
    return bindingUses(tracer, parent, frame);
  if (ts.isExportSpecifier(parent)) return [];
  if (ts.isForOfStatement(parent)) {
    const { initializer } = parent;
    const next = (): readonly Use[] =>
      ts.isVariableDeclarationList(initializer)
        ? bindingUses(tracer, initializer.declarations[0]!, frame)
        : targetUses(tracer, initializer, frame);
    return parent.expression === whole ? [reading(tracer, parent, frame, undefined, next)] : [];
  }
  const fn = enclosingFunction(whole);
  if (fn && (ts.isYieldExpression(parent) || (ts.isReturnStatement(parent) && fn.asteriskToken))) {
    const reader = frame === tracer.home && isUsedAgain(tracer, node) ? tracer.top : frame;
    const next = (): readonly Use[] => slotUses(tracer, yieldedOrigin(tracer, fn, reader), undefined);
    return ts.isYieldExpression(parent) && parent.asteriskToken
      ? [reading(tracer, parent, frame, undefined, next)]
      : next();
  }
  if (fn && (ts.isReturnStatement(parent) || parent === fn)) return resultUses(tracer, fn, frame);
  if (ts.isExpressionWithTypeArguments(parent)) {
    if (!ts.isHeritageClause(parent.parent)) return onward();
    const heir = parent.parent.parent as ts.ClassLikeDeclaration;
    return [...tracer.use("extend", heir), ...heirUses(tracer, heir, frame)];
  }
  return tracer.use("escape", parent);
}

/** A class is constructed through a subclass: by its `super` call, or else by its own callers. */
function heirUses(tracer: Tracer, heir: ts.ClassLikeDeclaration, frame: Frame): readonly Use[] {
  const uses = classOrigin(tracer, heir, frame).uses();
  const calls = superCallsOf(tracer, heir);
  if (!calls) return uses;
  const callers = calls.map((call) => callerAt(tracer, call, frame));
  return [
    ...uses.filter(({ kind }) => kind !== "call"),
    ...callers.map((caller): Use => ({ id: `call ${caller.id}`, kind: "call", node: caller.node, caller })),
  ];
}

function operandUses(tracer: Tracer, node: ts.BinaryExpression, operand: ts.Node, frame: Frame): readonly Use[] {
  const { kind } = node.operatorToken;
  const isRight = node.right === operand;
  // A class can say what `instanceof` does with the value.
  if (kind === SyntaxKind.InstanceOfKeyword && !isRight && nodesNamed(tracer.context, "hasInstance").length > 0)
    return tracer.use("escape", node);
  const isPassedOn =
    kind === SyntaxKind.CommaToken || kind === SyntaxKind.EqualsToken || kind === SyntaxKind.AmpersandAmpersandToken
      ? isRight
      : PLAIN_ASSIGNMENTS.has(kind) || kind === SyntaxKind.BarBarToken || kind === SyntaxKind.QuestionQuestionToken;
  return [
    ...(isRight && PLAIN_ASSIGNMENTS.has(kind) ? targetUses(tracer, node.left, frame) : []),
    ...(isPassedOn && !isAssigned(node) ? usesOf(tracer, node, frame) : []),
  ];
}

/** For an element of an array literal, or an argument. */
function elementUses(tracer: Tracer, element: ts.Node, frame: Frame): readonly Use[] {
  const owner = element.parent as ts.ArrayLiteralExpression | ts.CallExpression | ts.NewExpression;
  const isArray = ts.isArrayLiteralExpression(owner);
  if (isArray && isAssigned(owner)) return [];
  const keys = tracer.memo("keys", owner, () => {
    const elements = [...(isArray ? owner.elements : owner.arguments!)];
    const spreadAt = elements.findIndex((other) => ts.isSpreadElement(other));
    return new Map<ts.Node, string>(
      elements.slice(0, spreadAt < 0 ? undefined : spreadAt).map((other, index) => [other, String(index)]),
    );
  });
  return slotUses(
    tracer,
    isArray ? originAt(tracer, owner, frame) : argumentsOrigin(tracer, owner, frame),
    keys.get(element),
  );
}

/** `this.method`, whose calls are found by its name. */
function isOwnMethod(tracer: Tracer, access: ts.AccessExpression): boolean {
  if (!ts.isPropertyAccessExpression(access) || access.expression.kind !== SyntaxKind.ThisKeyword) return false;
  return tracer.fact("own method", access, () => {
    const { symbols } = tracer.context;
    const symbol = symbols.resolve(access.name);
    const [first] = symbol && symbol.flags & SymbolFlags.Method ? symbols.declarationsOf(symbol) : [];
    return (
      first !== undefined &&
      ts.isClassLikeDeclaration(first.parent) &&
      (first as ts.MethodDeclaration).body !== undefined
    );
  });
}

/** For the owner in `owner.key`. */
export function accessUses(tracer: Tracer, access: ts.AccessExpression, frame: Frame): readonly Use[] {
  const key = accessedName(access);
  const whole = outermost(access);
  const { parent } = whole;
  const reads = (): Use[] =>
    tracer.isPrimitiveAt(access) ? [] : [reading(tracer, access, frame, key, () => usesOf(tracer, access, frame))];
  if (ts.isTaggedTemplateExpression(parent) || key === "__proto__") return tracer.use("escape", parent);
  if (ts.isCallExpression(parent) && parent.expression === whole)
    return [
      ...(knownCallAt(tracer, parent, frame) || isOwnMethod(tracer, access) ? [] : reads()),
      ...receiverUses(tracer, parent, frame),
    ];
  if (!ts.isDeleteExpression(parent) && !isAssigned(access)) return reads();

  const keys =
    key === undefined
      ? namesIn(flowOf(tracer, (access as ts.ElementAccessExpression).argumentExpression, frame)())
      : [key];
  const values = () =>
    whenRun(
      tracer,
      access,
      frame,
      ts.isDeleteExpression(parent) ? [constant(undefined, placeOf(parent))] : assignedValues(tracer, access, frame),
    );
  // In `table[name] = name`, each key holds itself and not every name.
  const isOwnKey =
    ts.isElementAccessExpression(access) &&
    isPlainAssignment(parent) &&
    spellingOf(parent.right) !== undefined &&
    spellingOf(parent.right) === spellingOf(access.argumentExpression);
  const valuesAt = (name: Key): readonly Produced[] =>
    isOwnKey && name !== undefined
      ? without(values(), (variant) => variant.kind === "literal" && String(variant.value) !== name)
      : values();
  const writes = (keys ?? [undefined]).map((name): Use => ({
    id: `write ${tracer.idOf(access, frame)} ${name}`,
    kind: "write",
    node: access,
    key: name,
    values: (read) => valuesAt(name ?? read),
  }));
  const isOfArray =
    key === "length" && tracer.spaceOf(tracer.typeAt(access.expression)).members.every(({ kind }) => kind === "tuple");
  if (!isOfArray) return [...reads(), ...writes];
  const isCut = /^(?:--.*|.*(?:--|-=\s*\d+|=\s*0))$/.test(parent.getText());
  const growth: Use = { id: `grow ${tracer.idOf(access)}`, kind: "write", node: access, key, values: () => [] };
  return [...tracer.use("shuffle", access), ...(isCut ? [] : [growth])];
}
