// Large and hostile inputs. How long they take is for the benchmark to say.
import { expect, test } from "vitest";
import { openProject, runExpanded } from "../support/analysis.ts";

const times = <T>(count: number, item: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => item(index));
const IMPORT = 'import { every, when, exhaustiveList, exhaustiveReturn } from "everycase";\n';
const check = (text: string) => openProject({ "main.ts": IMPORT + text }).analyze({ file: "main.ts" }).diagnostics;
const arms = (patterns: string[]) => patterns.map((pattern) => `when<${pattern}>(() => {})`).join(",\n");

const WIDE = `type Wide = { ${times(20, (index) => `f${index}: "a" | "b" | "c" | "d" | "e"`).join("; ")} };`;
const EACH_FIELD = times(20, (index) => `{ f${index}: "a" }`);

test("twenty fields of five variants need no product", () => {
  expect(check(`${WIDE} every<Wide>(${arms([...EACH_FIELD, "unknown"])});`)).toEqual([]);
  const [gap] = check(`${WIDE} every<Wide>(${arms(EACH_FIELD)});`);
  expect(gap.missing).toHaveLength(1000);
  expect(gap.missing[0]).toBe(`{ ${times(20, (index) => `f${index}: "b"`).join("; ")} }`);
});

test("patterns that encode a hard puzzle exceed the limit", () => {
  // Eleven pigeons and ten holes: either a pigeon has no hole, or two share one.
  const [pigeons, holes] = [times(11, Number), times(10, Number)];
  const type = `{ ${pigeons.flatMap((pigeon) => holes.map((hole) => `p${pigeon}h${hole}: boolean`)).join("; ")} }`;
  const homeless = pigeons.map((pigeon) => `{ ${holes.map((hole) => `p${pigeon}h${hole}: false`).join("; ")} }`);
  const shared = holes.flatMap((hole) =>
    pigeons.flatMap((one) => times(one, (other) => `{ p${one}h${hole}: true; p${other}h${hole}: true }`)),
  );
  expect(check(`every<${type}>(${arms([...homeless, ...shared])});`).map(({ code }) => code)).toEqual([
    "limit-exceeded",
  ]);
});

test("nesting is followed for 64 levels", () => {
  const nested = (depth: number) => `${"[".repeat(depth)}boolean${"]".repeat(depth)}`;
  expect(check(`exhaustiveList<${nested(60)}>(); every<${nested(60)}>(${arms([nested(60)])});`)).toEqual([]);
  const pattern = nested(70).replace("boolean", "true");
  expect(
    check(`exhaustiveList<${nested(70)}>(); every<${nested(70)}>(${arms([pattern])});`).map(({ code }) => code),
  ).toEqual(["limit-exceeded", "limit-exceeded"]);
});

test("a type that grows for ever ends", () => {
  const grow = 'type Grow<T> = { kind: "end"; value: T } | { kind: "more"; next: Grow<[T]> };';
  expect(check(`${grow} every<Grow<1>>(${arms(['{ kind: "end" }', '{ kind: "more" }'])});`)).toEqual([]);
  expect(check(`${grow} export function f(given: Grow<1>): Grow<1> { exhaustiveReturn(); return given; }`)).toEqual([]);
  expect(check(`${grow} exhaustiveList<Grow<1>>();`).map(({ code }) => code)).toEqual(["limit-exceeded"]);
});

test("thousands of variants and arms", () => {
  const names = times(3000, (index) => `v${3000 - index}`);
  const text = `${IMPORT}type Shape = ${names.map((name) => `{ kind: "${name}"; size: number }`).join(" | ")};
    every<Shape>(${arms(names.map((name) => `{ kind: "${name}" }`))});
    function parse(text: string): Shape { exhaustiveReturn(); switch (text) { ${names.map((name) => `case "${name}": return { kind: "${name}", size: 1 };`).join("\n")} } throw 1; }
    export default [exhaustiveList<Shape["kind"]>(), every<Shape["kind"]>({ ${names.map((name) => `${name}: (v) => v`).join(", ")} })];`;
  expect(runExpanded(openProject({ "main.ts": text }))).toEqual([names, names]);
});

test("helpers that call each other along millions of paths", () => {
  const level = (index: number) =>
    `function level${index}(n: number, op: Op): Op { return n > 1 ? level${index + 1}(n, op) : n ? level${index + 1}(0, op) : level0(n + 2, "b"); }`;
  const [finding] =
    check(`type Op = "a" | "b" | "c"; ${times(24, level).join("\n")} function level24(n: number, op: Op) { return op; }
    export function parse(n: number): Op { exhaustiveReturn(); return level0(n, "a"); }`);
  expect(finding).toMatchObject({ code: "missing-output", missing: ['"c"'] });
});

test("a chain too long to follow is a limit, and no crash", () => {
  const chain = times(3000, (index) => `const v${index + 1} = v${index};`).join("\n");
  const findings = check(
    `const v0 = "a"; ${chain} export function parse(): "a" | "b" { exhaustiveReturn(); return v3000; }`,
  );
  expect(findings.map(({ code }) => code)).toEqual(["limit-exceeded"]);
});
