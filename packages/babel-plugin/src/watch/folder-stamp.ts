// A new file can change an expansion by augmenting a type, but Babel's callers watch only files. One file stands in
// for all folders: it is touched when a TypeScript file comes or goes, and deleted when nobody is left to watch.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onExit } from "signal-exit";
import { listingOf, touch, watchFolder } from "./folders.ts";

let stamp: string | undefined;
const watched = new Set<string>();

export function folderStamp(folders: readonly string[]): string {
  const file = (stamp ??= createStamp());
  for (const folder of folders) {
    if (watched.has(folder)) continue;
    const listing = listingOf(folder);
    const watcher = watchFolder(folder, () => {
      if (listingOf(folder) === listing && fs.existsSync(folder)) return;
      // The rebuild asks for the folder again, if it still matters.
      watcher?.close();
      watched.delete(folder);
      touch(file);
    });
    if (watcher) watched.add(folder);
  }
  return file;
}

function createStamp(): string {
  const folder = fs.mkdtempSync(path.join(fs.realpathSync(os.tmpdir()), "everycase-stamp-"));
  // Also on Ctrl-C: a stamp left behind would vouch for a cache on disk.
  onExit(() => fs.rmSync(folder, { recursive: true, force: true }));
  const file = path.join(folder, "folders");
  fs.writeFileSync(file, "");
  // A dependency younger than the build would start another.
  const past = new Date(Date.now() - 3_600_000);
  fs.utimesSync(file, past, past);
  return file;
}
