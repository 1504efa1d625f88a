import fs from "node:fs";
import { createFilter, type Options } from "@everycase/core/settings";

export type FileFilter = (file: string, text: string) => boolean;

/** Spares core the files that cannot need it. `include` and `exclude` are left to core, which resolves links first. */
export function filterOf({ check }: Options): FileFilter {
  return createFilter({ check }, process.cwd());
}

/** Not recursive. A tsconfig may include a folder that does not exist. */
export function typeScriptFilesIn(folder: string): string[] {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const names = fs.readdirSync(folder).filter((name) => /\.(?:[cm]?ts|tsx|vue|svelte)$/.test(name));
  return names.sort().map((name) => `${folder}/${name}`);
}
