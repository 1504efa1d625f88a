// What Svelte's compiler makes of an instance script, said so that the checker understands it.
import type { Edit } from "../diagnostics/diagnostic.ts";
import type { Script } from "./scripts.ts";
import { type Token, tokensOf } from "./tokens.ts";

/** Svelte reserves this name, so it is never the user's. */
const ANY = "$$props";
const STATEMENT = /^(?:\$|let|var|const|export|import|type|interface|enum|class|if|for|switch)$/;
const RUNES = new Set(["$state", "$derived", "$effect", "$props", "$bindable", "$inspect", "$host"]);

/** Edits in source order. None adds a line, and each inserts or keeps the length. */
export function instanceEdits(text: string, script: Script): Edit[] {
  const tokens = [...tokensOf(text, script.start, script.end)];
  const variables = tokens.flatMap((_, index) => variablesAt(tokens, index));
  const labels = [...tokens.keys()].filter((index) => isReactiveLabel(tokens, index));
  const [declared, stores] = [new Set(variables), storesAmong(tokens)];
  const edits = [
    ...tokens.flatMap((_, index) => widen(tokens, index)),
    ...labels.flatMap((index) => rerun(tokens, index, declared, stores)),
  ].sort((a, b) => a.start - b.start || a.end - b.end);
  // Without these, a variable would count as unassigned where its declaration was skipped.
  const assignments = [...declared].map((name) => `${name}=${ANY};`).join("");
  return assignments ? [insert(script.start, `${assignments}/* */`), ...edits] : edits;
}

function isDeclaration(tokens: readonly Token[], index: number): boolean {
  const { text, isName, depth } = tokens[index]!;
  if ((text !== "let" && text !== "var") || !isName || depth > 0 || tokens[index - 1]?.text === "declare") return false;
  const next = tokens[index + 1];
  return next !== undefined && (next.isName || next.text === "{" || next.text === "[");
}

/** The first name of a top-level `let` or `var`, or those of its pattern, and the plain names that follow a comma. */
function variablesAt(tokens: readonly Token[], index: number): string[] {
  if (!isDeclaration(tokens, index)) return [];
  const first = tokens[index + 1]!;
  const names = first.isName ? [first.text] : boundNames(tokens, index + 1);
  let angles = 0;
  for (let at = index + 2; at < tokens.length; at++) {
    const { text, depth, isName } = tokens[at]!;
    if (depth > 0) continue;
    if (text === ";" || (isName && STATEMENT.test(text))) break;
    // The comma of `Map<A, B>` starts no variable.
    if (/^(?:<|>+)$/.test(text)) angles = Math.max(0, angles + (text === "<" ? 1 : -text.length));
    if (text === "," && angles === 0 && tokens[at + 1]?.isName) names.push(tokens[at + 1]!.text);
  }
  return names;
}

/** The names that the pattern with its bracket at `open` assigns to. */
function boundNames(tokens: readonly Token[], open: number): string[] {
  const pattern = tokens.slice(open, closerOf(tokens, open) + 1);
  const isBound = ({ isName }: Token, at: number): boolean =>
    isName && /^(?:[{[,:]|\.\.\.)$/.test(pattern[at - 1]!.text) && /^[}\],=]$/.test(pattern[at + 1]?.text ?? "");
  // What follows `=` is a default, up to the end of its element.
  let defaultDepth = Infinity;
  return pattern.flatMap((token, at) => {
    if (token.depth < defaultDepth || (token.depth === defaultDepth && token.text === ",")) {
      defaultDepth = token.text === "=" ? token.depth : Infinity;
    }
    return defaultDepth === Infinity && isBound(token, at) ? [token.text] : [];
  });
}

function closerOf(tokens: readonly Token[], open: number): number {
  return tokens.findIndex(({ depth }, at) => at > open && depth <= tokens[open]!.depth);
}

/**
 * The checker takes `export let size: Size = "s"` to hold "s", but a parent or the markup may have set any top-level `let`.
 * It becomes `if ($$props) var size: Size = "s"`, which leaves the declared type.
 */
function widen(tokens: readonly Token[], index: number): Edit[] {
  if (!isDeclaration(tokens, index)) return [];
  const [before, keyword] = [tokens[index - 1], tokens[index]!];
  const isExported = before?.text === "export";
  return [
    insert((isExported ? before : keyword).docStart, `if(${ANY})`),
    ...(isExported ? [overwrite(before, "")] : []),
    overwrite(keyword, "var"),
  ];
}

function isReactiveLabel(tokens: readonly Token[], index: number): boolean {
  const { text, isName, depth } = tokens[index]!;
  if (text !== "$" || !isName || depth > 0 || tokens[index + 1]?.text !== ":") return false;
  return !/^(?:\?|,|let|const|var)$/.test(tokens[index - 1]?.text ?? "");
}

/**
 * A `$:` statement runs again after any change, so nothing that was assigned above it narrows a variable.
 * It also declares the names that it assigns to: `$: b = a` becomes `$: if (a = $$props, $$props) var b = a`.
 */
function rerun(tokens: readonly Token[], label: number, variables: ReadonlySet<string>, stores: string[]): Edit[] {
  const [first, second] = [tokens[label + 2], tokens[label + 3]];
  if (!first || !second) return [];
  const resets = [...variables, ...stores].map((name) => `${name}=${ANY},`).join("");
  const guard = insert(first.start, `if(${resets}${ANY})`);
  const isPattern = first.text === "(" && second.text === "{";
  const open = isPattern ? label + 3 : label + 2;
  const end = first.isName ? open : isPattern || first.text === "[" ? closerOf(tokens, open) : -1;
  if (end < 0 || tokens[end + 1]?.text !== "=") return [guard];
  const names = first.isName ? [first.text] : boundNames(tokens, open);
  if (names.every((name) => variables.has(name) || name.startsWith("$"))) return [guard];
  const parentheses = isPattern ? [first, tokens[closerOf(tokens, label + 2)] ?? []].flat() : [];
  return [guard, insert(first.start, "var "), ...parentheses.map((token) => overwrite(token, ""))];
}

function insert(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

function overwrite({ start, text: old }: Token, text: string): Edit {
  return { start, end: start + old.length, text: text.padEnd(old.length) };
}

/** TypeScript for the names that the compiler provides: `$mode` is the value of the store `mode`. */
export function implicitDeclarations(text: string, scripts: readonly Script[]): string[] {
  const tokens = scripts.flatMap(({ start, end }) => [...tokensOf(text, start, end)]);
  const stores = storesAmong(tokens).map((name) => `declare let ${name}: ${valueOf(name.slice(1))}`);
  return [`declare const ${ANY}: any`, ...stores];
}

function storesAmong(tokens: readonly Token[]): string[] {
  const names = new Set(tokens.filter(({ isName }) => isName).map((token) => token.text));
  const isCalled = (index: number): boolean =>
    /^[(<]$/.test(tokens[index + (tokens[index + 1]?.text === "." ? 3 : 1)]?.text ?? "");
  const runes = new Set(tokens.filter((token, index) => RUNES.has(token.text) && isCalled(index)).map((t) => t.text));
  return [...names].filter((name) => /^\$[^$]/.test(name) && names.has(name.slice(1)) && !runes.has(name));
}

/** For what is no store this does not resolve, and is then reported like any such type. */
function valueOf(store: string): string {
  const firstParameter = (type: string): string => `globalThis.Parameters<NonNullable<${type}>>[0]`;
  return firstParameter(firstParameter(`NonNullable<typeof ${store}>["subscribe"]`));
}
