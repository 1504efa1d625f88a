// The session already knows every path that a result was read from, so this asks it rather than the operating system.
// That also works on network drives and in containers, where change events get lost.
import { setTimeout as delay } from "node:timers/promises";
import type { Session } from "@everycase/core";
import { describeFailure } from "../failure.ts";
import { isInteractive } from "../terminal.ts";

const POLL_MS = 200;
/** An editor or `git checkout` writes several files in a row. */
const SETTLE_MS = 50;
const MAX_SETTLE_ROUNDS = 20;
const CLEAR_SCREEN = "\u001B[2J\u001B[H";

/** Prints the result of `check` now and after each change, until the process is interrupted. */
export async function watch(session: Pick<Session, "refresh">, check: () => string): Promise<never> {
  let failure: string | undefined;
  for (let hasChanged = true; ; hasChanged = await pollOnce(session, failure)) {
    // The cause of a failure may lie where the session never got to look, so a failed check is always tried again.
    if (!hasChanged && failure === undefined) continue;
    try {
      show(process.stdout, check());
      failure = undefined;
    } catch (error) {
      const message = describeFailure(error);
      if (hasChanged || message !== failure) show(process.stderr, message);
      failure = message;
    }
  }
}

async function pollOnce(session: Pick<Session, "refresh">, failure: string | undefined): Promise<boolean> {
  await delay(failure === undefined ? POLL_MS : 5 * POLL_MS);
  const started = Date.now();
  if (!session.refresh()) {
    // However large the project, waiting takes at most a tenth of a core.
    await delay(10 * (Date.now() - started));
    return false;
  }
  for (let round = 0; round < MAX_SETTLE_ROUNDS; round++) {
    await delay(SETTLE_MS);
    if (!session.refresh()) break;
  }
  return true;
}

function show(stream: NodeJS.WriteStream, text: string): void {
  stream.write(isInteractive(process.stdout) && isInteractive(stream) ? CLEAR_SCREEN + text : text);
  process.stderr.write("Watching for changes. Ctrl-C stops.\n");
}
