import { contains, type Span } from "../files/source.ts";
import type { Rewrite } from "./rewrite.ts";

/** The first name that the rewrites would leave in the text, or the first rewrite in code that another one drops. */
export function firstLeftover(names: readonly Span[], rewrites: readonly Rewrite[]): Span | undefined {
  const gaps = rewrites.flatMap(gapsOf).sort(byStart);
  const dropped = gaps.find((gap, index) => index > 0 && gap.start < gaps[index - 1]!.end);
  let next = 0;
  const isLeft = (name: Span): boolean => {
    while (next < gaps.length && gaps[next]!.end <= name.start) next++;
    return next === gaps.length || !contains(gaps[next]!, name);
  };
  return dropped ?? names.toSorted(byStart).find(isLeft);
}

function byStart(a: Span, b: Span): number {
  return a.start - b.start;
}

/** The stretches that a rewrite replaces: all but its kept parts. */
function gapsOf({ start, end, parts }: Rewrite): Span[] {
  const kept = parts.filter((part) => typeof part !== "string");
  return [start, ...kept.map((part) => part.end)]
    .map((from, index) => ({ start: from, end: kept[index]?.start ?? end }))
    .filter((gap) => gap.start < gap.end);
}
