// What is done with a value that is bound to a name, or taken apart by a pattern.
import * as ts from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import { nameNodeOf, unwrap } from "../syntax/nodes.ts";
import { accessedName } from "../syntax/references.ts";
import { classOrigin, isInstanceField, thisValues } from "./classes.ts";
import { flowOf } from "./expressions.ts";
import { newOrigin, slotUses, storedUses, usesOfField } from "./heap.ts";
import { fieldKey } from "./literals.ts";
import type { Frame, Key, Origin, Use } from "./model.ts";
import { modulesHolding } from "./modules.ts";
import { isExported, isNamedInMarkup, isPrivate, referencesTo } from "./references.ts";
import { computedImport } from "./reflection.ts";
import type { Tracer } from "./tracer.ts";
import { reading, usesOf } from "./uses.ts";
import { variableOf } from "./variables.ts";

/** For a value that is assigned to `target`. */
export function targetUses(tracer: Tracer, target: ts.Node, frame: Frame): readonly Use[] {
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
        isField ? fieldKey(tracer, part.name) : undefined,
        () => targetUses(tracer, inner, frame),
        "target",
      );
    });
  }
  const symbol = ts.isElementAccessExpression(node)
    ? undefined
    : symbols.resolve(ts.isPropertyAccessExpression(node) ? node.name : node);
  if ((symbol?.flags ?? 0) & (SymbolFlags.Accessor | SymbolFlags.Method)) return tracer.use("escape", node.parent);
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
      ? fieldKey(tracer, (element as ts.BindingElement).propertyName ?? element.name)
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
    const key = (): Key => name && fieldKey(tracer, name);
    if (isInstanceField(declaration))
      uses.push(...storedUses(tracer, declaration, thisValues(tracer, name!, frame), key()));
    if (isInstanceField(declaration) && ts.isPropertyDeclaration(declaration)) return uses;

    const references = referencesTo(context, declaration).filter((node) => tracer.liveness.isLive(node));
    uses.push(...references.flatMap((node) => usesOf(tracer, node, tracer.frameOf(node, frame))));
    if (isNamedInMarkup(context, declaration)) uses.push(...tracer.use("escape", declaration));
    const owner = declaration.parent;
    if (ts.isClassLikeDeclaration(owner))
      return isPrivate(declaration)
        ? uses
        : [...uses, ...slotUses(tracer, classOrigin(tracer, owner, tracer.frameOf(owner, frame)), key())];
    if (!isExported(context, declaration)) return uses;
    const unnamed = computedImport(tracer);
    return [
      ...uses,
      ...(unnamed ? tracer.use("escape", unnamed) : []),
      ...tracer.use("export", declaration),
      ...modulesHolding(tracer, declaration).flatMap((held) => usesOfField(held.uses, held.key)),
    ];
  });
}
