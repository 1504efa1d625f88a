// Turbopack fails a build whose loader so much as names a path outside its root.
import { createRequire } from "node:module";
import path from "node:path";
import type { Dependencies } from "@everycase/core";
import { isInside, normalizePath } from "@everycase/core/settings";
import type { LoaderContext } from "webpack";
import { plainError } from "../errors.ts";
import type { TurbopackSetup } from "./link.ts";

export function isTurbopack(context: LoaderContext<unknown>): boolean {
  return (context._module as { __reserved?: string } | undefined)?.__reserved === "TurbopackContext";
}

/** The dependencies that Turbopack can watch. It warns of the user's own sources among the rest. */
export function withinReach(
  context: LoaderContext<unknown>,
  setup: TurbopackSetup | undefined,
  { files, missing, directories }: Dependencies,
): Dependencies {
  const project = normalizePath(context.rootContext);
  const root = normalizePath(setup?.root ?? inferredRoot(project));
  const unseen = files.find((file) => !isInside(root, file) && /^(?!.*\/node_modules\/).*\.[cm]?tsx?$/.test(file));
  if (unseen) {
    const problem = `Turbopack will not see changes to ${path.relative(project, unseen)}, which is outside its root`;
    context.emitWarning(plainError(`${problem}\n  help: set \`turbopack.root\` to a folder that holds it`));
  }
  return {
    files: files.filter((file) => isInside(root, file)),
    // Without `withEverycase`, the config may have named a narrower root.
    missing: missing.filter((file) => isInside(setup ? root : project, file)),
    // It would read every static asset.
    directories: directories.filter((folder) => isInside(root, folder) && !isInside(`${project}/public`, folder)),
  };
}

const inferredRoots = new Map<string, string>();

function inferredRoot(project: string): string {
  let root = inferredRoots.get(project);
  if (root === undefined) inferredRoots.set(project, (root = askNext(project) ?? project));
  return root;
}

/** The module is private to Next.js. Should it move, the project's own folder is still safe. */
function askNext(project: string): string | undefined {
  type Finder = { findRootDirAndLockFiles?(folder: string): { rootDir: string } };
  try {
    const finder = createRequire(`${project}/package.json`)("next/dist/lib/find-root") as Finder;
    return finder.findRootDirAndLockFiles?.(path.normalize(project)).rootDir;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}
