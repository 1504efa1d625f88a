import { randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onExit } from "signal-exit";
import type { Watcher } from "./engine/index.ts";

/** A file for the host to watch, where a plugin has no other way to ask for a rebuild. */
export class RebuildTrigger implements Watcher {
  readonly file: string = path.join(fs.realpathSync(os.tmpdir()), `everycase-${randomUUID()}`, "types-changed");
  #count = 0;

  /** Most watchers need the file to be there from the start. */
  create(): this {
    this.#write();
    // They take a file that was written a moment ago for one that has just changed.
    fs.utimesSync(this.file, 1, 1);
    return this;
  }

  onStale(): void {
    this.#write();
  }

  /** The fault shows again in the build, where it can be reported. */
  onError(): void {
    this.#write();
  }

  readonly remove = (): void => {
    fs.rmSync(path.dirname(this.file), { recursive: true, force: true });
  };

  #write(): void {
    // Never cancelled: a Ctrl-C that came just before its listener went would be lost.
    if (this.#count === 0) onExit(this.remove);
    // A temporary folder may be cleaned under a watcher that runs for days.
    fs.mkdirSync(path.dirname(this.file), { recursive: true, mode: 0o700 });
    fs.writeFileSync(this.file, String(this.#count++));
  }
}
