// Macros that hold a sample of each variant: written lists, `mapping` and `ensureMapping`.
import type { Value } from "../ast/code.ts";
import type { Call, EnsureMapping, Mapping, WrittenList } from "../ast/macros.ts";
import { cover } from "../coverage/cover.ts";
import { matchesNothing, type Pattern, patternOf } from "../coverage/pattern.ts";
import { resolvePattern } from "../coverage/resolve.ts";
import type { Gaps } from "../coverage/witness.ts";
import { type Finding, invalidMacro } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/wording.ts";
import { Budget } from "../limits.ts";
import { hasCombinations, isCombination } from "../resolve/combinations.ts";
import { type Space } from "../spaces/space.ts";
import { spellLiteral } from "../spaces/spelling.ts";
import { appendItems, entryFor, missingCombinations } from "./fixes.ts";
import { absentWitnesses } from "./reporting.ts";
import { checkWrittenValues, repeatedEntry } from "./written-values.ts";
import { resolveEntries } from "../resolve/entries.ts";

interface Sampled {
  readonly gaps: Gaps;
  readonly shadowed: ReadonlyMap<number, readonly number[]>;
  readonly findings: Finding[];
}

function checkSamples(
  call: Call & { space: Space },
  entries: readonly Value[],
  patterns: readonly Pattern[],
  noun: string,
): Sampled {
  const { gaps, shadowed } = cover(call.space, patterns);
  const findings = entries.flatMap((entry, index): Finding[] => {
    if (!matchesNothing(patterns[index]!)) return [];
    const help =
      didYouMean(
        entry.text,
        gaps.witnesses.map(({ spelling }) => spelling),
      ) ?? "remove it, or add the variant to the type";
    return [
      {
        code: "unknown-variant",
        span: entry.code,
        message: `\`${entry.text}\` is no variant of \`${call.space.spelling}\``,
        help,
      },
    ];
  });
  if (gaps.witnesses.length > 0) {
    const { names, ...details } = absentWitnesses(gaps, "missing");
    const help = `add ${gaps.total === 1 ? "one for it" : "one for each"}`;
    findings.push({
      code: "missing-variant",
      span: call.head,
      message: `\`${call.title}\` has no ${noun} for ${names}`,
      ...details,
      help,
    });
  }
  return { gaps, shadowed, findings };
}

function variantPatterns(call: Call & { space: Space }, entries: readonly Value[]): Pattern[] {
  return resolveEntries(call, call.space, entries).map((variant) => patternOf(variant ? [variant] : [], call.space));
}

function combinationPatterns({ space }: { space: Space }, entries: readonly Value[]): Pattern[] {
  const budget = new Budget();
  return entries.map((entry) => resolvePattern(entry.space, space, budget));
}

export function checkWrittenList(macro: WrittenList): Finding[] {
  const { entries, slot, space, style } = macro;
  // Patterns check a product of any size, and name its gaps briefly.
  const isProduct = hasCombinations(space);
  const asValues = checkWrittenValues(macro);
  if (asValues && (asValues.length === 0 || !isProduct)) return asValues;
  const samples = variantPatterns(macro, entries);
  const vague = isProduct && entries.find((entry) => !isCombination(entry.space));
  if (vague)
    throw invalidMacro(
      vague.code,
      `\`${macro.title}\` cannot tell which combination \`${vague.text}\` is`,
      "write the value in place with no spread, or declare it with `as const` instead of a wider type",
    );
  const patterns = isProduct ? combinationPatterns(macro, entries) : samples;
  const { gaps, shadowed, findings } = checkSamples(macro, entries, patterns, "entry");

  for (const [index, [earlier]] of shadowed)
    findings.push(repeatedEntry(macro, entries[index]!, earlier === undefined ? undefined : entries[earlier]));
  const items = (): string[] =>
    isProduct
      ? missingCombinations(space, entries, style)
      : gaps.witnesses.flatMap(({ variant }) => entryFor(variant, style) ?? []);
  const fix = slot && gaps.witnesses.length > 0 ? appendItems("Add the missing entries", slot, items()) : undefined;
  return findings.map((finding) => (finding.code === "missing-variant" ? { ...finding, fix } : finding));
}

export function checkMapping(macro: Mapping): Finding[] {
  const { findings } = checkSamples(macro, macro.entries, variantPatterns(macro, macro.entries), "text");
  const seen = new Map<string, Mapping["entries"][number]>();
  for (const entry of macro.entries) {
    const first = seen.get(entry.key);
    if (!first) seen.set(entry.key, entry);
    else {
      const notes = [{ message: "the first is at", place: first.keySpan }];
      findings.push({
        code: "duplicate-variant",
        span: entry.keySpan,
        message: `\`${macro.title}\` has the text ${spellLiteral(entry.key)} twice`,
        notes,
        help: "remove one of the two",
      });
    }
  }
  return findings;
}

export function checkPairs(macro: EnsureMapping): Finding[] {
  return checkSamples(macro, macro.expected, variantPatterns(macro, macro.expected), "pair").findings;
}
