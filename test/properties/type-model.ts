// A model of small types, simple enough to trust: each is the list of its values.
export type Model =
  | { kind: "literal"; value: unknown }
  | { kind: "range"; from: number; to: number }
  | { kind: "above" | "atMost"; bound: number }
  | { kind: "both"; parts: Model[] }
  | { kind: "union"; members: Model[] }
  | { kind: "tuple"; elements: Model[] }
  | { kind: "array"; leading: Model[]; rest: Model; trailing: Model[] }
  | { kind: "object"; fields: Record<string, Model> }
  | { kind: "unknown" };

/** Patterns cut the number line at 0, 1 and 2, so these stand for all numbers. */
const NUMBERS = [-1, 0, 0.5, 1, 1.5, 2, 3];
/** Patterns name at most three elements of an array, and a rest tells two more apart. */
const LONGEST_REST = 5;

export const literal = (value: unknown): Model => ({ kind: "literal", value });
export const union = (...members: Model[]): Model => ({ kind: "union", members });
export const range = (from: number, to: number): Model => ({ kind: "range", from, to });

const product = (columns: unknown[][]) =>
  columns.reduce<unknown[][]>((rows, column) => rows.flatMap((row) => column.map((cell) => [...row, cell])), [[]]);

export function valuesOf(model: Model): unknown[] {
  if (model.kind === "literal") return [model.value];
  if (model.kind === "union") return model.members.flatMap(valuesOf);
  if (model.kind === "tuple") return product(model.elements.map(valuesOf));
  if (model.kind === "array") {
    const { leading, rest, trailing } = model;
    return Array.from({ length: LONGEST_REST + 1 }, (_, length) =>
      product([...leading, ...Array(length).fill(rest), ...trailing].map(valuesOf)),
    ).flat();
  }
  if (model.kind !== "object") return NUMBERS.filter((value) => matches(model, value));
  const names = Object.keys(model.fields);
  const rows = product(Object.values(model.fields).map(valuesOf));
  return rows.map((row) => Object.fromEntries(names.map((name, index) => [name, row[index]])));
}

export function matches(model: Model, value): boolean {
  switch (model.kind) {
    case "unknown":
      return true;
    case "literal":
      return model.value === value;
    case "range":
      return typeof value === "number" && model.from <= value && value < model.to;
    case "above":
      return typeof value === "number" && value > model.bound;
    case "atMost":
      return typeof value === "number" && value <= model.bound;
    case "both":
      return model.parts.every((part) => matches(part, value));
    case "array": {
      const { leading, rest, trailing } = model;
      const length = Array.isArray(value) ? value.length - leading.length - trailing.length : -1;
      return (
        length >= 0 &&
        matches({ kind: "tuple", elements: [...leading, ...Array(length).fill(rest), ...trailing] }, value)
      );
    }
    case "union":
      return model.members.some((member) => matches(member, value));
    case "tuple":
      return (
        Array.isArray(value) &&
        value.length === model.elements.length &&
        model.elements.every((element, index) => matches(element, value[index]))
      );
    case "object":
      return (
        value?.constructor === Object &&
        Object.entries(model.fields).every(([name, field]) => name in value && matches(field, value[name]))
      );
  }
}

export function print(model: Model): string {
  switch (model.kind) {
    case "literal":
      return JSON.stringify(model.value);
    case "range":
      if (model.from === -Infinity) return model.to === Infinity ? "number" : `Below<${model.to}>`;
      return model.to === Infinity ? `AtLeast<${model.from}>` : `Between<${model.from}, ${model.to}>`;
    case "above":
      return `Above<${model.bound}>`;
    case "atMost":
      return `AtMost<${model.bound}>`;
    case "both":
      return model.parts.map(print).join(" & ");
    case "array":
      return `[${[...model.leading.map(print), `...(${print(model.rest)})[]`, ...model.trailing.map(print)].join(", ")}]`;
    case "union":
      return model.members.map(print).join(" | ") || "never";
    case "tuple":
      return `[${model.elements.map(print).join(", ")}]`;
    case "object":
      return `{ ${Object.entries(model.fields)
        .map(([name, field]) => `${name}: ${print(field)}`)
        .join("; ")} }`;
    default:
      return "unknown";
  }
}

/** Reads a witness back. */
export function parse(text: string): Model {
  const tokens = text.match(/"\w*"|\.\.\.|\[\]|[\w.-]+|\S/g)!;
  const skip = (token: string) => tokens[0] === token && tokens.shift();
  const list = <T>(closing: string, item: () => T) => {
    const items: T[] = [];
    while (!skip(closing)) {
      items.push(item());
      if (!skip(",")) skip(";");
    }
    return items;
  };
  const numbers = () => (skip("<"), list(">", () => Number(tokens.shift())));
  const forms: Record<string, () => Model> = {
    "[]": () => ({ kind: "tuple", elements: [] }),
    "[": () => {
      const items = list("]", () => ({ isRest: Boolean(skip("...")), item: type() }));
      const elements = items.map(({ item }) => item);
      const at = items.findIndex(({ isRest }) => isRest);
      if (at < 0) return { kind: "tuple", elements };
      return { ...elements[at], leading: elements.slice(0, at), trailing: elements.slice(at + 1) } as Model;
    },
    "(": () => list(")", type)[0],
    unknown: () => ({ kind: "unknown" }),
    "{": () => ({ kind: "object", fields: Object.fromEntries(list("}", () => [tokens.splice(0, 2)[0], type()])) }),
    boolean: () => union(literal(false), literal(true)),
    never: () => union(),
    number: () => range(-Infinity, Infinity),
    Below: () => range(-Infinity, numbers()[0]),
    AtLeast: () => range(numbers()[0], Infinity),
    Between: () => range(...(numbers() as [number, number])),
    Above: () => ({ kind: "above", bound: numbers()[0] }),
    AtMost: () => ({ kind: "atMost", bound: numbers()[0] }),
  };
  function type(): Model {
    const first = intersection();
    return skip("|") ? union(first, type()) : first;
  }
  function intersection(): Model {
    const token = tokens.shift()!;
    let first = forms[token]?.() ?? literal(JSON.parse(token));
    while (skip("[]")) first = { kind: "array", leading: [], rest: first, trailing: [] };
    return skip("&") ? { kind: "both", parts: [first, intersection()] } : first;
  }
  return type();
}
