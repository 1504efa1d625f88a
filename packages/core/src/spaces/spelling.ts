import type { Literal } from "./space.ts";

/** Valid both as a TypeScript type and, but for `undefined` and the infinities, as JavaScript. */
export function spellLiteral(value: Literal): string {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "string") return String(value);
  // Line separators, terminal controls and direction marks must not act on whatever shows the text.
  return JSON.stringify(value)
    .replace(
      /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
    )
    .replace(/<(?=\/script|!--)/gi, "\\u003c");
}

export function isIdentifierName(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

export function spellKey(name: string): string {
  return isIdentifierName(name) ? name : spellLiteral(name);
}
