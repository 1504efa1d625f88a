import { levenshtein } from "../libraries.ts";

const NAMED_IN_MESSAGE = 3;

/** `a`, `a and b`, `a, b and c`, `a, b, c and 2 more`. `total` is for a list that was cut short. */
export function nameSome(
  names: readonly string[],
  { total = names.length, isExact = true }: { total?: number; isExact?: boolean } = {},
): string {
  const shown = names.slice(0, NAMED_IN_MESSAGE);
  const others = total - shown.length;
  if (others > 0) shown.push(`${isExact ? "" : "at least "}${others} more`);
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

export function isOrAre(names: readonly unknown[]): string {
  return names.length === 1 ? "is" : "are";
}

/** The candidate that `word` is most likely a slip for. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  if (candidates.length === 0) return undefined;
  const folded = candidates.map((candidate) => candidate.toLowerCase());
  const best = levenshtein().closest(word.toLowerCase(), folded);
  const isSlip =
    levenshtein().distance(word.toLowerCase(), best) <= Math.max(best.length > 3 ? 2 : 1, Math.floor(best.length / 3));
  return isSlip ? candidates[folded.indexOf(best)] : undefined;
}

export function didYouMean(word: string, candidates: readonly string[]): string | undefined {
  const suggestion = nearest(word, candidates);
  return suggestion === undefined ? undefined : `did you mean \`${suggestion}\`?`;
}

/** Code on one line, short enough for a message. */
export function abridge(code: string): string {
  const line = code.replace(/\s*[\r\n\u2028\u2029]\s*/g, " ");
  return line.length > 80 ? `${line.slice(0, 77)}...` : line;
}
