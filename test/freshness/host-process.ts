import { fork } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { NODE_24 } from "../../scripts/node-24.mjs";
import { environmentWith } from "../bundlers/support.ts";

export interface Host {
  name: string;
  /** Otherwise each build is a new process. */
  watches?: boolean;
  needsNode24?: boolean;
  /** The script that knows this host, if not drive.mjs. */
  script?: string;
  /** Adds to the project what the host needs. */
  prepare?(folder: string): void;
}

export interface Outcome {
  value?: Record<string, unknown>;
  error?: string;
}

const here = (file: string) => path.join(import.meta.dirname, file);

export function startHost(
  { name, needsNode24, script = here("drive.mjs") }: Host,
  folder: string,
  { tracking = true } = {},
) {
  const child = fork(script, [name], {
    cwd: folder,
    // What a killed host leaves behind goes with the project.
    env: environmentWith({ TMPDIR: path.join(folder, ".tmp") }),
    execPath: needsNode24 ? NODE_24 : process.execPath,
    execArgv: tracking ? [] : ["--import", pathToFileURL(here("untracked.mjs")).href],
    silent: true,
    // A group of its own, to be ended as one: esbuild's service can outlive a parent that dies during a build.
    detached: true,
  });
  let log = "";
  let builds = 0;
  let latest: Outcome | undefined;
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
  child.on("message", (outcome) => {
    latest = outcome;
    builds++;
  });
  const exited = once(child, "close");
  return {
    latest: (): Outcome => latest ?? { error: `no build has ended\n${log}` },
    builds: () => builds,
    exited,
    async stop() {
      if (child.exitCode === null) process.kill(-child.pid, "SIGKILL");
      await exited;
    },
  };
}
