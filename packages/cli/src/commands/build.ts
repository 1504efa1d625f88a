import { Build, type ProjectReport } from "@everycase/build";
import { formatDiagnostics, relativePath } from "@everycase/core";
import { distinctInOrder } from "../check/report.ts";
import { EXIT, type ExitCode } from "../exit-code.ts";
import { optionsOf, type ProjectFlags } from "../project-flags.ts";
import { count, wantsColor } from "../terminal.ts";

export interface BuildFlags extends ProjectFlags {
  readonly watch?: boolean;
}

export async function build(flags: BuildFlags): Promise<ExitCode> {
  const isWatching = flags.watch === true;
  const color = wantsColor(process.stdout);
  const projects = new Build({ options: optionsOf(flags), color, isWatching });
  if (isWatching) {
    const { watch } = await import("../check/watch.ts");
    return watch(projects, () => describe(projects.run(), color).text);
  }
  const { text, errorCount } = describe(projects.run(), color);
  process.stdout.write(text);
  return errorCount > 0 ? EXIT.denied : EXIT.passed;
}

function describe(reports: readonly ProjectReport[], color: boolean): { text: string; errorCount: number } {
  const typeErrors = reports.flatMap((report) => report.typeErrors);
  const findings = distinctInOrder(reports.flatMap(({ diagnostics }) => diagnostics));
  const warningCount = findings.filter(({ severity }) => severity === "warning").length;
  const errorCount = typeErrors.length + findings.length - warningCount;
  const fileCount = reports.reduce((sum, report) => sum + report.fileCount, 0);
  const totals = [errorCount && count(errorCount, "error"), warningCount && count(warningCount, "warning")];
  const summary = [
    `Compiled ${count(fileCount, "file")}: ${totals.filter(Boolean).join(", ") || "no errors"}.`,
    ...reports.flatMap(({ tsconfig, heldBackBy }) =>
      heldBackBy ? `Wrote nothing for ${relativePath(process.cwd(), tsconfig)}, which sets \`${heldBackBy}\`.` : [],
    ),
  ];
  const blocks = [
    typeErrors.join(color ? "\n" : "").trimEnd(),
    formatDiagnostics(findings, { color }),
    summary.join("\n"),
  ];
  return { text: `${blocks.filter(Boolean).join("\n\n")}\n`, errorCount };
}
