// Rows and pairs that are hidden by another with the same key.
import * as ts from "typescript/ast";
import type { Flow, Produced } from "../../ast/flow.ts";
import { partOf, soleValue, without } from "../../outputs/values.ts";
import { isNullish } from "../../spaces/space.ts";
import { unwrap } from "../syntax/nodes.ts";
import type { KnownCall } from "./known-call.ts";
import { shapeIn } from "./parts.ts";

type Values = readonly Produced[];

/** In `rows.find((row) => row.sign === text)`, a row hides the later ones with its sign. */
export function findable(call: KnownCall): Values {
  const { items, rest } = shapeIn(call.tracer, call.at("this"));
  const key = call.name === "Array.find" ? comparedKey(call.node.arguments![0]) : undefined;
  const reachable = key === undefined ? items : withoutRepeats(items, key, false);
  return [...reachable, ...(rest ? [rest] : [])].flatMap((flow) => flow());
}

function comparedKey(predicate: ts.Node | undefined): string | undefined {
  if (!predicate || !ts.isArrowFunction(predicate) || predicate.parameters.length !== 1) return undefined;
  const test = unwrap(predicate.body);
  if (!ts.isBinaryExpression(test) || test.operatorToken.kind !== ts.SyntaxKind.EqualsEqualsEqualsToken)
    return undefined;
  const { name } = predicate.parameters[0]!;
  const bound = ts.isIdentifier(name) ? [name.text] : [...name.elements].map((element) => element.getText());
  const [side, other] = bound.some((each) => test.left.getText().split(".")[0] === each)
    ? [test.left, test.right]
    : [test.right, test.left];
  if (!ts.isIdentifier(other) || bound.includes(other.text)) return undefined;
  if (ts.isIdentifier(name))
    return ts.isPropertyAccessExpression(side) && side.expression.getText() === name.text ? side.name.text : undefined;
  const index = bound.indexOf(side.getText());
  return index < 0 ? undefined : ts.isArrayBindingPattern(name) ? String(index) : bound[index];
}

/** Of the rows that have the same literal at `key`, only the first or the last. */
function withoutRepeats(rows: readonly Flow[], key: string, keepsLast: boolean): Flow[] {
  const seen = new Set<string>();
  const kept = (keepsLast ? rows.toReversed() : rows).filter((row) => {
    const values = row();
    const sole = values.every(({ doubt }) => !doubt)
      ? soleValue(values.flatMap((value) => partOf(value, key)))
      : undefined;
    return !sole || (!seen.has(sole.id) && seen.add(sole.id));
  });
  return keepsLast ? kept.reverse() : kept;
}

/** The pairs that a map or an object is made from. A later one hides an earlier one with its key. */
export function givenPairs(call: KnownCall): Values {
  const { items, rest } = shapeIn(call.tracer, without(call.at("args.0"), isNullish));
  return [...withoutRepeats(items, "0", true), ...(rest ? [rest] : [])].flatMap((flow) => flow());
}
