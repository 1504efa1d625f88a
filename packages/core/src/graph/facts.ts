// What a glance at a file's text tells, with no parser. Each answer errs on the safe side.
import { digestOf } from "../cache/digest.ts";
import { isSurelyModule } from "./modules-and-scripts.ts";

export interface Facts {
  /** It may declare or load globals, or augment a module, and so matter to files that do not import it. */
  readonly isAmbient: boolean;
  readonly hasTags: boolean;
  /** It may hold bytes that are not UTF-8. */
  readonly isMisread: boolean;
  /** Everything that looks like a module specifier, and the paths and packages of `/// <reference>` lines. */
  readonly specifiers: readonly string[];
  /**
   * The digest of the text up to the last import or pragma. A specifier may stand in a comment or a string, and while
   * this stays the same, so does which of them the checker follows.
   */
  readonly head: string;
}

/** What TypeScript skips between tokens, and the `*` that starts a line of a doc comment. */
const GAP = String.raw`(?:[\s\x85\u200B*]|/\*[^*]*\*+(?:[^*/][^*]*\*+)*/|//.*[\n\r\u2028\u2029])*`;
const quoted = (mark: string): string =>
  String.raw`${mark}([^${mark}\\\n\r]*(?:\\(?:\r\n|[^])[^${mark}\\\n\r]*)*)${mark}`;
/** It takes only the keyword. One in a string or a comment must not use up the text of a real import after it. */
const SPECIFIER = new RegExp(
  String.raw`\b(?:from|import|require|module)(?=${GAP}(?:(?:\.${GAP}defer${GAP}|\?\.${GAP})?\(${GAP})?(?:${quoted('"')}|${quoted("'")}|(?<!\w)${quoted("`")}))`,
  "g",
);
/** In a declaration file, the checker also takes one that lacks its `declare`. */
const AUGMENTATION = new RegExp(
  String.raw`\bdeclare\b${GAP}module${GAP}["']|\b(?:global|module${GAP}(?:${quoted('"')}|${quoted("'")}))${GAP}\{|\bexport\b${GAP}as\b${GAP}namespace\b`,
);
/** The checker takes these in any case of letters. */
const PRAGMA = /<reference\b[^<\n\r]*|@jsx\w+\s*[^\s*]*|resolution-mode.*/gi;
const NAMES_IN_BRACES = /\{[\w$\s,]*\}/g;
const OPENING = /\/\*\*\r?\n[ \t]*\*/y;
const STARRED = /[ \t]*\* /y;

/** In JavaScript, comments import types too. */
export function factsOf(text: string, isJavaScript = false): Facts {
  const specifiers = new Set<string>();
  let [headEnd, loadsLibrary] = [0, false];
  for (const { index, 0: pragma } of text.matchAll(PRAGMA)) {
    headEnd = index + pragma.length;
    loadsLibrary ||= /lib\s*=/i.test(pragma);
    const [, kind, name] = /\b(path|types)\s*=\s*["']([^"']+)/i.exec(pragma) ?? [];
    const source = /^@jsxImportSource\s+([^\s*]+)/i.exec(pragma)?.[1];
    if (name) specifiers.add(kind!.toLowerCase() === "types" || /^(?:\.\.?\/|\/|\w:)/.test(name) ? name : `./${name}`);
    if (source) for (const runtime of jsxRuntimesOf(source)) specifiers.add(runtime);
  }
  for (const { index, 1: double, 2: single, 3: template } of text.matchAll(SPECIFIER)) {
    const literal = double ?? single ?? template;
    if (!literal || (!isJavaScript && isInDocComment(text, index))) continue;
    specifiers.add(unescaped(literal));
    headEnd = Math.max(headEnd, text.indexOf(literal, index) + literal.length);
  }
  return {
    isAmbient: !isSurelyModule(text) || AUGMENTATION.test(text) || loadsLibrary,
    hasTags: text.includes("xhaustive") && /@(?:nonE|e)xhaustive/.test(text),
    isMisread: text.includes("\uFFFD"),
    specifiers: [...specifiers].map(detach),
    head: headEnd > 0 ? digestOfHead(text, headEnd) : "",
  };
}

/** Which names are imported does not count, but a line break among them may end a comment. */
function digestOfHead(text: string, end: number): string {
  const lineEnd = text.indexOf("\n", end);
  const head = lineEnd < 0 ? text : text.slice(0, lineEnd);
  return digestOf(head.replace(NAMES_IN_BRACES, (names) => (/[\n\r\u2028\u2029]/.test(names) ? "{\n}" : "{}")));
}

export function jsxRuntimesOf(source: string): string[] {
  return [`${source}/jsx-runtime`, `${source}/jsx-dev-runtime`];
}

function unescaped(literal: string): string {
  if (!literal.includes("\\")) return literal;
  return literal.replace(
    /\\(?:u\{0*([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|(\r\n|[\n\r\u2028\u2029])|(.))/gi,
    (_, long, short, byte, lineBreak, other) =>
      lineBreak ? "" : (other ?? String.fromCodePoint(parseInt(long ?? short ?? byte, 16))),
  );
}

/** Examples import whole packages. This is sure only of the usual form, in which each line after the first has a `*`. */
function isInDocComment(text: string, index: number): boolean {
  const lineStart = (at: number): number => text.lastIndexOf("\n", at) + 1;
  const matchesAt = (pattern: RegExp, at: number): boolean => ((pattern.lastIndex = at), pattern.test(text));
  if (!matchesAt(STARRED, lineStart(index))) return false;
  const opening = text.lastIndexOf("/**", index);
  if (opening < 0 || !matchesAt(OPENING, opening)) return false;
  return !/\/\/|`/.test(text.slice(lineStart(opening), opening)) && text.indexOf("*/", opening + 2) > index;
}

/** A slice keeps its whole string alive. */
function detach(slice: string): string {
  return slice.length < 13 ? slice : Buffer.from(slice).toString();
}
