// A table is constant only if nothing writes into it. This finds the writes, and adds what they store.
import * as ts from "typescript/ast";
import type { Produced } from "../../ast/flow.ts";
import { constant } from "../../outputs/values.ts";
import { isStandardLibrary } from "../../checker/project.ts";
import { isAssigned, keyOf, literalOf, nameNodeOf, outermost, placeOf, unwrap } from "../syntax/nodes.ts";
import { arrayLiteral } from "./literals.ts";
import { elementsOf } from "./parts.ts";
import { referencesTo } from "./references.ts";
import type { Frame, Tracer } from "./tracer.ts";
import { assignedValues } from "./variables.ts";

/** The fields that lead from a variable to what is changed. `undefined` is any of them. */
type Path = readonly (string | undefined)[];

interface Change {
  readonly path: Path;
  readonly node: ts.Node;
  /** `escape`: code that we cannot see gets hold of it. */
  readonly kind: "assign" | "delete" | "append" | "set" | "escape";
}

const APPENDING = /^(?:push|unshift|add|fill|splice)$/;
const REORDERING = /^(?:sort|reverse|shift|copyWithin)$/;

export function withChanges(
  tracer: Tracer,
  declaration: ts.Node,
  values: readonly Produced[],
  frame: Frame,
): readonly Produced[] {
  if (!values.some(({ kind }) => kind === "object" || kind === "list")) return values;
  const changes = changesOf(tracer, declaration, new Set());
  if (changes.length === 0) return values;
  const mark = ` changed ${tracer.idOf(declaration)};`;
  const escape = changes.find(({ kind }) => kind === "escape");
  const stored = ({ kind, node }: Change): readonly Produced[] => {
    const own = tracer.frameOf(node, frame);
    if (kind === "assign") return assignedValues(tracer, node, own);
    if (!ts.isCallExpression(node)) return [constant(undefined, placeOf(node))];
    const name = (unwrap(node.expression) as ts.PropertyAccessExpression).name.text;
    const given = [...node.arguments].slice(
      name === "splice" ? 2 : 0,
      name === "fill" ? 1 : REORDERING.test(name) ? 0 : undefined,
    );
    const list = arrayLiteral(tracer, node, given, own);
    return kind === "set" ? [list] : elementsOf(tracer, [list]);
  };

  function apply(value: Produced, writes: readonly Change[]): Produced {
    if (writes.length === 0 || value.id.includes(mark)) return value;
    const id = value.id + mark;
    const below = (name: string | undefined): Change[] =>
      writes.flatMap((write) =>
        write.path.length > 0 && (name === undefined || (write.path[0] ?? name) === name)
          ? [{ ...write, path: write.path.slice(1) }]
          : [],
      );
    const replaces = ({ kind, path }: Change): boolean => path.length === 0 && (kind === "assign" || kind === "delete");
    const part = (name: string | undefined, before: () => readonly Produced[], more: readonly Change[] = []) =>
      tracer.flow(`${id} ${frame.id} ${name}`, () => {
        const own = below(name);
        const all = [...before(), ...[...own.filter(replaces), ...more].flatMap(stored)];
        return all.map((inner) =>
          apply(
            inner,
            own.filter((write) => !replaces(write)),
          ),
        );
      });
    if (value.kind === "object") {
      const added = writes
        .filter(({ path, kind }) => path.length === 1 && kind === "assign")
        .map(({ path }) => path[0]);
      const names = (): string[] | undefined =>
        added.includes(undefined) ? undefined : value.names()?.concat(added as string[]);
      return { ...value, id, names, field: (name) => part(name, () => value.field(name))() };
    }
    if (value.kind !== "list") return value;
    const appended = writes.filter(({ kind, path }) => path.length === 0 && (kind === "append" || kind === "set"));
    const keepsPlaces =
      appended.length === 0 &&
      writes.every(({ path }) => path[0] !== undefined && Number(path[0]) < value.items.length);
    if (keepsPlaces) return { ...value, id, items: value.items.map((item, index) => part(String(index), item)) };
    return { ...value, id, items: [], rest: part(undefined, () => elementsOf(tracer, [value]), appended) };
  }

  const changed = values.map((value) =>
    apply(
      value,
      changes.filter(({ kind }) => kind !== "escape"),
    ),
  );
  return escape
    ? [...changed, ...tracer.byType(escape.node, "changed", tracer.typeAt(nameNodeOf(declaration)!))]
    : changed;
}

function changesOf(tracer: Tracer, declaration: ts.Node, seen: Set<ts.Node>): readonly Change[] {
  if (seen.has(declaration)) return [];
  const find = (): Change[] => {
    seen.add(declaration);
    const files = new Set([
      declaration.getSourceFile(),
      ...(ts.isSourceFile(declaration.parent?.parent?.parent ?? declaration) ? [tracer.context.file] : []),
    ]);
    const references = [...files].flatMap((file) => referencesTo(tracer.context, declaration, file));
    return references
      .flatMap((reference) => changesAt(tracer, reference, seen))
      .filter(({ node }) => tracer.liveness.isLive(node));
  };
  return seen.size === 0 ? tracer.memo("changes", declaration, find) : find();
}

function changesAt(tracer: Tracer, reference: ts.Node, seen: Set<ts.Node>): Change[] {
  const path: (string | undefined)[] = [];
  let node = outermost(reference);
  while (ts.isAccessExpression(node.parent) && node.parent.expression === node) {
    const access = node.parent;
    const index = ts.isElementAccessExpression(access) ? literalOf(unwrap(access.argumentExpression)) : undefined;
    path.push(ts.isPropertyAccessExpression(access) ? keyOf(access.name) : index && String(index.value));
    node = outermost(access);
  }
  const { parent } = node;
  const through = (alias: ts.Node | undefined, ...more: Path): Change[] =>
    (alias ? changesOf(tracer, alias, seen) : []).map((change) => ({
      ...change,
      path: [...path, ...more, ...change.path],
    }));

  if (isAssigned(node))
    return path.length > 0 && path.at(-1) !== "length" ? [{ kind: "assign", path, node: unwrap(node) }] : [];
  if (ts.isDeleteExpression(parent)) return [{ kind: "delete", path, node }];
  if (ts.isVariableDeclaration(parent) && parent.initializer === node) return through(parent);
  if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer))
    return through(parent.initializer.declarations[0], undefined);
  if (!ts.isCallExpression(parent) && !ts.isNewExpression(parent)) return [];
  if (parent.expression === node) {
    const method = ts.isPropertyAccessExpression(unwrap(node)) ? (path.at(-1) ?? "") : "";
    const kind = method === "set" ? "set" : APPENDING.test(method) || REORDERING.test(method) ? "append" : undefined;
    return kind ? [{ kind, path: path.slice(0, -1), node: parent }] : [];
  }

  const isPrimitive = tracer
    .spaceOf(tracer.typeAt(node))
    .members.every(({ kind }) => kind !== "object" && kind !== "tuple" && kind !== "opaque");
  if (isPrimitive || (ts.isCallExpression(parent) && tracer.macroOf(parent))) return [];
  const index = parent.arguments!.indexOf(node as ts.Expression);
  const callee = tracer.context.checker
    .getResolvedSignature(parent)
    .declaration?.resolve(tracer.context.view.program.getProject());
  if (callee && ts.isFunctionLikeDeclaration(callee) && callee.body && tracer.isOwn(callee))
    return through(callee.parameters[index]);
  const isHarmless =
    callee &&
    (isStandardLibrary(callee.getSourceFile().fileName) || parent.expression.getText().startsWith("console."));
  const isWriter = index === 0 && /^(?:Object|Reflect)\.(?:assign|set|definePropert)/.test(parent.expression.getText());
  return isHarmless && !isWriter ? [] : [{ kind: "escape", path, node: parent }];
}
