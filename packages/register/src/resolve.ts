import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { resolveAlias } from "@everycase/core";
import { TYPESCRIPT_FILE } from "./format.ts";

const ENDINGS = [".ts", ".tsx", ".js", ".jsx", "/index.ts", "/index.tsx", "/index.js"];
const NOT_FOUND = new Set(["ERR_MODULE_NOT_FOUND", "ERR_UNSUPPORTED_DIR_IMPORT", "ERR_PACKAGE_IMPORT_NOT_DEFINED"]);

/** The file that TypeScript means by a path: `./a.js` for `./a.ts`, or one without its extension. */
function findSource(target: string): string | undefined {
  const candidates = /\.(?:[cm]?js|jsx)$/.test(target)
    ? [target.replace(/js(x?)$/, "ts$1"), target.replace(/\.js$/, ".tsx")]
    : ENDINGS.map((ending) => target.replace(/[\\/]$/, "") + ending).filter((name) => name.startsWith(target));
  return candidates.find((name) => fs.statSync(name, { throwIfNoEntry: false })?.isFile());
}

function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

/** The file for a `require` that Node did not find. */
export function findRequired(request: string, parent: string): string | undefined {
  return isRelative(request) || path.isAbsolute(request)
    ? findSource(path.resolve(parent, "..", request))
    : findAliased(request, parent);
}

/** The name to ask Node for. It is slow to say that a path leads nowhere, so TypeScript's are completed beforehand. */
export function completed(specifier: string, parentUrl: string | undefined): string {
  if (!isRelative(specifier) || !parentUrl?.startsWith("file:") || !TYPESCRIPT_FILE.test(parentUrl)) return specifier;
  const target = new URL(specifier, parentUrl);
  const file = fileURLToPath(target);
  const source = fs.existsSync(file) ? undefined : findSource(file);
  return source && TYPESCRIPT_FILE.test(source) ? pathToFileURL(source).href + target.search + target.hash : specifier;
}

/** Another name to try for an import that Node did not find. Throws Node's error if there is none. */
export function redirect(specifier: string, parentUrl: string | undefined, error: unknown): string {
  const { code = "", url } = error as { code?: string; url?: string };
  if (!NOT_FOUND.has(code)) throw error;
  const parent = parentUrl?.startsWith("file:") ? fileURLToPath(parentUrl) : undefined;
  // For a name that went through `imports` or `exports`, the error tells where it led.
  const target = isRelative(specifier) && parent ? new URL(specifier, parentUrl) : url ? new URL(url) : undefined;
  const source = target ? findSource(fileURLToPath(target)) : parent && findAliased(specifier, parent);
  if (!source) throw error;
  return pathToFileURL(source).href + (target ? target.search + target.hash : "");
}

function findAliased(specifier: string, importer: string): string | undefined {
  const target = TYPESCRIPT_FILE.test(importer) ? resolveAlias(specifier, importer) : undefined;
  return target && fs.existsSync(target) ? target : undefined;
}
