import { type HostSetup, type Level, type Options, Session } from "@everycase/core";

export interface LevelFlag {
  readonly level: Level;
  readonly code: string;
}

/** The flags that `check`, `build` and `expand` share. */
export interface ProjectFlags {
  readonly project?: string;
  readonly cache: boolean;
  /** In the order given. */
  readonly levels: readonly LevelFlag[];
}

export function optionsOf({ project, cache, levels }: ProjectFlags): Options {
  return { tsconfig: project, cache, rules: Object.fromEntries(levels.map(({ code, level }) => [code, level])) };
}

export function openSession(flags: ProjectFlags, setup: HostSetup): Session {
  return new Session(optionsOf(flags), { ...setup, manualRefresh: true });
}
