import type { Session } from "@everycase/core";
import { checkFiles, type Report } from "../check/report.ts";
import { EXIT, type ExitCode } from "../exit-code.ts";
import { type FormatName, formats } from "../formats/index.ts";

export interface CheckFlags {
  readonly format: FormatName;
  readonly fix?: boolean;
  readonly watch?: boolean;
}

export async function check(session: Session, paths: readonly string[], flags: CheckFlags): Promise<ExitCode> {
  const { format } = await formats[flags.format]();
  const fixer = flags.fix ? await import("../check/fix.ts") : undefined;
  const checkOnce = (): Report =>
    checkFiles(session, paths, { isWatching: flags.watch === true, isFixing: flags.fix === true });
  const run = (): Report => (fixer ? fixer.checkAndFix(session, checkOnce) : checkOnce());

  if (flags.watch) {
    const { watch } = await import("../check/watch.ts");
    return watch(session, () => format(run()));
  }
  const report = run();
  process.stdout.write(format(report));
  return report.diagnostics.some(({ severity }) => severity === "error") ? EXIT.denied : EXIT.passed;
}
