import { execFileSync, spawnSync } from "node:child_process";
import path from "node:path";
import v8 from "node:v8";
import vm from "node:vm";
import { EverycaseError, Session } from "@everycase/core";
import { describe, expect, test } from "vitest";
import { listOf, openProject, runExpanded } from "../support/analysis.ts";
import { createProject, REPOSITORY, writeFiles } from "../support/project.ts";

const FILES = { "main.ts": listOf("t.State"), "types.ts": 'export type State = "z" | "a";' };

/** The live checkers of a project, with their resident memory in KiB. */
function checkersOf(root: string) {
  const rows = execFileSync("ps", ["-eo", "pid=,rss=,args="], { encoding: "utf8" }).split("\n");
  return rows
    .filter((row) => row.includes("--api") && row.includes(root))
    .map((row) => row.trim().split(/\s+/).map(Number))
    .map(([pid, memory]) => ({ pid, memory }));
}

describe.skipIf(process.platform === "win32")("the checker process", () => {
  test("starts when first needed, is shared, and ends with the session", async () => {
    const session = openProject({ ...FILES, "plain.ts": "export {};", "other.ts": FILES["main.ts"] }, { check: false });
    session.analyze({ file: "plain.ts" });
    expect(checkersOf(session.root)).toHaveLength(0);
    expect([runExpanded(session), runExpanded(session, "other.ts")]).toEqual([
      ["z", "a"],
      ["z", "a"],
    ]);
    expect(checkersOf(session.root)).toHaveLength(1);
    session.close();
    await expect.poll(() => checkersOf(session.root), { timeout: 20_000 }).toHaveLength(0);
  });

  test("ends with the session even if it cannot listen", async () => {
    const session = openProject(FILES);
    runExpanded(session);
    process.kill(checkersOf(session.root)[0].pid, "SIGSTOP");
    session.close();
    await expect.poll(() => checkersOf(session.root), { timeout: 20_000 }).toHaveLength(0);
  });

  test("is restarted after it dies", async () => {
    const session = openProject(FILES);
    for (const state of ["first", "second", "third"]) {
      writeFiles(session.root, { "types.ts": `export type State = "${state}";` });
      expect(runExpanded(session)).toEqual([state]);
      process.kill(checkersOf(session.root)[0].pid, "SIGKILL");
      await expect.poll(() => checkersOf(session.root), { timeout: 20_000 }).toHaveLength(0);
    }
  });

  test("fails with a clear message if it dies again at once", () => {
    // Go refuses to start with this setting.
    const env = { ...process.env, GOMEMLIMIT: "no number" };
    const { status, stderr } = spawnSync(process.execPath, [path.join(REPOSITORY, "dist/cli.js"), "check"], {
      cwd: createProject(FILES),
      env,
      encoding: "utf8",
    });
    expect(stderr).toContain("error: the TypeScript checker process died, and died again when restarted");
    expect(status).toBe(2);
  });

  test.each(["", "process.kill(process.pid, 'SIGKILL');"])(
    "neither holds nor outlives its parent: %s",
    async (ending) => {
      const script = `import { Session } from "everycase/core"; console.log(new Session().analyze({ file: "main.ts" }).rewrites.length); ${ending}`;
      const root = createProject({ ...FILES, "run.mjs": script });
      expect(spawnSync(process.execPath, ["run.mjs"], { cwd: root, encoding: "utf8" }).stdout).toBe("2\n");
      await expect.poll(() => checkersOf(root), { timeout: 20_000 }).toHaveLength(0);
    },
  );

  test("a thousand edits leave memory flat", () => {
    v8.setFlagsFromString("--expose-gc");
    const collectGarbage = vm.runInNewContext("gc");
    // Large enough that keeping each version would show: 700 of them are 70 MB.
    const padding = `// ${"x".repeat(100_000)}\n`;
    const session = openProject(FILES);
    const edit = (from: number, to: number) => {
      for (let round = from; round < to; round++) {
        writeFiles(session.root, { "types.ts": `${padding}export type State = ${round};` });
        expect(session.analyze({ file: "main.ts" }).output?.code).toContain(`[${round}]`);
      }
      collectGarbage();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return { own: (heapUsed + arrayBuffers) / 2 ** 20, checker: checkersOf(session.root)[0].memory / 2 ** 10 };
    };
    const [early, late] = [edit(0, 300), edit(300, 1000)];
    expect(late.own - early.own).toBeLessThan(20);
    expect(late.checker - early.checker).toBeLessThan(60);
  }, 600_000);
});

describe("a broken set-up is an error with its place", () => {
  test.each([
    ["tsconfig.json", '{\n  "compilerOptions": { "strict": tru }\n}', /tsconfig\.json:2:\d+/],
    ["tsconfig.json", '{ "compilerOptions": { "target": "es1999" } }', /target[^]*tsconfig\.json:1:\d+/],
    ["tsconfig.json", '{ "compilerOptions": { "strcit": true } }', /strcit[^]*tsconfig\.json:1:\d+/],
    ["tsconfig.json", '{ "extends": "./gone.json" }', /gone\.json/],
    ["tsconfig.json", '{ "files": [], "references": [{ "path": "./gone" }] }', /does not exist[^]*gone/],
    [
      "everycase.config.json",
      '{ "rules": { "mising-case": "deny" } }',
      /config\.json:1:14[^]*did you mean `missing-case`/,
    ],
    ["everycase.config.json", '{ "overides": [] }', /did you mean `overrides`/],
    ["everycase.config.json", '{ "rules": ', /not valid JSON/],
    ["everycase.config.json", '{ "nonExhaustive": ["./types#Stat"] }', /did you mean `State`/],
    ["package.json", "{", /not valid JSON/],
  ])("%s: %s", (name, text, message) => {
    const analyze = () => openProject({ ...FILES, [name]: text }).analyze({ file: "main.ts" });
    expect(analyze).toThrow(EverycaseError);
    expect(analyze).toThrow(message);
  });

  test("an unknown option, and a file that is not there", () => {
    expect(() => new Session({ chek: false } as never)).toThrow("did you mean `check`?");
    expect(() => openProject({}).analyze({ file: "gone.ts" })).toThrow(/does not exist[^]*gone\.ts/);
  });

  test("a macro that is reached at run time says how to set the plugin up", () => {
    const root = createProject({ "run.mjs": 'import { exhaustiveList } from "everycase"; exhaustiveList();' });
    const { stderr } = spawnSync(process.execPath, [path.join(root, "run.mjs")], { encoding: "utf8" });
    expect(stderr).toMatch(/`exhaustiveList` was reached at run time[^]*everycase\/vite/);
  });
});
