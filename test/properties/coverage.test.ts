import fc from "fast-check";
import { expect, test } from "vitest";
import { openProject } from "../support/analysis.ts";
import { literal, matches, type Model, parse, print, range, union, valuesOf } from "./type-model.ts";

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

test.each([1, 2, 3])("coverage agrees with trying every value (seed %i)", (seed) => {
  const questions = fc.sample(question, { seed, numRuns: 200 });
  const lines = ['import { every, when, type AtLeast, type Below, type Between } from "everycase";'];
  const starts = questions.map(({ type, patterns }) => {
    const start = lines.push(`every<${print(type)}>(`);
    lines.push(...patterns.map((pattern) => `when<${print(pattern)}>(() => {}),`), ");");
    return start;
  });
  const { diagnostics } = openProject({ "main.ts": lines.join("\n") }).analyze({ file: "main.ts" });
  const seen = { gaps: 0, complete: 0, unreachable: 0 };

  questions.forEach(({ type, patterns }, index) => {
    const start = starts[index];
    const source = lines.slice(start - 1, start + patterns.length).join("\n");
    const own = diagnostics.filter(({ line }) => start <= line && line <= start + patterns.length);
    const values = valuesOf(type);
    const firstArms = values.map((value) => patterns.findIndex((pattern) => matches(pattern, value)));

    const witnesses = own.find(({ code }) => code === "missing-variant")?.missing ?? [];
    expect(witnesses.length > 0, `${source}`).toBe(firstArms.includes(-1));
    for (const witness of witnesses) {
      const arms = firstArms.filter((_, at) => matches(parse(witness), values[at]));
      expect([...new Set(arms)], `${witness} in ${source}`).toEqual([-1]);
    }

    // Further offenders at one site are notes on the first.
    const armsWith = (wanted: string) =>
      own
        .filter(({ code }) => code === wanted)
        .flatMap(({ line, notes }) => [
          line,
          ...notes.filter(({ message }) => message.startsWith("also")).map(({ location }) => location.line),
        ])
        .map((line) => line - start - 1);
    const unreachable = armsWith("unreachable-arm");
    expect(
      unreachable.filter((arm) => firstArms.includes(arm)),
      `${source}`,
    ).toEqual([]);
    const shadowed = patterns.flatMap((pattern, arm) =>
      !firstArms.includes(arm) && values.some((value) => matches(pattern, value)) ? [arm] : [],
    );
    // An arm may name a variant that has no values: generic code cannot know that it has none.
    const reported = print(type).includes("never") ? [] : shadowed.slice(0, 3);
    expect(unreachable, `${source}`).toEqual(expect.arrayContaining(reported));
    seen[witnesses.length > 0 ? "gaps" : "complete"]++;
    seen.unreachable += unreachable.length;
  });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(25);
});
