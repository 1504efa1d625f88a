// Which files a check of a project, or of some paths, looks at. Components go by their own names here.
import fs from "node:fs";
import { isComponent, shownName } from "../components/names.ts";
import { EverycaseError } from "../diagnostics/error.ts";
import { Disk } from "../files/disk.ts";
import type { LeftOut } from "../files/left-out.ts";
import { isInstalled, isJavaScript, isTypeScript, realPath, resolvePath } from "../files/paths.ts";
import type { ConfigResolver } from "./config-resolver.ts";

/** The files below `paths`, or with no paths those of the root's tsconfig and its references. */
export function listFiles(configs: ConfigResolver, paths: readonly string[]): string[] {
  const { root, disk } = configs;
  const candidates = paths.length
    ? paths.flatMap((path) => sourcesAt(configs, resolvePath(root, path)))
    : (configs
        .rootConfigs()
        ?.flatMap(({ roots }) => [...roots].map(shownName))
        .filter((file) => isSource(file) && !isInstalled(file.slice(root.length))) ?? sourcesBelow(disk, root));
  return [...new Set(candidates)].filter((file) => isChecked(configs, file)).sort();
}

export function listLeftOut(configs: ConfigResolver, paths: readonly string[]): LeftOut {
  const listed = new Set(listFiles(configs, paths));
  // A change to a file that is not checked must not wake a watcher.
  const disk = new Disk({ watches: false });
  const tsconfigs = paths.length ? undefined : configs.rootConfigs();
  const folders = paths.length ? paths : [tsconfigs?.[0]?.directory ?? "."];
  const others = [...new Set(folders.flatMap((folder) => sourcesBelow(disk, resolvePath(configs.root, folder))))]
    .filter((file) => !listed.has(file) && !/\.d\.(?:[cm]?|\w+\.)ts$/.test(file))
    .sort();
  // Output and tools' configs are JavaScript too, and are no part of the project.
  const isAmongSources = (file: string): boolean =>
    isComponent(file) || (tsconfigs ?? configs.tsconfigsAround(file)).some(({ takes }) => takes(file));
  const isTyped = (file: string): boolean => isTypeScript(checkersName(disk, file));
  return {
    outsideTsconfig: others.filter(isTyped),
    withoutCheckJs: others.filter((file) => !isTyped(file) && isAmongSources(file)),
  };
}

function isSource(file: string): boolean {
  return isTypeScript(file) || isComponent(file) || isJavaScript(file);
}

function checkersName(disk: Disk, file: string): string {
  return (isComponent(file) && disk.standInOf(realPath(file))?.fileName) || file;
}

function isChecked(configs: ConfigResolver, file: string): boolean {
  const name = checkersName(configs.disk, file);
  return isTypeScript(name) || configs.checksJavaScript(realPath(name));
}

function sourcesBelow(disk: Disk, directory: string): string[] {
  return disk.tree(directory).flatMap((folder) => {
    const { files, components, javaScript } = disk.list(folder);
    return [...files, ...components, ...javaScript];
  });
}

function sourcesAt(configs: ConfigResolver, path: string): string[] {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new EverycaseError("this path does not exist", { file: path });
  if (stats.isDirectory()) return sourcesBelow(configs.disk, path);
  if (isSource(path) && isChecked(configs, path)) return [path];
  throw new EverycaseError("this is not a TypeScript file", {
    file: path,
    help: isSource(path)
      ? "JavaScript is checked if a tsconfig includes it and has `checkJs`"
      : "name a .ts, .tsx, .mts, .cts, .vue or .svelte file, or a folder",
  });
}
