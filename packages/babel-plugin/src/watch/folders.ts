import fs from "node:fs";
import path from "node:path";

/** Calls `onChange` with the path of each entry that changes. It never holds the process open. */
export function watchFolder(folder: string, onChange: (entry: string) => void): fs.FSWatcher | undefined {
  try {
    const watcher = fs.watch(folder, { persistent: false }, (_, name) => onChange(path.join(folder, name ?? "")));
    return watcher.on("error", () => onChange(folder));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    // A folder that is gone or locked holds nothing that the checker could read.
    if (code !== "ENOENT" && code !== "EACCES") process.emitWarning(`everycase cannot watch ${folder}: ${message}`);
    return undefined;
  }
}

/** The names in a folder that could add to a program. An editor's save by rename leaves them the same. */
export function listingOf(folder: string): string {
  try {
    return fs
      .readdirSync(folder, { withFileTypes: true })
      .filter((entry) => !entry.name.startsWith(".") && (!entry.isFile() || /\.(?:[cm]?ts|tsx)$/.test(entry.name)))
      .map(({ name }) => name)
      .join("/");
  } catch (error) {
    return `/${(error as NodeJS.ErrnoException).code}`;
  }
}

export function touch(file: string): void {
  const now = new Date();
  try {
    fs.utimesSync(file, now, now);
  } catch (error) {
    // A file that was deleted has set off the host's watcher already.
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== "ENOENT") process.emitWarning(`everycase cannot ask for a rebuild: ${message}`);
  }
}
