import { expect, test } from "vitest";
import { openProject } from "../support/analysis.ts";
import { COMPILERS, compile } from "../types/compilers.ts";
import { sampleQuestions, writeQuestions } from "./pattern-questions.ts";
import { matches, type Model, parse, print, valuesOf } from "./type-model.ts";

/** Each question with its text and its findings. `arm` is -1 for a finding about the whole. */
function ask(questions: { type: Model; arms: string[] }[]) {
  const { lines, starts } = writeQuestions(questions);
  const session = openProject({ "main.ts": lines.join("\n") });
  const { diagnostics } = session.analyze({ file: "main.ts" });
  const answers = questions.map(({ arms }, index) => {
    const start = starts[index];
    const findings = diagnostics
      .map((diagnostic) => ({ ...diagnostic, arm: diagnostic.line - start - 1 }))
      .filter(({ arm }) => -1 <= arm && arm < arms.length);
    const witnesses = findings.find(({ code }) => code === "missing-variant")?.missing ?? [];
    return { source: lines.slice(start - 1, start + arms.length).join("\n"), findings, witnesses };
  });
  return { answers, root: session.root };
}

/** No type spells "an array with some element outside this rest", so the witnesses of such a gap say more. */
function hasNarrowRest(pattern: Model) {
  return pattern.kind === "array" && pattern.rest.kind !== "unknown";
}

test.each([1, 2, 3])("coverage agrees with trying every value (seed %i)", (seed) => {
  const questions = sampleQuestions(seed, 200);
  const { answers } = ask(questions.map(({ type, patterns }) => ({ type, arms: patterns.map(print) })));
  const seen = { gaps: 0, complete: 0, deadArms: 0, deadAlternatives: 0 };

  questions.forEach(({ type, patterns }, index) => {
    const { source, findings, witnesses } = answers[index];
    const values = valuesOf(type);
    const firstArms = values.map((value) => patterns.findIndex((pattern) => matches(pattern, value)));

    const gaps = witnesses.map(parse);
    const unwitnessed = values.filter((value, at) => firstArms[at] < 0 && !gaps.some((gap) => matches(gap, value)));
    expect(unwitnessed, `${source}`).toEqual([]);
    for (const [at, gap] of gaps.entries()) {
      const arms = new Set(firstArms.filter((_, value) => matches(gap, values[value])));
      const checked = [...arms].filter((arm) => arm < 0 || !patterns.some(hasNarrowRest));
      expect(checked, `${witnesses[at]} in ${source}`).toEqual([-1]);
    }

    const dead = findings.filter(({ code }) => code === "unreachable-arm");
    const deadArms = dead.filter(({ column }) => column === 1).map(({ arm }) => arm);
    const shadowed = patterns.flatMap((pattern, arm) =>
      !firstArms.includes(arm) && values.some((value) => matches(pattern, value)) ? [arm] : [],
    );
    // An arm may name a variant that has no values: generic code cannot know that it has none.
    const isExact = !print(type).includes("never");
    expect(deadArms, `${source}`).toEqual(isExact ? shadowed : deadArms.filter((arm) => !firstArms.includes(arm)));

    const deadAlternatives = dead.filter(({ column }) => column > 1);
    for (const { arm, column, end } of deadAlternatives) {
      const [text, offset] = [print(patterns[arm]), "when<".length + 1];
      const without = parse(`${text.slice(0, column - offset)}never${text.slice(end.column - offset)}`);
      const lost = values.filter((value, at) => firstArms[at] === arm && !matches(without, value));
      expect(lost, `column ${column} of arm ${arm} in ${source}`).toEqual([]);
    }
    seen[witnesses.length > 0 ? "gaps" : "complete"]++;
    seen.deadArms += deadArms.length;
    seen.deadAlternatives += deadAlternatives.length;
  });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});

test("the witnesses of a gap, pasted as arms, compile and close it with no dead arm", () => {
  const questions = sampleQuestions(4, 200).map(({ type, patterns }) => ({ type, arms: patterns.map(print) }));
  const before = ask(questions).answers;
  const { answers, root } = ask(
    questions.map(({ type, arms }, index) => ({ type, arms: [...arms, ...before[index].witnesses] })),
  );
  answers.forEach(({ source, findings }, index) => {
    const codesOf = (list: typeof findings) => list.map(({ code, arm }) => `${code} at arm ${arm}`);
    const unrelated = before[index].findings.filter(({ code }) => code !== "missing-variant");
    expect(codesOf(findings), `${source}`).toEqual(codesOf(unrelated));
  });
  expect(compile(COMPILERS.at(-1)![1], root)).toEqual([]);
  expect(before.filter(({ witnesses }) => witnesses.length > 1).length).toBeGreaterThan(25);
});
