import type { Disk } from "../files/disk.ts";
import { parseLeniently } from "../files/json.ts";
import { childOf } from "../files/paths.ts";
import { remember } from "../lazy.ts";

/** The fields of a package.json that the checker or everycase reads. */
const FIELDS = [
  "name",
  "version",
  "type",
  "main",
  "types",
  "typings",
  "tsconfig",
  "exports",
  "imports",
  "typesVersions",
] as const;

export type Manifest = { readonly [Field in (typeof FIELDS)[number]]?: unknown };

export class Manifests {
  readonly #disk: Disk;
  readonly #byFolder = new Map<string, Manifest | undefined>();

  constructor(disk: Disk) {
    this.#disk = disk;
  }

  /** Those that have been asked about. */
  get folders(): string[] {
    return [...this.#byFolder.keys()];
  }

  in(folder: string): Manifest | undefined {
    return remember(this.#byFolder, folder, () => {
      const file = childOf(folder, "package.json");
      const text = this.#disk.exists(file) ? this.#disk.read(file) : undefined;
      if (text === undefined) return undefined;
      const all = recordOf(parseLeniently(text));
      return Object.fromEntries(FIELDS.map((field) => [field, all[field]]));
    });
  }
}

export function recordOf(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}

/** All the strings in a value, under whatever conditions they stand. */
export function stringsIn(value: unknown): string[] {
  return typeof value === "string" ? [value] : Object.values(recordOf(value)).flatMap(stringsIn);
}

/** What a name maps to under each key that fits it, in `paths`, `exports`, `imports` or `typesVersions`. */
export function mapName(map: unknown, name: string): string[] {
  const table = recordOf(map);
  return Object.keys(table).flatMap((key) => {
    const star = key.indexOf("*");
    if (star < 0) {
      const fits = key === name || (key.endsWith("/") && name.startsWith(key));
      return fits ? stringsIn(table[key]).map((target) => target + name.slice(key.length)) : [];
    }
    const [prefix, suffix] = [key.slice(0, star), key.slice(star + 1)];
    if (!name.startsWith(prefix) || !name.endsWith(suffix)) return [];
    const middle = name.slice(prefix.length, name.length - suffix.length);
    return stringsIn(table[key]).map((target) => target.replaceAll("*", () => middle));
  });
}

/** `subpath` is `.` or starts with `./`. */
export function exportsOf({ exports }: Manifest, subpath: string): string[] {
  const hasSubpaths = Object.keys(recordOf(exports)).some((key) => key.startsWith("."));
  return mapName(hasSubpaths ? exports : { ".": exports }, subpath);
}

export function splitPackageName(specifier: string): [name: string, subpath: string] {
  const [name] = /^(?:@[^/]*\/)?[^/]*/.exec(specifier)!;
  return [name, `.${specifier.slice(name.length)}`];
}
