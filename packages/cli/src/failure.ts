import { painterFor } from "./terminal.ts";

/** Only a fault of everycase's own is shown with its stack. */
export function describeFailure(error: unknown): string {
  const heading = painterFor(process.stderr)("red", "error");
  // By name, so that `--help` need not load the class.
  if (error instanceof Error && (error.name === "EverycaseError" || "syscall" in error)) {
    return `${heading}: ${error.message}\n`;
  }
  if (error instanceof Error && error.name === "NotCapable") {
    return `${heading}: Deno refused: ${error.message}\n  help: everycase starts TypeScript's process; run it with \`--allow-all\`\n`;
  }
  const details = error instanceof Error ? error.stack : String(error);
  return `${heading}: everycase failed; this is a bug, please report it with the text below\n${details}\n`;
}
