import { type Diagnostic, EverycaseError, type LeftOut, type Session } from "@everycase/core";
import { Progress } from "./progress.ts";

export interface Report {
  /** The working folder, which paths are shown relative to. */
  readonly root: string;
  readonly fileCount: number;
  readonly leftOut: LeftOut;
  /** By file, then in source order. */
  readonly diagnostics: readonly Diagnostic[];
  /** For each file that has a fix, the text that the fix's offsets refer to. */
  readonly fixableTexts: ReadonlyMap<string, string>;
}

export function checkFiles(
  session: Session,
  paths: readonly string[],
  { isWatching, isFixing }: { isWatching: boolean; isFixing: boolean },
): Report {
  const files = session.listFiles(paths);
  if (files.length === 0) {
    throw new EverycaseError(`there are no TypeScript files to check${paths.length ? ` in ${paths.join(", ")}` : ""}`, {
      help: paths.length
        ? "name a folder that holds .ts, .tsx, .mts, .cts, .vue or .svelte files"
        : "see `include` and `files` in the tsconfig, name another with `-p`, or name a folder",
    });
  }
  const diagnostics: Diagnostic[] = [];
  const fixableTexts = new Map<string, string>();
  const progress = new Progress(files.length);
  try {
    session.prefetch(files, { caseFixes: isFixing });
    for (const [index, file] of files.entries()) {
      progress.show(index);
      // Finding a file's dependencies also makes the session watch the places where a missing import may appear.
      const analysis = session.analyze({ file, dependencies: isWatching, caseFixes: isFixing });
      for (const diagnostic of analysis.diagnostics) {
        diagnostics.push(diagnostic);
        if (diagnostic.fix) fixableTexts.set(diagnostic.file, analysis.text);
      }
    }
  } finally {
    progress.clear();
  }
  return {
    root: session.root,
    fileCount: files.length,
    leftOut: session.listLeftOut(paths),
    diagnostics: distinctInOrder(diagnostics),
    fixableTexts,
  };
}

/** A broken `@default` is found from each file that needs it, and is reported once, at the tag. */
export function distinctInOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics) {
    const { file, line, column, code, message } = diagnostic;
    const key = [file, line, column, code, message].join("\n");
    if (!distinct.has(key)) distinct.set(key, diagnostic);
  }
  return [...distinct.values()].sort(
    (a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column,
  );
}
