import { picomatch } from "../libraries.ts";
import { isInside, realPath, relativePath, resolvePath } from "./paths.ts";

const WILDCARD = /[*?[{|\\]|[@!+]\(/;
/** Parentheses with no choice inside and no operator before, as in the route group `app/(shop)`. */
const PLAIN_PARENTHESES = /(?<![\\@!+*?])\(([^()|]*)\)/g;

/** A glob matches a file or any folder that holds it. The root itself is never read as a glob. */
export function globMatcher(pattern: string, root: string): (file: string) => boolean {
  const segments = relativePath(root, resolvePath(root, pattern)).split("/");
  const firstWild = segments.findIndex((segment) => WILDCARD.test(segment));
  const glob = firstWild < 0 ? "" : segments.splice(firstWild).join("/");
  const matches = glob ? picomatch()(readingsOf(glob), { dot: true }) : () => true;
  // A leading `**` also reaches files outside the root.
  if (firstWild === 0 && glob.startsWith("**")) return (file) => matches(file);
  // Most hosts name a file by its real path, whichever way the pattern leads to it.
  const written = resolvePath(root, ...segments);
  const bases = [...new Set([written, realPath(written)])];
  return (file) => bases.some((base) => isInside(base, file) && matches(relativePath(base, file)));
}

/** Brackets are a set of characters, or part of a name such as `[...slug]`. */
function readingsOf(glob: string): string[] {
  const plain = glob.replace(PLAIN_PARENTHESES, "\\($1\\)");
  const literal = plain.replace(/(?<!\\)\[[^/]*\]/g, (name) => name.replace(/[[\].]/g, "\\$&"));
  return [...new Set([plain, literal])].flatMap((reading) => [reading, `${reading}/**`]);
}

/** As a tsconfig reads `include` and `exclude`: only `*`, `?` and `**` are special. Patterns and files are absolute. */
export function tsconfigMatcher(patterns: readonly string[]): (file: string) => boolean {
  const sources = patterns.map((pattern) =>
    pattern
      .replace(/\/$/, "")
      .replace(/\/\*\*(?=\/|$)|[*?]|[$()+.[\\\]^{|}]/g, (part) =>
        part === "/**" ? "(?:/[^/]+)*" : part === "*" ? "[^/]*" : part === "?" ? "[^/]" : `\\${part}`,
      ),
  );
  const expression = new RegExp(`^(?:${sources.join("|")})(?:/|$)`);
  return (file) => patterns.length > 0 && expression.test(file);
}
