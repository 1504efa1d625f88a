// Every path inside core is absolute and uses forward slashes, as the checker's do. Only this file knows about Windows.
import fs from "node:fs";
import path from "node:path";

export function normalizePath(file: string, platform: string = process.platform): string {
  if (platform !== "win32") return file;
  return file
    .replace(/^\\\\\?\\UNC\\/, "\\\\")
    .replace(/^\\\\\?\\/, "")
    .replaceAll("\\", "/")
    .replace(/^\/?([a-z]):/i, (_, drive: string) => `${drive.toUpperCase()}:`);
}

export function resolvePath(base: string, ...parts: string[]): string {
  const last = parts.at(-1) ?? base;
  // Nearly every path that a host gives is whole already, and a large build gives thousands.
  if (path.sep === "/" && last.startsWith("/") && !/\/(?:\.{0,2})(?:\/|$)/.test(last)) return last;
  return normalizePath(path.resolve(base, ...parts));
}

export function relativePath(from: string, to: string): string {
  return normalizePath(path.relative(from, to));
}

export function parentOf(file: string): string {
  // Node's own walks the path in script, and this is called several times for each file.
  const slash = path.sep === "/" && !file.endsWith("/") ? file.lastIndexOf("/") : -1;
  return slash > 1 ? file.slice(0, slash) : path.dirname(file);
}

export function childOf(directory: string, name: string): string {
  return directory.endsWith("/") ? directory + name : `${directory}/${name}`;
}

/** The directory and all that hold it, innermost first. */
export function ancestorsOf(directory: string): string[] {
  const parent = parentOf(directory);
  return parent === directory ? [directory] : [directory, ...ancestorsOf(parent)];
}

/** Resolves symlinks. A file that exists only in the host keeps its name, in its real directory. */
export function realPath(file: string): string {
  try {
    return normalizePath(fs.realpathSync.native(file));
  } catch (error) {
    if (!isAbsence(error) || parentOf(file) === file) throw error;
    return childOf(realPath(parentOf(file)), path.basename(file));
  }
}

export function isAbsence(error: unknown): boolean {
  return error instanceof Error && "code" in error && (error.code === "ENOENT" || error.code === "ENOTDIR");
}

export function isInside(directory: string, file: string): boolean {
  return file === directory || file.startsWith(childOf(directory, ""));
}

export function isInstalled(file: string): boolean {
  return file.includes("/node_modules/");
}

export function isTypeScript(file: string): boolean {
  return /\.(?:[cm]?ts|tsx)$/.test(file);
}

export function isJavaScript(file: string): boolean {
  return /\.(?:[cm]?js|jsx)$/.test(file);
}
