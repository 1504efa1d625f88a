// Entries of a table that are taken out at once, or that no index gets to. They stay possible, and prove nothing.
import * as ts from "typescript/ast";
import type { Flow, Produced } from "../../ast/flow.ts";
import { anything, doubted, partOf, soleValue } from "../../outputs/values.ts";
import { enclosingFunction, literalOf, outermost, placeOf, unwrap } from "../syntax/nodes.ts";
import { accessedName } from "../syntax/references.ts";
import { referencesInFile } from "./references.ts";
import type { Tracer } from "./tracer.ts";
import { assignmentsTo, variableOf } from "./variables.ts";

const { SyntaxKind } = ts;

export function unreached(values: readonly Produced[], node: ts.Node): readonly Produced[] {
  return doubted(values, anything(placeOf(node), "unreached"));
}

interface Removal {
  readonly node: ts.Node;
  readonly how: string;
  /** Nothing if it is computed. */
  readonly key?: string | undefined;
}

function removalAt(table: ts.Node): Removal | undefined {
  const access = outermost(table).parent;
  if (!ts.isAccessExpression(access)) return undefined;
  const { parent: node } = outermost(access);
  const how = accessedName(access);
  if (ts.isDeleteExpression(node)) return { node, how: "field", key: how };
  if (ts.isBinaryExpression(node)) return how === "length" && node.left === access ? { node, how } : undefined;
  if (!ts.isCallExpression(node) || !/^(?:pop|shift|splice|delete|clear)$/.test(how ?? "")) return undefined;
  const key = how === "delete" && node.arguments[0] ? literalOf(node.arguments[0]) : undefined;
  return { node, how: how!, key: key && String(key.value) };
}

/** The statements that take entries out of a new table, up to the first that does anything else with it. */
function removalsFrom(tracer: Tracer, made: ts.Node): readonly Removal[] {
  return tracer.fact("removals", made, () => {
    const declaration = ts.isExpression(made) ? outermost(made).parent : undefined;
    if (!declaration || !ts.isVariableDeclaration(declaration)) return [];
    const block = declaration.parent.parent.parent;
    const removals = referencesInFile(tracer.context, declaration)
      .filter((node) => enclosingFunction(node) === enclosingFunction(declaration))
      .map(removalAt)
      .map((each) =>
        each && ts.isExpressionStatement(each.node.parent) && each.node.parent.parent === block ? each : undefined,
      );
    const end = removals.indexOf(undefined);
    return (end < 0 ? removals : removals.slice(0, end)) as Removal[];
  });
}

export function fieldAfterRemovals(tracer: Tracer, made: ts.Node, name: string | undefined, value: Flow): Flow {
  const removal = removalsFrom(tracer, made).find(({ how, key }) => how === "field" && (key ?? name) === name);
  return removal ? () => unreached(value(), removal.node) : value;
}

export function itemsAfterRemovals(tracer: Tracer, made: ts.Node, items: readonly Flow[]): readonly Flow[] {
  const removals = removalsFrom(tracer, made);
  if (removals.length === 0) return items;
  const count = (wanted: string): number => removals.filter(({ how }) => how === wanted).length;
  return items.map((item, index) => () => {
    const takes = ({ how, key }: Removal): boolean => {
      if (how === "pop" || how === "shift") return (how === "pop" ? items.length - 1 - index : index) < count(how);
      if (key === undefined || how === "field") return key === undefined || key === String(index);
      const own = soleValue(item().flatMap((value) => (value.kind === "list" ? partOf(value, "0") : [value])));
      return own?.kind !== "literal" || String(own.value) === key;
    };
    const removal = removals.find(takes);
    return removal ? unreached(item(), removal.node) : item();
  });
}

/** Which places of a table of this length an index gets to, if it is a remainder or the counter of a plain loop. */
export function reachOf(
  tracer: Tracer,
  { expression: table, argumentExpression }: ts.ElementAccessExpression,
  length: number,
): ((place: number) => boolean) | undefined {
  const numberOf = (expression: ts.Node): number => {
    const node = unwrap(expression);
    if (node.getText() === `${table.getText()}.length`) return length;
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === SyntaxKind.MinusToken)
      return numberOf(node.left) - numberOf(node.right);
    const value = literalOf(node)?.value;
    return typeof value === "number" ? value : NaN;
  };
  const index = unwrap(argumentExpression);
  // A comparison with NaN is false, so a bound that is not known rules nothing out.
  if (ts.isBinaryExpression(index) && index.operatorToken.kind === SyntaxKind.PercentToken)
    return (place) => !(place >= numberOf(index.right));
  const counter = ts.isIdentifier(index) ? variableOf(tracer, index) : undefined;
  if (!counter || !ts.isVariableDeclaration(counter) || !counter.initializer) return undefined;
  const loop = counter.parent.parent;
  if (!ts.isForStatement(loop) || assignmentsTo(tracer, counter).length !== 1) return undefined;
  const change = loop.incrementor?.getText().replace(index.getText(), "").replaceAll(" ", "") ?? "";
  const step = Number(change.replace(/^([+-])(?:\1$|=)/, "$1").replace(/^[+-]$/, "$&1"));
  if (!step) return undefined;
  const start = numberOf(counter.initializer);
  const test = loop.condition && unwrap(loop.condition);
  const passes = (place: number): boolean => {
    if (!test || !ts.isBinaryExpression(test) || test.left.getText() !== index.getText()) return true;
    const bound = numberOf(test.right);
    const fails = { "<": place >= bound, "<=": place > bound, ">": place <= bound, ">=": place < bound };
    return !fails[test.operatorToken.getText() as keyof typeof fails];
  };
  return (place) => passes(place) && !((place - start) / step < 0) && !((place - start) % step);
}
