import type { Level, Session } from "@everycase/core";
import { headStart, type HeadStartSetup, validateOptions } from "@everycase/core/settings";

export interface LevelFlag {
  readonly level: Level;
  readonly code: string;
}

/** The flags that `check` and `expand` share. */
export interface ProjectFlags {
  readonly project?: string;
  /** In the order given. */
  readonly levels: readonly LevelFlag[];
}

/** The checker is set to work first, and the rest of core loads meanwhile. */
export async function openSession({ project, levels }: ProjectFlags, setup: HeadStartSetup): Promise<Session> {
  const rules = Object.fromEntries(levels.map(({ code, level }) => [code, level]));
  const options = validateOptions({ tsconfig: project, rules });
  const started = await headStart(options, setup);
  const core = await import("@everycase/core");
  return new core.Session(options, { manualRefresh: true, headStart: started });
}
