import { type Analysis, EverycaseError } from "@everycase/core";
import { type Caller, ignoresDependencies, watchesFilesOnly } from "./callers.ts";
import { folderStamp } from "./watch/folder-stamp.ts";
import { cancelRetry, retryAfterChange } from "./watch/retry.ts";

/** What Babel reports as `externalDependencies`. */
export class ExternalDependencies {
  /** Babel takes this array when the plugin is created, and reads it after the transform. */
  readonly paths: string[] = [];
  /** A caller that loads its options once uses one instance for many files, perhaps at once, and gets their union. */
  readonly #known = new Set<string>();

  track(file: string, caller: Caller | undefined, analyze: (isWanted: boolean) => Analysis): Analysis {
    if (ignoresDependencies(caller)) return analyze(false);
    if (watchesFilesOnly(caller)) return this.#trackForWatcher(file, analyze);
    const analysis = analyze(true);
    const { files, missing, directories } = analysis.dependencies;
    this.#add([...files, ...missing, ...directories]);
    return analysis;
  }

  #trackForWatcher(file: string, analyze: (isWanted: boolean) => Analysis): Analysis {
    cancelRetry(file);
    let analysis: Analysis;
    try {
      analysis = analyze(true);
    } catch (error) {
      if (error instanceof EverycaseError && error.file) {
        retryAfterChange(file, { files: [error.file], missing: [], directories: [] });
      }
      throw error;
    }
    const { dependencies, diagnostics, rewrites } = analysis;
    if (diagnostics.some(({ severity }) => severity === "error")) retryAfterChange(file, dependencies);
    this.#add(dependencies.files);
    // Either of these keeps a file out of the caches on disk, so code that asks nothing of the checker goes without.
    if (rewrites.length > 0 || dependencies.directories.length > 0) {
      this.#add([...dependencies.missing, folderStamp(dependencies.directories)]);
    }
    return analysis;
  }

  #add(paths: readonly string[]): void {
    for (const path of paths) if (!this.#known.has(path) && this.#known.add(path)) this.paths.push(path);
  }
}
