// Rows and pairs that are hidden by another with the same key.
import * as ts from "typescript/ast";
import type { Flow, ListShape, Produced } from "../../ast/flow.ts";
import { partOf, soleValue, without } from "../../outputs/values.ts";
import { isNullish } from "../../spaces/space.ts";
import { literalOf, someNode, unwrap } from "../syntax/nodes.ts";
import type { KnownCall } from "./known-call.ts";
import { elementsOf, shapeIn } from "./parts.ts";
import { unreached } from "./reach.ts";
import type { Tracer } from "./tracer.ts";

type Values = readonly Produced[];

/** In `rows.find((row) => row.sign === text)`, a row hides the later ones with its sign. */
export function findable(call: KnownCall): Values {
  const { items, rest } = shapeIn(call.tracer, call.at("this"));
  const [predicate] = call.node.arguments!;
  const isPlain =
    call.name === "Array.find" && predicate && ts.isArrowFunction(predicate) && predicate.parameters.length === 1;
  const key = isPlain ? comparedKey(predicate.parameters[0]!.name, predicate.body) : undefined;
  const reachable = key === undefined ? items : withoutRepeats(items, key, false);
  return [...reachable, ...(rest ? [rest] : [])].flatMap((flow) => flow());
}

/** What a loop gets to. It may end in its first round, or like `find` at the first row that has a sign. */
export function loopedOver(tracer: Tracer, loop: ts.ForOfStatement, lists: Values): Values {
  const ends = (statement: ts.Node): boolean =>
    !tracer.liveness.completes(statement) && !someNode(statement, ts.isContinueStatement);
  const { statement, initializer } = loop;
  const only = ts.isBlock(statement) && statement.statements.length === 1 ? statement.statements[0]! : statement;
  const key =
    ts.isIfStatement(only) &&
    !only.elseStatement &&
    ends(only.thenStatement) &&
    ts.isVariableDeclarationList(initializer)
      ? comparedKey(initializer.declarations[0]!.name, only.expression)
      : undefined;
  if (key === undefined && !ends(statement)) return elementsOf(tracer, lists);
  const { items, rest } = shapeIn(tracer, lists);
  const reached = key === undefined ? items.slice(0, 1) : withoutRepeats(items, key, false);
  const others =
    items.length > reached.length
      ? unreached(
          items.filter((item) => !reached.includes(item)).flatMap((item) => item()),
          loop.expression,
        )
      : [];
  return [...reached.flatMap((item) => item()), ...others, ...(rest?.() ?? [])];
}

/** The field of the row `name` that a test compares with something from outside. */
function comparedKey(name: ts.BindingName, condition: ts.Node): string | undefined {
  const test = unwrap(condition);
  if (!ts.isBinaryExpression(test) || test.operatorToken.kind !== ts.SyntaxKind.EqualsEqualsEqualsToken)
    return undefined;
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

/** `map.set("x", 1).set("x", 2)`, or the same as a run of statements. Nothing that could read the map comes between. */
export function isSetAgain({ name, node }: KnownCall): boolean {
  const setAt = (call: ts.Node | undefined): ts.CallExpression | undefined =>
    call &&
    ts.isCallExpression(call) &&
    ts.isPropertyAccessExpression(call.expression) &&
    call.expression.name.text === "set" &&
    call.arguments.length === 2 &&
    literalOf(call.arguments[0]!) &&
    (literalOf(call.arguments[1]!) || ts.isPropertyAccessExpression(call.arguments[1]!))
      ? call
      : undefined;
  const first = name === "Map.set" ? setAt(node) : undefined;
  if (!first) return false;
  const receiverOf = (call: ts.CallExpression): ts.Node => (call.expression as ts.PropertyAccessExpression).expression;
  const after = (call: ts.CallExpression): ts.CallExpression | undefined => {
    const { parent } = call;
    if (ts.isPropertyAccessExpression(parent)) return setAt(parent.parent);
    const statement = ts.isExpressionStatement(parent)
      ? (parent.parent as Partial<ts.Block>).statements?.find(({ pos }) => pos >= parent.end)
      : undefined;
    const next = statement && ts.isExpressionStatement(statement) ? setAt(statement.expression) : undefined;
    return next && ts.isIdentifier(receiverOf(next)) && receiverOf(next).getText() === receiverOf(call).getText()
      ? next
      : undefined;
  };
  const keyOfCall = (call: ts.CallExpression): unknown => literalOf(call.arguments[0]!)!.value;
  for (let next = after(first); next; next = after(next)) if (keyOfCall(next) === keyOfCall(first)) return true;
  return false;
}

/** The places of what a set or a map is made from, unless a repeated key would move some. */
export function distinctShape(call: KnownCall, keysOf: (element: Produced) => Values, rest: Flow): ListShape {
  const shape = shapeIn(call.tracer, without(call.at("args.0"), isNullish));
  const keys = new Set(shape.items.map((item) => soleValue(item().flatMap(keysOf))?.id).filter(Boolean));
  return !shape.rest && keys.size === shape.items.length ? shape : { items: [], rest };
}
