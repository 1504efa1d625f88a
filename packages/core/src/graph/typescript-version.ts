import type { Disk } from "../files/disk.ts";
import { parseLeniently } from "../files/json.ts";
import { ownTypeScript } from "../files/own-typescript.ts";
import { ancestorsOf, childOf } from "../files/paths.ts";

interface Manifest {
  readonly version?: string;
  readonly dependencies?: { readonly typescript?: string };
  readonly devDependencies?: { readonly typescript?: string };
}

/** The major version of the TypeScript that is installed for a folder, or else of the one that its manifest asks for. */
export function versionAt(disk: Disk, directory: string): { major: number | undefined; manifests: string[] } {
  const manifests: string[] = [];
  const first = (name: string, pick: (manifest: Manifest) => string | undefined): string | undefined => {
    for (const file of ancestorsOf(directory).map((folder) => childOf(folder, name))) {
      const found = disk.exists(file) ? pick(parseLeniently(disk.read(file) ?? "") ?? {}) : undefined;
      if (typeof found !== "string") continue;
      manifests.push(file);
      return found;
    }
    return undefined;
  };
  const installed = first("node_modules/typescript/package.json", ({ version }) => version);
  const asked = first("package.json", (found) => found.devDependencies?.typescript ?? found.dependencies?.typescript);
  // npm hoists our own copy into a project that has none.
  const isOurs = asked === undefined && installed === ownTypeScript().manifest.version;
  const major = /^(?:npm:.*@|patch:typescript@(?:npm%3A)?)?[~^=v]*(\d+)/.exec(isOurs ? "" : (installed ?? asked ?? ""));
  return { major: major ? Number(major[1]) : undefined, manifests };
}
