// A model of small types, simple enough to trust: each is the list of its values.
export type Model =
  | { kind: "literal"; value: unknown }
  | { kind: "range"; from: number; to: number }
  | { kind: "without"; range: Model; point: number }
  | { kind: "union"; members: Model[] }
  | { kind: "tuple"; elements: Model[] }
  | { kind: "object"; fields: Record<string, Model> }
  | { kind: "unknown" };

/** Patterns cut the number line at 0, 1 and 2, so these stand for all numbers. */
const NUMBERS = [-1, 0, 0.5, 1, 1.5, 2, 3];

export const literal = (value: unknown): Model => ({ kind: "literal", value });
export const union = (...members: Model[]): Model => ({ kind: "union", members });
export const range = (from: number, to: number): Model => ({ kind: "range", from, to });

const product = (columns: unknown[][]) =>
  columns.reduce<unknown[][]>((rows, column) => rows.flatMap((row) => column.map((cell) => [...row, cell])), [[]]);

export function valuesOf(model: Model): unknown[] {
  if (model.kind === "literal") return [model.value];
  if (model.kind === "union") return model.members.flatMap(valuesOf);
  if (model.kind === "tuple") return product(model.elements.map(valuesOf));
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
    case "without":
      return matches(model.range, value) && value !== model.point;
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
  const tokens = text.match(/"\w*"|[\w.-]+|\S/g)!;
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
    "[": () => ({ kind: "tuple", elements: list("]", type) }),
    "{": () => ({ kind: "object", fields: Object.fromEntries(list("}", () => [tokens.splice(0, 2)[0], type()])) }),
    boolean: () => union(literal(false), literal(true)),
    never: () => union(),
    number: () => range(-Infinity, Infinity),
    Below: () => range(-Infinity, numbers()[0]),
    AtLeast: () => range(numbers()[0], Infinity),
    Between: () => range(...(numbers() as [number, number])),
    Exclude: () => {
      const [inner, point] = (skip("<"), list(">", type));
      return { kind: "without", range: inner, point: valuesOf(point)[0] as number };
    },
  };
  function type(): Model {
    const token = tokens.shift()!;
    const first = forms[token]?.() ?? literal(JSON.parse(token));
    return skip("|") ? union(first, type()) : first;
  }
  return type();
}
