import { isComponent, shownName } from "../components/names.ts";
import { isInstalled, isJavaScript, isTypeScript, resolvePath } from "../files/paths.ts";
import { globMatcher } from "../files/globs.ts";
import type { FilePatterns, Options } from "./options.ts";

/** Matches the text of any file that may import macros. */
export const MACRO_IMPORT: RegExp = /["'`]everycase["'`]/;
/** Narrower, as JavaScript is often a bundle or a tool's config that merely mentions the name. */
export const MACRO_IMPORT_IN_JAVASCRIPT: RegExp = /\bfrom\s*["']everycase["']/;

/**
 * The last pattern that matches a file decides, and one that starts with `!` decides against it.
 * Those that open the list have nothing before them to limit, so they limit all that follows, or else all files.
 */
export function matcherOf(patterns: FilePatterns, root: string): (file: string) => boolean {
  const tests = [patterns].flat().map((pattern) => {
    if (typeof pattern !== "string") return { isNegated: false, matches: (file: string) => file.search(pattern) >= 0 };
    // `!(a|b)` is a glob of its own.
    const isNegated = /^!(?!\()/.test(pattern);
    return { isNegated, matches: globMatcher(isNegated ? pattern.slice(1) : pattern, root) };
  });
  const first = tests.findIndex(({ isNegated }) => !isNegated);
  if (first > 0) tests.push(...tests.splice(0, first));
  const otherwise = first < 0 && tests.length > 0;
  return (file) => {
    const last = tests.findLast(({ matches }) => matches(shownName(file)));
    return last ? !last.isNegated : otherwise;
  };
}

/**
 * Says whether a file can need a look. Without `text`, it goes by the name alone. It loads no checker,
 * so it leaves open whether JavaScript is under `checkJs`.
 */
export function createFilter(options: Options, root: string): (file: string, text?: string) => boolean {
  const isIncluded = options.include === undefined ? () => true : matcherOf(options.include, root);
  const isExcluded = matcherOf(options.exclude ?? [], root);
  return (name, text) => {
    const file = resolvePath(root, name);
    if (!isTypeScript(file) && !isJavaScript(file) && !isComponent(file)) return false;
    if (!isIncluded(file) || isExcluded(file)) return false;
    if (text === undefined) return true;
    if (options.check !== false && !isInstalled(file)) return true;
    return isJavaScript(file) ? !isInstalled(file) && MACRO_IMPORT_IN_JAVASCRIPT.test(text) : MACRO_IMPORT.test(text);
  };
}
