import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { resultOf } from "../bundlers/support.ts";
import { describeFreshness } from "../freshness/table.ts";
import { startProcess } from "../support/process.ts";
import { writeFiles } from "../support/project.ts";
import { buildProject, CLI, tsconfig } from "./support.ts";

const PATIENCE = { timeout: 60_000, interval: 200 };

describeFreshness([
  { name: "everycase build --watch", watches: true, script: path.join(import.meta.dirname, "drive.mjs") },
]);

test("follows a referenced project, takes in a new script, drops a deleted file's output, and comes to rest", async () => {
  const { folder, filesIn } = buildProject({
    "tsconfig.json": tsconfig({ allowJs: true }, { references: [{ path: "lib" }] }),
    "src/main.ts": `import { exhaustiveList } from "everycase";
      import type { T } from "../lib/dist/type.js";
      export default exhaustiveList<T>();`,
    "src/old.ts": "export {};",
    "lib/tsconfig.json": tsconfig({ composite: true }),
    "lib/src/type.ts": `export type T = "a";`,
  });
  const { log, printed, stop } = startProcess(folder, [CLI, "build", "--watch"]);
  onTestFinished(stop);
  await printed(/no errors/);
  const buildsAtRest = () =>
    vi.waitFor(async () => {
      const before = log();
      await setTimeout(2000);
      expect(log()).toBe(before);
      return before.match(/no errors/g).length;
    }, PATIENCE);
  const builds = await buildsAtRest();
  writeFiles(folder, { "lib/src/type.ts": `export type T = "a" | "b";` });
  await expect.poll(() => resultOf(folder, "dist/main.js"), PATIENCE).toEqual(["a", "b"]);
  expect(await buildsAtRest()).toBe(builds + 1);
  writeFiles(folder, { "src/new.js": "export {};" });
  await expect.poll(() => Object.keys(filesIn("dist")), PATIENCE).toEqual(["main.js", "new.js", "old.js"]);
  writeFiles(folder, { "src/old.ts": null });
  await expect.poll(() => Object.keys(filesIn("dist")), PATIENCE).toEqual(["main.js", "new.js"]);
  await buildsAtRest();
});
