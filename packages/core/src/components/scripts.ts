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
  /** The text with all scripts, styles and comments blanked. */
  readonly markup: string;
}

const ATTRIBUTES = String.raw`(?=[\s>])((?:"[^"]*"|'[^']*'|[^"'>])*)(?<!/)>`;
const PART = new RegExp(
  [
    "<!--[^]*?-->",
    // A tag that opens a string, as in {@html "<script>"}, is text.
    `(?<!["'\`])(<(script|style)${ATTRIBUTES})([^]*?)</\\2\\s*>`,
    `<(/?)(?:template|svelte:head)${ATTRIBUTES}`,
  ].join("|"),
  "g",
);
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
  let depth = 0;
  const markup = text.replace(PART, (part: string, ...groups: unknown[]) => {
    const [tag, name, attributes, code, slash] = groups as (string | undefined)[];
    if (slash !== undefined) {
      depth = Math.max(0, depth + (slash ? -1 : 1));
      return part;
    }
    const kind = name === "script" && kindOf(file, attributes!);
    const start = (groups.at(-2) as number) + (tag?.length ?? 0);
    // A script inside the markup is the page's. One that says it is TypeScript cannot be.
    if (kind && (depth === 0 || isTyped(kind))) found.push({ start, end: start + code!.length, ...kind });
    return blank(part);
  });
  const scripts = [false, true].flatMap((isInstance) => {
    const candidates = found.filter((script) => script.isInstance === isInstance);
    return candidates.find(isTyped) ?? candidates[0] ?? [];
  });
  return { scripts: scripts.sort((a, b) => a.start - b.start), markup };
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
