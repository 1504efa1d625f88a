// What is done with the value of an expression. A use that is not listed here is an escape.
import * as ts from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import { constant } from "../../outputs/values.ts";
import { propertyKey } from "../lower/code.ts";
import { enclosingFunction, isAssigned, nameNodeOf, outermost, placeOf, unwrap } from "../syntax/nodes.ts";
import { accessedName } from "../syntax/references.ts";
import { argumentsOrigin, callerAt, receiverUses } from "./calls.ts";
import { classOrigin, isInstanceField, superCallsOf, thisValues } from "./classes.ts";
import { flowOf } from "./expressions.ts";
import { resultUses, whenRun, yieldedOrigin } from "./functions.ts";
import { newOrigin, originAt, slotUses, storedUses, usesOfField } from "./heap.ts";
import { knownCallAt } from "./library.ts";
import { objectOrigin } from "./literals.ts";
import type { Frame, Key, Origin, Use } from "./model.ts";
import { namesIn } from "./parts.ts";
import { isExported, isPrivate, modulesHolding, referencesTo } from "./references.ts";
import type { Tracer } from "./tracer.ts";
import { assignedValues, PLAIN_ASSIGNMENTS, variableOf } from "./variables.ts";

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
    const key = propertyKey(tracer.context, parent.name);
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
    const next = (): readonly Use[] => slotUses(tracer, yieldedOrigin(tracer, fn, frame), undefined);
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

/** For the owner in `owner.key`. */
export function accessUses(tracer: Tracer, access: ts.AccessExpression, frame: Frame): readonly Use[] {
  const key = accessedName(access);
  const whole = outermost(access);
  const { parent } = whole;
  const read = reading(tracer, access, frame, key, () =>
    tracer.isPrimitiveAt(access) ? [] : usesOf(tracer, access, frame),
  );
  if (ts.isTaggedTemplateExpression(parent) || key === "__proto__") return tracer.use("escape", parent);
  if (ts.isCallExpression(parent) && parent.expression === whole)
    return [...(knownCallAt(tracer, parent, frame) ? [] : [read]), ...receiverUses(tracer, parent, frame)];
  if (!ts.isDeleteExpression(parent) && !isAssigned(access)) return [read];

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
  const writes = (keys ?? [undefined]).map((name): Use => ({
    id: `write ${tracer.idOf(access, frame)} ${name}`,
    kind: "write",
    node: access,
    key: name,
    values,
  }));
  const isOfArray =
    key === "length" && tracer.spaceOf(tracer.typeAt(access.expression)).members.every(({ kind }) => kind === "tuple");
  return isOfArray ? tracer.use("shuffle", access) : [read, ...writes];
}

/** For a value that is assigned to `target`. */
function targetUses(tracer: Tracer, target: ts.Node, frame: Frame): readonly Use[] {
  const { symbols } = tracer.context;
  const node = unwrap(target);
  if (ts.isOmittedExpression(node)) return [];
  if (ts.isBinaryExpression(node)) return targetUses(tracer, node.left, frame);
  if (ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node)) {
    return [...(ts.isArrayLiteralExpression(node) ? node.elements : node.properties)].flatMap((part) => {
      if (ts.isSpreadElement(part) || ts.isSpreadAssignment(part)) return tracer.use("escape", node);
      const isField = ts.isPropertyAssignment(part) || ts.isShorthandPropertyAssignment(part);
      const inner = ts.isPropertyAssignment(part) ? part.initializer : isField ? part.name : part;
      return reading(
        tracer,
        part,
        frame,
        isField ? propertyKey(tracer.context, part.name) : undefined,
        () => targetUses(tracer, inner, frame),
        "target",
      );
    });
  }
  const symbol = ts.isElementAccessExpression(node)
    ? undefined
    : symbols.resolve(ts.isPropertyAccessExpression(node) ? node.name : node);
  if ((symbol?.flags ?? 0) & SymbolFlags.Accessor) return tracer.use("escape", node.parent);
  const declaration = variableOf(tracer, node);
  if (declaration) return bindingUses(tracer, declaration, tracer.frameOf(declaration, frame));
  if (!ts.isAccessExpression(node)) return tracer.use("escape", node.parent);
  return storedUses(tracer, node.parent, flowOf(tracer, node.expression, frame)(), accessedName(node));
}

/** The array or object that `...rest` makes. */
export function restOrigin(tracer: Tracer, declaration: ts.Node, frame: Frame): Origin {
  return newOrigin(tracer, `${tracer.idOf(declaration, frame)} rest`, declaration, () =>
    bindingUses(tracer, declaration, frame),
  );
}

/** For the list or object that the elements of a pattern, or the parameters of a function, take apart. */
export function patternUses(
  tracer: Tracer,
  elements: readonly (ts.BindingElement | ts.ParameterDeclaration)[],
  frame: Frame,
): Use[] {
  return elements.flatMap((element, index) => {
    if (!element.name) return [];
    const isField = ts.isObjectBindingPattern(element.parent);
    if (element.dotDotDotToken)
      return reading(tracer, element, frame, undefined, (key) =>
        slotUses(tracer, restOrigin(tracer, element, frame), isField ? key : undefined),
      );
    const isPlaced =
      ts.isParameterDeclaration(element) ||
      tracer.spaceOf(tracer.typeAt(element.parent)).members.every(({ kind }) => kind === "tuple");
    const key = isField
      ? propertyKey(tracer.context, (element as ts.BindingElement).propertyName ?? element.name)
      : isPlaced
        ? String(index)
        : undefined;
    return reading(tracer, element, frame, key, () => bindingUses(tracer, element, frame));
  });
}

/** For the value of a variable, a parameter, a field of a class, or a declared function or class. */
export function bindingUses(tracer: Tracer, declaration: ts.Node, frame: Frame): readonly Use[] {
  return tracer.uses(`${tracer.idOf(declaration, frame)} binding`, declaration, () => {
    const { context } = tracer;
    const name = nameNodeOf(declaration);
    if (name && ts.isBindingPattern(name)) return patternUses(tracer, [...name.elements] as ts.BindingElement[], frame);
    const isAnnotated =
      !ts.isFunctionLikeDeclaration(declaration) && name && (declaration as ts.VariableDeclaration).type;
    const uses = isAnnotated ? tracer.use("view", declaration) : [];
    const key = (): Key => name && propertyKey(context, name);
    if (isInstanceField(declaration))
      uses.push(...storedUses(tracer, declaration, thisValues(tracer, name!, frame), key()));
    if (isInstanceField(declaration) && ts.isPropertyDeclaration(declaration)) return uses;

    const references = referencesTo(context, declaration).filter((node) => tracer.liveness.isLive(node));
    uses.push(...references.flatMap((node) => usesOf(tracer, node, tracer.frameOf(node, frame))));
    const owner = declaration.parent;
    if (ts.isClassLikeDeclaration(owner))
      return isPrivate(declaration)
        ? uses
        : [...uses, ...slotUses(tracer, classOrigin(tracer, owner, tracer.frameOf(owner, frame)), key())];
    if (!isExported(context, declaration)) return uses;
    const modules = tracer.memo("modules", declaration, () => modulesHolding(context, declaration));
    return [
      ...uses,
      ...tracer.use("export", declaration),
      ...modules.flatMap((held) => usesOfField(usesOf(tracer, held.node, tracer.top), held.key)),
    ];
  });
}
