// The guard behind every adapter: whatever the plugin did not see must not reach the bundle with its macros.
import { formatDiagnostic } from "@everycase/core/diagnostics/format.ts";
import { EverycaseError, type Options } from "@everycase/core/settings";
import { checkUnexpanded, type Suspect } from "@everycase/core/unexpanded/index.ts";
import type { Problem } from "./engine/index.ts";

export type { Suspect };

export interface Problems {
  /** All errors in one. */
  readonly error: Problem | undefined;
  readonly warnings: readonly Problem[];
}

/** Adapters load this only once they have a suspect, which a sound build never has. */
export function reportUnexpanded(suspects: readonly Suspect[], options: Options, root: string): Problems {
  try {
    const found = suspects.flatMap((suspect) => checkUnexpanded(suspect, options, root) ?? []);
    // A component is several modules to its host.
    const problems = [...new Map(found.map((diagnostic) => [diagnostic.file, diagnostic])).values()]
      .sort((one, other) => (one.file < other.file ? -1 : 1))
      .map((diagnostic) => ({ text: formatDiagnostic(diagnostic, { cwd: root }), diagnostic }));
    const errors = problems.filter(({ diagnostic }) => diagnostic.severity === "error");
    return {
      error: errors[0] && { ...errors[0], text: errors.map(({ text }) => text).join("\n\n") },
      warnings: problems.filter(({ diagnostic }) => diagnostic.severity === "warning"),
    };
  } catch (error) {
    if (error instanceof EverycaseError) return { error: { text: error.message }, warnings: [] };
    throw error;
  }
}
