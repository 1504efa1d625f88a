import { setTimeout } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { resultOf } from "../bundlers/support.ts";
import { startProcess, testFreshness } from "../support/freshness.ts";
import { writeFiles } from "../support/project.ts";
import { buildProject, CLI, tsconfig } from "./support.ts";

const WAITING = "Watching for changes. Ctrl-C stops.\n";
const PATIENCE = { timeout: 60_000, interval: 200 };

describe("everycase build --watch", () => {
  const compilerOptions = { noEmit: false, rootDir: ".", outDir: "dist", rewriteRelativeImportExtensions: true };
  const files = { "tsconfig.build.json": JSON.stringify({ extends: "./tsconfig.json", compilerOptions }) };
  testFreshness(true, files, async (folder) => {
    const { log, stop } = startProcess(folder, [CLI, "build", "--watch", "-p", "tsconfig.build.json"]);
    return {
      async result() {
        const report = log().split(WAITING).at(-2) ?? "no build has ended";
        if (!report.includes("no errors")) throw new Error(report);
        return resultOf(folder, "dist/src/main.js");
      },
      stop,
    };
  });
});

test("follows a referenced project, takes in a new script, drops a deleted file's output, and comes to rest", async () => {
  const { folder, filesIn } = buildProject({
    "tsconfig.json": tsconfig({ allowJs: true }, { references: [{ path: "lib" }] }),
    "src/main.ts": `import { exhaustiveList } from "everycase";
      import type { T } from "../lib/src/type.js";
      export default exhaustiveList<T>();`,
    "src/old.ts": "export {};",
    "lib/tsconfig.json": tsconfig({ composite: true }),
    "lib/src/type.ts": `export type T = "a";`,
  });
  const { log, printed, stop } = startProcess(folder, [CLI, "build", "--watch"]);
  onTestFinished(stop);
  await printed(/no errors/);
  writeFiles(folder, { "lib/src/type.ts": `export type T = "a" | "b";` });
  await expect.poll(() => resultOf(folder, "dist/main.js"), PATIENCE).toEqual(["a", "b"]);
  writeFiles(folder, { "src/new.js": "export {};" });
  await expect.poll(() => Object.keys(filesIn("dist")), PATIENCE).toEqual(["main.js", "new.js", "old.js"]);
  writeFiles(folder, { "src/old.ts": null });
  await expect.poll(() => Object.keys(filesIn("dist")), PATIENCE).toEqual(["main.js", "new.js"]);
  await vi.waitFor(async () => {
    const before = log();
    await setTimeout(2000);
    expect(log()).toBe(before);
  }, PATIENCE);
});
