import fs from "node:fs";
import path from "node:path";
import { createFilter, EverycaseError, formatDiagnostics, type Session } from "@everycase/core";
import { EXIT, type ExitCode } from "../exit-code.ts";
import { wantsColor } from "../terminal.ts";

export function expand(session: Session, file: string): ExitCode {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (stats && !(stats.isFile() && createFilter({}, session.root)(file))) {
    throw new EverycaseError("this is not a TypeScript file", {
      file: path.resolve(file),
      help: "name one .ts, .tsx, .mts, .cts, .vue or .svelte file",
    });
  }
  const { text, output, diagnostics } = session.analyze({ file, dependencies: false });
  if (diagnostics.length > 0) {
    process.stderr.write(`${formatDiagnostics(diagnostics, { color: wantsColor(process.stderr) })}\n`);
  }
  if (diagnostics.some(({ severity }) => severity === "error")) return EXIT.denied;
  process.stdout.write(output?.code ?? text);
  return EXIT.passed;
}
