// Generated parsers with classes, inheritance, aliases, closures, mutation and calls across files. They are run.
import fc from "fast-check";
import { expect, test } from "vitest";
import { code } from "../support/arbitraries.ts";
import { openPrograms, VARIANTS } from "../support/parsers.ts";

const literal = fc.constantFrom(...VARIANTS).map((name) => `"${name}"`);
/** Most values start as "a", so that a missed write shows as a variant that nothing else brings. */
const start = fc.oneof({ weight: 5, arbitrary: fc.constant('"a"') }, { weight: 1, arbitrary: literal });

type Part = "test" | "box" | "list" | "job" | "value" | "statement" | "block";

const { block, value } = fc.letrec<Record<Part, string>>((tie) => {
  const [test, box, list, job, value, block] = (["test", "box", "list", "job", "value", "block"] as const).map((part) =>
    tie(part),
  );
  const nested = (plain: fc.Arbitrary<string>, ...others: fc.Arbitrary<string>[]) =>
    fc.oneof(
      { maxDepth: 2, depthSize: "large" },
      { weight: Math.ceil(others.length / 2), arbitrary: plain },
      ...others,
    );
  return {
    test: fc.oneof(
      fc.constantFrom("n > 1", "n % 2", "!n"),
      code`${fc.constantFrom("current", "box.s", "job.s", "list[0]", "shared.s", "holder.box.s")} ${fc.constantFrom("===", "!==")} ${literal}`,
    ),
    box: nested(
      fc.constantFrom("box", "box", "holder.box", "shared", "rows[0]", "job"),
      code`same(${box})`,
      code`(n % 2 ? ${box} : ${box})`,
      code`[${box}].find(() => true)!`,
      code`new Map([[1, ${box}]]).get(1)!`,
      code`Object.values({ one: ${box} })[0]`,
      code`({ ...{ inner: ${box} } }).inner`,
      code`new Cell(${box}).get()`,
      code`keep(${box})()`,
      code`({ s: ${value} } as Box)`,
    ),
    list: nested(
      fc.constantFrom("list", "list", "table", "job.all"),
      code`same(${list})`,
      code`${list}.reverse()`,
      code`${list}.slice(0)`,
      code`new Cell(${list}).get()`,
      code`[${box}].map((one) => one.s)`,
    ),
    job: nested(
      fc.constant("job"),
      code`new Job(${literal})`,
      code`new Late()`,
      code`same(${job})`,
      code`${job}.set(${literal})`,
    ),
    value: nested(
      fc.oneof(literal, fc.constantFrom("current", "box.s", "list[0]")),
      code`${box}.s`,
      code`${list}.at(-1)!`,
      code`${job}.kind()`,
      code`${job}.last`,
      code`${job}.kind.call(${box})`,
      code`({ s: ${value} as S, kind: ${job}.kind }).kind()`,
      code`(${test} ? ${value} : ${value})`,
      code`${list}.reduce((one, other) => (n ? one : other))`,
    ),
    statement: nested(
      code`${box}.s = ${value};`,
      code`${list}.${fc.constantFrom("push", "unshift", "fill")}(${value});`,
      code`current = ${value};`,
      code`set(${value});`,
      code`write(${box}, ${value});`,
      code`${job}.set(${value});`,
      code`${job}.finish();`,
      code`holder.box = ${box};`,
      code`rows.unshift(${box});`,
      code`rows.forEach((row) => { row.s = ${value}; });`,
      code`Object.assign(${box}, { s: ${value} });`,
      code`{ const { inner } = { inner: ${box} }; inner.s = ${value}; }`,
      code`{ let alias: S[]; alias = ${list}; alias[0] = ${value}; }`,
      code`spoil(${fc.oneof(box, list)});`,
      code`if (${test}) return ${value};`,
      code`if (${test}) { ${block} }`,
      code`for (let turn = 0; turn < 2; turn++) { ${block} }`,
      code`[1].forEach(() => { current = ${value}; });`,
    ),
    block: fc.array(tie("statement"), { minLength: 1, maxLength: 2 }).map((statements) => statements.join(" ")),
  };
});

const program = fc.record({
  "main.ts": code`import { spoil } from "lib";
    import { type Box, Cell, Job, keep, same, shared, table, write } from "./parts";
    import { Late } from "./late";
    export function f(n: number): S {
      CHECK;
      const box: Box = { s: ${start} }, holder = { box }, rows: Box[] = [{ s: ${start} }, box], list: S[] = [${start}];
      const job: Job = ${fc.constantFrom('new Job("a")', "new Late()")};
      let current = ${start} as S;
      const set = (s: S) => { current = s; };
      ${block} ${block}
      return ${value};
    }`,
  "parts.ts": code`export interface Box { s: S }
    export const shared: Box = { s: ${start} }, table: S[] = [${start}];
    export const same = <T>(value: T) => value, keep = <T>(value: T) => () => value;
    export function write(box: Box, s: S) { box.s = s; }
    export class Cell<T> { #value: T; constructor(value: T) { this.#value = value; } get() { return this.#value; } }
    export class Job {
      readonly all: S[] = [${start}];
      constructor(public s: S) {}
      get last(): S { return this.all.at(-1)!; }
      kind(): S { return this.s; }
      set(s: S) { this.s = s; return this; }
      finish() { this.all.push(this.kind()); }
    }`,
  "late.ts": code`import { Job, shared as common, table } from "./parts";
    class Middle extends Job {}
    export class Late extends Middle {
      constructor() { super(${start}); }
      ${fc.oneof(fc.constant(""), code`kind(): S { return ${literal}; }`, code`finish() { super.finish(); this.set(${literal}); }`)}
    }
    ${fc.oneof(fc.constant(""), code`common.s = ${literal};`, code`table.push(${literal});`)}`,
});

test("nothing that a generated parser returns is ruled out, or said never to be returned", async () => {
  const programs = fc.sample(program, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 30) });
  const judge = openPrograms(programs);
  let proofs = 0;
  for (const [index, files] of programs.entries()) {
    const { returned, possible, denied, others } = await judge(index);
    const untrue = returned.filter((name) => !possible.includes(name) || denied.includes(name));
    expect.soft([...untrue, ...others], `${files["main.ts"]}\n${files["late.ts"]}`).toEqual([]);
    proofs += VARIANTS.length - possible.length;
  }
  expect(proofs).toBeGreaterThan(programs.length);
});
