import { spawn } from "node:child_process";
import { once } from "node:events";
import net from "node:net";
import { onTestFinished } from "vitest";
import { environmentWith } from "./support.ts";

export const PATIENT = { timeout: 120_000, interval: 300 };

async function freePort() {
  const probe = net.createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** Runs a command that takes `--port`, until the test ends. */
export async function startServer(cwd: string, args: string[], { program = process.execPath, env = {} } = {}) {
  const port = await freePort();
  // A group of its own, since a framework's workers can outlive it.
  const server = spawn(program, [...args, "--port", String(port)], { cwd, env: environmentWith(env), detached: true });
  const closed = once(server, "close");
  onTestFinished(async () => {
    if (server.exitCode === null) process.kill(-server.pid, "SIGKILL");
    await closed;
  });
  let log = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (log += text));
  return {
    log: () => log,
    /** The text of a page, or the log while there is none. */
    load: (page = "/") =>
      // A server may hold a request for good after a failed build.
      fetch(`http://127.0.0.1:${port}${page}`, { signal: AbortSignal.timeout(30_000) })
        .then((response) => response.text())
        .catch(() => `no answer\n${log}`),
  };
}
