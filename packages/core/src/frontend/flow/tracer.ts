import * as ts from "typescript/ast";
import type { Type } from "typescript/sync";
import type { Flow, Opacity, Produced, Typed } from "../../ast/flow.ts";
import type { View } from "../../checker/view.ts";
import { remember } from "../../lazy.ts";
import { isPrimitive, retyped, typed } from "../../outputs/values.ts";
import type { Space } from "../../spaces/space.ts";
import { findMacroUses, type MacroName } from "../lower/imports.ts";
import { enclosingFunction, placeOf } from "../syntax/nodes.ts";
import type { Context } from "../types/context.ts";
import { constraintOf, lowerSpace } from "../types/space.ts";
import { Liveness } from "./liveness.ts";
import { type Callable, type Frame, GIVEN_UP, type Origin, type Use } from "./model.ts";
import { Solver } from "./solver.ts";

/** What holds for every site of a program. */
class Facts {
  readonly typeAt: (node: ts.Node) => Type;
  readonly liveness: Liveness;
  readonly byTopic = new Map<string, Map<ts.Node, unknown>>();
  readonly macros = new Map<ts.SourceFile, ReadonlyMap<ts.CallExpression, MacroName>>();

  constructor({ checker }: View) {
    const types = new Map<ts.Node, Type>();
    this.typeAt = (node) => remember(types, node, () => checker.getTypeAtLocation(node));
    this.liveness = new Liveness(this.typeAt);
  }
}

/** The state of following the values of one site. */
export class Tracer {
  readonly context: Context;
  /** The macro call or the body being checked. */
  readonly site: ts.Node;
  readonly solver: Solver = new Solver();
  readonly liveness: Liveness;
  readonly typeAt: (node: ts.Node) => Type;
  readonly top: Frame = { id: "top", fn: undefined, outer: undefined, stack: [] };
  /** The activation being checked. It has no callers: they may pass anything, and what they do later is their affair. */
  readonly home: Frame;
  /** The calls that have a frame of their own. */
  frameCount = 0;
  readonly #facts: Facts;
  readonly #ids = new Map<ts.Node, number>();
  readonly #spaces = new Map<Type, Space>();
  readonly #memos = new Map<string, unknown>();
  readonly #origins = new Map<string, Origin>();

  constructor(context: Context, site: ts.Node) {
    this.context = context;
    this.site = site;
    this.#facts = context.view.service(Facts);
    this.liveness = this.#facts.liveness;
    this.typeAt = this.#facts.typeAt;
    const fn = enclosingFunction(site);
    this.home = fn && !ts.isConstructorDeclaration(fn) ? { id: "home", fn, outer: this.top, stack: [] } : this.top;
  }

  idOf(node: ts.Node, frame?: Frame): string {
    return `${remember(this.#ids, node, () => this.#ids.size)}${frame ? `@${frame.id}` : ""}`;
  }

  /** For what holds in every round, and so reads no flow. */
  memo<T>(topic: string, node: ts.Node, compute: () => T): T {
    return remember(this.#memos, `${topic} ${this.idOf(node)}`, compute) as T;
  }

  /** For what the text and the checker say, which holds for every site. */
  fact<T>(topic: string, node: ts.Node, compute: () => T): T {
    return remember(
      remember(this.#facts.byTopic, topic, () => new Map()),
      node,
      compute,
    ) as T;
  }

  flow(key: string, compute: () => readonly Produced[]): Flow {
    return () => this.solver.read(key, compute);
  }

  /** A set of uses. Where following them has become too dear, the value escapes at `node`. */
  uses(key: string, node: ts.Node, compute: () => readonly Use[]): readonly Use[] {
    const givenUp = (): Use[] => [{ id: GIVEN_UP, kind: "escape", node }];
    return this.solver.read(`uses ${key}`, () => (this.solver.isTiredOfSearching ? givenUp() : compute()), "search");
  }

  use(kind: "shuffle" | "view" | "extend" | "export" | "escape", node: ts.Node): Use[] {
    // One escape or export is as good as many.
    return [{ id: kind === "view" || kind === "extend" ? `${kind} ${this.idOf(node)}` : kind, kind, node }];
  }

  origin(id: string, make: () => Omit<Origin, "id">): Origin {
    return remember(this.#origins, id, () => ({ ...make(), id }));
  }

  originOf({ origin }: Pick<Produced, "origin">): Origin | undefined {
    return origin === undefined ? undefined : this.#origins.get(origin);
  }

  callableOf(value: Produced): Callable | undefined {
    return this.originOf(value)?.callable;
  }

  spaceOf(type: Type): Space {
    return remember(this.#spaces, type, () => lowerSpace(this.context, constraintOf(this.context, type)));
  }

  isPrimitiveAt(node: ts.Node): boolean {
    const { members } = this.spaceOf(this.typeAt(node));
    // Stale narrowing can leave `never` for a value that exists.
    return members.length > 0 && members.every(isPrimitive);
  }

  /** What the type of a node says of its value. */
  byType(node: ts.Node, opacity: Opacity | undefined, type: Type = this.typeAt(node)): Typed[] {
    const space = this.spaceOf(type);
    return space.members.length > 0 ? [typed(space, placeOf(node), opacity)] : [];
  }

  /** A value of which nothing is known is at least of the type of the place that holds it. */
  bounded(values: readonly Produced[], type: () => Type): readonly Produced[] {
    return values.map((value) => {
      if (value.kind !== "typed" || !value.space.members.some(({ kind }) => kind === "opaque")) return value;
      // The checker does not reckon with the fields that a type leaves out.
      if (value.opacity === "unnamed") return value;
      const space = this.spaceOf(type());
      const isBetter = space.members.length > 0 && space.members.every(({ kind }) => kind !== "opaque");
      return isBetter ? retyped(value, { space, opacity: value.opacity ?? "outside" }) : value;
    });
  }

  /** Code of another package may change with any release, so only its types count. */
  isOwn(node: ts.Node): boolean {
    return !node.getSourceFile().isDeclarationFile && !this.context.tags.isForeign(node);
  }

  macroOf(call: ts.CallExpression): MacroName | undefined {
    const file = call.getSourceFile();
    const context = Object.create(this.context, { file: { value: file } }) as Context;
    return remember(this.#facts.macros, file, () => findMacroUses(context).calls).get(call);
  }

  /** The frame that holds a node: that of the innermost function around it which is being called. */
  frameOf(inner: ts.Node, from: Frame): Frame {
    let frame = from;
    for (; frame.fn && frame.outer; frame = frame.outer) {
      const { fn } = frame;
      if (ts.findAncestor(inner.parent, (node) => node === fn)) return frame;
    }
    return frame.self && ts.findAncestor(inner.parent, ts.isClassElement) ? frame : this.top;
  }
}
