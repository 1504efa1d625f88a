import type { BabelFile, types } from "@babel/core";
import { EverycaseError, type Kept, type Rewrite } from "@everycase/core";
import { type Slot, walk } from "./slots.ts";

type Target = Pick<Kept | Rewrite, "kind" | "start" | "end">;

/** A method is kept from its parameters on, so only its end is that of a node. */
function keyOf({ kind, start, end }: Target): string {
  return kind === "method" ? `method ${end}` : `${kind === "block" ? "statement" : kind} ${start} ${end}`;
}

function kindOf(t: typeof types, node: types.Node): Target["kind"] | undefined {
  if (t.isObjectMethod(node)) return "method";
  if (t.isStatement(node)) return "statement";
  return t.isExpression(node) || t.isSpreadElement(node) ? "expression" : undefined;
}

/** Finds, in the tree as it is now, the node of each rewrite and of each kept part. */
export function indexSpans(t: typeof types, file: BabelFile, rewrites: readonly Rewrite[]): (target: Target) => Slot {
  const targets = rewrites.flatMap((rewrite) => [rewrite, ...rewrite.parts.filter((part) => typeof part !== "string")]);
  const ends = new Set(targets.map(({ end }) => end));
  const slots = new Map<string, Slot>();
  walk(t, file.ast.program, (slot) => {
    const { start, end } = slot.node;
    if (typeof start !== "number" || typeof end !== "number" || !ends.has(end)) return true;
    const kind = kindOf(t, slot.node);
    // In a shorthand property the value comes after the key, and wins.
    if (kind) slots.set(keyOf({ kind, start, end }), slot);
    return true;
  });

  return (target) => {
    const slot = slots.get(keyOf(target));
    if (slot) return slot;
    const lines = file.code.slice(0, target.start).split(/\r\n?|\n/);
    throw new EverycaseError("Babel's tree does not match the source text here, so the macro cannot be expanded", {
      file: file.opts.filename ?? undefined,
      position: { line: lines.length, column: lines.at(-1)!.length + 1 },
      help: "run everycase in the first Babel pass, on the tree that was parsed from this text",
    });
  };
}
