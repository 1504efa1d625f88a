import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { appFiles } from "../app.mjs";
import { race, ratio, seconds, watchProcesses } from "../measure.mjs";
import { createProject, installed } from "../workbench.mjs";

/** All builds must give a program that prints the same. */
let expected;

function viteBuild(name, withMacros, plugin) {
  const cwd = createProject(name, {
    ...appFiles(2000, withMacros),
    "vite.config.js": `${plugin ? 'import everycase from "everycase/vite";' : ""}
      export default { plugins: [${plugin}], build: { rolldownOptions: { input: "src/main.ts", output: { entryFileNames: "main.js" } } } };`,
  });
  return {
    cwd,
    args: [installed("vite/bin/vite.js"), "build"],
    verify() {
      const printed = Number(execFileSync(process.execPath, ["dist/main.js"], { cwd }));
      assert(printed > 0);
      assert.equal(printed, (expected ??= printed));
    },
  };
}

export function vite(runs) {
  const [own, other] = race([viteBuild("macros", true, "everycase()"), viteBuild("by-hand", false, "")], runs);
  return [
    [
      "Cold Vite build, 200 of 2,000 modules with macros",
      seconds(own),
      seconds(other),
      ratio(own, other),
      "at most 1.5x",
    ],
  ];
}

export async function viteWithoutMacros(runs) {
  const commands = [viteBuild("idle", false, "everycase({ check: false })"), viteBuild("by-hand", false, "")];
  // The difference sought is smaller than the noise of a few runs.
  const [own, other] = race(commands, 3 * runs);
  assert.equal((await watchProcesses(commands[0])).count, 1, "the checker was started");
  return [
    [
      "The same with no macros and `check: false`",
      seconds(own),
      seconds(other),
      ratio(own, other),
      "at most 1.03x, no checker",
    ],
  ];
}
