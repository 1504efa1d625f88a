import fs from "node:fs";
import { EverycaseError, relativePath } from "@everycase/core";
import { CheckerDeath, CheckerProcess } from "@everycase/core/checker/checker-process.ts";
import { type ProjectConfig, readTsconfig, referencedConfigFiles } from "@everycase/core/checker/tsconfig.ts";
import type { Disk } from "@everycase/core/files/disk.ts";
import { childOf, realPath, resolvePath } from "@everycase/core/files/paths.ts";
import { API } from "typescript/sync";

export interface PlannedProject {
  readonly tsconfig: string;
  readonly config: ProjectConfig;
  readonly references: readonly string[];
}

/** `named` is a tsconfig or its folder. */
export function tsconfigAt(named: string): string {
  const path = realPath(resolvePath(named));
  return fs.statSync(path, { throwIfNoEntry: false })?.isDirectory() ? childOf(path, "tsconfig.json") : path;
}

/** The project and all that it references, each after those that it needs. */
export function planBuild(top: string, disk: Disk): PlannedProject[] {
  const checker = new CheckerProcess(process.cwd(), true);
  const api = new API({ transport: checker });
  const planned = new Map<string, PlannedProject>();

  function visit(tsconfig: string, trail: readonly string[]): void {
    if (planned.has(tsconfig)) return;
    if (trail.includes(tsconfig)) throw circleError([...trail.slice(trail.indexOf(tsconfig)), tsconfig]);
    const config = readTsconfig(api, disk, tsconfig);
    const references = referencedConfigFiles(config);
    for (const reference of references) visit(reference, [...trail, tsconfig]);
    planned.set(tsconfig, { tsconfig, config, references });
  }

  try {
    visit(top, []);
  } catch (error) {
    if (!(error instanceof CheckerDeath)) throw error;
    throw new EverycaseError("the TypeScript process died while it read the tsconfig", { file: top, cause: error });
  } finally {
    checker.close();
  }
  const projects = [...planned.values()];
  if (projects.some(({ config }) => config.roots.size > 0)) return projects;
  throw new EverycaseError("there are no files to build", {
    file: top,
    help: "see `include` and `files` in the tsconfig, or name another with `-p`",
  });
}

function circleError(circle: readonly string[]): EverycaseError {
  const names = circle.map((file) => relativePath(process.cwd(), file));
  return new EverycaseError(`the project references form a circle: ${names.join(" -> ")}`, {
    file: circle.at(-2),
    help: "remove one of these references",
  });
}
