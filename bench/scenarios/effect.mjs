// The sources that the package `effect` ships: 235,000 lines with about 290 switches.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { mebibytes, race, ratio, run, seconds, watchProcesses } from "../measure.mjs";
import { CLI, createProject, installed, REPOSITORY } from "../workbench.mjs";

const RULE = "switch-exhaustiveness-check";
const peer = (name) => path.join(REPOSITORY, "bench/peers", name);

function createEffect(files = {}) {
  const options = {
    exactOptionalPropertyTypes: true,
    module: "nodenext",
    lib: ["es2022", "dom", "dom.iterable"],
    types: ["node"],
  };
  const folder = createProject("effect-source", files, options);
  fs.cpSync(installed("effect/src"), path.join(folder, "src"), { recursive: true });
  return folder;
}

/** Each linter must report the places that everycase does. */
function linters() {
  const cwd = createEffect({
    ".oxlintrc.json": JSON.stringify({
      categories: { correctness: "off" },
      plugins: ["typescript"],
      rules: { [`typescript/${RULE}`]: "error" },
    }),
    "eslint.config.js": `import ts from "typescript-eslint";
      export default [ts.configs.base, { files: ["src/**/*.ts"], linterOptions: { noInlineConfig: true }, languageOptions: { parserOptions: { project: true } }, rules: { "@typescript-eslint/${RULE}": "error" } }];`,
  });
  let expected;
  const command = (args, placesIn) => ({
    cwd,
    args,
    verify(stdout) {
      const places = placesIn(stdout).sort();
      assert.equal(places.length, 56);
      assert.deepEqual(places, (expected ??= places));
    },
  });
  const printedPlaces = (pattern) => (stdout) => [...stdout.matchAll(pattern)].map(([, place]) => place);
  const flags = ["missing-case", "wildcard-arm", "omitted-variant"].flatMap((code) => ["--deny", code]);
  return {
    ours: command([CLI, "check", ...flags], printedPlaces(/--> (\S+)/g)),
    oxlint: command(
      [installed("oxlint/bin/oxlint"), "--type-aware", "--format", "unix", "src"],
      printedPlaces(/^(src\S+):/gm),
    ),
    eslint: command(
      ["--max-old-space-size=8000", installed("eslint/bin/eslint.js"), "--quiet", "--format", "json", "src"],
      (stdout) =>
        JSON.parse(stdout).flatMap(({ filePath, messages }) =>
          messages.map(({ line, column }) => `${path.relative(cwd, filePath)}:${line}:${column}`),
        ),
    ),
  };
}

export async function check(runs) {
  const { ours, oxlint } = linters();
  const [own, other] = race([ours, oxlint], runs);
  const { memory } = await watchProcesses(ours);
  return [
    ["Cold check of effect, against oxlint", seconds(own), seconds(other), ratio(own, other), "at most 1.0x"],
    ["Its memory, with the checker", mebibytes(memory), "", "", "at most 500 MiB"],
  ];
}

export function eslint(runs) {
  const commands = linters();
  const [own, other] = race([commands.ours, commands.eslint], Math.min(runs, 3));
  return [
    [
      "The same, against typescript-eslint",
      seconds(own),
      seconds(other),
      `${ratio(other, own)} faster`,
      "at least 20x faster",
    ],
  ];
}

const PROBE = {
  "src/probe.ts":
    'import { exhaustiveList } from "everycase";\nimport type { Tag } from "./tag.js";\nexport const tags = exhaustiveList<Tag>();\n',
  "src/tag.ts": 'import type { AST } from "./SchemaAST.js";\nexport type Tag = AST["_tag"];\n',
};

export function firstExpansion(runs) {
  const cwd = createEffect(PROBE);
  const tagsIn = (stdout) => JSON.parse(/\[.*\]/.exec(stdout)[0]).sort();
  const theirs = {
    cwd,
    args: [peer("typescript-6.mjs"), installed("typescript")],
    verify: (stdout) => assert(tagsIn(stdout).length > 20),
  };
  const expected = tagsIn(run(theirs).stdout);
  const ours = {
    cwd,
    args: [CLI, "expand", "src/probe.ts"],
    verify: (stdout) => assert.deepEqual(tagsIn(stdout), expected),
  };
  const [own, other] = race([ours, theirs], Math.min(runs, 5));
  return [
    [
      "First expansion, against TypeScript 6",
      seconds(own),
      seconds(other),
      `${ratio(other, own)} faster`,
      "at least 7x faster",
    ],
  ];
}

export function edit(runs) {
  const cwd = createEffect(PROBE);
  const command = (tool) => ({ cwd, args: [peer("edits.mjs"), tool], verify: (stdout) => assert(Number(stdout) > 0) });
  const [own, other] = race([command("everycase"), command("checker")], Math.min(runs, 5), ({ stdout }) =>
    Number(stdout),
  );
  return [
    [
      "Edit a type, against the checker alone",
      `${own.toFixed(1)} ms`,
      `${other.toFixed(1)} ms`,
      ratio(own, other),
      "at most 2x",
    ],
  ];
}
