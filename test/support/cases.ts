// Reads test/fixtures/*.cases; the format is in test/fixtures/README.md.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { REPOSITORY } from "./project.ts";

const FIXTURES = path.join(REPOSITORY, "test/fixtures");
const MACROS =
  "every when firstOf exhaustiveList exhaustive_list variantCount isVariant exhaustiveReturn exhaustiveValue mapping ensureMapping ensureReached withDefaults update".split(
    " ",
  );
const SETTINGS = /^(flags|expect|result|says|emits|lacks|fixes|uses|compiles|ill-typed|tsc-says)(?: (.*))?$/;

export function readSuites() {
  return fs
    .readdirSync(FIXTURES, { recursive: true, encoding: "utf8" })
    .sort()
    .filter((name) => name.endsWith(".cases"))
    .map((name) => ({ name, cases: readCases(path.join(FIXTURES, name)) }));
}

export function readCases(file: string) {
  const sections = fs.readFileSync(file, "utf8").split(/^=== /m).slice(1).map(parseSection);
  const shared = sections.find(({ title }) => title === "*")?.files;
  return sections
    .filter(({ title }) => title !== "*")
    .map((section) => ({ ...section, files: complete({ ...shared, ...section.files }) }));
}

export type Case = ReturnType<typeof readSuites>[number]["cases"][number];

function parseSection(section: string) {
  const [head, ...others] = section.split(/^--- /m);
  const [title, ...lines] = head.split("\n");
  const bodyAt = lines.findIndex((line) => !SETTINGS.test(line));
  const all = (key: string) =>
    lines.slice(0, bodyAt).flatMap((line) => (SETTINGS.exec(line)?.[1] === key ? [line.slice(key.length + 1)] : []));
  const files: Record<string, string> = Object.fromEntries(
    others.map((file) => [file.slice(0, file.indexOf("\n")), file.slice(file.indexOf("\n") + 1)]),
  );
  const main = lines.slice(bodyAt).join("\n");
  if (main.trim()) files["main.ts"] = main;
  const flags = all("flags").flatMap((line) => [...line.matchAll(/--(\w+) (\S+)/g)]);
  return {
    title,
    files,
    rules: Object.fromEntries(flags.map(([, level, code]) => [code, level])),
    findings: all("expect").map((line) => ({ code: line.split(" ")[0], parts: line.split(" ").slice(1) })),
    results: all("result").map((json) => JSON.parse(json)),
    says: all("says"),
    emits: all("emits"),
    lacks: all("lacks"),
    uses: all("uses"),
    fixes: all("fixes").length > 0,
    compiles: all("compiles").length > 0,
    isIllTyped: all("ill-typed").length > 0,
    tscSays: all("tsc-says"),
  };
}

/** Adds the imports of macros, and the manifests of libraries. */
function complete(files: Record<string, string>) {
  const completed: Record<string, string> = {};
  for (const [name, text] of Object.entries(files)) {
    const library = /^node_modules\/([^/]+)\//.exec(name)?.[1];
    const manifest = { name: library, version: "1.0.0", type: "module", main: "index.js", types: "index.d.ts" };
    if (library) completed[`node_modules/${library}/package.json`] ??= JSON.stringify(manifest);
    const used = [...MACROS, "type Between", "type AtLeast", "type Below", "type Above", "type AtMost"].filter(
      (entry) => new RegExp(`(?<![\\w.])${entry.replace("type ", "")}[<(]`).test(text),
    );
    const needsImport = /\.[cm]?tsx?$/.test(name) && used.length > 0 && !text.includes('"everycase"');
    completed[name] = needsImport ? `import { ${used.join(", ")} } from "everycase";\n${text}` : text;
  }
  return completed;
}

let runs = 0;

/** The default export of a built file, in the JSON form that `result` lines use. */
export async function resultOf(file: string) {
  const { default: value } = await import(/* @vite-ignore */ `${pathToFileURL(file)}?run=${runs++}`);
  const toJson = (_: string, part: unknown) =>
    part === undefined ? "<undefined>" : typeof part === "bigint" ? `${part}n` : part;
  return JSON.parse(JSON.stringify(await value, toJson));
}
