// The examples of the manual, as projects. `// => JSON` states a value, and `// error[code]` a finding on that line.
import { snippetsOf } from "./docs.ts";

export const PAGES = [
  "README.md",
  ...[
    "lists",
    "order",
    "patterns",
    "generated-types",
    "output-coverage",
    "tests",
    "open-types",
    "branches",
    "defaults",
    "configuration",
  ].map((name) => `docs/${name}.md`),
];
export const FINDING = /\/\/ ((?:error|warning)\[[\w-]+\])/;

export function examplesOf(page: string) {
  const snippets = snippetsOf(page).filter(({ language, file }) => /^tsx?$/.test(language) || file);
  const named = snippets.map(({ file, language, code }, index) => [
    file?.replace(/^menu\//, "node_modules/menu/") ?? `example${index}.${language}`,
    code,
  ]);
  const files: Record<string, string> = {
    ...Object.fromEntries(named),
    "node_modules/menu/package.json": '{ "name": "menu" }',
  };
  const sources = Object.keys(files)
    .filter((name) => /^[\w.]+\.tsx?$/.test(name))
    .sort();
  return { files, sources, sound: sources.filter((name) => !FINDING.test(files[name])) };
}
