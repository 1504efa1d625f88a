// Finds imports of the macros without a checker, in text of any kind: a bundle may hold files that TypeScript cannot parse.
import jsTokens from "js-tokens";
import type { Span } from "../files/source.ts";

export interface MacroImport extends Span {
  /** Not so for `import { type Mapping }`, of which a compiler may leave a bare import behind. */
  readonly bindsMacro: boolean;
  /** Not so if nothing names what it binds, and a compiler would drop it. */
  readonly isUsed: boolean;
}

const NAME = /[\p{ID_Continue}$]+/u.source;
const SPECIFIER = /["'`]everycase["'`]/.source;
const CLAUSE = String.raw`(?:${NAME}\s*,?\s*)?(?:\{[^{}]*\}|\*(?:\s*as\s+${NAME})?)?`;
const STATEMENT = new RegExp(String.raw`\b(import|export)\b\s*(?:(${CLAUSE})\s*from\s*)?${SPECIFIER}`, "gu");
const CALL = new RegExp(
  String.raw`(\btypeof\s+|\bimport\s+type\s+${NAME}\s*=\s*)?(?:\bimport|require)\s*\(\s*${SPECIFIER}\s*,?\s*\)(\s*\.\s*[A-Z])?`,
  "gu",
);

/** In source order. Comments and strings that only quote an import do not count. */
export function macroImportsIn(text: string): MacroImport[] {
  const code = withoutProse(text);
  const spanOf = (match: RegExpExecArray): Span => ({ start: match.index, end: match.index + match[0].length });
  const statements = [...code.matchAll(STATEMENT)].map((match) => {
    const { start, end } = spanOf(match);
    const uses = usesOf(match[2] ?? "");
    // Not `code`: a quote in JSX or markup would hide what follows it.
    const rest = `${text.slice(0, start)} ${text.slice(end)}`;
    const isUsed = match[1] === "export" || uses.some((use) => use.test(rest));
    return { start, end, bindsMacro: uses.length > 0, isUsed };
  });
  const calls = [...code.matchAll(CALL)].map((match) => ({
    ...spanOf(match),
    bindsMacro: match[1] === undefined && match[2] === undefined,
    isUsed: true,
  }));
  return [...statements, ...calls].sort((one, other) => one.start - other.start);
}

/** For each binding that may be a macro, what a use of it looks like. Only the package's types start with a capital. */
function usesOf(clause: string): RegExp[] {
  if (/^type\b/.test(clause)) return [];
  const [whole = "", list = ""] = clause.split(/[{}]/);
  const named = list.split(",").filter((binding) => !/^\s*(?:type\s|[A-Z])/.test(binding));
  return [...whole.split(","), ...named]
    .map((binding) => binding.trim())
    .filter((binding) => binding !== "")
    .map((binding) => {
      const local = binding.split(/[\s*]+/).at(-1)!;
      return new RegExp(String.raw`(?<![\w$])${local.replaceAll("$", "\\$")}(?![\w$]|\.[A-Z])`);
    });
}

/** Offsets stay as they are. */
function withoutProse(text: string): string {
  let code = "";
  for (const { type, value } of jsTokens(text)) {
    const isProse = /Comment|String|Template|RegularExpression/.test(type) && value.slice(1, -1) !== "everycase";
    code += isProse ? " ".repeat(value.length) : value;
  }
  return code;
}
