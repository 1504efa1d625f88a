// The sources that the package `effect` ships: 235,000 lines with about 290 switches.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { mebibytes, race, ratio, row, warm, watchProcesses } from "../measure.mjs";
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
  const [cold, again, other] = race([ours, warm(ours), warm(oxlint)], runs);
  const { memory } = await watchProcesses(ours);
  return [
    row("Check of effect, cold, against oxlint", cold, other, "1.25x"),
    ["Its memory, with the checker", mebibytes(memory), "", "", "500 MiB"],
    row("Check of effect, warm", again, other, "0.4x"),
  ];
}

export function eslint(runs) {
  const commands = linters();
  const [own, other] = race([commands.ours, commands.eslint], Math.min(runs, 3));
  return [row("Check of effect, cold, against typescript-eslint", own, other)];
}

const PROBE = {
  "src/probe.ts":
    'import { exhaustiveList } from "everycase";\nimport type { Tag } from "./tag.js";\nexport const tags = exhaustiveList<Tag>();\n',
  "src/tag.ts": 'import type { AST } from "./SchemaAST.js";\nexport type Tag = AST["_tag"];\n',
};

export function edit(runs) {
  const cwd = createEffect(PROBE);
  const command = (tool) => ({ cwd, args: [peer("edits.mjs"), tool], verify: (stdout) => assert(Number(stdout) > 0) });
  const [own, other] = race([command("everycase"), command("checker")], Math.min(runs, 5), ({ stdout }) =>
    Number(stdout),
  );
  return [
    ["Edit a type, against the checker alone", `${own.toFixed(1)} ms`, `${other.toFixed(1)} ms`, ratio(own, other), ""],
  ];
}
