// The edits that `--fix` and editor suggestions apply.
import type { Slot, Style } from "../ast/code.ts";
import type { CaseSlot } from "../ast/sites.ts";
import type { Fix } from "../diagnostics/diagnostic.ts";
import type { LiteralVariant, Variant } from "../spaces/space.ts";
import { isIdentifierName, spellLiteral } from "../spaces/spelling.ts";

function quoted(text: string, { quote }: Style): string {
  const spelled = spellLiteral(text);
  return quote === '"'
    ? spelled
    : `'${spelled.slice(1, -1).replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`;
}

/** An enum member goes by its name only where the file can use that name. */
function isNamed(variant: LiteralVariant, style: Style): boolean {
  return variant.isEnumMember === true && style.isInScope(variant.spelling.replace(/[.[][^]*/, ""));
}

export function expressionFor(variant: Variant, style: Style): string | undefined {
  if (variant.kind === "unit") {
    const name = variant.spelling.replace(/^typeof /, "");
    return style.isInScope(name.replace(/[.[][^]*/, "")) ? name : undefined;
  }
  if (variant.kind !== "literal") return undefined;
  if (isNamed(variant, style)) return variant.spelling;
  return typeof variant.value === "string" ? quoted(variant.value, style) : spellLiteral(variant.value);
}

export function keyFor(variant: LiteralVariant, style: Style): string {
  const key = String(variant.value);
  if (isNamed(variant, style)) return `[${variant.spelling}]`;
  if (key === "__proto__") return `[${quoted(key, style)}]`;
  return isIdentifierName(key) || /^(?:0|[1-9]\d{0,14})$/.test(key) ? key : quoted(key, style);
}

export function notImplemented(style: Style): string {
  return `throw new Error(${quoted("not implemented", style)})`;
}

export function throwingArm(style: Style): string {
  return `() => { ${notImplemented(style)}; }`;
}

export function appendItems(title: string, { offset, isEmpty, lines }: Slot, items: readonly string[]): Fix {
  const insert = (at: number, text: string): Fix["edits"][number] => ({ start: at, end: at, text });
  if (!lines) return { title, edits: [insert(offset, (isEmpty ? "" : ", ") + items.join(", "))] };
  const added = items.map((item) => lines.lineStart + item).join(",");
  if (lines.hasComma) return { title, edits: [insert(lines.offset, `${added},`)] };
  return {
    title,
    edits: lines.offset === offset ? [insert(offset, `,${added}`)] : [insert(offset, ","), insert(lines.offset, added)],
  };
}

export function addCases(slot: CaseSlot, variants: readonly Variant[], style: Style): Fix | undefined {
  const labels = variants.flatMap((variant) => expressionFor(variant, style) ?? []);
  const text = labels
    .map((label) => `${slot.caseStart}case ${label}:${slot.bodyStart}${notImplemented(style)}${slot.semicolon}`)
    .join("");
  return labels.length > 0
    ? { title: "Add the missing cases", edits: [{ start: slot.offset, end: slot.offset, text: text + slot.end }] }
    : undefined;
}
