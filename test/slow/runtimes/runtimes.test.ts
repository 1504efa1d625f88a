import { execFileSync } from "node:child_process";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { CLI, tsconfig } from "../../build/support.ts";
import { failureOf, IMPORTS, read, resultOf, run, STATE } from "../../bundlers/support.ts";
import { startProcess } from "../../support/process.ts";
import { createProject, writeFiles } from "../../support/project.ts";

const installed = (file: string) => path.join(import.meta.dirname, "node_modules", file);
const env = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
const FILES = {
  "tsconfig.json": tsconfig(),
  "src/state.ts": STATE,
  "src/main.ts": `${IMPORTS.replace("./state", "./state.js")}export default exhaustiveList<State>(["solid"]);\n`,
};

describe.each([
  ["Bun", installed("bun/bin/bun.exe"), []],
  ["Deno", installed("deno/deno"), ["run", "--allow-all"]],
])("%s", (name, program, flags) => {
  test("checks, fixes and builds", async () => {
    const folder = createProject(FILES, "everycase été ");
    const everycase = (...args: string[]) => run(folder, [...flags, CLI, ...args], { program, env });
    expect(await failureOf(everycase("check"))).toMatch(/error\[missing-variant\].*"gas"/);
    await everycase("check", "--fix");
    expect(read(folder, "src/main.ts")).toContain('["solid", "liquid", "gas"]');
    await everycase("build");
    expect(await resultOf(folder, "dist/main.js")).toEqual(["solid", "liquid", "gas"]);
  });

  test("watches, and its checker does not outlive it", async () => {
    const folder = createProject(FILES);
    const { pid, printed, stop } = startProcess(folder, [...flags, CLI, "check", "--watch"], { program, env });
    onTestFinished(stop);
    await printed(/1 error/);
    writeFiles(folder, { "src/state.ts": `export type State = "solid";` });
    await printed(/no findings/);
    const commands = () => execFileSync("ps", ["-eo", "args="], { encoding: "utf8" });
    expect(commands()).toContain(`--cwd ${folder}`);
    process.kill(pid, "SIGKILL");
    await expect.poll(commands, { timeout: 20_000 }).not.toContain(`--cwd ${folder}`);
  });

  test("says what it needs where no FIFO can be made", async () => {
    const folder = createProject(FILES);
    const options = { program, env: { ...env, TMPDIR: path.join(folder, "package.json") } };
    expect(await failureOf(run(folder, [...flags, CLI, "check"], options))).toContain(
      `under ${name}, everycase needs a FIFO`,
    );
  });
});

test.each(["-RE", "-RES", "-RESW"])("Deno with only %s is told which flag it needs", async (permissions) => {
  const args = ["run", "--no-prompt", permissions, CLI, "check"];
  const failure = await failureOf(run(createProject(FILES), args, { program: installed("deno/deno"), env }));
  expect(failure).toMatch(/error: .*Deno.*\n +help: .*`--allow-all`/);
});
