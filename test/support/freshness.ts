// The table of edits in test/freshness, for hosts that have a driver of their own.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { environmentWith } from "../bundlers/support.ts";
import { linkRelease, PROJECT, SCENARIOS, type Step } from "../freshness/scenarios.ts";
import { type Files, writeFiles, writeProject } from "./project.ts";

export interface Driver {
  /** What `src/main.ts` exports as the host has it now. It rejects with the host's errors. */
  result(): Promise<Record<string, unknown>>;
  stop?(): Promise<unknown>;
}

/** A watcher gets there by itself, sooner or later. A cache has to be right at the first try. */
export function testFreshness(watches: boolean, files: Files, start: (folder: string) => Promise<Driver>) {
  let folder: string;
  let driver: Driver;

  async function expectOutcome(key: string, gives: Step["gives"]) {
    // oxlint-disable-next-line vitest/no-conditional-expect
    const expected = gives instanceof RegExp ? expect.stringMatching(gives) : gives;
    const check = async () => {
      const outcome = await driver.result().then(
        (value) => value[key],
        (error) => String(error.message),
      );
      expect(outcome).toEqual(expected);
    };
    await (watches ? vi.waitFor(check, { timeout: 60_000, interval: 200 }) : check());
  }

  beforeAll(async () => {
    folder = writeProject({ ...PROJECT, ...files }, "everycase été ");
    linkRelease(folder, "1.0.0", "a");
    driver = await start(folder);
    await expectOutcome("far", ["a"]);
  });
  afterAll(async () => {
    await driver?.stop?.();
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });

  for (const { name, key, steps } of SCENARIOS.filter(({ needsWatcher }) => watches || !needsWatcher)) {
    // oxlint-disable-next-line vitest/expect-expect
    test(`stays fresh after ${name}`, async () => {
      for (const { edit, gives } of steps) {
        if (typeof edit === "function") edit(folder);
        else writeFiles(folder, edit);
        await expectOutcome(key, gives);
      }
    });
  }
}

/** A process that runs until it is stopped, together with all that it has started. */
export function startProcess(cwd: string, args: string[], { program = process.execPath, env = {} } = {}) {
  const child: ChildProcess = spawn(program, args, { cwd, env: environmentWith(env), detached: true });
  const exited = once(child, "close");
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
  return {
    pid: child.pid,
    log: () => log,
    /** The first match in its output, once there is one. */
    printed: (pattern: RegExp) => vi.waitFor(() => pattern.exec(log) ?? expect.fail(log), { timeout: 100_000 }),
    async stop() {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGKILL");
      await exited;
    },
  };
}
