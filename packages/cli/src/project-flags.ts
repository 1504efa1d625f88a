import { type Level, Session, validateOptions } from "@everycase/core";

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

export function openSession({ project, levels }: ProjectFlags): Session {
  const rules = Object.fromEntries(levels.map(({ code, level }) => [code, level]));
  return new Session(validateOptions({ tsconfig: project, rules }), { manualRefresh: true });
}
