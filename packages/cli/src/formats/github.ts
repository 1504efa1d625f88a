// Workflow commands, which GitHub Actions turns into annotations.
import { type Diagnostic, formatNote } from "@everycase/core";
import type { Report } from "../check/report.ts";
import { pathIn, repositoryOf } from "./repository.ts";
import { leftOutOf, summaryOf } from "./summary.ts";

export function format(report: Report): string {
  // GitHub places an annotation by its path in the repository, wherever the step runs.
  const root = repositoryOf(report.root);
  const commands = report.diagnostics.map((diagnostic) => commandOf(diagnostic, root));
  return `${[...commands, summaryOf(report), ...leftOutOf(report)].join("\n")}\n`;
}

function commandOf(
  { severity, code, file, line, column, end, message, notes, help }: Diagnostic,
  root: string,
): string {
  const properties = {
    file: pathIn(root, file),
    line,
    endLine: end.line,
    // It takes columns only for an annotation on one line.
    ...(end.line === line && { col: column, endColumn: end.column }),
    title: `everycase(${code})`,
  };
  const written = Object.entries(properties).map(
    ([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  );
  const lines = [
    message,
    ...notes.map((note) => `note: ${formatNote(note, root)}`),
    ...(help ? [`help: ${help}`] : []),
  ];
  return `::${severity} ${written.join(",")}::${lines.join("\n").replace(/[%\r\n]/g, encodeURIComponent)}`;
}
