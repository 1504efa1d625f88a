import fs from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";

export const TYPESCRIPT_FILE: RegExp = /\.(?:[cm]?ts|tsx)$/;
const ENDINGS = [".ts", ".tsx", ".js", ".jsx", "/index.ts", "/index.tsx", "/index.js"];
const NOT_FOUND = new Set(["ERR_MODULE_NOT_FOUND", "ERR_UNSUPPORTED_DIR_IMPORT"]);

/** The file that TypeScript means by a path: `./a.js` for `./a.ts`, or one without its extension. */
export function findSource(target: string): string | undefined {
  const candidates = /\.(?:[cm]?js|jsx)$/.test(target)
    ? [target.replace(/js(x?)$/, "ts$1"), target.replace(/\.js$/, ".tsx")]
    : ENDINGS.map((ending) => target.replace(/[\\/]$/, "") + ending).filter((name) => name.startsWith(target));
  return candidates.find((name) => fs.statSync(name, { throwIfNoEntry: false })?.isFile());
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

/** Another name to try for an import that Node did not find. Throws Node's error if there is none. */
export function redirect(specifier: string, parentUrl: string | undefined, error: unknown): string {
  const { code = "", url } = error as { code?: string; url?: string };
  // For a name that went through `imports` or `exports`, the error tells where it led.
  const target =
    isRelative(specifier) && parentUrl?.startsWith("file:") ? new URL(specifier, parentUrl) : url && new URL(url);
  const source = NOT_FOUND.has(code) && target && findSource(fileURLToPath(target));
  if (!source) throw error;
  return pathToFileURL(source).href + target.search + target.hash;
}
