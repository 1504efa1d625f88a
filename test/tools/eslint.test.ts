import path from "node:path";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { snippetFiles, snippetsOf } from "../support/docs.ts";
import { createProject, type Files, linkPackages, writeFiles } from "../support/project.ts";
import { node, read } from "./support.ts";

const PAGE = "docs/editor.md";
const HEAD = `import { every, exhaustiveList } from "everycase";\nimport type { Size } from "./size";\n`;
const SWITCH = `export function f(x: 1 | 2) {\n  switch (x) {\n    case 1:\n  }\n}\n`;

function open(files: Files = {}) {
  const folder = createProject({
    ...snippetFiles(PAGE, "Set-up"),
    "size.ts": `export type Size = "s" | "m";`,
    ...files,
  });
  linkPackages(folder, "test/tools", ["eslint", "typescript-eslint", "vue-eslint-parser", "svelte-eslint-parser"]);
  // The parser cannot infer its root once several projects have been linted in one process.
  const overrideConfig = { languageOptions: { parserOptions: { tsconfigRootDir: folder } } };
  const eslint = new ESLint({ cwd: folder, overrideConfig });
  const lint = async (text: string, file = "main.ts") =>
    (await eslint.lintText(text, { filePath: path.join(folder, file) }))[0].messages;
  return { folder, lint };
}

test("the unsaved text wins over the disk's, and a file need not exist yet", async () => {
  const { lint } = open({ "main.ts": `${HEAD}exhaustiveList<Size>(["s", "m"]);` });
  const text = `${HEAD}/* 🎉 */ exhaustiveList<Size>(["s"]);`;
  const finding = {
    ruleId: "everycase/deny",
    severity: 2,
    line: 3,
    column: 10,
    endColumn: 30,
    message: expect.stringMatching(/has no entry for "m" \[missing-variant\]\nnote: "m" is declared at size.ts:1:26/),
  };
  expect(await lint(text)).toMatchObject([finding]);
  expect(await lint(text, "new.ts")).toMatchObject([finding]);
  expect(await lint(`${HEAD}exhaustiveList<Size>(["m", "s"]);`)).toEqual([]);
});

test("a saved change to a type shows in the next run", async () => {
  const text = `${HEAD}exhaustiveList<Size>(["s", "m"]);`;
  const { folder, lint } = open({ "main.ts": text });
  expect(await lint(text)).toEqual([]);
  writeFiles(folder, { "size.ts": `export type Size = "s" | "m" | "l";` });
  expect(await lint(text)).toMatchObject([{ message: expect.stringContaining('"l"') }]);
});

test.for(["", "\uFEFF"])("a suggestion mends the finding, and is no autofix (prefix %j)", async (mark) => {
  const { lint } = open();
  const text = `${HEAD}every<Size>({\n  s: () => 1 // small\n});\n`.replaceAll("\n", "\r\n");
  const [{ fix, suggestions }] = await lint(mark + text);
  const [{ desc, fix: edit }] = suggestions;
  const mended = text.slice(0, edit.range[0]) + edit.text + text.slice(edit.range[1]);
  expect({ fix, desc }).toEqual({ fix: undefined, desc: "Add the missing arms" });
  expect(mended).toContain(`1, // small\r\n  m: () => { throw new Error("not implemented"); }\r\n`);
  expect(await lint(mended)).toEqual([]);
});

test("levels come from the config file and from directives", async () => {
  const { lint } = open({ "everycase.config.json": '{ "rules": { "missing-case": "warn" } }' });
  expect(await lint(SWITCH)).toMatchObject([{ ruleId: "everycase/warn", severity: 1, line: 2, column: 11 }]);
  expect(await lint(`// everycase deny missing-case\n${SWITCH}`)).toMatchObject([{ severity: 2 }]);
});

test("options come from the settings, and a wrong one is a message", async () => {
  const [{ code }] = snippetsOf(PAGE, "Options");
  expect(await open({ "eslint.config.js": code }).lint(SWITCH)).toMatchObject([{ ruleId: "everycase/warn" }]);
  const misspelled = open({ "eslint.config.js": code.replace("missing-case", "missing-cas") });
  expect(await misspelled.lint(SWITCH)).toMatchObject([
    { line: 1, severity: 2, message: expect.stringContaining("did you mean `missing-case`?") },
  ]);
});

test("a broken default in another file is shown where it is needed", async () => {
  const { lint } = open({ "pet.ts": `export interface Pet {\n  /** @default "old" */\n  age: number;\n}` });
  const text = `import { withDefaults } from "everycase";\nimport type { Pet } from "./pet";\n\n  withDefaults<Pet>();`;
  expect(await lint(text)).toMatchObject([
    { line: 4, column: 3, message: expect.stringContaining("[invalid-default]\nnote: the tag is at pet.ts:2:7") },
  ]);
});

test("ESLint's command line loads it from a CommonJS config, and exits", () => {
  const text = `${HEAD}exhaustiveList<Size>([]);`;
  const { folder } = open({
    "main.ts": text,
    "eslint.config.js": null,
    "eslint.config.cjs": `module.exports = [require("typescript-eslint").configs.base, require("everycase/eslint").configs.recommended];`,
  });
  expect(node(folder, ["node_modules/eslint/bin/eslint.js", "--fix", "main.ts"])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/3:1 +error +.*has no entry for "s" and "m"/),
  });
  expect(read(folder, "main.ts")).toBe(text);
});

test("components get findings and suggestions, once ESLint has a parser for them", async () => {
  const { lint } = open(snippetFiles(PAGE, "Components"));
  const text = `<!-- 🎉 -->\n<script lang="ts">\n${HEAD}let sizes = exhaustiveList<Size>(["s"]);\n</script>\n`;
  for (const file of ["App.vue", "App.svelte"]) {
    const messages = await lint(text, file);
    expect(messages).toMatchObject([{ ruleId: "everycase/deny", line: 5, column: 13 }]);
    const { range, text: added } = messages[0].suggestions![0].fix;
    expect(text.slice(0, range[0]) + added + text.slice(range[1])).toBe(text.replace('["s"]', '["s", "m"]'));
  }
  expect(await open().lint(text, "App.vue")).toMatchObject([{ message: expect.stringContaining("File ignored") }]);
});

test("JavaScript is checked where its tsconfig has `checkJs`", async () => {
  const text = SWITCH.replace("export", "/** @param {1 | 2} x */ export").replace(": 1 | 2", "");
  const { folder, lint } = open({ "a.js": text, "everycase.config.json": '{ "rules": { "missing-case": "deny" } }' });
  expect(await lint(text, "a.js")).toEqual([]);
  writeFiles(folder, { "tsconfig.json": '{ "compilerOptions": { "checkJs": true } }' });
  expect(await lint(text, "a.js")).toMatchObject([{ line: 2, message: expect.stringContaining("[missing-case]") }]);
});
