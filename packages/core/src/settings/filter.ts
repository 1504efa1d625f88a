import picomatch from "picomatch";
import { isInstalled, isJavaScript, isTypeScript, relativePath, resolvePath } from "../files/paths.ts";
import type { FilePatterns, Options } from "./options.ts";

/** Matches the text of any file that may import macros. */
export const MACRO_IMPORT: RegExp = /["'`]everycase["'`]/;

/** A glob matches a file or any folder that holds it. The root itself is never read as a glob. */
export function matcherOf(patterns: FilePatterns, root: string): (file: string) => boolean {
  const tests = [patterns].flat().map((pattern) => {
    if (typeof pattern !== "string") return (file: string) => file.search(pattern) >= 0;
    const glob = relativePath(root, resolvePath(root, pattern)) || "**";
    const matches = picomatch([glob, `${glob}/**`], { dot: true });
    // A leading `**` also reaches files outside the root.
    return (file: string) => matches(glob.startsWith("**") ? file : relativePath(root, file));
  });
  // The script of `App.vue` is analysed as `App.vue.everycase.ts`.
  return (file) => tests.some((test) => test(file.replace(/\.everycase\.\w+$/, "")));
}

/** Says whether a file can need a look. Without `text`, it goes by the name alone. It loads no checker. */
export function createFilter(options: Options, root: string): (file: string, text?: string) => boolean {
  const isIncluded = options.include === undefined ? () => true : matcherOf(options.include, root);
  const isExcluded = matcherOf(options.exclude ?? [], root);
  return (name, text) => {
    const file = resolvePath(root, name);
    if (!isTypeScript(file) && !isJavaScript(file)) return false;
    if (!isIncluded(file) || isExcluded(file)) return false;
    if (text === undefined) return true;
    if (isJavaScript(file)) return !isInstalled(file) && /\bfrom\s*["']everycase["']/.test(text);
    return (options.check !== false && !isInstalled(file)) || MACRO_IMPORT.test(text);
  };
}
