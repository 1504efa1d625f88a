import type { Finding } from "../../diagnostics/diagnostic.ts";
import type { Context } from "../types/context.ts";

/** Only the first: the later ones mostly follow from it. */
export function syntaxErrorsOf({ view, source }: Context): Finding[] {
  return view.program
    .getSyntacticDiagnostics(source.fileName)
    .slice(0, 1)
    .map(({ pos, end, text }) => ({
      code: "syntax-error",
      span: { start: pos, end },
      message: text,
      help: "correct the syntax; nothing in this file is checked or expanded until then",
    }));
}
