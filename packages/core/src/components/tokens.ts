import jsTokens from "js-tokens";

export interface Token {
  readonly text: string;
  readonly start: number;
  /** It is a name or a keyword, and no member after a dot. */
  readonly isName: boolean;
  /** How many brackets and templates are open around it. */
  readonly depth: number;
  /** Where the doc comment just before it starts, or else the token itself. */
  readonly docStart: number;
}

/** The tokens of `text` from `start` to `end`, without space and comments. */
export function* tokensOf(text: string, start: number, end: number): Generator<Token> {
  let [at, depth, previous] = [start, 0, ""];
  let docStart: number | undefined;
  for (const { type, value } of jsTokens(text.slice(start, end))) {
    if (type === "MultiLineComment" && value.startsWith("/**")) docStart = at;
    else if (!/Comment|WhiteSpace|LineTerminator/.test(type)) {
      if (type === "TemplateTail" || /^[)\]}]$/.test(value)) depth--;
      const isName = type === "IdentifierName" && previous !== "." && previous !== "?.";
      yield { text: value, start: at, isName, depth, docStart: docStart ?? at };
      if (type === "TemplateHead" || /^[([{]$/.test(value)) depth++;
      [previous, docStart] = [value, undefined];
    }
    at += value.length;
  }
}
