// Reads `// everycase deny omitted-variant -- reason`, and spots near misses of it and of the tags.
import { isLevel, isRuleCode, type Level, levels, type RuleCode, ruleCodes } from "../catalogue.ts";
import { didYouMean, nearest } from "../diagnostics/wording.ts";
import { levenshtein } from "../libraries.ts";
import { unsettableRule } from "./options.ts";

export const TYPE_TAGS: readonly string[] = ["nonExhaustive", "exhaustive"];

/** The start of a comment that may be a directive, or an `@` word that may be one of our tags. */
const CANDIDATE = /\/[/*][/*\s]*(?=[eE][vV]|every)(e[\w-]{6,})|@((?:[nN][oO]|[eE][xXhH])[A-Za-z_-]{6,14})\b/g;

export function directiveCandidates(text: string): number[] {
  const offsets: number[] = [];
  for (const { index, 1: word, 2: tag } of text.matchAll(CANDIDATE)) {
    if (tag === undefined ? isNearKeyword(word!) : nearestTag(tag)) offsets.push(index);
  }
  return offsets;
}

export function mayHoldDirectives(text: string): boolean {
  return text.search(CANDIDATE) >= 0 && directiveCandidates(text).length > 0;
}

export function nearestTag(name: string): string | undefined {
  const folded = name.toLowerCase().replace(/[_-]/g, "");
  return TYPE_TAGS.find((tag) => levenshtein().distance(folded, tag.toLowerCase()) <= 2);
}

function isNearKeyword(word: string): boolean {
  return levenshtein().distance(word.toLowerCase().replace(/[-_].*/, ""), "everycase") <= 2;
}

export interface ParsedDirective {
  readonly isForFile: boolean;
  readonly settings: readonly { readonly level: Level; readonly code: RuleCode }[];
  readonly fault?: { readonly problem: string; readonly help: string } | undefined;
}

const FORM = "write `// everycase allow|warn|deny RULE -- reason`, or `everycase-file` for the whole file";

/** Nothing for a comment that is only prose about everycase. */
export function parseDirective(comment: string): ParsedDirective | undefined {
  const body = comment.replace(/^\/[/*][/*\s]*|\s*\*+\/$/g, "").replace(/\s--(?:\s[^]*)?$/, "");
  const [keyword = "", level = "", ...codes] = body.split(/[\s,]+/).filter(Boolean);
  const isForFile = keyword === "everycase-file";
  const isKeyword = isForFile || keyword === "everycase";
  const namesRule = [level, codes[0] ?? ""].some((word) => word.includes("-") && nearest(word, ruleCodes));
  const hasLevel = isLevel(level) || (isKeyword && codes.length < 2 && nearest(level, levels));
  const isMeant = isForFile || hasLevel || namesRule || /^everycase-(?:ignore|disable|allow|warn|deny)/.test(keyword);
  if (!isNearKeyword(keyword.replace(/:$/, "")) || !isMeant) return undefined;

  const faulty = (problem: string, help: string | undefined): ParsedDirective => ({
    isForFile,
    settings: [],
    fault: { problem, help: help ?? FORM },
  });
  if (!isKeyword)
    return faulty(`\`${keyword}\` is not a directive`, didYouMean(keyword, ["everycase", "everycase-file"]));
  if (!isLevel(level))
    return faulty(level ? `\`${level}\` is not a level` : "the directive names no level", didYouMean(level, levels));
  if (codes.length === 0) return faulty("the directive names no rule", undefined);
  return {
    isForFile,
    settings: codes.flatMap((code) => (isRuleCode(code) && !unsettableRule(code) ? [{ level, code }] : [])),
    fault: codes.map(unsettableRule).find(Boolean),
  };
}
