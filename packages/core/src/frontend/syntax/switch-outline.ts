// Reads the plainest kind of `switch` from the text alone. At anything that could be misread, it gives up.
import type { Span } from "../../files/source.ts";
import type { Literal } from "../../spaces/space.ts";

export const SWITCH: RegExp = /\bswitch(?=\s*[(/])/g;

export interface SwitchOutline {
  readonly span: Span;
  readonly subject: Span;
  /** The last name in the subject, at which the checker gives the type of the whole. */
  readonly name: Span;
  /** The offset of the name before that, in `owner.name`. */
  readonly owner: number | undefined;
  readonly isTypeof: boolean;
  readonly literalLabels: readonly Literal[];
  /** The offsets of the last names in labels such as `Op.Add`. */
  readonly namedLabels: readonly number[];
  readonly hasDefault: boolean;
  /** The comment just before the closing brace. */
  readonly lastComment: Span | undefined;
}

/** Trivia, or a token. A `/` may start a regular expression, and a nested template needs a parser; neither matches. */
const TOKEN =
  /\s+|\/\/.*|\/\*[^]*?\*\/|([\w$]+|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\$]|\\[^]|\$(?!\{)|\$\{[^{}`'"/]*\})*`|\?\.|[!#%&(-.:-@[\]^{-~])/y;
const PLAIN_CODE = /[^"'`/<()[\]{}]+/y;
const LABEL =
  /\s*(?:"([^"\\\n]*)"|'([^'\\\n]*)'|(-?(?:0|[1-9]\d*)|true|false|null)|(?:[A-Za-z_$][\w$]*\.)*([A-Za-z_$][\w$]*))(?=\s*:)/y;
/** With `t` for `typeof`, `n` for a name and `g` for a group in brackets. */
const MEMBER_CHAIN = /^t?(?:n|[ng](?:\.n|\.?g|!)*\.n)$/;
const KEYWORDS = new Set(["true", "false", "typeof", "await", "delete", "new", "void", "yield"]);

/** One outline for each `switch`, and for each look-alike in a template; nothing if one of them is not plain. */
export function outlineSwitches(text: string, mayHoldJsx: boolean): SwitchOutline[] | undefined {
  const outlines: SwitchOutline[] = [];
  for (const { index } of text.matchAll(SWITCH)) {
    const before = text.slice(text.lastIndexOf("\n", index) + 1, index);
    // An example in a doc comment: no statement can follow a `*`.
    if (/^\s*\*\s*$/.test(before)) continue;
    const opened = text.lastIndexOf("/*", index);
    const mayBeComment = opened >= 0 && !text.slice(opened + 2, index).includes("*/");
    if (mayBeComment || !/^\s*$/.test(before)) return undefined;
    const outline = outlineAt(text, index, mayHoldJsx);
    if (!outline) return undefined;
    outlines.push(outline);
  }
  return outlines;
}

function outlineAt(text: string, start: number, mayHoldJsx: boolean): SwitchOutline | undefined {
  const literalLabels: Literal[] = [];
  const namedLabels: number[] = [];
  /** The tokens and groups of the subject. */
  const parts: Span[] = [];
  let [shape, previous, depth, isInBody, hasDefault] = ["", "", 0, false, false];
  let lastComment: Span | undefined;
  for (let at = start + "switch".length; ;) {
    // Inside brackets only brackets matter, and what may hide one.
    PLAIN_CODE.lastIndex = at;
    if (depth > 1 && PLAIN_CODE.test(text)) at = PLAIN_CODE.lastIndex;
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(text);
    const token = match?.[1];
    if (!match || (token === "<" && mayHoldJsx)) return undefined;
    const here = { start: at, end: (at = TOKEN.lastIndex) };
    if (token === undefined) {
      if (text[here.start] === "/") lastComment = here;
      continue;
    }
    const isMember = previous === "." || previous === "?.";
    previous = token;

    if (token === ")" || token === "]" || token === "}") {
      if (--depth === 0 && isInBody) {
        const name = parts.at(-1)!;
        const subject = { start: parts[0]!.start, end: name.end };
        const owner = shape.endsWith("n.n") ? parts.at(-3)!.start : undefined;
        return {
          span: { start, end: at },
          subject,
          name,
          owner,
          isTypeof: shape.startsWith("t"),
          literalLabels,
          namedLabels,
          hasDefault,
          lastComment,
        };
      }
    } else if (depth === 0) {
      isInBody = shape !== "";
      if (token !== (isInBody ? "{" : "(") || (isInBody && !MEMBER_CHAIN.test(shape))) return undefined;
      depth++;
    } else {
      if (depth === 1 && !isInBody) {
        shape += shapeOf(token, isMember);
        parts.push(here);
      } else if (depth === 1 && !isMember && token === "default") hasDefault = true;
      else if (depth === 1 && !isMember && token === "case") {
        LABEL.lastIndex = at;
        const [label, double, single, other, name] = LABEL.exec(text) ?? [];
        if (label === undefined) return undefined;
        at = LABEL.lastIndex;
        if (name === undefined) literalLabels.push(double ?? single ?? JSON.parse(other!));
        else namedLabels.push(at - name.length);
      }
      if (token === "(" || token === "[" || token === "{") depth++;
    }
    lastComment = undefined;
  }
}

function shapeOf(token: string, isMember: boolean): string {
  if (token === "(" || token === "[") return "g";
  if (token === "." || token === "?." || token === "!") return token.at(-1)!;
  if (!/^[A-Za-z_$]/.test(token)) return "?";
  return isMember || !KEYWORDS.has(token) ? "n" : token === "typeof" ? "t" : "?";
}
