// Code that runs on an instance before it is whole, or at the call of a built-in base.
import * as ts from "typescript/ast";
import { isAssigned, isCallee, isPlainAssignment, nameNodeOf, outermost } from "../syntax/nodes.ts";
import { baseExpressionOf, type Class, constructorOf, isStatic, lineOf, membersNamed, thisNodesOf } from "./classes.ts";
import type { Tracer } from "./tracer.ts";

/** A built-in base may call a method that a subclass overrides, as `new Set(list)` calls `add`. */
export function overridesBuiltIn(tracer: Tracer, member: ts.Node): boolean {
  const owner = member.parent;
  if (!ts.isMethodDeclaration(member) || !ts.isClassLikeDeclaration(owner) || isStatic(member)) return false;
  return tracer.fact("overrides", member, () => {
    const { classes, isOpen } = lineOf(tracer, owner);
    const base = isOpen ? undefined : baseExpressionOf(classes.at(-1)!);
    return Boolean(base && tracer.context.checker.getPropertyOfType(tracer.typeAt(base.parent), member.name.getText()));
  });
}

/** Whether code may read a field before it is set: that of a base, of an earlier initializer, or of the constructor. */
export function mayBeReadEarly(tracer: Tracer, field: ts.PropertyDeclaration | ts.ParameterDeclaration): boolean {
  return tracer.fact("read early", field, () => {
    const owner = ts.findAncestor(field, ts.isClassLikeDeclaration)!;
    const name = nameNodeOf(field)!.getText();
    const { classes, isOpen } = lineOf(tracer, owner);
    const mayRead = (node: ts.Node): boolean => {
      const { parent } = outermost(node);
      if (isCallee(node)) return false;
      const closure = ts.findAncestor(node, ts.isArrowFunction);
      if (closure && ts.isPropertyDeclaration(closure.parent)) return false;
      if (!ts.isPropertyAccessExpression(parent)) return true;
      const members = classes.flatMap((each) => membersNamed(tracer, each, parent.name.text));
      return (
        isCallee(parent) || members.some(ts.isAccessorDeclaration) || (parent.name.text === name && !isAssigned(parent))
      );
    };
    const bases = classes.slice(1);
    // What a base has set already is there to be read.
    if (bases.some((base) => membersNamed(tracer, base, name).some(hasInitializer))) return false;
    return (
      isOpen ||
      bases.some((base) => thisNodesOf(tracer, base).some(mayRead)) ||
      owner.members.some((member) => overridesBuiltIn(tracer, member)) ||
      thisNodesOf(tracer, owner).some((node) => comesBefore(node, field, owner) && mayRead(node))
    );
  });
}

function hasInitializer(member: ts.Node): boolean {
  return ts.isPropertyDeclaration(member) && member.initializer !== undefined;
}

/** Initializers run in their order, and then the constructor. */
function comesBefore(node: ts.Node, field: ts.Node, owner: Class): boolean {
  const constructor = constructorOf(owner);
  const isInConstructor = constructor !== undefined && constructor.pos <= node.pos && node.end <= constructor.end;
  if (!isInConstructor) return !hasInitializer(field) || node.pos < field.end;
  if (hasInitializer(field) || ts.isParameterDeclaration(field)) return false;
  const setting = constructor.body!.statements.find(
    (statement) =>
      ts.isExpressionStatement(statement) &&
      isPlainAssignment(statement.expression) &&
      statement.expression.left.getText() === `this.${nameNodeOf(field)!.getText()}`,
  );
  return !setting || node.pos < setting.end;
}
