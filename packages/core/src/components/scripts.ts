// Finds a component's own scripts, without its framework's compiler.
import type { Span } from "../files/source.ts";
import type { Language } from "./names.ts";

export interface Script extends Span {
  readonly language: Language;
  /** It runs for each instance of the component, and not once for the module. */
  readonly isInstance: boolean;
}

export interface Blocks {
  /** At most one for the module and one for the instance, in source order. */
  readonly scripts: readonly Script[];
  /** The text with comments and all blocks but the markup blanked. */
  readonly markup: string;
}

/** A comment or a tag. One that opens a string, as in {@html "<script>"}, is text. */
const PART = /<!--[^]*?-->|(?<!["'`])<(\/?)([a-z][\w:-]*)(?=[\s>])((?:"[^"]*"|'[^']*'|[^"'>])*)>/g;
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;
const LANGUAGES: ReadonlyMap<string, Language> = new Map([
  ["ts", "ts"],
  ["typescript", "ts"],
  ["tsx", "tsx"],
  ["js", "js"],
  ["javascript", "js"],
  ["module", "js"],
  ["jsx", "jsx"],
]);

/** Keeps the length and the lines. */
export function blank(text: string): string {
  return text.replace(/[^\r\n\u2028\u2029\uFEFF]+/g, (run) => " ".repeat(run.length));
}

export function blocksOf(file: string, text: string): Blocks {
  const found: Script[] = [];
  const container = file.endsWith(".vue") ? "template" : "svelte:head";
  let [markup, depth] = ["", 0];
  const parts = new RegExp(PART);
  for (let part; (part = parts.exec(text));) {
    const { 1: slash, 2: name, 3: attributes = "", index } = part;
    const start = parts.lastIndex;
    if (name === container && !attributes.endsWith("/")) depth = Math.max(0, depth + (slash ? -1 : 1));
    if (name !== undefined) {
      // Beside its template, all that a Vue file holds is a block of some other language, such as <docs>.
      const isBlock = name === "script" || name === "style" || (container === "template" && depth === 0);
      const end = isBlock && !slash && !attributes.endsWith("/") ? text.indexOf(`</${name}`, start) : -1;
      if (end < 0 || (name === "script" && isMention(text, index, end))) {
        // Code in an attribute can have quotes that do not pair up, and the match may then have run too far.
        parts.lastIndex = index + 1;
        continue;
      }
      parts.lastIndex = end;
      const kind = name === "script" && kindOf(file, attributes);
      // A script inside the markup is the page's. One that says it is TypeScript cannot be.
      if (kind && (depth === 0 || isTyped(kind))) found.push({ start, end, ...kind });
    }
    markup += text.slice(markup.length, index) + blank(text.slice(index, parts.lastIndex));
  }
  markup += text.slice(markup.length);
  const scripts = [false, true].flatMap((isInstance) => {
    const candidates = found.filter((script) => script.isInstance === isInstance);
    return candidates.find(isTyped) ?? candidates[0] ?? [];
  });
  return { scripts: scripts.sort((a, b) => a.start - b.start), markup };
}

/** A `<script>` amid a line of markup, as in an attribute's text, must not take the closing tag of a later script. */
function isMention(text: string, start: number, end: number): boolean {
  const lineStart = text.lastIndexOf("\n", start) + 1;
  const isFirst = /^(?:\s|<!--.*?-->)*$/.test(text.slice(lineStart, start));
  return !isFirst && /(?:^|>)[ \t]*<script[\s>]/m.test(text.slice(start + "<script".length, end));
}

function isTyped({ language }: Pick<Script, "language">): boolean {
  return language.startsWith("ts");
}

/** Nothing for data such as JSON-LD, for another language, or for code that is kept elsewhere. */
function kindOf(file: string, written: string): Omit<Script, keyof Span> | undefined {
  const attributes = new Map(
    [...written.matchAll(ATTRIBUTE)].map(([, name, double, single, bare]) => [name, double ?? single ?? bare ?? ""]),
  );
  const language = LANGUAGES.get(attributes.get("lang") ?? attributes.get("type")?.replace(/^\w+\//, "") ?? "js");
  if (!language || attributes.has("src")) return undefined;
  const isModule = attributes.has("module") || attributes.get("context") === "module";
  return { language, isInstance: file.endsWith(".vue") ? attributes.has("setup") : !isModule };
}
