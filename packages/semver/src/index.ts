import type { Comparison } from "./compare/change.ts";

export type { Bump, Change, Comparison, Unchecked } from "./compare/change.ts";
export { judgeStep, type Verdict } from "./step.ts";

export interface Release {
  readonly name: string | undefined;
  readonly version: string | undefined;
}

export interface ReleaseComparison extends Comparison {
  readonly before: Release;
  readonly after: Release;
}

/** Compares the exported types in two folders, each with a built version of a package. Throws an `EverycaseError` if one cannot be read. */
export async function compareReleases(oldFolder: string, newFolder: string): Promise<ReleaseComparison> {
  // Loaded on demand, since no build needs them.
  const [{ readSurface }, { compareSurfaces }] = await Promise.all([
    import("./read/read.ts"),
    import("./compare/compare.ts"),
  ]);
  const [before, after] = [readSurface(oldFolder), readSurface(newFolder)];
  return {
    before: { name: before.name, version: before.version },
    after: { name: after.name, version: after.version },
    ...compareSurfaces(before, after),
  };
}
