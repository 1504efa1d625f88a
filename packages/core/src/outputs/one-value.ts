// The expected value of a test is one value. Where it could be any of several, it vouches for none of them.
import type { Flow, Produced } from "../ast/flow.ts";
import { anything, doubted, soleValue } from "./values.ts";

export function asOneValue(flow: Flow): Flow {
  return () => certainOf(flow());
}

function certainOf(values: readonly Produced[]): readonly Produced[] {
  const [first, second] = values;
  if (!first || soleValue(values)) return values;
  const isChoice = second !== undefined || (first.kind === "typed" && first.space.members.length > 1);
  return isChoice ? doubted(values, anything(first.at, "expression")) : [withCertainParts(first)];
}

function withCertainParts(value: Produced): Produced {
  switch (value.kind) {
    case "typed":
      return { ...value, parts: (name, declared) => certainOf(value.parts?.(name, declared) ?? declared) };
    case "object": {
      const field = (name: string | undefined): readonly Produced[] =>
        (name === undefined ? value.names()?.flatMap(field) : undefined) ?? certainOf(value.field(name));
      return { ...value, names: () => value.names(), field };
    }
    case "list":
      return {
        ...value,
        shape() {
          const { items, rest } = value.shape();
          return { items: items.map(asOneValue), rest: rest && asOneValue(rest) };
        },
      };
    case "promise":
      return { ...value, value: asOneValue(value.value) };
    case "function":
      return value;
  }
}
