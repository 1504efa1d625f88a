// The import of a macro is removed, so a use in the markup would fail only when the component is shown.
import type { Finding } from "../diagnostics/diagnostic.ts";
import { macroNamePattern } from "./macro-names.ts";
import type { StandIn } from "./stand-in.ts";
import { type Token, tokensOf } from "./tokens.ts";

/** An interpolation's start, or a directive with its value. */
const VUE_CODE = /\{\{|[\s(,](?:v-|[:@#.])[^\s"'=<>]*\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** One expression or tag of the markup. */
interface Code {
  readonly tokens: readonly Token[];
  /** It may declare variables. */
  readonly binds: boolean;
}

/** Spans are the component's. */
export function macrosInMarkup({ text, component, blocks: { markup } }: StandIn): Finding[] {
  const macro = macroNamePattern(text);
  if (macro === undefined) return [];
  const mentions = [...markup.matchAll(new RegExp(`${macro}(?![\\w$])`, "g"))];
  if (mentions.length === 0) return [];
  const expressions = [...(component.fileName.endsWith(".vue") ? vueCode(markup) : svelteCode(markup))];
  const uses = new Set(expressions.flatMap(({ tokens }) => tokens.filter(isUse).map(({ start }) => start)));
  // The markup can have a variable of a macro's name. Only a call is then taken for the macro.
  const bound = new Set([
    ...expressions.flatMap(({ tokens, binds }) => (binds || tokens.some(isFunction) ? tokens.map((t) => t.text) : [])),
    ...(markup.match(/(?<=\slet:)[\w$]+/g) ?? []),
  ]);
  const isCall = (end: number): boolean => /^\s*(?:\(|<(?![/=\s]))/.test(markup.slice(end));
  return mentions
    .filter(({ 0: name, index }) => uses.has(index) && (isCall(index + name.length) || !bound.has(name)))
    .map(({ 0: name, index }) => ({
      code: "invalid-macro",
      span: { start: index, end: index + name.length },
      message: `\`${name}\` is a macro, and macros are not expanded in markup`,
      help: 'call it in `<script lang="ts">`, and use the result here',
    }));
}

/** A name, but for an object's key. */
function isUse({ isName }: Token, index: number, tokens: readonly Token[]): boolean {
  return isName && !(tokens[index + 1]?.text === ":" && /^[{,]$/.test(tokens[index - 1]?.text ?? ""));
}

function isFunction({ text }: Token): boolean {
  return text === "=>" || text === "function";
}

function* vueCode(markup: string): Generator<Code> {
  for (const { 0: match, 1: double, 2: single, index } of markup.matchAll(VUE_CODE)) {
    const [value, end] = [double ?? single, index + match.length];
    const tokens = value === undefined ? upToBrace(markup, end) : tokensOf(markup, end - 1 - value.length, end - 1);
    yield { tokens: [...tokens], binds: /^.(?:v-for|v-slot|#)/s.test(match) };
  }
}

/** A block's sign is skipped, and `{/if}` holds no code. */
function* svelteCode(markup: string): Generator<Code> {
  let end = 0;
  for (const { 0: match, index } of markup.matchAll(/\{(?!\/\w)[#:@]?/g)) {
    if (index < end) continue;
    const tokens = [...upToBrace(markup, index + match.length)];
    end = (tokens.at(-1)?.start ?? 0) + (tokens.at(-1)?.text.length ?? 0);
    const isBlock = match.length > 1 && /^(?:each|await|then|catch|const|snippet)$/.test(tokens[0]?.text ?? "");
    yield { tokens, binds: isBlock || /\slet:[\w$]+=["']?$/.test(markup.slice(Math.max(0, index - 100), index)) };
  }
}

function* upToBrace(markup: string, start: number): Generator<Token> {
  for (const token of tokensOf(markup, start, markup.length)) {
    if (token.depth < 0) return;
    yield token;
  }
}
