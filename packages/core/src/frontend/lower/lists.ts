import * as ts from "typescript/ast";
import type { Value } from "../../ast/code.ts";
import type {
  EnsureMapping,
  EnsureReached,
  InjectedList,
  IsVariant,
  Mapping,
  Outputs,
  VariantCount,
  WrittenList,
} from "../../ast/macros.ts";
import { requireReadable } from "../../ast/readable.ts";
import { literal, spaceOf, unionOf } from "../../spaces/build.ts";
import { soleLiteral, type Space, type Variant } from "../../spaces/space.ts";
import { lowerSpace, spaceOfTypeNode } from "../types/space.ts";
import { keyOf, spanOf, unwrap } from "../syntax/nodes.ts";
import { TOP } from "../declarations/leaf.ts";
import { memberOf } from "../declarations/shapes.ts";
import { readType } from "../declarations/types.ts";
import { argumentsOf, arrayLiteralOf, type MacroSite, objectLiteralOf, refuse, subjectOf } from "./call.ts";
import { codeOf, propertyKey, slotOf, valueOf } from "./code.ts";
import { computedKey } from "./every.ts";
import { lowerProducedValues } from "./outputs.ts";

export function lowerList(site: MacroSite): InjectedList | WrittenList {
  const { context, node, call } = site;
  const usage = `${site.name}<State>()`;
  const space = subjectOf(site, usage);
  const column = node.typeArguments![1];
  const [list] = argumentsOf(site, column ? 1 : 0, 1, column ? `${site.name}<Row, "id">([...])` : usage);
  if (!list) return { ...call, kind: "injected-list", space };
  const { elements } = arrayLiteralOf(list, "the list");
  const common = { ...call, kind: "written-list", list: codeOf(list) } as const;
  if (!column)
    return {
      ...common,
      space,
      entries: elements.map((element) => valueOf(context, element)),
      slot: slotOf(context, elements),
    };

  requireReadable(call, space);
  const key =
    soleLiteral(spaceOfTypeNode(context, column)) ??
    refuse(column, "the column must be one key", 'write it as a literal type, such as "id"');
  const name = String(key.value);
  const rowType = node.typeArguments![0]!;
  const type = context.checker.getTypeOfPropertyOfType(context.checker.getTypeFromTypeNode(rowType), name);
  if (!type) refuse(column, `\`${space.spelling}\` has no field ${key.spelling}`, "name a field that every row has");
  const columnSpace = lowerSpace(context, type, () =>
    memberOf(context.reader, readType(context.reader, rowType, TOP), name),
  );
  return { ...common, space: columnSpace, entries: elements.map((row) => cellOf(site, row, name)), slot: undefined };
}

function cellOf({ context }: MacroSite, row: ts.Node, name: string): Value {
  const whole = valueOf(context, row);
  const cellIn = (variant: Variant): Space => {
    if (variant.kind === "tuple") return variant.elements[Number(name)] ?? variant.rest ?? spaceOf(literal(undefined));
    return variant.kind === "object"
      ? (variant.fields.get(name)?.space ?? spaceOf(literal(undefined)))
      : spaceOf(variant);
  };
  const space = unionOf(whole.space.members.flatMap((variant) => cellIn(variant).members));
  const written = unwrap(row);
  const properties = ts.isObjectLiteralExpression(written) ? [...written.properties] : [];
  const cell = properties.findLast(
    (property) => ts.isPropertyAssignment(property) && propertyKey(context, property.name) === name,
  );
  return { ...(cell ? valueOf(context, (cell as ts.PropertyAssignment).initializer) : whole), space };
}

export function lowerVariantCount(site: MacroSite): VariantCount {
  argumentsOf(site, 0, 0, "variantCount<State>()");
  return { ...site.call, kind: "variant-count", space: subjectOf(site, "variantCount<State>()") };
}

export function lowerIsVariant(site: MacroSite): IsVariant {
  const usage = "isVariant<State>(value)";
  const space = subjectOf(site, usage);
  const [value] = argumentsOf(site, 1, 1, usage);
  return { ...site.call, kind: "is-variant", space, value: codeOf(value!) };
}

export function lowerMapping(site: MacroSite): Mapping {
  const usage = 'mapping<Op>({ "+": Op.Add })';
  const space = subjectOf(site, usage);
  const [table] = argumentsOf(site, 1, 1, usage);
  const entries = objectLiteralOf(table!, "the table of `mapping`").properties.map((property) => {
    if (!ts.isPropertyAssignment(property) && !ts.isShorthandPropertyAssignment(property))
      refuse(property, "the table of `mapping` cannot hold a method", "write `text: variant`");
    const { name } = property;
    const key = keyOf(name) ?? String(computedKey(site, name)!.value);
    return {
      ...valueOf(site.context, ts.isPropertyAssignment(property) ? property.initializer : name),
      key,
      keySpan: spanOf(name),
    };
  });
  return { ...site.call, kind: "mapping", space, entries };
}

export function lowerEnsureMapping(site: MacroSite): EnsureMapping {
  const usage = 'ensureMapping<Op>(parse, [["+", Op.Add]])';
  const space = subjectOf(site, usage);
  const [fn, pairs] = argumentsOf(site, 2, 2, usage);
  const results = arrayLiteralOf(pairs!, "the list of pairs").elements.map((pair) => {
    const { elements } = arrayLiteralOf(pair, "a pair");
    return elements.length === 2
      ? elements[1]!
      : refuse(pair, "a pair must have two elements", "write `[input, expected]`");
  });
  return {
    ...site.call,
    kind: "ensure-mapping",
    space,
    fn: codeOf(fn!),
    pairs: codeOf(pairs!),
    expected: results.map((result) => valueOf(site.context, result)),
    outputs: outputsOf(site, space, results),
    followed: () => ({ ...lowerProducedValues(site, space, results, undefined), depth: 1 }),
  };
}

function outputsOf(site: MacroSite, space: Space, values: readonly ts.Node[]): Outputs | undefined {
  const options = site.node.typeArguments![1];
  return options && lowerProducedValues(site, space, values, options);
}

export function lowerEnsureReached(site: MacroSite): EnsureReached {
  const usage = "ensureReached<State>(values)";
  const space = subjectOf(site, usage);
  const [values] = argumentsOf(site, 1, 1, usage);
  return { ...site.call, kind: "ensure-reached", space, values: codeOf(values!), outputs: outputsOf(site, space, []) };
}
