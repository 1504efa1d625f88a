// Applies every scenario to each host. Old and heavy hosts bring their rows from test/slow.
import fs from "node:fs";
import { setTimeout } from "node:timers/promises";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { linkPackages, writeFiles, writeProject } from "../support/project.ts";
import { type Host, type Outcome, startHost } from "./host-process.ts";
import { linkRelease, PROJECT, SCENARIOS, type Step } from "./scenarios.ts";

const PATIENCE = Number(process.env.PATIENCE ?? 60_000);
/** If a file's time is a round number, watchpack takes the clock to be this coarse, and younger files to have changed. */
const COARSEST_FILE_TIME = 2000;

const scenariosFor = ({ watches }: Host) => SCENARIOS.filter(({ needsWatcher }) => watches || !needsWatcher);

/** Builds a new project once, and then applies steps to it. */
async function open(host: Host, tracking: boolean) {
  const folder = writeProject({ ...PROJECT, ".tmp/keep": "" }, "everycase été [1] ");
  linkPackages(folder, "test/freshness", ["@babel/core", "babel-jest", "@swc/core", "@swc/jest"]);
  linkRelease(folder, "1.0.0", "a");
  host.prepare?.(folder);
  // A rebuild that nothing asked for would bring the edit in, and an untracked host would seem fresh.
  if (host.watches && !tracking) await setTimeout(COARSEST_FILE_TIME);
  const watcher = host.watches ? startHost(host, folder, { tracking }) : undefined;

  /** A watcher gets there by itself, sooner or later. A cache has to be right at the first try. */
  async function expectOutcome(key: string, gives: Step["gives"], timeout = PATIENCE) {
    const check = ({ value, error }: Outcome) =>
      expect(error ?? value[key]).toEqual(gives instanceof RegExp ? expect.stringMatching(gives) : gives);
    if (watcher) return vi.waitFor(() => check(watcher.latest()), { timeout, interval: 20 });
    const build = startHost(host, folder, { tracking });
    await build.exited;
    check(build.latest());
  }

  return {
    expectOutcome,
    builds: () => watcher.builds(),
    async expectStep(key: string, { edit, gives }: Step, timeout?: number) {
      if (typeof edit === "function") edit(folder);
      else writeFiles(folder, edit);
      await expectOutcome(key, gives, timeout);
    },
    async close() {
      await watcher?.stop();
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}

export function describeFreshness(hosts: Host[]) {
  // Watchers spend most of their time waiting, so hosts run side by side.
  describe.concurrent.each(hosts.map((host) => [host.name, host] as const))("%s", (_, host) => {
    describe("stays fresh after", { concurrent: false }, () => {
      let project: Awaited<ReturnType<typeof open>>;
      beforeAll(async () => {
        project = await open(host, true);
        await project.expectOutcome("far", ["a"]);
      });
      afterAll(() => project.close());

      for (const { name, key, steps } of scenariosFor(host)) {
        // oxlint-disable-next-line vitest/expect-expect
        test(`${name}`, async () => {
          for (const step of steps) await project.expectStep(key, step);
        });
      }

      if (!host.watches) return;
      test("all that, and comes to rest", async () => {
        const expectQuiet = async () => {
          const before = project.builds();
          await setTimeout(1500);
          expect(project.builds()).toBe(before);
        };
        await vi.waitFor(expectQuiet, { timeout: PATIENCE });
      });
    });

    test("goes stale when dependency tracking is switched off", async (context) => {
      const project = await open(host, false);
      context.onTestFinished(() => project.close());
      await project.expectOutcome("far", ["a"]);
      const [{ key, steps }] = SCENARIOS;
      await expect(project.expectStep(key, steps[0], 1500)).rejects.toMatchObject({ actual: ["a"] });
    });
  });
}
