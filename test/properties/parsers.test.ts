import { compileFunction } from "node:vm";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import { openProject } from "../support/analysis.ts";
import { code } from "../support/arbitraries.ts";

const OPS = ["a", "b", "c", "d"];
const INPUTS = ["", "a", "b", "c", "d", "x", "yy", "zzz"];

const op = fc.constantFrom(...OPS).map((name) => `"${name}"`);

const { block } = fc.letrec<Record<"condition" | "value" | "statement" | "block", string>>((tie) => ({
  condition: fc.oneof(
    fc.constantFrom("true", "false", "!true", "text", "text.length > 1", 'text === "x"'),
    code`current === ${op}`,
    code`current !== ${op}`,
    code`is(current, ${op})`,
    code`isWhen(current, ${op}, text)`,
  ),
  value: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(op, op, fc.constantFrom("current", "box.op", "list[list.length - 1]", "next[current]")),
    code`(${tie("condition")} ? ${tie("value")} : ${tie("value")})`,
    code`(table[text] ?? ${tie("value")})`,
    code`(map.get(text) || ${tie("value")})`,
    code`second(${tie("value")}, ${tie("value")})`,
    code`swap(text.length, ${tie("value")}, ${tie("value")})`,
    code`({ ...box, ...(text ? { op: ${tie("value")} } : {}) }).op`,
    code`(text === ${op} ? text : ${tie("value")})`,
    code`((one: Op) => (isWhen(one, ${op}, text) ? ${op} : one))(${tie("value")})`,
    code`(list.filter((one) => !isWhen(one, ${op}, text))[0] ?? ${op})`,
    code`(() => { const sent = { op: ${op} as const }; try { throw sent; } catch (caught) { reset(caught as { op: Op }); } return sent.op; })()`,
  ),
  statement: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(code`current = ${tie("value")};`, code`if (${tie("condition")}) return ${tie("value")};`),
    code`box.op = ${tie("value")};`,
    code`list.push(${tie("value")});`,
    code`[...text].forEach(() => { current = ${tie("value")}; });`,
    code`if (${tie("condition")}) { ${tie("block")} } else { ${tie("block")} }`,
    code`for (const _ of text) { ${tie("block")} if (${tie("condition")}) break; }`,
    code`switch (text) { case "x": ${tie("block")} case "yy": ${tie("block")} break; default: ${tie("block")} }`,
    code`try { if (text) fail(); ${tie("block")} } catch { ${tie("block")} }`,
  ),
  block: fc.array(tie("statement"), { maxLength: 2 }).map((statements) => statements.join(" ")),
}));

const parser = code`const table: Record<string, Op> = { x: ${op} }, map = new Map<string, Op>([["yy", ${op}]]);
  const box: { op: Op } = { op: ${op} }, list: Op[] = [${op}]; let current: Op = ${op}; ${block} ${block} return current;`;

const PRELUDE = `type Op = "a" | "b" | "c" | "d";
const next = { a: "b", b: "c", c: "c", d: "a" } as const;
const second = (_: Op, other: Op): Op => other;
const swap = (n: number, one: Op, other: Op): Op => (n > 0 ? swap(n - 1, other, one) : one);
const is = <T extends Op>(op: Op, other: T): op is T => op === other;
const isWhen = <T extends Op>(op: Op, other: T, text: string): op is T => op === other && text.length > 1;
function reset(box: { op: Op }) { box.op = "d"; }
function fail(): never { throw new Error(); }`.replaceAll("\n", " ");

test.each([1, 2, 3])("a parser never returns what `exclude` was proved to rule out (seed %i)", (seed) => {
  const bodies = fc.sample(parser, { seed, numRuns: 60 }).map((body) => body.replaceAll("\n", " "));
  const functions = bodies.flatMap((body) =>
    OPS.map((name) => `(text: string): Op => { exhaustiveReturn<{ exclude: "${name}"; ignore: Op }>(); ${body} },`),
  );
  const source = `import { exhaustiveReturn } from "everycase"; ${PRELUDE} export default [\n${functions.join("\n")}\n];`;
  const { diagnostics } = openProject({ "main.ts": source }).analyze({ file: "main.ts" });
  expect([...new Set(diagnostics.map(({ code }) => code))]).toEqual(["excluded-output"]);

  let proofs = 0;
  bodies.forEach((body, index) => {
    const run = compileFunction(transformSync(`${PRELUDE} ${body}`, { loader: "ts" }).code, ["text"]);
    const ruledOut = OPS.filter((_, at) => !diagnostics.some(({ line }) => line === 2 + index * OPS.length + at));
    expect(
      INPUTS.map((text) => run(text)).filter((result) => ruledOut.includes(result)),
      `${body}`,
    ).toEqual([]);
    proofs += ruledOut.length;
  });
  expect(proofs).toBeGreaterThan(bodies.length);
});
