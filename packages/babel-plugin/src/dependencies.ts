import type { Analysis, Request, Session } from "@everycase/core";
import { type Caller, ignoresDependencies, watchesFilesOnly } from "./callers.ts";
import { pollerFor } from "./watch/stale-poller.ts";

/** What Babel reports as `externalDependencies`. */
export class ExternalDependencies {
  /** Babel takes this array when the plugin is created, and reads it after the transform. */
  readonly paths: string[] = [];
  /** A caller that loads its options once uses one instance for many files, perhaps at once, and gets their union. */
  readonly #known = new Set<string>();

  /** Analyses a file, and adds what the result depends on in the form that the caller can use. */
  track(session: Session, request: Request, caller: Caller | undefined): Analysis {
    if (ignoresDependencies(caller)) return session.analyze({ ...request, dependencies: false });
    if (watchesFilesOnly(caller)) {
      const { analysis, watched } = pollerFor(session).analyze(request, caller?.name === "babel-loader");
      this.#add(watched);
      return analysis;
    }
    const analysis = session.analyze(request);
    const { files, missing, directories } = analysis.dependencies;
    this.#add([...files, ...missing, ...directories]);
    return analysis;
  }

  #add(paths: readonly string[]): void {
    for (const path of paths) if (!this.#known.has(path) && this.#known.add(path)) this.paths.push(path);
  }
}
