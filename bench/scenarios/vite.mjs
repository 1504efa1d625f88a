import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { appFiles } from "../app.mjs";
import { race, row, warm, watchProcesses } from "../measure.mjs";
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

export async function vite(runs) {
  const ours = viteBuild("macros", true, "everycase()");
  const edit = (cwd) => fs.appendFileSync(path.join(cwd, "src/types3.ts"), "// edited\n");
  const commands = [ours, warm(ours), warm(ours, edit), viteBuild("by-hand", false, "")];
  const [cold, again, edited, other] = race(commands, runs);
  assert.equal((await watchProcesses(warm(ours))).count, 1, "the checker was started");
  return [
    row("Vite, 200 of 2,000 modules with macros, cold", cold, other, "1.7x"),
    row("The same, warm", again, other, "1.25x"),
    row("The same, after an edit to a type", edited, other),
  ];
}

export async function viteWithoutMacros(runs) {
  const ours = viteBuild("idle", false, "everycase()");
  const commands = [
    ours,
    viteBuild("unchecked", false, "everycase({ check: false })"),
    viteBuild("by-hand", false, ""),
  ];
  const [own, unchecked, other] = race(commands, runs);
  assert.equal((await watchProcesses(ours)).count, 1, "the checker was started");
  return [row("Vite with no macros, cold", own, other, "1.25x"), row("The same with `check: false`", unchecked, other)];
}
