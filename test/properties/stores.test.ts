// A variable is set along paths that the input picks, and the runs show which of its values can be read.
import fc from "fast-check";
import { expect, test } from "vitest";
import { code } from "../support/arbitraries.ts";
import { openPrograms, VARIANTS } from "../support/parsers.ts";

const token = fc.constantFrom(...VARIANTS).map((name) => `{ s: "${name}" }`);
const condition = fc.constantFrom("n === 0", "n === 1", "n > 1", "n % 2", "n < 4");

/** `jumps` are the statements that leave something around the block. */
function block(depth: number, jumps: string[]): fc.Arbitrary<string> {
  const set = code`token = ${token};`;
  const exit = fc.oneof(code`return ${token};`, fc.constantFrom("return token;", "fail(n);", ...jumps));
  const inner = (...more: string[]) => block(depth - 1, [...jumps, ...more]);
  const nested = () => [
    code`if (${condition}) { ${inner()} } else { ${inner()} }`,
    code`switch (n) { case 0: ${inner("break;")} default: ${inner("break;")} case 2: ${inner()} break; case 3: ${inner()} }`,
    code`for (let round = 0; round < n; round++) { ${inner("break;", "continue;")} }`,
    code`try { ${inner()} fail(n); ${inner()} } catch { ${inner()} }`,
    code`out${fc.constant(`${depth}`)}: { ${inner(`break out${depth};`)} }`,
  ];
  const statement = fc.oneof(set, set, code`if (${condition}) { ${exit} }`, ...(depth > 0 ? nested() : []));
  return fc.array(statement, { minLength: 1, maxLength: 2 }).map((statements) => statements.join(" "));
}

const program = code`function fail(n: number) { if (n % 3 === 1) throw new Error(); }
function parse(n: number): { s: S } { CHECK; let token: { s: S } = ${token}; ${block(2, [])} return token; }
export function f(n: number) { try { return parse(n); } catch {} }`;

test.each([1, 2])("a value that is read before it is replaced is never ruled out (seed %i)", async (seed) => {
  const texts = fc.sample(program, { seed, numRuns: 80 });
  const judge = openPrograms(texts.map((text) => ({ "main.ts": text })));
  let lost = 0;
  for (const [index, text] of texts.entries()) {
    const { returned, seen, possible, others } = await judge(index);
    expect({ text, seen, possible, others }).toEqual({
      text,
      seen: expect.arrayContaining(returned),
      possible: expect.arrayContaining(returned),
      others: [],
    });
    if (VARIANTS.some((name) => text.includes(`"${name}"`) && !possible.includes(name))) lost++;
  }
  expect(lost).toBeGreaterThan(texts.length / 8);
});
