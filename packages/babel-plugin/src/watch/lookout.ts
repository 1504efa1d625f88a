// No list of files can tell a host that a new file augments a type, and a failed transform reports no list at all.
// So we remember what the host was given, ask again after each change on disk, and wake the host if the answer differs.
import fs from "node:fs";
import { type Analysis, EverycaseError, type Request, type Session } from "@everycase/core";
import { createStamp, spoilStamp } from "./stamps.ts";

type Answer = Analysis | EverycaseError;

interface Entry {
  readonly request: Request;
  readonly answer: Answer;
  readonly stamp: string | undefined;
}

const MIN_INTERVAL = 250;
/** Looking at the disk may take up this share of the time. */
const TIME_SHARE = 1 / 100;

const lookouts = new WeakMap<Session, Lookout>();

export function lookoutFor(session: Session): Lookout {
  if (!lookouts.has(session)) lookouts.set(session, new Lookout(session));
  return lookouts.get(session)!;
}

export class Lookout {
  readonly #session: Session;
  readonly #entries = new Map<string, Entry>();
  /** Stamps of earlier results, which a cache may still hold but which are no longer looked after. */
  readonly #retired: string[] = [];
  #seenRevision: number;
  #checkedRevision: number;

  constructor(session: Session) {
    this.#session = session;
    this.#seenRevision = this.#checkedRevision = session.revision;
    this.#schedule(MIN_INTERVAL);
  }

  /** Also gives the files that the host has to watch. */
  analyze(request: Request): { analysis: Analysis; watched: readonly string[] } {
    const answer = this.#ask(request);
    const earlier = this.#entries.get(request.file);
    const isSame = earlier && earlier.request.text === request.text && isSameAnswer(earlier.answer, answer);
    const stamp = needsStamp(answer) ? (isSame && earlier.stamp) || createStamp() : undefined;
    if (earlier?.stamp && earlier.stamp !== stamp) this.#retired.push(earlier.stamp);
    this.#entries.set(request.file, { request, answer, stamp });
    if (answer instanceof EverycaseError) throw answer;
    return { analysis: answer, watched: answer.dependencies.files.concat(stamp ?? []) };
  }

  #ask(request: Request): Answer {
    try {
      return this.#session.analyze(request);
    } catch (error) {
      if (error instanceof EverycaseError) return error;
      throw error;
    }
  }

  #schedule(delay: number): void {
    setTimeout(() => this.#look(), delay).unref();
  }

  #look(): void {
    let delay = MIN_INTERVAL;
    try {
      const started = performance.now();
      this.#session.refresh();
      const cost = performance.now() - started;
      // Waiting until the disk is quiet lets the host go first, and an install finish.
      if (this.#seenRevision !== this.#session.revision) this.#seenRevision = this.#session.revision;
      else if (this.#checkedRevision !== this.#seenRevision) this.#wakeHostForStale();
      else delay = Math.max(delay, cost / TIME_SHARE);
    } catch (error) {
      process.emitWarning(`everycase could not look for changed types: ${(error as Error).message}`);
    }
    this.#schedule(delay);
  }

  #wakeHostForStale(): void {
    this.#checkedRevision = this.#seenRevision;
    for (const stamp of this.#retired.splice(0)) fs.rmSync(stamp, { force: true });
    for (const [file, entry] of this.#entries) {
      if (!(entry.answer instanceof EverycaseError) && this.#session.isCurrent(entry.answer)) continue;
      const answer = this.#ask(entry.request);
      if (isSameAnswer(answer, entry.answer)) {
        this.#entries.set(file, { ...entry, answer });
        continue;
      }
      this.#entries.delete(file);
      if (entry.stamp) spoilStamp(entry.stamp);
      else if (fs.existsSync(file)) fs.utimesSync(file, new Date(), new Date());
    }
  }
}

function isSameAnswer(a: Answer, b: Answer): boolean {
  const digestOf = (answer: Answer): string => (answer instanceof EverycaseError ? answer.message : answer.fingerprint);
  return digestOf(a) === digestOf(b);
}

/** A stamp keeps a file out of the caches on disk, so code that asks nothing of the checker goes without. */
function needsStamp(answer: Answer): boolean {
  // After a failure the host watches only the file itself.
  if (answer instanceof EverycaseError || answer.diagnostics.some(({ severity }) => severity === "error")) return false;
  return answer.rewrites.length > 0 || answer.dependencies.directories.length > 0;
}
