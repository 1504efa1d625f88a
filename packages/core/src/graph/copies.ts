import { parentOf } from "../files/paths.ts";
import { remember } from "../lazy.ts";
import type { Manifests } from "./manifests.ts";
import type { Module } from "./module.ts";

const INSTALLED_PACKAGE = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

/** The modules of each version of a package that is there twice, be it once as a package of the workspace. */
export function copiesAmong(modules: readonly Module[], manifests: Manifests): Set<Module> {
  // Not `Packages.rootOf`, which refuses a broken manifest: a member need not be in any program.
  const homes = new Map<string, string>();
  const homeOf = (folder: string): string =>
    remember(homes, folder, () =>
      manifests.in(folder)?.name || parentOf(folder) === folder ? folder : homeOf(parentOf(folder)),
    );
  const byVersion = new Map<string, Map<string, Module[]>>();
  for (const module of modules) {
    const folder = INSTALLED_PACKAGE.exec(module.file)?.[0] ?? homeOf(parentOf(module.file));
    const { name, version } = manifests.in(folder) ?? {};
    if (!version) continue;
    const folders = remember(byVersion, `${name}@${version}`, () => new Map<string, Module[]>());
    remember(folders, folder, () => []).push(module);
  }
  return new Set([...byVersion.values()].flatMap((folders) => (folders.size > 1 ? [...folders.values()].flat() : [])));
}
