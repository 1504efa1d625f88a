// A transform that throws reports no dependencies, so the host watches only the failed file. For the error to clear
// when its cause is mended elsewhere, we watch the rest and touch that file.
import fs from "node:fs";
import path from "node:path";
import type { Dependencies } from "@everycase/core";
import { listingOf, touch, watchFolder } from "./folders.ts";

const watchersByFile = new Map<string, (fs.FSWatcher | undefined)[]>();

export function retryAfterChange(file: string, { files, missing, directories }: Dependencies): void {
  const entries = new Set([...files, ...missing].map((entry) => firstAbsent(path.resolve(entry))));
  const listings = new Map(directories.map((folder) => [path.resolve(folder), listingOf(folder)]));
  const folders = new Set([...listings.keys(), ...[...entries].map((entry) => path.dirname(entry))]);
  const watchers = [...folders].map((folder) =>
    watchFolder(folder, (entry) => {
      const isMoved = listings.has(folder) && listings.get(folder) !== listingOf(folder);
      if (!isMoved && !entries.has(entry)) return;
      cancelRetry(file);
      touch(file);
    }),
  );
  watchersByFile.set(file, watchers);
}

export function cancelRetry(file: string): void {
  for (const watcher of watchersByFile.get(file) ?? []) watcher?.close();
  watchersByFile.delete(file);
}

/** The path itself if its folder exists, or else the outermost folder that would have to be made for it. */
function firstAbsent(entry: string): string {
  const folder = path.dirname(entry);
  return folder === entry || fs.existsSync(folder) ? entry : firstAbsent(folder);
}
