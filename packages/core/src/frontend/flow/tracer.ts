// This folder follows values through code: expressions, variables, tables and calls. Nothing is ever run.
import * as ts from "typescript/ast";
import type { Type } from "typescript/sync";
import type { Caller, Flow, Opacity, Produced, ProducedList, Typed } from "../../ast/flow.ts";
import { remember } from "../../lazy.ts";
import { typed } from "../../outputs/values.ts";
import type { Space } from "../../spaces/space.ts";
import { findMacroUses, type MacroName } from "../lower/imports.ts";
import type { Context } from "../types/context.ts";
import { constraintOf, lowerSpace } from "../types/space.ts";
import { placeOf } from "../syntax/nodes.ts";
import { Liveness } from "./liveness.ts";
import { Solver } from "./solver.ts";

/** One activation of a function. The outermost has none: there, parameters are known by their types. */
export interface Frame {
  readonly id: string;
  readonly fn: ts.Node | undefined;
  /** The frame in which the function was written. */
  readonly outer: Frame | undefined;
  /** Several calls share a frame where they recur, or where there are too many to keep apart. */
  readonly callers: Map<string, Caller>;
  readonly stack: readonly string[];
  wasRead: boolean;
}

/** The state of following the values of one site. */
export class Tracer {
  readonly context: Context;
  /** The macro call or function being checked. */
  readonly site: ts.Node;
  readonly solver: Solver = new Solver();
  readonly liveness: Liveness;
  readonly top: Frame = { id: "top", fn: undefined, outer: undefined, callers: new Map(), stack: [], wasRead: false };
  readonly frames: Map<string, Map<string, Frame>> = new Map();
  readonly #ids = new Map<ts.Node, number>();
  readonly #types = new Map<ts.Node, Type>();
  readonly #spaces = new Map<Type, Space>();
  readonly #memos = new Map<string, unknown>();

  constructor(context: Context, site: ts.Node) {
    this.context = context;
    this.site = site;
    this.liveness = new Liveness((node) => this.typeAt(node));
  }

  idOf(node: ts.Node, frame?: Frame): string {
    return `${remember(this.#ids, node, () => this.#ids.size)}${frame ? `@${frame.id}` : ""}`;
  }

  /** For facts about the text, which hold in every round. */
  memo<T>(topic: string, node: ts.Node, compute: () => T): T {
    return remember(this.#memos, `${topic} ${this.idOf(node)}`, compute) as T;
  }

  flow(key: string, compute: () => readonly Produced[]): Flow {
    return () => this.solver.read(key, compute);
  }

  typeAt(node: ts.Node): Type {
    return remember(this.#types, node, () => this.context.checker.getTypeAtLocation(node));
  }

  spaceOf(type: Type): Space {
    return remember(this.#spaces, type, () => lowerSpace(this.context, constraintOf(this.context, type)));
  }

  /** What the type of a node says of its value. */
  byType(node: ts.Node, opacity: Opacity | undefined, type: Type = this.typeAt(node)): Typed[] {
    const space = this.spaceOf(type);
    return space.members.length > 0 ? [typed(space, placeOf(node), opacity)] : [];
  }

  list(
    node: ts.Node,
    id: string,
    collection: ProducedList["collection"],
    elements: () => readonly Produced[],
  ): ProducedList {
    return { kind: "list", id, at: placeOf(node), collection, items: [], rest: this.flow(`${id} rest`, elements) };
  }

  /** Code of another package may change with any release, so only its types count. */
  isOwn(node: ts.Node): boolean {
    return !node.getSourceFile().isDeclarationFile && !this.context.tags.isForeign(node);
  }

  macroOf(call: ts.CallExpression): MacroName | undefined {
    const file = call.getSourceFile();
    return this.memo("macros", file, () => findMacroUses({ ...this.context, file }).calls).get(call);
  }

  /** The frame that holds a declaration: that of the innermost function around it which is being called. */
  frameOf(declaration: ts.Node, from: Frame): Frame {
    for (let frame: Frame | undefined = from; frame?.fn; frame = frame.outer) {
      const { fn } = frame;
      if (ts.findAncestor(declaration.parent, (node) => node === fn)) return frame;
    }
    return this.top;
  }
}
