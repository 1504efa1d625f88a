// Classes, and what `this` is.
import * as ts from "typescript/ast";
import type { Type } from "typescript/sync";
import type { Produced } from "../../ast/flow.ts";
import { isStandardLibrary } from "../../checker/project.ts";
import { remember } from "../../lazy.ts";
import { anything } from "../../outputs/values.ts";
import { hasModifier, nameNodeOf, placeOf, walk } from "../syntax/nodes.ts";
import { bindingUses } from "./binding-uses.ts";
import { borrowersOf } from "./borrowing.ts";
import { usesByCallees } from "./calls.ts";
import { selfIn } from "./dispatch.ts";
import { flowOf } from "./expressions.ts";
import { callersOf, enter, parameterUses } from "./functions.ts";
import { newOrigin } from "./heap.ts";
import { fieldKey } from "./literals.ts";
import { anyInstance, ownClassOf } from "./members.ts";
import type { Caller, Frame, Key, Origin, Use } from "./model.ts";
import type { Tracer } from "./tracer.ts";
import { usesOf } from "./uses.ts";

const { SyntaxKind } = ts;

export type Class = ts.ClassLikeDeclaration;

export function isStatic(member: ts.Node): boolean {
  return hasModifier(member, SyntaxKind.StaticKeyword) || ts.isClassStaticBlockDeclaration(member);
}

export function isDecorated(node: ts.Node): boolean {
  return (node as Partial<Class>).modifiers?.some(ts.isDecorator) ?? false;
}

export function isInstanceField(node: ts.Node): boolean {
  if (ts.isPropertyDeclaration(node)) return !isStatic(node);
  return (
    ts.isParameterDeclaration(node) && ts.isConstructorDeclaration(node.parent) && Boolean(node.getModifiers()?.length)
  );
}

const constructors = new WeakMap<Class, ts.ConstructorDeclaration | undefined>();

export function constructorOf(owner: Class): ts.ConstructorDeclaration | undefined {
  return remember(constructors, owner, () =>
    [...owner.members].filter(ts.isConstructorDeclaration).find(({ body }) => body),
  );
}

export function baseExpressionOf(owner: Class): ts.Node | undefined {
  const base = owner.heritageClauses?.find(({ token }) => token === SyntaxKind.ExtendsKeyword)?.types[0];
  return base && ts.isExpressionWithTypeArguments(base) ? base.expression : undefined;
}

/** The members of instances that a class itself declares under a name. Overloads are left out. */
export function membersNamed(tracer: Tracer, owner: Class, name: string): readonly ts.Node[] {
  const byName = tracer.fact("members", owner, () => {
    const members = [...owner.members, ...(constructorOf(owner)?.parameters.filter(isInstanceField) ?? [])].filter(
      (member) =>
        nameNodeOf(member) &&
        !isStatic(member) &&
        (!ts.isMethodDeclaration(member) || member.body || hasModifier(member, SyntaxKind.AbstractKeyword)),
    );
    const groups = new Map<Key, ts.Node[]>();
    for (const member of members) remember(groups, fieldKey(tracer, nameNodeOf(member)!), () => []).push(member);
    return groups;
  });
  return byName.get(name) ?? [];
}

/** Nothing if the class has no constructor. */
export function superCallsOf(tracer: Tracer, owner: Class): ts.CallExpression[] | undefined {
  return (
    constructorOf(owner) &&
    thisNodesOf(tracer, owner).flatMap((node) =>
      node.kind === SyntaxKind.SuperKeyword && ts.isCallExpression(node.parent) ? [node.parent] : [],
    )
  );
}

/** The function that gives `this` its value at a node, or the class in a constructor or an initializer. */
export function thisOwnerOf(node: ts.Node): ts.Node | undefined {
  const owner = ts.findAncestor(
    node.parent,
    (outer) =>
      (ts.isFunctionLikeDeclaration(outer) && !ts.isArrowFunction(outer)) ||
      ts.isPropertyDeclaration(outer) ||
      ts.isClassStaticBlockDeclaration(outer),
  );
  return owner && (ts.isConstructorDeclaration(owner) || isInstanceField(owner)) ? owner.parent : owner;
}

/** Each `this` and `super` of a function, or of the construction of a class. */
export function thisNodesOf(tracer: Tracer, owner: ts.Node): readonly ts.Node[] {
  return tracer.fact("this", owner, () => {
    const found: ts.Node[] = [];
    if (!/\b(?:this|super)\b/.test(owner.getText())) return found;
    walk(owner, (node) => {
      if (
        (node.kind === SyntaxKind.ThisKeyword || node.kind === SyntaxKind.SuperKeyword) &&
        thisOwnerOf(node) === owner
      )
        found.push(node);
      return node.parent !== owner || !ts.isMethodDeclaration(node);
    });
    return found.filter((node) => tracer.liveness.isLive(node, owner));
  });
}

export function thisUses(
  tracer: Tracer,
  owner: ts.Node,
  frame: Frame,
  isWanted: (node: ts.Node) => boolean = () => true,
): readonly Use[] {
  const nodes = thisNodesOf(tracer, owner).filter(
    (node) => isWanted(node) && (node.kind === SyntaxKind.ThisKeyword || !ts.isCallExpression(node.parent)),
  );
  return nodes.flatMap((node) => usesOf(tracer, node, frame));
}

export function thisValues(tracer: Tracer, node: ts.Node, from: Frame): readonly Produced[] {
  const owner = thisOwnerOf(node);
  const unknown = [anything(placeOf(node), "outside")];
  if (!owner || isStatic(owner)) return unknown;
  const frame = tracer.frameOf(ownChildOf(owner, node), from);
  const ownerClass = ts.isClassLikeDeclaration(owner)
    ? owner
    : ts.isClassLikeDeclaration(owner.parent)
      ? owner.parent
      : undefined;
  const borrowers = (): readonly Produced[] => (ts.isMethodDeclaration(owner) ? borrowersOf(tracer, owner) : []);
  if (ownerClass && (frame.fn !== owner || frame === tracer.home))
    return [...anyInstance(tracer, selfIn(tracer, ownerClass, from)), ...borrowers()];
  return tracer.solver.read(`${tracer.idOf(owner, frame)} this`, () => {
    const { callers, leaks } = callersOf(tracer, owner, frame === tracer.home ? tracer.top : frame);
    // The receivers of a call are not told apart, but a method gets only those that have it or have borrowed it.
    const fits = (value: Produced): boolean => {
      const made = tracer.originOf(value)?.instanceOf;
      const line = made && ownerClass && lineOf(tracer, made);
      if (!line || line.isOpen || line.classes.includes(ownerClass)) return true;
      return borrowers().length > 0;
    };
    const literal =
      leaks.length > 0 ? ts.findAncestor(owner.parent, (outer) => !ts.isPropertyAssignment(outer)) : undefined;
    const usual =
      literal && ts.isObjectLiteralExpression(literal)
        ? flowOf(tracer, literal, tracer.frameOf(literal, from))()
        : undefined;
    const others = leaks.some(({ kind }) => kind === "escape") || (leaks.length > 0 && !usual) ? unknown : [];
    return [...callers.flatMap((caller) => caller.receiver()).filter(fits), ...(usual ?? []), ...others];
  });
}

function ownChildOf(owner: ts.Node, node: ts.Node): ts.Node {
  return ts.findAncestor(node, ({ parent }) => parent === owner)!;
}

/** A class and its bases, as far as they are named and of the package. It is open if the next is not built in. */
export function lineOf(tracer: Tracer, owner: Class): { classes: readonly Class[]; isOpen: boolean } {
  return tracer.memo("line", owner, () => {
    const { symbols } = tracer.context;
    const classes = [owner];
    for (let base = baseExpressionOf(owner); base; base = baseExpressionOf(classes.at(-1)!)) {
      const symbol = symbols.resolve(base);
      const next = ownClassOf(tracer, symbol);
      if (!next || classes.includes(next))
        return { classes, isOpen: !symbol?.declarations.some(({ path }) => isStandardLibrary(path)) };
      classes.push(next);
    }
    return { classes, isOpen: false };
  });
}

export function instanceTypeOf(tracer: Tracer, owner: Class): Type {
  const { checker } = tracer.context;
  return tracer.fact("instance", owner, () => checker.getDeclaredTypeOfSymbol(checker.getSymbolOfDeclaration(owner)!));
}

export function baseValues(tracer: Tracer, owner: Class, frame: Frame): readonly Produced[] {
  const base = baseExpressionOf(owner);
  return base ? flowOf(tracer, base, tracer.frameOf(owner, frame))() : [];
}

export function classOrigin(tracer: Tracer, owner: Class, outer: Frame): Origin {
  const frameFor = (caller: Caller): Frame => enter(tracer, owner, outer, caller);
  const uses = (): readonly Use[] => [
    ...(ts.isClassExpression(owner) ? usesOf(tracer, owner, outer) : []),
    ...bindingUses(tracer, owner, outer),
    ...[...owner.members].filter(isStatic).flatMap((member) => thisUses(tracer, member, outer)),
    ...(isDecorated(owner) || /\.constructor\b(?!\.name)|new\.target(?!\.)/.test(owner.getText())
      ? tracer.use("export", owner)
      : []),
  ];
  const constructor = constructorOf(owner);
  return newOrigin(tracer, `${tracer.idOf(owner, outer)} class`, owner, uses, {
    callable: {
      call: (caller) => [anything(placeOf(caller.node), "call")],
      enter: frameFor,
      argumentUses: (caller) =>
        constructor
          ? parameterUses(tracer, constructor, frameFor(caller))
          : usesByCallees(tracer, baseValues(tracer, owner, outer), caller, "argumentUses"),
      receiverUses: () => [],
    },
  });
}
