// How tsconfigs lead to one another, read from their text without the checker.
import { parse } from "jsonc-parser";
import type { Disk } from "../files/disk.ts";
import { childOf, isInstalled, parentOf, realPath, resolvePath } from "../files/paths.ts";

/** A reference names a tsconfig or its folder. */
export function configFileAt(path: string): string {
  return path.endsWith(".json") ? path : childOf(path, "tsconfig.json");
}

/** Whether a tsconfig, or one that it extends or references, may turn on `checkJs`. This needs no checker. */
export function mentionsCheckJs(disk: Disk, file: string, seen: Set<string> = new Set()): boolean {
  if (seen.has(file)) return false;
  seen.add(file);
  if (extendsChain(disk, file, new Set()).some((name) => /"checkJs"\s*:\s*true/.test(disk.read(name) ?? "")))
    return true;
  const { references } = (parse(disk.read(file) ?? "") ?? {}) as { references?: unknown };
  return (Array.isArray(references) ? references : []).some((reference) =>
    mentionsCheckJs(disk, configFileAt(resolvePath(parentOf(file), String(reference?.path))), seen),
  );
}

/** The checker follows `extends` itself, but does not say through which files. */
export function extendsChain(disk: Disk, file: string, seen: Set<string>): string[] {
  if (seen.has(file)) return [];
  seen.add(file);
  const { extends: bases = [] } = (parse(disk.read(file) ?? "") ?? {}) as { extends?: unknown };
  const candidates = [bases]
    .flat()
    .flatMap((base) => (typeof base === "string" ? baseCandidates(disk, file, base) : []));
  return [file, ...candidates.flatMap((candidate) => extendsChain(disk, candidate, seen))];
}

function baseCandidates(disk: Disk, from: string, base: string): string[] {
  const find = (target: string): string[] =>
    (target.endsWith(".json") ? [target] : [`${target}.json`, childOf(target, "tsconfig.json")]).filter((candidate) =>
      disk.exists(candidate),
    );
  if (/^(?:\.|\/|\w:)/.test(base)) return find(resolvePath(parentOf(from), base));
  for (let folder = parentOf(from); ; folder = parentOf(folder)) {
    const manifest = resolvePath(folder, "node_modules", /^(?:@[^/]+\/)?[^/]+/.exec(base)?.[0] ?? base, "package.json");
    if (disk.exists(manifest)) {
      const direct = find(resolvePath(folder, "node_modules", base));
      // A name that goes through `exports` is rare; in a workspace, watch every config that it could mean.
      const mapped = direct.length || isInstalled(realPath(manifest)) ? [] : exportedConfigs(disk, manifest);
      return [manifest, ...direct, ...mapped].map(realPath);
    }
    if (parentOf(folder) === folder) return [];
  }
}

function exportedConfigs(disk: Disk, manifest: string): string[] {
  const targets = disk.read(manifest)?.match(/(?<=:\s*")\.\/[^"*]+\.json(?=")/g) ?? [];
  return targets.map((target) => resolvePath(parentOf(manifest), target)).filter((file) => disk.exists(file));
}
