import path from "node:path";
import { compileFunction } from "node:vm";
import { formatDiagnostics, type Options, Session } from "@everycase/core";
import { transformSync } from "esbuild";
import { onTestFinished } from "vitest";
import { createProject, type Files } from "./project.ts";

/** A session on a new project; both end with the test. */
export function openProject(files: Files, options: Options = {}, prefix?: string) {
  const session = new Session(options, { root: createProject(files, prefix) });
  onTestFinished(() => session.close());
  return session;
}

/** Expands a file that imports only types, runs it, and gives its default export. */
export function runExpanded(session: Session, file = "main.ts", text?: string) {
  const { diagnostics, output } = session.analyze({ file, text });
  if (!output) throw new Error(formatDiagnostics(diagnostics, { cwd: session.root }) || `${file} has no macro`);
  const module = { exports: { default: undefined } };
  const { code } = transformSync(output.code, { loader: path.extname(file) === ".tsx" ? "tsx" : "ts", format: "cjs" });
  compileFunction(code, ["module"])(module);
  return module.exports.default;
}

/** A file that lists `type`, which may name the exports of ./types as `t.Name`. */
export function listOf(type: string) {
  return `import { exhaustiveList } from "everycase";\nimport type * as t from "./types";\nexport default exhaustiveList<${type}>();\n`;
}
