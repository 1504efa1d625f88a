import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** A file for the host to watch: the only way in which a plugin can ask these hosts for a rebuild. */
export class Signal {
  readonly #folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "everycase-")));
  readonly file: string = path.join(this.#folder, "types-changed");
  #count = 0;

  constructor() {
    this.send();
    // Watchers take a file that was written a moment ago for one that has just changed.
    fs.utimesSync(this.file, 1, 1);
    process.once("exit", this.remove);
  }

  send(): void {
    // A temporary folder may be cleaned under a watcher that runs for days.
    fs.mkdirSync(this.#folder, { recursive: true });
    fs.writeFileSync(this.file, String(this.#count++));
  }

  readonly remove = (): void => {
    process.off("exit", this.remove);
    fs.rmSync(this.#folder, { recursive: true, force: true });
  };
}
