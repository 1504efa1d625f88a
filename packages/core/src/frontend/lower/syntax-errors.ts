import type { Diagnostic } from "typescript/sync";
import type { View } from "../../checker/view.ts";
import type { Finding } from "../../diagnostics/diagnostic.ts";
import type { Context } from "../types/context.ts";

const MAX_SINGLE_QUESTIONS = 16;

/** A question waits behind all that were asked ahead, so a long check asks once whether any file has such an error. */
class SyntaxErrors {
  readonly #view: View;
  #questions = 0;
  #hasNone: boolean | undefined;

  constructor(view: View) {
    this.#view = view;
  }

  of(file: string): readonly Diagnostic[] {
    const { program } = this.#view;
    if (++this.#questions > MAX_SINGLE_QUESTIONS) this.#hasNone ??= program.getSyntacticDiagnostics().length === 0;
    return this.#hasNone ? [] : program.getSyntacticDiagnostics(file);
  }
}

/** Only the first: the later ones mostly follow from it. */
export function syntaxErrorsOf({ view, source }: Context): Finding[] {
  return view
    .service(SyntaxErrors)
    .of(source.fileName)
    .slice(0, 1)
    .map(({ pos, end, text }) => ({
      code: "syntax-error",
      span: { start: pos, end },
      message: text,
      help: "correct the syntax; nothing in this file is checked or expanded until then",
    }));
}
