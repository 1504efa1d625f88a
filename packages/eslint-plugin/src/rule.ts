import path from "node:path";
import {
  type Diagnostic,
  EverycaseError,
  formatNote,
  type Note,
  type Position,
  relativePath,
  sharedSession,
  validateOptions,
} from "@everycase/core";
import type { Rule } from "eslint";
import { checkEslint } from "./version.ts";

type Result = readonly Diagnostic[] | EverycaseError;

/** Both rules read one analysis. ESLint makes a new source object each time that it lints a file. */
const results = new WeakMap<object, Result>();

export function ruleFor(severity: Diagnostic["severity"]): Rule.RuleModule {
  checkEslint();
  return {
    meta: {
      type: "problem",
      docs: { description: `Show the findings that everycase reports as ${severity}s`, recommended: true },
      hasSuggestions: true,
      schema: [],
      // As data, users' text is never taken for a placeholder.
      messages: {
        finding: "{{ text }}",
        suggestion: "{{ text }}",
        setup: "everycase cannot check this file: {{ text }}",
      },
    },
    create: (context) => ({
      Program() {
        // A block that a processor cut out, as from Markdown, has no place in a project.
        if (context.filename !== context.physicalFilename) return;
        const result = results.get(context.sourceCode) ?? analyze(context);
        results.set(context.sourceCode, result);
        if (!(result instanceof EverycaseError)) {
          for (const diagnostic of result) if (diagnostic.severity === severity) report(context, diagnostic);
        } else if (severity === "error") {
          context.report({ loc: { line: 1, column: 0 }, messageId: "setup", data: { text: result.message } });
        }
      },
    }),
  };
}

function analyze({ settings, cwd, filename, sourceCode }: Rule.RuleContext): Result {
  try {
    const session = sharedSession(validateOptions(settings.everycase), cwd);
    return session.analyze({ file: filename, text: sourceCode.text }).diagnostics;
  } catch (error) {
    if (error instanceof EverycaseError) return error;
    throw error;
  }
}

function report(context: Rule.RuleContext, diagnostic: Diagnostic): void {
  const { code, message, help, fix } = diagnostic;
  const { start, end, notes } = placeInFile(diagnostic, context);
  const lines = [
    `${message} [${code}]`,
    ...notes.map((note) => `note: ${formatNote(note, context.cwd)}`),
    ...(help ? [`help: ${help}`] : []),
  ];
  const locate = ({ line, column }: Position): Position => ({ line, column: column - 1 });
  context.report({
    loc: { start: locate(start), end: locate(end) },
    messageId: "finding",
    data: { text: lines.join("\n") },
    // Not a `fix`, which editors apply on saving: the new arms throw until somebody writes them.
    suggest: fix && [
      {
        messageId: "suggestion",
        data: { text: fix.title },
        fix: (fixer) => fix.edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text)),
      },
    ],
  });
}

/** A broken `@default` may lie in another file. It is then shown where this file needs it, and a note leads to the tag. */
function placeInFile(
  diagnostic: Diagnostic,
  { cwd, filename }: Rule.RuleContext,
): { start: Position; end: Position; notes: readonly Note[] } {
  const [first, ...others] = diagnostic.notes;
  const isElsewhere = relativePath(path.resolve(cwd, filename), diagnostic.file) !== "";
  if (!isElsewhere || !first?.location) return { start: diagnostic, end: diagnostic.end, notes: diagnostic.notes };
  const { location } = first;
  return { start: location, end: location, notes: [{ message: "the tag is at", location: diagnostic }, ...others] };
}
