// What a script declares is global, and what a module declares is not. In doubt, a file is a script.

const NAME = String.raw`[\w$]+`;
const IMPORT = String.raw`import(?:\s*[{*"']|\s+(?:type\s*[{*]|(?:type\s+)?${NAME}\s*(?:,|from\b|=\s*require\s*\()))`;
const STATEMENT = new RegExp(String.raw`^\uFEFF?(?:${IMPORT}|export[\s{*=])`, "m");

const COMMENT = String.raw`^\uFEFF?#!.*|//.*|/\*[^]*?\*/`;
const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
/** One whose substitutions hold nothing that could hide their end. */
const PLAIN_TEMPLATE = /`(?:[^`\\$]|\\[^]|\$(?!\{)|\$\{[^{}`"'/<]*\})*`/.source;
const TEXT = new RegExp(`${COMMENT}|${STRING}|${PLAIN_TEMPLATE}`, "g");

/** Whether an `import` or `export` starts a line at the top level, after nothing that only a parser could read. */
export function isSurelyModule(text: string): boolean {
  const index = text.search(STATEMENT);
  if (index <= 0) return index === 0;
  const code = text.slice(0, index).replace(TEXT, " ");
  // Past a regular expression or the start of JSX, quotes and comments may not be what they seem.
  if (/["'`/]/.test(code) || (code.includes("<") && /<\s*\//.test(text))) return false;
  return code.split("{").length === code.split("}").length && !code.trimEnd().endsWith(".");
}
