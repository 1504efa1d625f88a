import { compareReleases, judgeStep } from "@everycase/semver";
import { EXIT, type ExitCode } from "../exit-code.ts";
import { formatJson, formatPretty } from "../formats/semver.ts";

export interface SemverFlags {
  readonly format: "pretty" | "json";
}

export async function semver(oldFolder: string, newFolder: string, { format }: SemverFlags): Promise<ExitCode> {
  const comparison = await compareReleases(oldFolder, newFolder);
  const { required, before, after } = comparison;
  if (before.name !== after.name) {
    const names = [before, after].map(({ name }) => JSON.stringify(name ?? ""));
    process.stderr.write(`warning: the packages have different names, ${names.join(" and ")}\n`);
  }
  const verdict = judgeStep(required, before.version, after.version);
  process.stdout.write(format === "json" ? formatJson(comparison) : formatPretty(comparison, verdict));
  if (verdict.isEnough) return EXIT.passed;
  if (format === "json") process.stderr.write(`error: ${verdict.text}\n`);
  return verdict.isEnough === undefined ? EXIT.failed : EXIT.denied;
}
