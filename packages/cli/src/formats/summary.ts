import type { Report } from "../check/report.ts";
import { count } from "../terminal.ts";

export function summaryOf({ fileCount, diagnostics }: Report): string {
  const totals = ["error", "warning"].flatMap((severity) => {
    const amount = diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
    return amount > 0 ? count(amount, severity) : [];
  });
  return `Checked ${count(fileCount, "file")}: ${totals.join(", ") || "no findings"}.`;
}
