import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { createProject, writeFiles } from "../support/project.ts";
import { eventually, everycase, read, start } from "./support.ts";

const FILES = {
  "main.ts": `import { exhaustiveList } from "everycase";\nimport type { Size } from "./size";\nexhaustiveList<Size>(["s"]);\n`,
  "size.ts": `export type Size = "s";`,
};
const GROWN = { "size.ts": `export type Size = "s" | "m";` };

function watch(folder: string, ...flags: string[]) {
  const run = start(folder, "check", "--watch", "--format", "json", ...flags);
  const latest = () => JSON.parse(run.output.stdout.trimEnd().split("\n").at(-1)!).diagnostics;
  const reports = (...expected: object[]) => eventually(() => expect(latest()).toMatchObject(expected));
  return { ...run, reports };
}

test("it follows edits, new and deleted files, and gets over a broken config", async () => {
  const folder = createProject(FILES);
  const { output, reports } = watch(folder);
  await reports();
  writeFiles(folder, GROWN);
  await reports({ file: "main.ts", missing: ['"m"'] });
  writeFiles(folder, { "size.ts": null });
  await reports({ code: "unresolved-type" });
  writeFiles(folder, { "size/index.ts": FILES["size.ts"] });
  await reports();
  writeFiles(folder, { "new/other.ts": FILES["main.ts"].replace("./", "../").replace('"s"', "") });
  await reports({ file: "new/other.ts", severity: "error" });
  writeFiles(folder, { "everycase.config.json": '{ "rules": { "missing-variant": "wran" } }' });
  await eventually(() => expect(output.stderr).toContain("did you mean `warn`?"));
  writeFiles(folder, { "everycase.config.json": '{ "rules": { "missing-variant": "warn" } }' });
  await reports({ severity: "warning" });
});

test("with --fix, a new variant gets its entry", async () => {
  const folder = createProject(FILES);
  const { reports } = watch(folder, "--fix");
  await reports();
  writeFiles(folder, GROWN);
  await eventually(() => expect(read(folder, "main.ts")).toContain('(["s", "m"])'));
});

test.skipIf(process.platform === "win32").for(["SIGINT", "SIGTERM"] as const)(
  "%s stops it even while --fix saves a file, which stays whole",
  async (signal) => {
    // A long file takes a moment to save.
    const main = `${FILES["main.ts"]}${"// filler\n".repeat(50_000)}`;
    const folder = createProject({ ...FILES, "main.ts": main });
    const { child, reports } = watch(folder, "--fix");
    await reports();
    writeFiles(folder, GROWN);
    const saves = fs.watch(folder, () => {
      saves.close();
      child.kill(signal);
    });
    await eventually(() => expect(child.signalCode).toBe(signal));
    expect([main, main.replace('["s"]', '["s", "m"]')]).toContain(read(folder, "main.ts"));
  },
);

describe.runIf(process.platform === "linux")("the checker process", () => {
  /** A process that has ended has no working folder, even before it is reaped. */
  function processesIn(folder: string) {
    const isInside = (pid: string) => {
      try {
        return fs.readlinkSync(`/proc/${pid}/cwd`) === folder;
      } catch {
        return false;
      }
    };
    return fs
      .readdirSync("/proc")
      .filter((name) => /^\d+$/.test(name) && isInside(name))
      .map(Number);
  }

  test.for(["SIGINT", "SIGTERM", "SIGKILL"] as const)("ends after %s", async (signal) => {
    const folder = createProject(FILES);
    const { child, closed, reports } = watch(folder);
    await reports();
    expect(processesIn(folder)).toHaveLength(2);
    child.kill(signal);
    expect(await closed).toBe(signal);
    await eventually(() => expect(processesIn(folder)).toEqual([]));
  });

  test("ends after an error", async () => {
    const folder = createProject({ ...FILES, "tsconfig.json": "{ oops" });
    expect(everycase(folder, "check").status).toBe(2);
    await eventually(() => expect(processesIn(folder)).toEqual([]));
  });

  test("is started again if it dies", async () => {
    const folder = createProject(FILES);
    const { child, reports } = watch(folder);
    await reports();
    process.kill(
      processesIn(folder).find((pid) => pid !== child.pid)!,
      "SIGKILL",
    );
    writeFiles(folder, GROWN);
    await reports({ missing: ['"m"'] });
    expect(processesIn(folder)).toHaveLength(2);
  });
});
