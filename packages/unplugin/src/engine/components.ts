// The checker sees a Vue or Svelte component as a TypeScript file beside it, in which all but the scripts is blank.
// Offsets are the same in both, so rewrites and diagnostics carry over.
import {
  type Analysis,
  applyRewrites,
  type Diagnostic,
  EverycaseError,
  MACRO_IMPORT,
  type Request,
  type Session,
  type Span,
} from "@everycase/core";
import { macroNamePattern } from "./macro-names.ts";

interface Script extends Span {
  readonly language: string;
}

const COMMENT_OR_SCRIPT = /<!--[^]*?-->|(<script(?=[\s>])(?:"[^"]*"|'[^']*'|[^"'>])*(?<!\/)>)([^]*?)<\/script\s*>/g;
const LANGUAGE = /\slang\s*=\s*["']?(tsx?|typescript)\b/;

/** The analysis of the stand-in, and its results in terms of the component. */
export function analyzeComponent(
  session: Session,
  request: Request,
): [Analysis, Pick<Analysis, "diagnostics" | "output">] {
  const { file, text = "" } = request;
  const scripts = scriptsOf(text);
  const extension = ["tsx", "ts"].find((name) => scripts.some(({ language }) => language === name)) ?? "js";
  const standIn = `${file}.everycase.${extension}`;
  const code = onlyScripts(text, scripts);
  rejectMacrosInMarkup(file, text, code, scripts);

  const analysis = session.analyze({ ...request, file: standIn, text: code, embedded: true });
  const lines = text.replace(/^\uFEFF/, "").split(/\r\n?|[\n\u2028\u2029]/);
  const rename = (name: string): string => name.replace(/(?<=\.(?:vue|svelte))\.everycase\.\w+$/, "");
  const diagnostics = analysis.diagnostics.map((diagnostic): Diagnostic => ({
    ...diagnostic,
    file: rename(diagnostic.file),
    sourceLine: diagnostic.file === standIn ? lines[diagnostic.line - 1]! : diagnostic.sourceLine,
    notes: diagnostic.notes.map(({ message, location }) =>
      location ? { message, location: { ...location, file: rename(location.file) } } : { message },
    ),
  }));
  const output = analysis.rewrites.length > 0 ? applyRewrites(text, analysis.rewrites, file) : undefined;
  return [analysis, { diagnostics, output }];
}

function scriptsOf(text: string): Script[] {
  return [...text.matchAll(COMMENT_OR_SCRIPT)].flatMap(({ 1: tag, 2: code = "", index }) => {
    if (tag === undefined) return [];
    const language = LANGUAGE.exec(tag)?.[1]?.replace("typescript", "ts") ?? "js";
    const start = index + tag.length;
    return language === "js" && !MACRO_IMPORT.test(code) ? [] : [{ start, end: start + code.length, language }];
  });
}

function blank(text: string): string {
  return text.replace(/[^\r\n\u2028\u2029\uFEFF]/g, " ");
}

function onlyScripts(text: string, scripts: readonly Script[]): string {
  let code = "";
  for (const { start, end } of scripts) {
    // The semicolon, in place of the closing tag's `<`, keeps one script from running on into the next.
    code += `${blank(text.slice(code.length, start))}${text.slice(start, end)};`;
  }
  return code + blank(text.slice(code.length));
}

/** The import is removed, so a call in the markup would fail only when the component is shown. */
function rejectMacrosInMarkup(file: string, text: string, code: string, scripts: readonly Script[]): void {
  const macro = macroNamePattern(code);
  if (macro === undefined) return;
  const markup = scripts
    .reduce((rest, { start, end }) => rest.slice(0, start) + blank(rest.slice(start, end)) + rest.slice(end), text)
    .replace(/<!--[^]*?-->/g, blank);
  const call = new RegExp(`${macro}(?=\\(|<[^/])(?<=\\{[^}]*|="[^"]*)`).exec(markup);
  if (!call) return;
  const linesBefore = markup.slice(0, call.index).split("\n");
  throw new EverycaseError(`\`${call[0]}\` is a macro, and macros are not expanded in markup`, {
    file,
    position: { line: linesBefore.length, column: linesBefore.at(-1)!.length + 1 },
    help: 'call it in `<script lang="ts">`, and use the result here',
  });
}
