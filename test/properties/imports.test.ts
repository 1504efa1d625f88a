// Imports are read from the text with no parser. Whatever stands around one, the graph must hold each file that the checker loads.
import path from "node:path";
import { ConfigResolver } from "@everycase/core/checker/config-resolver.ts";
import { Workspace } from "@everycase/core/checker/workspace.ts";
import { Survey } from "@everycase/core/graph/survey.ts";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { COMPILER_OPTIONS, createProject } from "../support/project.ts";

const COUNT = 400;

const lineBreak = fc.constantFrom("\n", "\r\n", "\r", "\u2028", "\u2029");
const bait = fc
  .array(fc.constantFrom("import", "from ", "require(", "module ", "/*", "/**", "//", " * ", "é", "/"), {
    maxLength: 3,
  })
  .map((words) => words.join(""));
const comment = fc.oneof(
  fc.tuple(bait, fc.constantFrom("", '"', "'", "`"), lineBreak).map((parts) => `//${parts.join("")}`),
  bait.map((text) => `/* ${text.replaceAll("*/", "")} " */`),
  bait.map((text) => `\n/**\n * ${text.replaceAll("*/", "")} '\n */`),
);
const gap = fc.oneof(fc.constantFrom(" ", " ", "\t", "\u00A0", "\u200B", "\u0085", "\uFEFF"), lineBreak, comment);
const noise = fc.oneof(
  comment,
  fc.tuple(fc.constantFrom('"', "'", "`"), bait).map(([mark, text]) => `${mark}${text}${mark};`),
  bait.map((text) => `\`\${\`${text}"\`}\n// \`;`),
  fc.constantFrom('/from "/;', "/import '/;", "`\n * `;", "1\n * 2;"),
);
const spelling = fc.constantFrom(
  (name: string) => `"./${name}"`,
  (name: string) => `'./${name}'`,
  (name: string) => `"./\\\n${name}"`,
  (name: string) => `"./\\\r\n\\u{00074}${name.slice(1)}"`,
);
/** `#` is the specifier, and each space a gap. */
const form = fc.constantFrom(
  "export * from #",
  "import * as all from #",
  "import #",
  "import { } from #",
  "import all = require ( # )",
  "void import ( # )",
  "1 * import ( # )",
  "let value : typeof import ( # )",
);
const user = fc.record({
  before: fc.array(noise, { maxLength: 3 }),
  form,
  gaps: fc.array(gap, { minLength: 8, maxLength: 8 }),
  spelling,
  after: fc.array(noise, { maxLength: 2 }),
});

test.for(["src", "node_modules/lib"])("no import in %s is missed", (folder) => {
  const texts = fc.sample(user, { seed: Number(process.env.EVERYCASE_SEED ?? 7), numRuns: COUNT }).map((one, index) => {
    const tokens = one.form.split(" ").map((token) => (token === "#" ? one.spelling(`target${index}`) : token));
    const statement = tokens.map((token, at) => token + one.gaps[at]).join("");
    return `export {};\n${one.before.join("")}${statement};${one.after.join("")}`;
  });
  const users = texts.map((_, index) => `${folder}/user${index}.ts`);
  const root = createProject({
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, module: "preserve" }, files: users }),
    ...Object.fromEntries(users.map((name, index) => [name, texts[index]])),
    ...Object.fromEntries(users.map((name) => [name.replace("user", "target"), "export {};"])),
  });
  const survey = new Survey(root, { cache: false, isSingleRun: true });
  const configs = new ConfigResolver(survey);
  onTestFinished(() => configs.stop());
  const { files } = new Workspace(configs).projectOf(configs.rootConfigs()[0]).view;
  const graph = survey.graphOf(path.join(root, "tsconfig.json"));

  const loaded = users.flatMap((name, index) => {
    const [file, target] = [path.join(root, name), path.join(root, name.replace("user", "target"))];
    return files.has(target) ? [{ text: texts[index], file, target }] : [];
  });
  expect(loaded.length).toBeGreaterThan(COUNT * 0.8);
  const missed = loaded.filter(({ file, target }) => !graph.moduleAt(file).imports.some((one) => one.file === target));
  expect(missed.map(({ text }) => JSON.stringify(text))).toEqual([]);
});
