import { relativePath } from "@everycase/core";
import type { Report } from "../check/report.ts";

/** On one line, so that a watching check prints one document a line. */
export function format({ root, diagnostics }: Report): string {
  const entries = diagnostics.map(({ code, severity, file, line, column, message, missing }) => ({
    code,
    severity,
    file: relativePath(root, file),
    line,
    column,
    message,
    missing,
  }));
  return `${JSON.stringify({ diagnostics: entries })}\n`;
}
