import type { PatchField, WithDefaults } from "../ast/macros.ts";
import { fillDefaults } from "../resolve/defaults.ts";
import type { Part } from "../rewrite/rewrite.ts";
import {
  argument,
  called,
  constantCode,
  copyInherited,
  type Expansion,
  expression,
  joined,
  keyCode,
  literalCode,
  memberCode,
  objectCode,
} from "./code.ts";

export function expandWithDefaults(macro: WithDefaults): Expansion {
  const filling = fillDefaults(macro);
  if (!("defaults" in filling)) return expression(literalCode(filling.target.value));
  const { defaults, target } = filling;
  const { given } = macro;

  if (given && !given.isPlain) {
    const entries = [...defaults].map(
      ([name, value]) => `${keyCode(name)}: ${orDefault(memberCode("given", name), constantCode(value))}`,
    );
    const names = [...target.fields.values()].flatMap(({ name, symbolKey }) => (symbolKey ? [] : name));
    // The copy comes first, so that each getter is read once, and nothing comes from `Object.prototype`.
    const inherited = given.isLiteral ? "" : copyInherited(names, "fields", "given");
    const body = `const given = { __proto__: null, ...fields }; ${inherited}return ${objectCode(["...given", ...entries])};`;
    return expression(called(`(fields) => { ${body} }`, argument(given.code)));
  }

  // Given fields keep their order, which is the order of evaluation. Constants go between them as the type has them.
  const order = new Map([...target.fields.keys()].map((name, rank) => [name, rank]));
  const omitted = [...defaults].filter(([name]) => !given?.fields.has(name));
  const takeBefore = (rank: number): Part[][] => {
    const count = omitted.findLastIndex(([name]) => order.get(name)! < rank) + 1;
    return omitted.splice(0, count).map(([name, value]) => [`${keyCode(name)}: ${constantCode(value)}`]);
  };
  const entries = [...(given?.fields ?? [])].flatMap(([name, field]) => {
    const fallback = defaults.get(name);
    return [
      ...takeBefore(order.get(name) ?? -1),
      [`${keyCode(name)}: `, ...valueOf(field, fallback && constantCode(fallback))],
    ];
  });
  return expression("({ ", joined([...entries, ...takeBefore(Infinity)], ", "), " })");
}

function orDefault(name: string, fallback: string): string {
  return `${name} === void 0 ? ${fallback} : ${name}`;
}

function valueOf({ value }: PatchField, fallback: string | undefined): Part[] {
  if (fallback === undefined) return argument(value!);
  if (value!.identifier !== undefined) return [...argument(value!), ` === void 0 ? ${fallback} : ${value!.identifier}`];
  return called(`(value = ${fallback}) => value`, argument(value!));
}
