import { setTimeout } from "node:timers/promises";
import everycase from "everycase/vite";
import * as vite6 from "vite-6";
import * as vite5 from "vite-5";
import { describe, expect, onTestFinished, test } from "vitest";
import { STATE } from "../../bundlers/support.ts";
import { testVite } from "../../bundlers/vite-suite.ts";
import { createProject, writeFiles } from "../../support/project.ts";

describe.each([
  ["Vite 6", vite6],
  ["Vite 5", vite5],
])("%s", (_, vite) => {
  testVite(vite);

  test("a watch run sees a change that comes in the middle of a build", async () => {
    const root = createProject({
      "state.ts": STATE,
      "main.ts": `export { default } from "./rule";`,
      "rule.ts": `import type { State } from "./state";\nexport default (one: State) => { switch (one) { case "gas": } };`,
    });
    let builds = 0;
    // `rule.ts` has been taken from the last build, and this one is not yet in Rollup's cache.
    async function buildEnd() {
      if (++builds !== 2) return;
      writeFiles(root, { "state.ts": `/** @exhaustive */\n${STATE}` });
      await setTimeout(3000);
    }
    const watcher = await vite.build({
      root,
      logLevel: "silent",
      plugins: [everycase(), { name: "slow", buildEnd }],
      build: { watch: {}, lib: { entry: "main.ts", formats: ["es"] } },
    });
    onTestFinished(() => watcher.close());
    let message = "";
    watcher.on("event", ({ error }) => (message += error?.message ?? ""));
    await new Promise((resolve) => watcher.on("event", ({ code }) => code === "END" && resolve(code)));
    // Again and again, as the watcher may not be ready.
    const startSecond = () => (
      builds < 2 && writeFiles(root, { "main.ts": `export { default as a } from "./rule";` }),
      builds
    );
    await expect.poll(startSecond, { timeout: 60_000, interval: 1000 }).toBeGreaterThan(1);
    await expect.poll(() => message, { timeout: 60_000 }).toContain("missing-case");
  });
});
