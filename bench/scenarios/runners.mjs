// Hosts that start a process, or several, for each run.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { appFiles } from "../app.mjs";
import { race, row, run, warm } from "../measure.mjs";
import { createProject, installed, times } from "../workbench.mjs";

const MODULES = 200;
const TEST_FILES = 8;

export function register(runs) {
  const start = (name, withMacros, hook, verify) => ({
    cwd: createProject(name, appFiles(MODULES, withMacros), { types: ["node"] }),
    args: ["--import", hook, "src/main.ts"],
    verify,
  });
  const tsx = start("tsx", false, "tsx", (stdout) => assert(Number(stdout) > 0));
  const expected = run(tsx).stdout;
  const ours = start("register", true, "everycase/register", (stdout) => assert.equal(stdout, expected));
  const tsxCommand = { ...tsx, args: [installed("tsx/dist/cli.mjs"), "src/main.ts"] };
  const [cold, again, hook, command] = race([ours, warm(ours), tsx, tsxCommand], runs);
  return [
    row("`everycase/register`, 200 modules, warm, against `tsx`", again, command, "1.0x"),
    row("The same, against `node --import tsx`", again, hook, "1.0x"),
    row("The same, cold, against `tsx` warm", cold, command),
  ];
}

function jestRun(name, withMacros, transformer) {
  const babel = { presets: ["@babel/preset-typescript"], plugins: ["@babel/plugin-transform-modules-commonjs"] };
  const config = {
    transform: { "\\.ts$": [transformer, babel] },
    cacheDirectory: "<rootDir>/node_modules/.cache/jest",
    // This makes Jest use its workers however quick the tests were last time.
    workerIdleMemoryLimit: "2GB",
  };
  const tests = times(TEST_FILES, (index) => [
    `src/module${index}.test.ts`,
    `import { run } from "./module${index}";\ndeclare const test: Function, expect: Function;\ntest("runs", () => expect(run()).toBeGreaterThan(0));\n`,
  ]);
  const cwd = createProject(name, {
    ...appFiles(MODULES, withMacros),
    ...Object.fromEntries(tests),
    "package.json": JSON.stringify({ name, jest: config }),
  });
  return {
    cwd,
    args: [installed("jest/bin/jest.js"), "--json", "--maxWorkers", "4"],
    verify: (stdout) => assert.equal(JSON.parse(stdout).numPassedTests, TEST_FILES),
  };
}

export function jest(runs) {
  const commands = [jestRun("jest", true, "everycase/babel-jest"), jestRun("jest-by-hand", false, "babel-jest")];
  const prepare = (cwd) => fs.rmSync(path.join(cwd, "node_modules/.cache"), { recursive: true, force: true });
  const cold = race(
    commands.map((command) => ({ ...command, prepare })),
    Math.min(runs, 5),
  );
  const again = race(
    commands.map((command) => warm(command)),
    Math.min(runs, 5),
  );
  return [row("Jest with 4 workers, 200 modules, cold", ...cold), row("The same, warm", ...again)];
}
