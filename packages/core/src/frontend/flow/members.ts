// An instance that we did not see being made, such as `this` in the checked method. It may be of any subclass in the
// package, and its fields hold whatever is stored under their names in any instance.
import * as ts from "typescript/ast";
import { type Symbol, SymbolFlags } from "typescript/sync";
import type { Produced, Typed } from "../../ast/flow.ts";
import { anything, constant, doubted, retyped } from "../../outputs/values.ts";
import { hasModifier, isAssigned, nameNodeOf, outermost, placeOf, unwrap } from "../syntax/nodes.ts";
import { accessedName } from "../syntax/references.ts";
import { bindingUses } from "./binding-uses.ts";
import { assignedValues } from "./bindings.ts";
import {
  type Class,
  classOrigin,
  instanceTypeOf,
  isDecorated,
  isInstanceField,
  isStatic,
  lineOf,
  membersNamed,
  thisUses,
} from "./classes.ts";
import { frameFor, frameOn, isOverridden } from "./dispatch.ts";
import { isLeak, newOrigin, usesOfField, writtenTo } from "./heap.ts";
import { declaredValues, givesValue } from "./instances.ts";
import { GIVEN_UP, type Key, type Origin, type Use } from "./model.ts";
import { expressionOf, isPrivate, nodesNamed } from "./references.ts";
import { isSetByReflection, reflectionOn } from "./reflection.ts";
import { uncalled, whenRun } from "./running.ts";
import { isErrorSetUp } from "./standard-calls.ts";
import { strayWrites } from "./stray-writes.ts";
import type { Tracer } from "./tracer.ts";
import { usesOf } from "./uses.ts";

const { SyntaxKind } = ts;

export function ownClassOf(tracer: Tracer, symbol: Symbol | undefined): Class | undefined {
  if (!symbol || !(symbol.flags & SymbolFlags.Class)) return undefined;
  const owner = tracer.context.symbols.declarationsOf(symbol).find(ts.isClassLikeDeclaration);
  return owner && tracer.isOwn(owner) && !hasModifier(owner, SyntaxKind.DeclareKeyword) ? owner : undefined;
}

function classUses(tracer: Tracer, owner: Class): readonly Use[] {
  return classOrigin(tracer, owner, tracer.top).uses();
}

/** A use of the prototype of the class or a base, by which a method may be replaced or given any `this`. */
export function patchOf(tracer: Tracer, owner: Class): Use | undefined {
  const decorated = lineOf(tracer, owner).classes.find(isDecorated);
  if (decorated) return tracer.use("escape", decorated)[0];
  const named = lineOf(tracer, owner)
    .classes.flatMap((each) => classUses(tracer, each))
    .find((use) => use.kind === "read" && use.key === "prototype" && !isErrorSetUp(use.node.parent));
  return named ?? reflectionOn(tracer, owner);
}

export function heirsOf(tracer: Tracer, owner: Class): Class[] {
  return classUses(tracer, owner).flatMap(({ kind, node }) => (kind === "extend" ? [node as Class] : []));
}

function familyOf(tracer: Tracer, owner: Class): Class[] {
  return [...lineOf(tracer, owner).classes, ...heirsOf(tracer, owner)];
}

/** The nearest declarations of a member, in the class or its bases. */
export function inheritedMembers(tracer: Tracer, owner: Class, name: string): ts.Node[] {
  const levels = lineOf(tracer, owner).classes.map((each) => membersNamed(tracer, each, name));
  const last = levels.findIndex((members) => members.some(givesValue));
  return levels.slice(0, last < 0 ? undefined : last + 1).flat();
}

/** The accesses, and the elements of patterns, that the checker takes for this member of a related class. */
export function accessesTo(tracer: Tracer, owner: Class, name: string): ts.Node[] {
  const hidden = inheritedMembers(tracer, owner, name).find(isPrivate);
  const family = hidden ? lineOf(tracer, owner).classes : familyOf(tracer, owner);
  const file = (hidden ?? owner).getSourceFile();
  const isLocal =
    name.startsWith("#") ||
    (!classUses(tracer, owner).some(isLeak) && family.every((each) => each.getSourceFile() === file));
  // The family only grows, so its size tells whether the answer is still good.
  return tracer.memo(`accesses ${name} ${family.length} ${isLocal}`, owner, () =>
    accessesAmong(tracer, family, name, isLocal ? file : undefined),
  );
}

function accessesAmong(
  tracer: Tracer,
  family: readonly Class[],
  name: string,
  file: ts.SourceFile | undefined,
): ts.Node[] {
  const { context } = tracer;
  const { symbols, checker } = context;
  const members = new Set(family.flatMap((each) => membersNamed(tracer, each, name)));
  const names = nodesNamed(context, name, file);
  symbols.preload(names.filter((node) => expressionOf(node) !== node));
  return names.flatMap((node) => {
    const { parent } = node;
    const isElement =
      ts.isBindingElement(parent) &&
      ts.isObjectBindingPattern(parent.parent) &&
      (parent.propertyName ?? parent.name) === node;
    if (!isElement && expressionOf(node) === node) return [];
    const declarations = tracer.fact("member", node, () => {
      // A cast of the owner does not make it another object.
      const holder = isElement ? parent.parent : unwrap((parent as ts.AccessExpression).expression);
      const own = holder.parent === parent ? undefined : checker.getPropertyOfType(tracer.typeAt(holder), name);
      const symbol = isElement ? own : (own ?? symbols.resolve(node));
      return symbol ? symbols.declarationsOf(symbol, (path) => !path.endsWith(".d.ts")) : [];
    });
    return declarations.some((member) => members.has(member)) && tracer.liveness.isLive(node) ? [parent] : [];
  });
}

/** What is done with `this` as a whole. */
function innerUses(tracer: Tracer, owner: Class): readonly Use[] {
  const isWhole = (node: ts.Node): boolean =>
    !ts.isPropertyAccessExpression(node.parent) &&
    (!ts.isAccessExpression(node.parent) || accessedName(node.parent) === undefined);
  return tracer.uses(`${tracer.idOf(owner)} inner`, owner, () =>
    familyOf(tracer, owner).flatMap((each) =>
      [each, ...[...each.members].filter((member) => !isStatic(member))].flatMap((member) =>
        thisUses(tracer, member, tracer.top, isWhole),
      ),
    ),
  );
}

export function instancesOrigin(tracer: Tracer, owner: Class): Origin {
  const uses = (): Use[] => [
    ...innerUses(tracer, owner),
    ...(lineOf(tracer, owner).isOpen ? tracer.use("export", owner) : []),
    ...[owner, ...heirsOf(tracer, owner)].flatMap((each) =>
      classUses(tracer, each).flatMap((use) => (isLeak(use) ? [use] : use.kind === "call" ? use.caller.result() : [])),
    ),
  ];
  const slot = (key: Key): readonly Use[] => {
    if (key === undefined)
      return [...usesOfField(origin.uses(), key), ...tracer.use("escape", nameNodeOf(owner) ?? owner)];
    const isHidden = inheritedMembers(tracer, owner, key).some(isPrivate);
    return [
      ...accessesTo(tracer, owner, key).flatMap((node) =>
        ts.isBindingElement(node)
          ? bindingUses(tracer, node, tracer.top)
          : usesOf(tracer, node, frameFor(tracer, node, frameOn(tracer, owner))),
      ),
      ...usesOfField(
        (key.startsWith("#") ? innerUses(tracer, owner) : origin.uses()).filter((use) => !isHidden || !isLeak(use)),
        key,
      ),
    ];
  };
  const changes = (key: Key): readonly Produced[] =>
    key === undefined
      ? []
      : (memberValues(tracer, owner, key, anyInstance(tracer, owner)[0]!, { changesOnly: true }) ?? []);
  const origin = newOrigin(tracer, `${tracer.idOf(owner)} instances`, owner, uses, { slot, changes });
  return origin;
}

export function anyInstance(tracer: Tracer, owner: Class): Typed[] {
  const origin = instancesOrigin(tracer, owner);
  return tracer.byType(nameNodeOf(owner) ?? owner, "outside", instanceTypeOf(tracer, owner)).map((plain) => {
    const parts = (name: Key, declared: readonly Typed[]): readonly Produced[] =>
      name === undefined
        ? declared
        : tracer.solver.read(
            `${origin.id} field ${name}`,
            () => memberValues(tracer, owner, name, instance) ?? declared,
          );
    const instance: Typed = retyped(plain, { origin: origin.id, parts });
    return instance;
  });
}

/** Nothing if no class of the package declares the member. */
export function memberValues(
  tracer: Tracer,
  owner: Class,
  name: string,
  instance: Produced,
  { changesOnly = false, hasEscaped = false }: { changesOnly?: boolean; hasEscaped?: boolean } = {},
): readonly Produced[] | undefined {
  const inherited = inheritedMembers(tracer, owner, name);
  const [first] = inherited;
  if (!first) return undefined;
  const isHidden = inherited.some(isPrivate);
  // Only a `#name` is out of reach for code that has the instance under another type.
  const isSealed = name.startsWith("#");
  const uses = isSealed ? innerUses(tracer, owner) : instancesOrigin(tracer, owner).uses();
  const on = frameOn(tracer, owner);
  const stored = (node: ts.Node): readonly Produced[] =>
    ts.isDeleteExpression(outermost(node).parent)
      ? [constant(undefined, placeOf(node))]
      : isAssigned(node)
        ? assignedValues(tracer, node, frameFor(tracer, node, on))
        : [];
  const isLoose = !isHidden && (hasEscaped || uses.some(({ kind }) => kind === "escape"));
  const written = [
    ...accessesTo(tracer, owner, name).flatMap((node) =>
      whenRun(tracer, node, frameFor(tracer, node, on), stored(node)),
    ),
    ...writtenTo(uses, name),
    ...(isLoose && instance.kind === "typed" ? strayWrites(tracer, [instance.space], name) : []),
  ];
  const isFixed = hasModifier(first, SyntaxKind.ReadonlyKeyword) || hasModifier(first, SyntaxKind.ProtectedKeyword);
  const isExposed =
    hasEscaped || (!changesOnly && uses.some((use) => use.kind === "escape" || (!isFixed && isLeak(use))));
  const isPatched =
    !isSealed &&
    (patchOf(tracer, owner) !== undefined || (uses.some(isLeak) && isSetByReflection(tracer, owner, name)));
  const isOpen = isInstanceField(first)
    ? (!isHidden && isExposed) || uses.some(({ id }) => id === GIVEN_UP) || isPatched
    : isPatched;
  const at = nameNodeOf(first)!;
  const unseen = (): readonly Produced[] => doubted(tracer.byType(at, "outside"), anything(placeOf(at), "outside"));
  if (changesOnly) return [...written, ...(isOpen ? unseen() : [])];

  const overrides = isHidden ? [] : heirsOf(tracer, owner).flatMap((heir) => membersNamed(tracer, heir, name));
  // A base that we cannot read may hold the value, and a class that was handed out may have subclasses.
  const isUnread =
    (!inherited.some(givesValue) &&
      (lineOf(tracer, owner).isOpen || inherited.some((member) => hasModifier(member, SyntaxKind.DeclareKeyword)))) ||
    (!isHidden && classUses(tracer, owner).some(({ kind }) => kind === "escape"));
  const isOnlyAbstract = (member: ts.Node): boolean =>
    hasModifier(member, SyntaxKind.AbstractKeyword) && !classUses(tracer, owner).some(isLeak);
  const declared = [...inherited, ...overrides]
    .filter((member) => !isOnlyAbstract(member))
    .flatMap((member) => {
      const values = declaredValues(tracer, member, on, instance);
      return isOverridden(tracer, member, owner) ? uncalled(values, nameNodeOf(member)!) : values;
    });
  return [...declared, ...written, ...(isOpen || isUnread ? unseen() : [])];
}

/** A method or getter of a value that is only known to have the type of a class. */
export function methodByType(
  tracer: Tracer,
  owner: Class,
  name: string,
  instance: Typed,
): readonly Produced[] | undefined {
  const [first] = inheritedMembers(tracer, owner, name);
  if (!first || isInstanceField(first)) return undefined;
  const values = memberValues(tracer, owner, name, instance)!;
  const stranger = tracer
    .memo(`stranger ${name}`, owner, () => strangersTo(tracer, owner, name))
    .find(
      (node) =>
        !ts.isClassLikeDeclaration(node.parent.parent) || !lineOf(tracer, node.parent.parent).classes.includes(owner),
    );
  return stranger
    ? [...values, ...doubted(tracer.byType(stranger, "outside"), anything(placeOf(stranger), "outside"))]
    : values;
}

/** Types are structural, so an object literal or an unrelated class can pass for the class. These name their member. */
function strangersTo(tracer: Tracer, owner: Class, name: string): ts.Node[] {
  const isNominal = lineOf(tracer, owner).classes.some(({ members }) => members.some(isPrivate));
  return (isNominal ? [] : nodesNamed(tracer.context, name)).filter((node) => {
    const holder = node.parent.parent;
    if (nameNodeOf(node.parent) !== node || holder === owner) return false;
    const type = ts.isObjectLiteralExpression(holder)
      ? tracer.typeAt(holder)
      : ts.isClassLikeDeclaration(holder)
        ? instanceTypeOf(tracer, holder)
        : undefined;
    if (!type) return false;
    const wanted = instanceTypeOf(tracer, owner);
    const names = new Set(type.getProperties().map((property) => property.name));
    return owner.typeParameters
      ? wanted.getProperties().every((property) => names.has(property.name))
      : tracer.context.checker.isTypeAssignableTo(type, wanted);
  });
}
