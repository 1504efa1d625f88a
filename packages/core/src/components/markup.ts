// The import of a macro is removed, so a call in the markup would fail only when the component is shown.
import type { Finding } from "../diagnostics/diagnostic.ts";
import { macroNamePattern } from "./macro-names.ts";
import type { StandIn } from "./stand-in.ts";
import { type Token, tokensOf } from "./tokens.ts";

/** An interpolation's start, or a directive with its value. */
const VUE_CODE = /\{\{|\s(?:v-|[:@#.])[^\s"'=<>]*\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** Spans are the component's. */
export function macrosInMarkup({ text, component, blocks: { markup } }: StandIn): Finding[] {
  const macro = macroNamePattern(text);
  if (macro === undefined) return [];
  const calls = [...markup.matchAll(new RegExp(`${macro}(?=\\s*(?:\\(|<(?![/=\\s])))`, "g"))];
  if (calls.length === 0) return [];
  const tokens = component.fileName.endsWith(".vue") ? vueTokens(markup) : svelteTokens(markup);
  const names = new Set([...tokens].filter(({ isName }) => isName).map(({ start }) => start));
  return calls
    .filter(({ index }) => names.has(index))
    .map(({ 0: name, index }) => ({
      code: "invalid-macro",
      span: { start: index, end: index + name.length },
      message: `\`${name}\` is a macro, and macros are not expanded in markup`,
      help: 'call it in `<script lang="ts">`, and use the result here',
    }));
}

function* vueTokens(markup: string): Generator<Token> {
  for (const { 0: match, 1: double, 2: single, index } of markup.matchAll(VUE_CODE)) {
    const [value, end] = [double ?? single, index + match.length];
    yield* value === undefined ? upToBrace(markup, end) : tokensOf(markup, end - 1 - value.length, end - 1);
  }
}

/** A block's sign is skipped, and `{/if}` holds no code. */
function* svelteTokens(markup: string): Generator<Token> {
  let end = 0;
  for (const { 0: match, index } of markup.matchAll(/\{(?!\/\w)[#:@]?/g)) {
    if (index < end) continue;
    for (const token of upToBrace(markup, index + match.length)) {
      end = token.start + token.text.length;
      yield token;
    }
  }
}

function* upToBrace(markup: string, start: number): Generator<Token> {
  for (const token of tokensOf(markup, start, markup.length)) {
    if (token.depth < 0) return;
    yield token;
  }
}
