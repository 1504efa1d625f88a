// What a glance at a file's text tells, with no parser. Each answer errs on the safe side.

export interface Facts {
  /** It may declare or load globals, or augment a module, and so matter to files that do not import it. */
  readonly isAmbient: boolean;
  readonly hasTags: boolean;
  /** It may hold bytes that are not UTF-8. */
  readonly isMisread: boolean;
  /** Everything that looks like a module specifier, and the paths and packages of `/// <reference>` lines. */
  readonly specifiers: readonly string[];
  /** The other lines that bear on which files are in a program. */
  readonly pragmas: string;
}

const GAP = String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/|//[^\n]*\n)*`;
const SPECIFIER = new RegExp(
  String.raw`\b(?:from|import|require|module)${GAP}(?:(?:\.defer)?\(${GAP})?(?:"([^"\n]+)"|'([^'\n]+)'|(?<=[(\s])\x60([^\x60\n]+)\x60)`,
  "g",
);
const AUGMENTATION = new RegExp(String.raw`\bdeclare\b${GAP}(?:global\b|module${GAP}["'])|\bexport\s+as\s+namespace\b`);
const PRAGMA = /<reference\b.*|@jsx\w+.*|resolution-mode.*/g;
const MODULE_STATEMENT = /^\uFEFF?(?:import\b(?!\s*[(.]|\s+[\w$]+\s*=\s*(?!\s|require\b))|export\b)/m;
/** Up to a place in a line, if that place is in a comment. `* as` may go on with an import. */
const IN_COMMENT = /^\s*(?:\/\/|\*\s+(?!\s|as\b))(?!.*\*\/)/;

/** In JavaScript, comments import types too. */
export function factsOf(text: string, isJavaScript = false): Facts {
  const specifiers = new Set<string>();
  const pragmas = text.match(PRAGMA) ?? [];
  for (const pragma of pragmas) {
    const [, kind, name] = /\b(path|types)\s*=\s*["']([^"']+)/.exec(pragma) ?? [];
    const source = /^@jsxImportSource\s+([^\s*]+)/.exec(pragma)?.[1];
    if (name) specifiers.add(kind === "types" || /^(?:\.\.?\/|\/|\w:)/.test(name) ? name : `./${name}`);
    if (source) for (const runtime of jsxRuntimesOf(source)) specifiers.add(runtime);
  }
  for (const { index, 1: double, 2: single, 3: template } of text.matchAll(SPECIFIER)) {
    const before = text.slice(text.lastIndexOf("\n", index) + 1, index + 1);
    if (isJavaScript || before.length > 200 || !IN_COMMENT.test(before))
      specifiers.add(unescaped(double ?? single ?? template!));
  }
  return {
    isAmbient: !isSurelyModule(text) || AUGMENTATION.test(text) || pragmas.some((pragma) => /lib\s*=/.test(pragma)),
    hasTags: text.includes("xhaustive") && /@(?:nonE|e)xhaustive/.test(text),
    isMisread: text.includes("\uFFFD"),
    specifiers: [...specifiers].map(detach),
    pragmas: detach(pragmas.join()),
  };
}

export function jsxRuntimesOf(source: string): string[] {
  return [`${source}/jsx-runtime`, `${source}/jsx-dev-runtime`];
}

function unescaped(literal: string): string {
  if (!literal.includes("\\")) return literal;
  return literal.replace(
    /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gi,
    (_, long, short, byte, other) => other ?? String.fromCodePoint(parseInt(long ?? short ?? byte, 16)),
  );
}

/** An `import` or `export` that starts a line, outside any comment, template or braces. */
function isSurelyModule(text: string): boolean {
  const index = text.search(MODULE_STATEMENT);
  if (index <= 0) return index === 0;
  const code = text.slice(0, index).replace(/\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g, "");
  const count = (mark: string): number => code.split(mark).length - 1;
  return count("{") === count("}") && count("`") % 2 === 0 && !code.includes("/*");
}

/** A slice keeps its whole string alive. */
function detach(slice: string): string {
  return slice.length < 13 ? slice : Buffer.from(slice).toString();
}
