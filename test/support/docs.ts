import fs from "node:fs";
import path from "node:path";
import { REPOSITORY } from "./project.ts";

export interface Snippet {
  /** The nearest heading above, without its `#` marks. */
  readonly heading: string;
  readonly language: string;
  /** The file that a first line such as `// vite.config.js` names. */
  readonly file: string | undefined;
  /** In JSON, without the line that names the file. */
  readonly code: string;
}

/** The fenced blocks of a page such as "docs/setup.md", or only those directly under one heading. */
export function snippetsOf(page: string, heading?: string): Snippet[] {
  const text = fs.readFileSync(path.join(REPOSITORY, page), "utf8").replaceAll("\r\n", "\n");
  const snippets: Snippet[] = [];
  let current = "";
  for (const [, title, language = "", code = ""] of text.matchAll(/^#+ (.*)$|^```(\w*)\n([^]*?)^```$/gm)) {
    if (title !== undefined) current = title;
    else if (heading === undefined || heading === current) {
      const [nameLine = "", file] = /^\/\/ ([\w./-]*\.\w+)\n/.exec(code) ?? [];
      const isJson = language.startsWith("json");
      snippets.push({ heading: current, language, file, code: isJson ? code.slice(nameLine.length) : code });
    }
  }
  if (snippets.length === 0) throw new Error(`${page} has no snippet${heading ? ` under "${heading}"` : ""}`);
  return snippets;
}

/** The snippets under a heading that name their file, ready for `createProject`. */
export function snippetFiles(page: string, heading: string): Record<string, string> {
  const files = snippetsOf(page, heading).flatMap(({ file, code }) => (file ? [[file, code]] : []));
  if (files.length === 0) throw new Error(`no snippet under "${heading}" in ${page} names its file`);
  return Object.fromEntries(files);
}
