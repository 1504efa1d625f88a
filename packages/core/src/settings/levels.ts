import { type Level, type RuleCode, rules } from "../catalogue.ts";
import type { Finding } from "../diagnostics/diagnostic.ts";
import { contains, type Span } from "../files/source.ts";
import type { RuleLevels } from "./options.ts";

export interface Directive {
  readonly level: Level;
  readonly code: RuleCode;
  /** The statement or declaration below it; none for `everycase-file`. */
  readonly scope: Span | undefined;
}

/** The innermost setting wins: a directive, a file directive, a tag, the settings, the default. */
export function levelOf(
  finding: Pick<Finding, "code" | "span" | "demandedByTag">,
  directives: readonly Directive[],
  settings: RuleLevels,
): Level {
  const standard = rules[finding.code].level;
  if (standard === "always") return "deny";
  const own = directives.filter(({ code }) => code === finding.code);
  // Directives are in source order, so the last one that applies is the innermost.
  const directive =
    own.findLast(({ scope }) => scope && contains(scope, finding.span)) ?? own.findLast(({ scope }) => !scope);
  if (directive) return directive.level;
  const level = settings[finding.code] ?? standard;
  return finding.demandedByTag && level !== "deny" ? (rules[finding.code].levelUnderTag ?? "deny") : level;
}
