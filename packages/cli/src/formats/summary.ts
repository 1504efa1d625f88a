import { relativePath } from "@everycase/core";
import type { Report } from "../check/report.ts";
import { count } from "../terminal.ts";

export function summaryOf({ fileCount, diagnostics }: Report): string {
  const totals = ["error", "warning"].flatMap((severity) => {
    const amount = diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
    return amount > 0 ? count(amount, severity) : [];
  });
  return `Checked ${count(fileCount, "file")}: ${totals.join(", ") || "no findings"}.`;
}

/** A line, unless every source file was checked. */
export function leftOutOf({ root, leftOut }: Report): string[] {
  const causes = [
    [leftOut.outsideTsconfig, "that the tsconfig does not include"],
    [leftOut.withoutCheckJs, "in JavaScript without `checkJs`"],
  ] as const;
  const parts = causes.flatMap(([[first, ...others], cause]) =>
    first === undefined
      ? []
      : `${count(others.length + 1, "file")} ${cause} (${relativePath(root, first)}${others.length ? ", ..." : ""})`,
  );
  return parts.length ? [`Left out ${parts.join(", and ")}.`] : [];
}
