// How a variant is named in a message. A label may hold private names, so it is never compared.
import { abridge } from "@everycase/core/diagnostics/wording.ts";
import { spellKey } from "@everycase/core/spaces/spelling.ts";
import type { Shape, Variant } from "../surface.ts";

const SHOWN = 3;

export function labelOf(variant: Variant): string {
  return abridge(spell(variant, 2));
}

/** `true | false` reads better as `boolean`. */
export function unionLabel(labels: readonly string[]): string {
  const merged =
    labels.includes("false") && labels.includes("true")
      ? labels.flatMap((label) => (label === "true" ? [] : label === "false" ? "boolean" : label))
      : labels;
  return some(merged).join(" | ") || "never";
}

function spell(variant: Variant, depth: number): string {
  if (variant.kind === "atom" || variant.kind === "unknown") return variant.label;
  const inner = ({ variants }: Shape): string =>
    depth === 0 ? "..." : unionLabel(variants.map((part) => spell(part, depth - 1)));
  if (variant.kind === "structure") {
    if (variant.name) return variant.name;
    const fields = [...variant.fields].map(([name, { shape }]) => `${spellKey(name)}: ${inner(shape)}`);
    return fields.length > 0 ? `{ ${some(fields).join("; ")} }` : "{}";
  }
  const items = variant.items.map(inner);
  if (variant.key.startsWith("[")) return `[${items.join(", ")}]`;
  if (variant.key === "Array" && !items[0]!.includes(" | ")) return `${items[0]}[]`;
  return items.length > 0 ? `${variant.key}<${items.join(", ")}>` : variant.key;
}

function some(parts: readonly string[]): readonly string[] {
  return parts.length > SHOWN ? [...parts.slice(0, SHOWN), "..."] : parts;
}
