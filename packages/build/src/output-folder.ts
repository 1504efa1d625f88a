import fs from "node:fs";
import path from "node:path";

/** The files that the builds of one project have written. */
export class OutputFolder {
  #written: readonly string[] = [];

  /** A file without a text is removed, and so is one that only the last update had. */
  update(outputs: ReadonlyMap<string, string | undefined>): void {
    for (const file of this.#written) if (!outputs.has(file)) fs.rmSync(file, { force: true });
    this.#written = [...outputs.keys()];
    for (const [file, text] of outputs) {
      if (text === undefined) fs.rmSync(file, { force: true });
      else writeIfChanged(file, text);
    }
  }
}

/** An unchanged file keeps its time, so that whatever watches the output does not start again. */
function writeIfChanged(file: string, text: string): void {
  if (fs.existsSync(file) && fs.readFileSync(file, "utf8") === text) return;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}
