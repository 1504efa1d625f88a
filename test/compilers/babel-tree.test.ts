// Babel applies rewrites to its tree, and all other hosts to the text. Both must come to the same program.
import path from "node:path";
import { transformFileSync, transformSync } from "@babel/core";
import { Session } from "everycase/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { read, run } from "../bundlers/support.ts";
import { RESULTS, SOURCES, TYPES } from "./rewrites.ts";
import { NODE_24, packageOfType, projectWith } from "./support.ts";

const FILES = { ...SOURCES, "types.ts": TYPES };
const REACT = ["@babel/preset-react", { runtime: "classic" }];
const PRESETS = [REACT, "@babel/preset-typescript"];
const TYPESCRIPT = ["@babel/plugin-transform-typescript", { isTSX: true }];

const SETUPS = [
  ["with the preset", "module", { plugins: ["everycase/babel"], presets: PRESETS }],
  ["before the TypeScript plugin", "module", { plugins: ["everycase/babel", TYPESCRIPT], presets: [REACT] }],
  [
    "after the TypeScript and CommonJS plugins",
    "commonjs",
    { plugins: [TYPESCRIPT, "@babel/plugin-transform-modules-commonjs", "everycase/babel"], presets: [REACT] },
  ],
  [
    "down to ES5",
    "commonjs",
    {
      plugins: ["everycase/babel"],
      presets: [["@babel/preset-env", { targets: "ie 11", modules: "commonjs" }], ...PRESETS],
    },
  ],
  [
    "with nodes for parentheses, on the original lines",
    "module",
    {
      plugins: ["everycase/babel"],
      presets: PRESETS,
      parserOpts: { createParenthesizedExpressions: true },
      retainLines: true,
    },
  ],
] as const;

describe.each([
  ["Babel 7", "compilers", process.execPath],
  ["Babel 8", "compilers/babel-8", NODE_24],
])("%s", (_, from, program) => {
  test.each(SETUPS)("runs every kind of rewrite %s", async (_, type, options) => {
    const folder = projectWith({ ...FILES, ...packageOfType(type) }, from);
    const args = [path.join(import.meta.dirname, "run-babel.mjs"), JSON.stringify(options), ...Object.keys(SOURCES)];
    expect(JSON.parse(await run(folder, args, { program }))).toEqual(RESULTS);
    expect(Object.keys(SOURCES).filter((file) => read(folder, `${file}.js`).includes("everycase"))).toEqual([]);

    const comments = read(folder, "comments.ts.js").matchAll(/\/[/*]\*? (\d+)/g);
    const numbers = [...comments].map(([, number]) => Number(number)).sort((a, b) => a - b);
    expect(numbers).toEqual(Array.from({ length: 20 }, (_, index) => index + 1));
  });
});

test("the tree prints as the expanded text does", () => {
  const cwd = projectWith(FILES);
  const session = new Session({}, { root: cwd });
  onTestFinished(() => session.close());
  // Text needs a semicolon here and there to keep statements apart.
  const dropEmpty = { visitor: { EmptyStatement: (statement) => statement.remove() } };
  const options = { cwd, presets: PRESETS, comments: false, compact: true };
  for (const file of Object.keys(SOURCES)) {
    const filename = path.join(cwd, file);
    const fromText = transformSync(session.analyze({ file }).output.code, {
      ...options,
      filename,
      plugins: [dropEmpty],
    });
    expect(transformFileSync(filename, { ...options, plugins: ["everycase/babel"] }).code).toBe(fromText.code);
  }
});

test("other plugins see the scopes of the expanded code", () => {
  const cwd = projectWith({
    "main.ts": `import { every } from "everycase";
    function outer(used: number, key: "a") {
      every<"a">({ [key]: () => { const inner = used; inner; } });
    }`,
  });
  const references = {};
  const count = ({ scope }) => {
    for (const [name, binding] of Object.entries(scope.bindings)) references[name] = binding.references;
  };
  const plugins = [{ visitor: { Scopable: count } }, "everycase/babel"];
  transformFileSync(path.join(cwd, "main.ts"), { cwd, plugins, presets: PRESETS });
  expect(references).toEqual({ outer: 0, used: 1, key: 0, inner: 1 });
});
