import { relativePath } from "@everycase/core";
import type { Report } from "../check/report.ts";

/** On one line, so that a watching check prints one document a line. */
export function format({ root, diagnostics, leftOut }: Report): string {
  const entries = diagnostics.map(({ code, severity, file, line, column, message, missing }) => ({
    code,
    severity,
    file: relativePath(root, file),
    line,
    column,
    message,
    missing,
  }));
  const leftOutCount = leftOut.outsideTsconfig.length + leftOut.withoutCheckJs.length;
  return `${JSON.stringify({ diagnostics: entries, leftOut: leftOutCount || undefined })}\n`;
}
