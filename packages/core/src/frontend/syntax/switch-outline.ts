// Reads the plainest kind of `switch` from the text alone. At anything that could be misread, it gives up.
import type { Literal } from "../../spaces/space.ts";

export const SWITCH: RegExp = /\bswitch(?=\s*[(/])/g;

export interface SwitchOutline {
  /** The offset of the last name in the subject, at which the checker gives the type of the whole. */
  readonly subject: number;
  readonly isTypeof: boolean;
  readonly literalLabels: readonly Literal[];
  /** The offsets of the last names in labels such as `Op.Add`. */
  readonly namedLabels: readonly number[];
  readonly hasDefault: boolean;
}

/** Trivia, or a token. A `/` may start a regular expression, and a nested template needs a parser; neither matches. */
const TOKEN =
  /\s+|\/\/.*|\/\*[^]*?\*\/|([\w$]+|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\$]|\\[^]|\$(?!\{)|\$\{[^{}`'"/]*\})*`|\?\.|[!#%&(-.:-@[\]^{-~])/y;
const PLAIN_CODE = /[^"'`/<()[\]{}]+/y;
const LABEL =
  /\s*(?:"([^"\\\n]*)"|'([^'\\\n]*)'|(-?(?:0|[1-9]\d*)|true|false|null)|(?:[A-Za-z_$][\w$]*\.)*([A-Za-z_$][\w$]*))(?=\s*:)/y;
/** With `n` for a name and `g` for a group in brackets. */
const MEMBER_CHAIN = /^t?(?:n|[ng](?:\.n|\.?g|!)*\.n)$/;
const OPERATORS = new Set(["await", "delete", "new", "void", "yield"]);

/** One outline for each `switch`, and perhaps for look-alikes; nothing if one of them is not plain. */
export function outlineSwitches(text: string, mayHoldJsx: boolean): SwitchOutline[] | undefined {
  const outlines: SwitchOutline[] = [];
  for (const { index } of text.matchAll(SWITCH)) {
    // An example in a doc comment: no statement can follow a `*`.
    if (/^\s*\*\s*$/.test(text.slice(text.lastIndexOf("\n", index) + 1, index))) continue;
    const outline = outlineAt(text, index + "switch".length, mayHoldJsx);
    if (!outline) return undefined;
    outlines.push(outline);
  }
  return outlines;
}

function outlineAt(text: string, start: number, mayHoldJsx: boolean): SwitchOutline | undefined {
  const literalLabels: Literal[] = [];
  const namedLabels: number[] = [];
  let [shape, previous, subject, depth, isInBody, hasDefault] = ["", "", 0, 0, false, false];
  for (let at = start; ;) {
    // Inside brackets only brackets matter, and what may hide one.
    PLAIN_CODE.lastIndex = at;
    if (depth > 1 && PLAIN_CODE.test(text)) at = PLAIN_CODE.lastIndex;
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(text);
    const token = match?.[1];
    if (!match || (token === "<" && mayHoldJsx)) return undefined;
    at = TOKEN.lastIndex;
    if (token === undefined) continue;
    const isMember = previous === "." || previous === "?.";
    previous = token;

    if (token === ")" || token === "]" || token === "}") {
      if (--depth === 0 && isInBody)
        return { subject, isTypeof: shape.startsWith("t"), literalLabels, namedLabels, hasDefault };
    } else if (depth === 0) {
      isInBody = shape !== "";
      if (token !== (isInBody ? "{" : "(") || (isInBody && !MEMBER_CHAIN.test(shape))) return undefined;
      depth++;
    } else if (token === "(" || token === "[" || token === "{") {
      if (depth++ === 1 && !isInBody) shape += "g";
    } else if (depth === 1 && !isInBody) {
      const isName = /^[A-Za-z_$]/.test(token) && (isMember || !OPERATORS.has(token));
      shape +=
        token === "typeof" && !isMember
          ? "t"
          : isName
            ? "n"
            : token === "?."
              ? "."
              : /^[.!]$/.test(token)
                ? token
                : "?";
      subject = at - token.length;
    } else if (depth === 1 && !isMember && token === "default") hasDefault = true;
    else if (depth === 1 && !isMember && token === "case") {
      LABEL.lastIndex = at;
      const [label, double, single, other, name] = LABEL.exec(text) ?? [];
      if (label === undefined) return undefined;
      at = LABEL.lastIndex;
      if (name === undefined) literalLabels.push(double ?? single ?? JSON.parse(other!));
      else namedLabels.push(at - name.length);
    }
  }
}
