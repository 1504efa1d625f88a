import { type Analysis, EverycaseError, type Request, type Session } from "@everycase/core";
import type { Answer } from "@everycase/host-support";

export interface Given extends Answer {
  readonly result: Analysis | EverycaseError;
}

/** For a ledger. A failure is an answer too, and goes stale when it is mended. */
export function ask(session: Session, request: Request): Given {
  try {
    const result = session.analyze(request);
    return { result, fingerprint: result.fingerprint, isCurrent: () => session.isCurrent(result) };
  } catch (error) {
    if (!(error instanceof EverycaseError)) throw error;
    return { result: error, fingerprint: error.message, isCurrent: () => false };
  }
}
