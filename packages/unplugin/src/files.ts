import fs from "node:fs";
import { createFilter, MACRO_IMPORT, type Options } from "@everycase/core/settings";
import { COMPONENT_ID } from "./ids.ts";

export type FileFilter = (file: string, text: string) => boolean;

/** Core's filter, extended to components. Each of those costs a program of its own, so it has to show some need. */
export function withComponents(options: Options, root: string): FileFilter {
  const filter = createFilter(options, root);
  return (file, text) => {
    if (!COMPONENT_ID.test(file)) return filter(file, text);
    return (MACRO_IMPORT.test(text) || /\bswitch\s*\(/.test(text)) && filter(file, text);
  };
}

/** Not recursive. A tsconfig may include a folder that does not exist. */
export function typeScriptFilesIn(folder: string): string[] {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const names = fs.readdirSync(folder).filter((name) => /\.(?:[cm]?ts|tsx)$/.test(name));
  return names.sort().map((name) => `${folder}/${name}`);
}
