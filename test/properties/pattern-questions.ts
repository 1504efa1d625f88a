// Generates a type with some patterns over it, and writes such questions as a file.
import fc from "fast-check";
import { literal, type Model, print, range, union } from "./type-model.ts";

const literals = fc
  .subarray(["a", "b", "c", true, false, null], { minLength: 1, maxLength: 3 })
  .map((values) => values.map(literal));

function typeOf(depth: number): fc.Arbitrary<Model> {
  const leaf = fc.oneof(
    { weight: 12, arbitrary: literals.map((members) => union(...members)) },
    { weight: 3, arbitrary: literals.map(([first]) => union(range(-Infinity, Infinity), first)) },
    { weight: 1, arbitrary: fc.constant(union()) },
  );
  if (depth === 0) return leaf;
  const part = typeOf(depth - 1);
  const tagged = (parts: Model[]) =>
    parts.map((data, index): Model => ({ kind: "object", fields: { tag: literal(`t${index}`), data } }));
  return fc.oneof(
    leaf,
    fc.array(part, { minLength: 1, maxLength: 2 }).map((elements): Model => ({ kind: "tuple", elements })),
    fc.tuple(part, part).map(([x, y]): Model => ({ kind: "object", fields: { x, y } })),
    fc.array(part, { minLength: 2, maxLength: 2 }).map((parts) => union(...tagged(parts), literal(null))),
  );
}

function patternOf(type: Model): fc.Arbitrary<Model> {
  const exact = (): fc.Arbitrary<Model> => {
    if (type.kind === "range")
      return fc.constantFrom(
        type,
        range(-Infinity, 1),
        range(0, 2),
        range(1, Infinity),
        range(2, Infinity),
        { kind: "above", bound: 0 },
        { kind: "atMost", bound: 1 },
        {
          kind: "both",
          parts: [
            { kind: "above", bound: 1 },
            { kind: "atMost", bound: 2 },
          ],
        },
        literal(0),
        literal(1),
      );
    if (type.kind === "tuple")
      return fc.tuple(...type.elements.map(patternOf)).map((elements) => ({ kind: "tuple", elements }));
    if (type.kind === "object") {
      const fields = Object.fromEntries(Object.entries(type.fields).map(([name, field]) => [name, patternOf(field)]));
      return fc
        .record(fields, { requiredKeys: Object.keys(fields).slice(0, 1) })
        .map((chosen) => ({ kind: "object", fields: { ...chosen } }) as Model);
    }
    if (type.kind !== "union" || type.members.length === 0) return fc.constant(type);
    return fc
      .subarray(type.members, { minLength: 1, maxLength: Math.min(2, type.members.length) })
      .chain((members) => fc.tuple(...members.map(member)))
      .map((members) => union(...members));
  };
  // In a union, `unknown` would swallow its siblings.
  const member = (inner: Model) => patternOf(inner).filter(({ kind }) => kind !== "unknown");
  return fc.oneof({ weight: 6, arbitrary: exact() }, { weight: 1, arbitrary: fc.constant<Model>({ kind: "unknown" }) });
}

const question = typeOf(2)
  .filter((type) => print(type).length < 140)
  .chain((type) =>
    fc.record({ type: fc.constant(type), patterns: fc.array(patternOf(type), { minLength: 1, maxLength: 5 }) }),
  );

/** An array is never put inside another type, where its values would multiply past what can be tried. */
const array = fc.constantFrom(["a", "b"], [false, true], ["a", "b", null]).chain((values) => {
  const rest = union(...values.map(literal));
  const ends = fc.array(fc.constantFrom(rest, union(literal(1), literal(2))), { maxLength: 1 });
  return fc.record({ kind: fc.constant("array" as const), leading: ends, rest: fc.constant(rest), trailing: ends });
});

function patternOfArray({ leading, rest, trailing }: Model & { kind: "array" }): fc.Arbitrary<Model> {
  const some = (element: Model, maxLength: number) => fc.array(patternOf(element), { maxLength });
  const ends = (fixed: Model[]) => fc.tuple(...fixed.map(patternOf));
  const anything = fc.constant<Model>({ kind: "unknown" });
  return fc
    .tuple(
      ends(leading),
      some(rest, 2),
      fc.oneof(fc.constant(undefined), anything, anything, patternOf(rest)),
      some(rest, 1),
      ends(trailing),
    )
    .map(([first, before, middle, after, last]) =>
      middle
        ? { kind: "array", leading: [...first, ...before], rest: middle, trailing: [...after, ...last] }
        : { kind: "tuple", elements: [...first, ...before, ...last] },
    );
}

export interface Question {
  type: Model;
  patterns: Model[];
}

export function sampleQuestions(seed: number, count: number): Question[] {
  const ofArray = array.chain((type) =>
    fc.record({ type: fc.constant(type), patterns: fc.array(patternOfArray(type), { minLength: 1, maxLength: 5 }) }),
  );
  return fc.sample(fc.oneof(question, question, ofArray), { seed, numRuns: count });
}

/** Each arm has a line of its own. `starts` has the number of the line on which each `every` begins. */
export function writeQuestions(questions: { type: Model; arms: string[] }[]) {
  const lines = [
    'import { every, when, type Above, type AtLeast, type AtMost, type Below, type Between } from "everycase";',
  ];
  const starts = questions.map(({ type, arms }) => {
    const start = lines.push(`every<${print(type)}>(`);
    lines.push(...arms.map((arm) => `when<${arm}>(() => {}),`), ");");
    return start;
  });
  return { lines, starts };
}
