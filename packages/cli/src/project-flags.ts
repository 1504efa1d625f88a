import { type HostSetup, type Level, Session } from "@everycase/core";

export interface LevelFlag {
  readonly level: Level;
  readonly code: string;
}

/** The flags that `check` and `expand` share. */
export interface ProjectFlags {
  readonly project?: string;
  readonly cache: boolean;
  /** In the order given. */
  readonly levels: readonly LevelFlag[];
}

export function openSession({ project, cache, levels }: ProjectFlags, setup: HostSetup): Session {
  const rules = Object.fromEntries(levels.map(({ code, level }) => [code, level]));
  return new Session({ tsconfig: project, cache, rules }, { ...setup, manualRefresh: true });
}
