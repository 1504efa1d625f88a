// Applies fixes to a text in memory, and keeps only those that a new check bears out.
import { type Diagnostic, type Fix, rules } from "@everycase/core";

/** A fix waits one pass for each fix that it touches. */
const MAX_PASSES = 10;

type Fixable = Diagnostic & { readonly fix: Fix };

export interface Mended {
  readonly text: string;
  readonly fixCount: number;
}

export function mend(original: string, check: (text: string) => readonly Diagnostic[]): Mended {
  let [text, diagnostics, fixCount] = [original, check(original), 0];
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const attempt = (
      findings: readonly Fixable[],
    ): { text: string; diagnostics: readonly Diagnostic[] } | undefined => {
      const draft = applyFixes(text, findings);
      const after = check(draft);
      return isProgress(diagnostics, after, findings) ? { text: draft, diagnostics: after } : undefined;
    };
    let chosen = withoutOverlaps(diagnostics.filter((found): found is Fixable => found.fix !== undefined));
    let result = chosen.length > 0 ? attempt(chosen) : undefined;
    if (!result && chosen.length > 1) {
      chosen = chosen.filter((finding) => attempt([finding]));
      result = chosen.length > 0 ? attempt(chosen) : undefined;
    }
    if (!result) break;
    ({ text, diagnostics } = result);
    fixCount += chosen.length;
  }
  return { text, fixCount };
}

/** Each fixed finding is gone or says something else, and the new code has no fault of its own. */
function isProgress(
  before: readonly Diagnostic[],
  after: readonly Diagnostic[],
  fixed: readonly Diagnostic[],
): boolean {
  const isFault = ({ code }: Diagnostic): boolean =>
    rules[code].level === "always" || code === "unknown-variant" || code === "duplicate-variant";
  if (after.filter(isFault).length > before.filter(isFault).length) return false;
  const balance = new Map<string, number>();
  for (const [list, step] of [
    [before, 1],
    [fixed, -1],
    [after, -1],
  ] as const) {
    for (const { message } of list) balance.set(message, (balance.get(message) ?? 0) + step);
  }
  return fixed.every(({ message }) => balance.get(message)! >= 0);
}

/** In source order. Fixes that touch also count as overlapping: two findings may insert at one place. */
function withoutOverlaps(findings: readonly Fixable[]): Fixable[] {
  let end = -1;
  return findings
    .toSorted((a, b) => a.fix.edits[0]!.start - b.fix.edits[0]!.start)
    .filter(({ fix: { edits } }) => {
      if (edits[0]!.start <= end) return false;
      end = edits.at(-1)!.end;
      return true;
    });
}

function applyFixes(text: string, findings: readonly Fixable[]): string {
  const edits = findings.flatMap(({ fix }) => fix.edits);
  const pieces = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text);
  return pieces.join("") + text.slice(edits.at(-1)!.end);
}
