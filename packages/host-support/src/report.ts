import { type Diagnostic, EverycaseError, formatDiagnostics } from "@everycase/core";

/** Prints the warnings, then throws all errors as one. */
export function report(diagnostics: readonly Diagnostic[], print: (text: string) => void = console.warn): void {
  const warnings = diagnostics.filter(({ severity }) => severity === "warning");
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (warnings.length > 0) print(formatDiagnostics(warnings));
  if (errors.length > 0) throw new EverycaseError(formatDiagnostics(errors));
}
