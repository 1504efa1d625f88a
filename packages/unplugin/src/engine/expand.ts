import fs from "node:fs";
import path from "node:path";
import {
  type Analysis,
  type Dependencies,
  type Diagnostic,
  EverycaseError,
  formatDiagnostic,
  macroNamePattern,
  type Output,
  type Request,
  type Session,
} from "@everycase/core";
import type { Answer } from "@everycase/host-support";

export interface Problem {
  /** Complete, with the place and the code frame, since most hosts drop any other field. */
  readonly text: string;
  readonly diagnostic?: Diagnostic | undefined;
}

/** What a host needs to know about one file. A mistake of the user's is a value here, never an exception. */
export interface Expansion extends Answer {
  /** All errors of the file in one. */
  readonly error: Problem | undefined;
  readonly warnings: readonly Problem[];
  readonly output: Output | undefined;
  readonly dependencies: Dependencies;
}

export function expand(session: Session, request: Request): Expansion {
  try {
    const analysis = session.analyze(request);
    if (analysis.rewrites.length === 0 && analysis.diagnostics.length === 0) return unchanged(session, analysis);
    rejectCompiledText(request);
    return expansionOf(session, analysis);
  } catch (error) {
    if (error instanceof EverycaseError) return failureOf(session, error);
    throw error;
  }
}

function unchanged(session: Session, analysis: Analysis): Expansion {
  const { dependencies, fingerprint } = analysis;
  const isCurrent = (): boolean => session.isCurrent(analysis);
  return { error: undefined, warnings: [], output: undefined, dependencies, fingerprint, isCurrent };
}

function expansionOf(session: Session, analysis: Analysis): Expansion {
  const problems = analysis.diagnostics.map((diagnostic) => {
    const isBelowWorkingFolder = !path.relative(process.cwd(), diagnostic.file).startsWith("..");
    const text = formatDiagnostic(diagnostic, { cwd: isBelowWorkingFolder ? process.cwd() : session.root });
    return { text, diagnostic };
  });
  const errors = problems.filter(({ diagnostic }) => diagnostic.severity === "error");
  return {
    error: errors[0] && { ...errors[0], text: errors.map(({ text }) => text).join("\n\n") },
    warnings: problems.filter(({ diagnostic }) => diagnostic.severity === "warning"),
    dependencies: analysis.dependencies,
    get output() {
      return analysis.output;
    },
    get fingerprint() {
      return analysis.fingerprint;
    },
    isCurrent: () => session.isCurrent(analysis),
  };
}

function failureOf(session: Session, { file, message }: EverycaseError): Expansion {
  const { revision } = session;
  const named = file === undefined ? [] : [file];
  const exists = named.every((name) => fs.existsSync(name));
  return {
    error: { text: message },
    warnings: [],
    output: undefined,
    dependencies: { files: exists ? named : [], missing: exists ? [] : named, directories: [] },
    fingerprint: message,
    isCurrent: () => session.revision === revision,
  };
}

/** Macros that have lost their type arguments on the way here are the fault of the set-up, not of the file. */
function rejectCompiledText({ file, text = "" }: Request): void {
  const macro = macroNamePattern(text);
  if (macro === undefined) return;
  const [typedCall, plainCall] = [new RegExp(`${macro}\\s*<`), new RegExp(`${macro}\\(`)];
  if (typedCall.test(text) || !plainCall.test(text)) return;
  if (!fs.existsSync(file) || !typedCall.test(fs.readFileSync(file, "utf8"))) return;
  throw new EverycaseError("another plugin or loader compiled this file first, and its macros have lost their types", {
    file,
    help:
      "let everycase see the file first: list `everycase/loader` last in `use`; " +
      "in Rollup, replace @rollup/plugin-typescript, which compiles from disk, with @rollup/plugin-swc",
  });
}
