import { EverycaseError } from "../diagnostics/error.ts";
import type { Disk } from "./disk.ts";
import { childOf, parentOf } from "./paths.ts";

/** Finds the package of a file: the folder of the nearest `package.json` that has a name. */
export class Packages {
  readonly #disk: Disk;
  readonly #byDirectory = new Map<string, { root: string | undefined; manifests: readonly string[] }>();

  constructor(disk: Disk) {
    this.#disk = disk;
  }

  /** `file` must be a real path. */
  rootOf(file: string): string | undefined {
    return this.#find(parentOf(file)).root;
  }

  /** The `package.json` files that decide the package and module format of a file. */
  manifestsOf(file: string): readonly string[] {
    return this.#find(parentOf(file)).manifests;
  }

  #find(directory: string): { root: string | undefined; manifests: readonly string[] } {
    let found = this.#byDirectory.get(directory);
    if (found) return found;
    const manifest = childOf(directory, "package.json");
    const text = this.#disk.exists(manifest) ? this.#disk.read(manifest) : undefined;
    const own = text === undefined ? [] : [manifest];
    if (text !== undefined && hasName(manifest, text)) found = { root: directory, manifests: own };
    else if (parentOf(directory) === directory) found = { root: undefined, manifests: own };
    else {
      const outer = this.#find(parentOf(directory));
      found = { root: outer.root, manifests: [...own, ...outer.manifests] };
    }
    this.#byDirectory.set(directory, found);
    return found;
  }
}

function hasName(file: string, text: string): boolean {
  try {
    const manifest: unknown = JSON.parse(text);
    return typeof manifest === "object" && manifest !== null && "name" in manifest && Boolean(manifest.name);
  } catch (error) {
    throw new EverycaseError(`this is not valid JSON: ${(error as Error).message}`, {
      file,
      help: "repair it: everycase reads it to learn which package a type belongs to",
    });
  }
}
