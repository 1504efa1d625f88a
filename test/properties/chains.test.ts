// Generated chains are run on every value, which shows what really gets past their tests.
import { compileFunction } from "node:vm";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { openProject } from "../support/analysis.ts";

const KINDS = ["a", "b", "c", "d", "e"];
const PRELUDE = [
  `type Kind = ${KINDS.map((kind) => `"${kind}"`).join(" | ")};`,
  `type Shape = ${KINDS.map((kind) => `{ kind: "${kind}"; ${kind}: number }`).join(" | ")};`,
  "const is = <K extends Kind>(shape: Shape, kind: K): shape is Extract<Shape, { kind: K }> => shape.kind === kind;",
  "const among = (kind: Kind, ...kinds: Kind[]): boolean => kinds.includes(kind);",
].join(" ");

/** Each form gives 1 if a test holds, and anything else if none does. */
const FORMS: [code: string, write: (tests: string[]) => string][] = [
  ["missing-branch", (tests) => tests.map((it) => `if (${it}) return 1;`).join(" else ")],
  ["missing-branch", (tests) => `switch (true) { ${tests.map((it) => `case ${it}: return 1;`).join(" ")} }`],
  ["wildcard-else", (tests) => `${tests.map((it) => `if (${it}) return 1; else`).join(" ")} return 0;`],
  ["wildcard-else", (tests) => `${tests.map((it) => `if (${it}) { return 1; }`).join(" ")} return 0;`],
  ["wildcard-else", (tests) => `return ${tests.map((it) => `${it} ? 1 :`).join(" ")} 0;`],
];

function generate(seed: number) {
  let state = seed * 7919;
  const below = (count: number) => (state = (state * 48271) % 2147483647) % count;
  const pick = <T>(items: T[]) => items[below(items.length)];
  const kinds = KINDS.map((kind) => ({ kind, rank: below(1000) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ kind }) => kind);
  const plain = (kind: string) =>
    pick([`shape.kind === "${kind}"`, `"${kind}" === shape.kind`, `"${kind}" in shape`, `is(shape, "${kind}")`]);
  const isPlain = seed % 2 === 0;
  const awkward = (kind: string) =>
    pick([
      [plain(kind)],
      [`${plain(kind)} && on`],
      [`${plain(kind)} && on`, `${plain(kind)} && !on`],
      [`(${plain(kind)} && on) || (${plain(kind)} && !on)`],
      [`shape.kind === "${kind}" && shape.${kind} > 0`, `${plain(kind)} && shape.${kind} <= 0`],
      [`among(shape.kind, "${kind}")`],
    ]);
  const tests = kinds.slice(0, 2 + below(4)).flatMap((kind) => (isPlain ? [plain(kind)] : awkward(kind)));
  if (tests.length > 2 && below(2) === 0) tests.splice(0, 2, `${tests[0]} || ${tests[1]}`);
  const [code, write] = pick(FORMS);
  return { isPlain, code, source: `(shape: Shape, on: boolean) => { ${write(tests)} }` };
}

function kindsLeftBy(source: string) {
  const run = compileFunction(transformSync(`${PRELUDE} return ${source}`, { loader: "ts" }).code)();
  const getsPast = (kind: string) => [true, false].some((on) => [0, 1].some((n) => run({ kind, [kind]: n }, on) !== 1));
  return KINDS.filter(getsPast);
}

test("a chain's finding names only variants that get past it, and all of them if its tests are plain", () => {
  const chains = Array.from({ length: 160 }, (_, index) => generate(index + 1));
  const text = [PRELUDE, ...chains.map(({ source }) => `${source};`), "export {};"].join("\n");
  const session = openProject({ "main.ts": text }, { rules: { "missing-branch": "deny", "wildcard-else": "deny" } });
  const { diagnostics } = session.analyze({ file: "main.ts" });
  const answers = chains.map((chain, index) => {
    const found = diagnostics.filter(({ line }) => line === index + 2);
    const named = found.flatMap(({ missing }) => missing.map((name) => /"(\w)"/.exec(name)[1]));
    return { ...chain, found, named, left: kindsLeftBy(chain.source) };
  });
  const wrong = answers.filter(
    ({ isPlain, code, found, named, left }) =>
      found.some((finding) => finding.code !== code) ||
      (isPlain ? named.join() !== left.join() : named.some((kind) => !left.includes(kind))),
  );
  expect(wrong.map(({ source, named, left }) => ({ source, named, left }))).toEqual([]);
  expect(answers.filter(({ isPlain, named }) => !isPlain && named.length > 0).length).toBeGreaterThan(20);
});
