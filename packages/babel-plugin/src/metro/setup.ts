// What passes between Metro's main process and its workers, as JSON.
import type { Options } from "@everycase/core";

/** It rides in `config.transformer`, which Metro sends along with each file. */
export interface WorkerSetup {
  readonly version: string;
  readonly options: string;
  /** The transformer that ours stands before, from the project's root. */
  readonly upstream: string;
  /** Metro asks its caches before it transforms. If ours were not asked, a later wrapper has replaced them. */
  areCachesGuarded: boolean;
}

/** The result of a transform, with our note on it. A file that does not concern everycase has none. */
export interface Transformed {
  readonly everycase?: {
    /** From the project's root. */
    readonly file: string;
    /** None for a file that may import the macros at run time, as the settings decide anew whether that is allowed. */
    readonly fingerprint: string | undefined;
  };
}

export function encodeOptions(options: Options): string {
  const sorted = Object.fromEntries(Object.entries(options).sort(([a], [b]) => (a < b ? -1 : 1)));
  return JSON.stringify(sorted, (_, value: unknown) =>
    value instanceof RegExp ? { $regExp: [value.source, value.flags] } : value,
  );
}

export function decodeOptions(json: string): Options {
  return JSON.parse(json, (_, value: { $regExp?: [string, string] } | null) =>
    value?.$regExp ? new RegExp(...value.$regExp) : value,
  );
}
