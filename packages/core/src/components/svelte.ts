// What Svelte's compiler makes of an instance script, said so that the checker understands it.
import type { Edit } from "../diagnostics/diagnostic.ts";
import type { Script } from "./scripts.ts";
import { type Token, tokensOf } from "./tokens.ts";

/** Svelte reserves this name, so it is never the user's. */
const ANY = "$$props";
const RUNES = new Set(["$state", "$derived", "$effect", "$props", "$bindable", "$inspect", "$host"]);

/**
 * The checker takes `export let size: Size = "s"` to hold "s", but a parent or the markup may have set any top-level `let`.
 * It becomes `size = $$props; if ($$props) var size: Size = "s"`, which leaves the declared type.
 */
export function widenVariables(text: string, script: Script): Edit[] {
  const tokens = [...tokensOf(text, script.start, script.end)];
  const edits: Edit[] = [];
  let assignments = "";
  for (const [index, keyword] of tokens.entries()) {
    const [before, name] = [tokens[index - 1], tokens[index + 1]];
    const isExported = before?.text === "export";
    const isVariable = keyword.text === "let" || (keyword.text === "var" && isExported);
    if (!isVariable || !keyword.isName || keyword.depth > 0 || !name?.isName || before?.text === "declare") continue;
    const { docStart } = isExported ? before : keyword;
    assignments += `${name.text}=${ANY};`;
    edits.push({ start: docStart, end: docStart, text: `if(${ANY})` });
    if (isExported) edits.push(overwrite(before, ""));
    edits.push(overwrite(keyword, "var"));
  }
  return assignments ? [{ start: script.start, end: script.start, text: `${assignments}/* */` }, ...edits] : [];
}

function overwrite({ start, text: old }: Token, text: string): Edit {
  return { start, end: start + old.length, text: text.padEnd(old.length) };
}

/** TypeScript for the names that the compiler provides: `$mode` is the value of the store `mode`. */
export function implicitDeclarations(text: string, scripts: readonly Script[]): string[] {
  const tokens = scripts.flatMap(({ start, end }) => [...tokensOf(text, start, end)]);
  const names = new Set(tokens.filter(({ isName }) => isName).map((token) => token.text));
  const isCalled = (index: number): boolean =>
    /^[(<]$/.test(tokens[index + (tokens[index + 1]?.text === "." ? 3 : 1)]?.text ?? "");
  const runes = new Set(tokens.filter((token, index) => RUNES.has(token.text) && isCalled(index)).map((t) => t.text));
  const stores = [...names].filter((name) => /^\$[^$]/.test(name) && names.has(name.slice(1)) && !runes.has(name));
  return [`declare const ${ANY}: any`, ...stores.map((name) => `declare let ${name}: ${valueOf(name.slice(1))}`)];
}

/** For what is no store this does not resolve, and is then reported like any such type. */
function valueOf(store: string): string {
  const firstParameter = (type: string): string => `globalThis.Parameters<NonNullable<${type}>>[0]`;
  return firstParameter(firstParameter(`NonNullable<typeof ${store}>["subscribe"]`));
}
