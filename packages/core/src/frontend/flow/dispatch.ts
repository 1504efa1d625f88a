// Which code of a family of classes can run on the instances of one of them. It decides what is seen, never what is possible.
import * as ts from "typescript/ast";
import { hasModifier, nameNodeOf, unwrap } from "../syntax/nodes.ts";
import { accessedName } from "../syntax/references.ts";
import { callerAt } from "./calls.ts";
import { type Class, classOrigin, isStatic, lineOf, thisOwnerOf } from "./classes.ts";
import { fieldKey } from "./literals.ts";
import { heirsOf, inheritedMembers } from "./members.ts";
import type { Caller, Frame } from "./model.ts";
import { isExported, isPrivate, referencesInFile } from "./references.ts";
import type { Tracer } from "./tracer.ts";

const { SyntaxKind } = ts;

/** The frame in which inherited code is read for the instances of a class, apart from those of its siblings. */
export function frameOn(tracer: Tracer, self: Class): Frame {
  return tracer.memo("frame on", self, (): Frame => {
    const { classes } = lineOf(tracer, self);
    // Fields are told apart by name, which fails for a `#name` that a class and its base both declare.
    const sealed = classes.flatMap(({ members }) => [
      ...new Set([...members].map((member) => nameNodeOf(member)?.getText()).filter((name) => name?.startsWith("#"))),
    ]);
    const isApart = classes.length > 1 && new Set(sealed).size === sealed.length;
    return isApart ? { id: `on ${tracer.idOf(self)}`, fn: undefined, outer: undefined, stack: [], self } : tracer.top;
  });
}

/** The class whose instances `this` stands for in code of `owner`. */
export function selfIn(tracer: Tracer, owner: Class, frame: Frame): Class {
  if (frame.outer) return selfIn(tracer, owner, frame.outer);
  return frame.self && lineOf(tracer, frame.self).classes.includes(owner) ? frame.self : owner;
}

/** `frame` for `this.name`, `super.name` and `super`, which stay on one instance. Any other owner may be any instance. */
export function frameFor(tracer: Tracer, access: ts.Node, frame: Frame): Frame {
  const { kind } = ts.isAccessExpression(access) ? unwrap(access.expression) : access;
  const isOwn = kind === SyntaxKind.ThisKeyword || kind === SyntaxKind.SuperKeyword;
  return isOwn ? tracer.frameOf(access, frame) : tracer.top;
}

/** A call of a method or a constructor, as it is made on the instances of the frame's class. */
export function callerOn(tracer: Tracer, caller: Caller, frame: Frame): Caller {
  const { node } = caller;
  const isPlain =
    frame.self && !caller.frame.fn && ts.isCallExpression(node) && caller === callerAt(tracer, node, caller.frame);
  return isPlain ? callerAt(tracer, node, frameFor(tracer, unwrap(node.expression), frame)) : caller;
}

/** The node is in a class that shares a base with the frame's, and no instance. */
export function isInSibling(tracer: Tracer, node: ts.Node, { self }: Frame): boolean {
  const holder = self && thisOwnerOf(node);
  const owner = holder && (ts.isClassLikeDeclaration(holder) ? holder : holder.parent);
  if (!self || !owner || !ts.isClassLikeDeclaration(owner)) return false;
  const [own, other] = [lineOf(tracer, self).classes, lineOf(tracer, owner).classes];
  return !own.includes(owner) && !other.includes(self) && own.some((base) => other.includes(base));
}

/** An abstract class stands for the subclasses that others may add, or that are yet to be written. */
function mayHaveInstances(tracer: Tracer, owner: Class): boolean {
  return (
    !hasModifier(owner, SyntaxKind.AbstractKeyword) ||
    isExported(tracer.context, owner) ||
    !referencesInFile(tracer.context, owner).some(({ parent }) => ts.isExpressionWithTypeArguments(parent)) ||
    classOrigin(tracer, owner, tracer.top)
      .uses()
      .some(({ kind }) => kind === "escape")
  );
}

/** Whether each instance of `self` has another member in the place of this one. */
export function isOverridden(tracer: Tracer, member: ts.Node, self: Class): boolean {
  const name = isStatic(member) || isPrivate(member) ? undefined : fieldKey(tracer, nameNodeOf(member)!);
  if (name === undefined) return false;
  const keeps = (owner: Class): boolean => {
    const nearest = inheritedMembers(tracer, owner, name);
    return (nearest.length === 0 || nearest.includes(member)) && mayHaveInstances(tracer, owner);
  };
  return !keeps(self) && !heirsOf(tracer, self).some(keeps);
}

/** `owner.name()` runs the override, where `super.name()` or `name.call(owner)` gets past it. */
export function isDispatched({ node }: Caller, method: ts.MethodDeclaration): boolean {
  const callee = ts.isCallExpression(node) ? unwrap(node.expression) : node;
  return (
    ts.isAccessExpression(callee) &&
    callee.expression.kind !== SyntaxKind.SuperKeyword &&
    accessedName(callee) === method.name.getText()
  );
}
