// Which declaration file each import of a package gets, by the rules of Node's `exports` and TypeScript's `types`.
import fs from "node:fs";
import { EverycaseError } from "@everycase/core/diagnostics/error.ts";
import { Disk } from "@everycase/core/files/disk.ts";
import { childOf, isTypeScript, relativePath, resolvePath } from "@everycase/core/files/paths.ts";

export interface Manifest {
  readonly file: string;
  readonly name: string | undefined;
  readonly version: string | undefined;
  readonly entries: readonly EntryFile[];
  readonly gaps: readonly string[];
}

export interface EntryFile {
  readonly subpath: string;
  readonly condition: string;
  readonly file: string;
}

export const BUILD_FIRST = "build the package first, and point `types` or `exports` at its .d.ts files";
const ALWAYS_ACTIVE = ["types", "default"];

export function readManifest(folder: string): Manifest {
  const file = childOf(folder, "package.json");
  const disk = new Disk();
  const json = parseManifest(file, disk.read(file));
  const targets = subpathsOf(json);
  const files = Object.keys(targets).some((key) => key.includes("*"))
    ? disk.tree(folder).flatMap((directory) => disk.list(directory).files)
    : [];
  const entries: EntryFile[] = [];
  const gaps: string[] = [];
  const relativeFiles = files.map((name) => `./${relativePath(folder, name)}`);
  for (const subpath of new Set(Object.keys(targets).flatMap((key) => expand(key, targets[key], relativeFiles)))) {
    const { target, star } = targetOf(subpath, targets);
    for (const condition of new Set(["import", "require", ...conditionsIn(target)])) {
      const active = [...ALWAYS_ACTIVE, condition, ...(condition === "require" ? ["node"] : ["import"])];
      const paths = pathsFor(target, active).map((path) => path.replaceAll("*", () => star));
      const found = paths.flatMap((path) => declarationsOf(resolvePath(folder, path))).find(isFile);
      if (found) entries.push({ subpath, condition, file: found });
      else if (star === "") gaps.push(...gapOf(subpath, paths, file, json.exports !== undefined));
    }
  }
  if (entries.length === 0)
    throw new EverycaseError("this package has no type declarations", { file, help: BUILD_FIRST });
  if (json.typesVersions && !json.exports) gaps.push("`typesVersions` is not followed; the files of `types` were read");
  const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  return { file, name: text(json.name), version: text(json.version), entries, gaps };
}

function parseManifest(file: string, text: string | undefined): Record<string, unknown> {
  if (text === undefined) {
    throw new EverycaseError("there is no package here", { file, help: "name the folder that holds package.json" });
  }
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new EverycaseError(`this is not valid JSON: ${(error as Error).message}`, { file });
  }
  if (!isRecord(json)) throw new EverycaseError("a package.json must hold an object", { file });
  return json;
}

function subpathsOf({ exports, types, typings, main }: Record<string, unknown>): Record<string, unknown> {
  if (exports === undefined || exports === null) {
    const declared = types ?? typings;
    return { ".": declared === undefined ? [main, "index.js"].filter(Boolean) : declared };
  }
  const subpaths =
    isRecord(exports) && Object.keys(exports).some((key) => key.startsWith(".")) ? exports : { ".": exports };
  // TypeScript's `node10` resolution still reads `types` when `exports` has none for the main entry.
  return subpaths["."] && (types ?? typings) ? { ...subpaths, ".": [subpaths["."], types ?? typings] } : subpaths;
}

/** The subpaths that a key of `exports` stands for. */
function expand(key: string, target: unknown, files: readonly string[]): string[] {
  if (!key.includes("*")) return key.endsWith("/") ? [] : [key];
  const patterns = pathsFor(target, [...ALWAYS_ACTIVE, ...conditionsIn(target)]).flatMap((path) =>
    // `./*` leaves the extension to the importer, who writes that of the JavaScript file.
    path.endsWith("*") ? [[path, runtimeNameOf] as const] : declarationsOf(path).map((name) => [name, String] as const),
  );
  return patterns.flatMap(([pattern, rename]) =>
    files.flatMap((file) => starIn(rename(file), pattern) ?? []).map((star) => key.replace("*", () => star)),
  );
}

/** An exact key wins, then the pattern with the longest prefix. */
function targetOf(subpath: string, targets: Record<string, unknown>): { target: unknown; star: string } {
  if (Object.hasOwn(targets, subpath)) return { target: targets[subpath], star: "" };
  const key = Object.keys(targets)
    .filter((pattern) => starIn(subpath, pattern) !== undefined)
    .sort((a, b) => b.indexOf("*") - a.indexOf("*") || b.length - a.length)[0]!;
  return { target: targets[key], star: starIn(subpath, key)! };
}

/** What `*` must stand for to turn `pattern` into `text`. */
function starIn(text: string, pattern: string): string | undefined {
  const parts = pattern.split("*");
  const length = (text.length - parts.join("").length) / (parts.length - 1);
  const star = text.slice(parts[0]!.length, parts[0]!.length + length);
  return star !== "" && parts.join(star) === text ? star : undefined;
}

/** The paths to try, in order, up to a `null`, which hides the subpath. */
function pathsFor(target: unknown, active: readonly string[]): string[] {
  const leaves = (node: unknown): unknown[] => {
    if (Array.isArray(node)) return node.flatMap(leaves);
    if (!isRecord(node)) return [node];
    return Object.entries(node).flatMap(([condition, inner]) => (active.includes(condition) ? leaves(inner) : []));
  };
  const all = leaves(target);
  return all.slice(0, all.includes(null) ? all.indexOf(null) : undefined).filter((leaf) => typeof leaf === "string");
}

/** `types@<5` and the like are for older compilers. */
function conditionsIn(target: unknown): string[] {
  if (Array.isArray(target)) return target.flatMap(conditionsIn);
  if (!isRecord(target)) return [];
  const own = Object.keys(target).filter((key) => !ALWAYS_ACTIVE.includes(key) && !key.startsWith("types@"));
  return [...own, ...Object.values(target).flatMap(conditionsIn)];
}

function declarationsOf(path: string): string[] {
  if (isTypeScript(path)) return [path];
  const [, stem, format] = /^(.*)\.([cm]?)jsx?$/.exec(path) ?? [];
  if (stem === undefined) return [`${path}.d.ts`, `${path}.ts`, `${path}/index.d.ts`, `${path}/index.ts`];
  return [`${stem}.d.${format}ts`, `${stem}.${format}ts`, `${stem}.tsx`];
}

function runtimeNameOf(file: string): string {
  return file.replace(/(?:\.d)?\.([cm]?)tsx?$/, ".$1js");
}

/** Declarations that are promised and absent are an error; code that promises none is a gap; an asset is neither. */
function gapOf(subpath: string, paths: readonly string[], file: string, hasExports: boolean): string[] {
  const promised = paths.find((path) => /\.d\.[cm]?ts$/.test(path));
  if (promised) throw new EverycaseError(`the declarations \`${promised}\` do not exist`, { file, help: BUILD_FIRST });
  const isCode = hasExports && paths.some((path) => /\.[cm]?jsx?$/.test(path));
  return isCode ? [`the entry \`${subpath}\` has no type declarations`] : [];
}

function isFile(path: string): boolean {
  return fs.existsSync(path) && fs.statSync(path).isFile();
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
