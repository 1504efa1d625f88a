// No list of files can tell a host that a new file augments a type, and a failed transform reports no list at all.
// So a ledger finds the results that went stale, and we wake the host through a file that it does watch.
import fs from "node:fs";
import { type Analysis, EverycaseError, type Request, type Session } from "@everycase/core";
import { Ledger } from "@everycase/host-support";
import { ask, type Given } from "./answers.ts";
import { createStamp, spoil } from "./stamps.ts";

/** Long after a cache has noted the times of the files that a result depends on. */
const RECREATION_DELAY = 1000;

const pollers = new WeakMap<Session, StalePoller>();

export function pollerFor(session: Session): StalePoller {
  if (!pollers.has(session)) pollers.set(session, new StalePoller(session));
  return pollers.get(session)!;
}

export class StalePoller {
  readonly #ledger: Ledger<Given>;
  readonly #stamps = new Map<string, { path: string; revision: number }>();

  /** babel-loader has one, and notices a file that goes. @babel/cli has none, and notices only changes. */
  #hasCache = false;

  constructor(session: Session) {
    this.#ledger = new Ledger(session, ask);
    this.#ledger.poll({
      onStale: (stale) => stale.forEach(({ file }) => this.#wakeHost(file)),
      onError: (error) => process.emitWarning(`everycase could not look for changed types: ${String(error)}`),
    });
  }

  /** Also gives the files that the host has to watch. */
  analyze(request: Request, hasCache: boolean): { analysis: Analysis; watched: readonly string[] } {
    this.#hasCache ||= hasCache;
    const { result } = this.#ledger.answer(request.file, request);
    const stamp = this.#renewStamp(request.file, needsStamp(result));
    if (result instanceof EverycaseError) throw result;
    return { analysis: result, watched: result.dependencies.files.concat(stamp ?? []) };
  }

  /** A cache may still hold a result for an earlier text, which nobody looks after now. Its stamp has to go. */
  #renewStamp(file: string, isNeeded: boolean): string | undefined {
    const { revision } = this.#ledger.session;
    const earlier = this.#stamps.get(file);
    // Several compilers may ask for one file, and must not wake each other for ever.
    if (isNeeded && earlier?.revision === revision) return earlier.path;
    if (earlier) fs.rmSync(earlier.path, { force: true });
    if (isNeeded) this.#stamps.set(file, { path: createStamp(), revision });
    else this.#stamps.delete(file);
    return this.#stamps.get(file)?.path;
  }

  #wakeHost(file: string): void {
    const stamp = this.#stamps.get(file);
    if (!stamp) {
      if (fs.existsSync(file)) fs.utimesSync(file, new Date(), new Date());
    } else if (this.#hasCache) {
      // A stamp that was only changed could be cached with its new time beside the old code.
      const spent = { path: stamp.path, revision: NaN };
      this.#stamps.set(file, spent);
      fs.rmSync(stamp.path, { force: true });
      // Older versions of webpack's watcher miss a file that came and went within one build, but not one that is new.
      setTimeout(() => this.#stamps.get(file) === spent && spoil(stamp.path), RECREATION_DELAY).unref();
    } else spoil(stamp.path);
  }
}

/** A stamp keeps a file out of the caches on disk, so code that asks nothing of the checker goes without. */
function needsStamp(result: Given["result"]): boolean {
  // After a failure the host watches only the file itself.
  if (result instanceof EverycaseError || result.diagnostics.some(({ severity }) => severity === "error")) return false;
  return result.rewrites.length > 0 || result.dependencies.directories.length > 0;
}
