import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { environmentWith } from "../bundlers/support.ts";

/** A process that runs until it is stopped, together with all that it has started. */
export function startProcess(cwd: string, args: string[], { program = process.execPath, env = {} } = {}) {
  const child = spawn(program, args, { cwd, env: environmentWith(env), detached: true });
  let log = "";
  let isRunning = true;
  const exited = once(child, "close").then(() => (isRunning = false));
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
  return {
    pid: child.pid,
    log: () => log,
    /** The first match in its output, once there is one. */
    async printed(pattern: RegExp) {
      for (const deadline = Date.now() + 100_000; !pattern.test(log); await delay(50)) {
        if (!isRunning || Date.now() > deadline) throw new Error(`${pattern} was not printed:\n${log}`);
      }
      return pattern.exec(log);
    },
    async stop() {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGKILL");
      await exited;
    },
  };
}
