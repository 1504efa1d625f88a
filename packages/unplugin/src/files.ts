import fs from "node:fs";
import { createFilter, MACRO_IMPORT, type Options } from "@everycase/core/settings";
import { COMPONENT_ID } from "./ids.ts";

export type FileFilter = (file: string, text: string) => boolean;

/** Spares core the files that cannot need it. `include` and `exclude` are left to core, which resolves links first. */
export function filterOf({ check }: Options): FileFilter {
  const filter = createFilter({ check }, process.cwd());
  return (file, text) => {
    if (!COMPONENT_ID.test(file)) return filter(file, text);
    // Each component costs a program of its own, so it has to show some need.
    return (MACRO_IMPORT.test(text) || /\bswitch\s*\(/.test(text)) && filter(`${file}.ts`, text);
  };
}

/** Not recursive. A tsconfig may include a folder that does not exist. */
export function typeScriptFilesIn(folder: string): string[] {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const names = fs.readdirSync(folder).filter((name) => /\.(?:[cm]?ts|tsx)$/.test(name));
  return names.sort().map((name) => `${folder}/${name}`);
}
