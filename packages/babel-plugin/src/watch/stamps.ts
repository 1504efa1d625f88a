// Babel's callers know only files. A stamp is one that stands for all else that a result depends on. It is spoilt to
// ask for a rebuild, and it goes with this process, so that no cache on disk outlives our watch.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onExit } from "signal-exit";

let folder: string | undefined;
let count = 0;

export function createStamp(): string {
  const stamp = path.join((folder ??= createFolder()), String(count++));
  fs.writeFileSync(stamp, "");
  // A dependency younger than the build would start another.
  const past = new Date(Date.now() - 3_600_000);
  fs.utimesSync(stamp, past, past);
  return stamp;
}

/** A temporary folder may be cleaned under a watcher that runs for days. */
export function spoil(stamp: string): void {
  fs.mkdirSync(path.dirname(stamp), { recursive: true, mode: 0o700 });
  fs.writeFileSync(stamp, "stale");
}

function createFolder(): string {
  const created = fs.mkdtempSync(path.join(fs.realpathSync(os.tmpdir()), "everycase-stamps-"));
  onExit(() => fs.rmSync(created, { recursive: true, force: true }));
  return created;
}
