// The libraries for this listen for signals while they write, to clean up. Node drops a signal whose listener is gone
// by the next turn of the event loop, so with them a Ctrl-C during the write would be lost.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

const UNCHANGED = -1;

/** A reader finds the old bytes or the new, never a part. The file keeps its mode, and its group and owner where that is allowed. */
export function replaceFile(file: string, bytes: Uint8Array): void {
  const { mode, uid, gid } = fs.statSync(file);
  const draft = path.join(path.dirname(file), `.everycase-${randomUUID()}.tmp`);
  try {
    const descriptor = fs.openSync(draft, "wx", mode);
    try {
      fs.writeFileSync(descriptor, bytes);
      whereAllowed(() => fs.fchownSync(descriptor, UNCHANGED, gid));
      whereAllowed(() => fs.fchownSync(descriptor, uid, UNCHANGED));
      whereAllowed(() => fs.fchmodSync(descriptor, mode));
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Only root may give a file away, and some file systems know neither owners nor modes. */
function whereAllowed(change: () => void): void {
  try {
    change();
  } catch (error) {
    if (!["EPERM", "EINVAL", "ENOSYS", "ENOTSUP"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
  }
}
