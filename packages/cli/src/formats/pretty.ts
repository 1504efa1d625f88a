import { formatDiagnostics } from "@everycase/core";
import type { Report } from "../check/report.ts";
import { wantsColor } from "../terminal.ts";
import { leftOutOf, summaryOf } from "./summary.ts";

export function format(report: Report): string {
  const { root, diagnostics } = report;
  if (diagnostics.length === 0) return `${[summaryOf(report), ...leftOutOf(report)].join("\n")}\n`;
  const isFixable = diagnostics.some(({ code, fix }) => fix || code === "missing-case");
  return [
    formatDiagnostics(diagnostics, { cwd: root, color: wantsColor(process.stdout) }),
    "",
    summaryOf(report) + (isFixable ? " Try `--fix`." : ""),
    ...leftOutOf(report),
    `For more about a rule, run \`everycase explain ${diagnostics[0]!.code}\`.\n`,
  ].join("\n");
}
