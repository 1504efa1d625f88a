import type { Change, ReleaseComparison, Unchecked, Verdict } from "@everycase/semver";
import { count, painterFor } from "../terminal.ts";

const NOT_LOOKED_AT = [
  "the parameters and results of functions, methods and constructors",
  "the types of exported values and static members, and whether an export is type-only",
  "type parameters, `readonly`, and fields that have a symbol for a key",
  "global declarations, and behaviour at run time",
];

export function formatJson({ required, changes, unchecked }: ReleaseComparison): string {
  return `${JSON.stringify({ required, changes, unchecked, notLookedAt: NOT_LOOKED_AT })}\n`;
}

export function formatPretty({ required, changes, unchecked }: ReleaseComparison, verdict: Verdict): string {
  const paint = painterFor(process.stdout);
  const describe = (change: Change): string =>
    `${paint(change.bump === "major" ? "red" : "green", change.bump)}  ${nameOf(change)}${change.change}\n       ${change.reason}`;
  const majors = changes.filter(({ bump }) => bump === "major").length;
  const total = `${count(changes.length, "change")} (${majors} major, ${changes.length - majors} minor)`;
  const sections = [
    changes.map(describe).join("\n"),
    listOf(
      "Could not be compared, and may hide a change:",
      unchecked.map((entry) => nameOf(entry) + entry.problem),
    ),
    listOf("Only the variants and fields of exported types are compared. Not looked at:", NOT_LOOKED_AT),
    `${changes.length > 0 ? total : "No changes found"}. Required: ${paint("bold", required)}.\n` +
      (verdict.isEnough ? verdict.text : paint("red", verdict.text)),
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}

function listOf(heading: string, items: readonly string[]): string {
  return items.length > 0 ? [heading, ...items].join("\n  - ") : "";
}

function nameOf({ type, entry, condition }: Change | Unchecked): string {
  const way = [entry && `from ${entry}`, condition && `under \`${condition}\``].filter(Boolean).join(", ");
  return type ? `${type}${way && ` (${way})`}: ` : "";
}
