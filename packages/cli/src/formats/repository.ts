import fs from "node:fs";
import path from "node:path";
import { isInside, realPath, relativePath } from "@everycase/core";

/**
 * The folder that a code host takes paths from, wherever the command runs: the top of the checkout, or else the job's
 * workspace, or else the working folder. Like `root`, it is a real path.
 */
export function repositoryOf(root: string): string {
  const named = process.env.GITHUB_WORKSPACE;
  const workspace = named ? realPath(path.resolve(named)) : undefined;
  const outermost = workspace !== undefined && isInside(workspace, root) ? workspace : undefined;
  for (let folder = root; ; folder = path.dirname(folder)) {
    if (folder === outermost || isCheckout(folder)) return folder;
    if (path.dirname(folder) === folder) return workspace ?? root;
  }
}

/** A repository knows a file by its real path, and a link as a link. */
export function pathIn(repository: string, file: string): string {
  const real = realPath(file);
  return relativePath(repository, isInside(repository, real) ? real : file);
}

/** In a linked worktree, `.git` is a file. */
function isCheckout(folder: string): boolean {
  return fs.existsSync(path.join(folder, ".git"));
}
