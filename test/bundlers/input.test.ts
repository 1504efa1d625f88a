// Files that are not plain TypeScript in UTF-8, in each host.
import { describe, expect, test } from "vitest";
import { compilerHosts } from "../compilers/hosts.ts";
import { COMPILER_OPTIONS, createProject } from "../support/project.ts";
import { builders } from "./hosts.ts";
import { failureOf, IMPORTS, resultOf, STATE, STATES } from "./support.ts";

const latin1 = (text: string) => Buffer.from(`// déjà vu, à 20 °C\n${text}`, "latin1");

describe.each(Object.entries({ ...builders, ...compilerHosts }))("%s", (host, build) => {
  // Rolldown itself refuses to load such a file, but never loads one that holds only types.
  const saveModule = host === "vite" || host === "rolldown" ? String : latin1;

  test("a Latin-1 comment shifts nothing, and a type can come from a component", async () => {
    const folder = createProject({
      "state.ts": latin1(STATE),
      "Button.vue": latin1('<script setup lang="ts">\nexport type Size = "s" | "m";\n</script>'),
      "main.ts": saveModule(`${IMPORTS}import type { Size } from "./Button.vue";
export default [/* é */ exhaustiveList<State>(),exhaustiveList<Size>(),12];`),
    });
    await build(folder);
    expect(await resultOf(folder)).toEqual([STATES, ["s", "m"], 12]);
  });
});

// The loader sees only the files of the rule that lists it.
const plugins = Object.entries(builders).filter(([host]) => host !== "loader");

test.each(plugins)("%s checks JavaScript under `checkJs`, and no other", async (_, build) => {
  const fare = `/** @param {"bus" | "tram"} ride */\nexport default function (ride) { switch (ride) { case "bus": } }`;
  const folder = createProject({
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, checkJs: true }, exclude: ["vendor"] }),
    "main.ts": 'export { default as a } from "./vendor/other.js";\nexport { default as b } from "./fare.js";',
    "vendor/other.js": fare,
    "fare.js": fare,
  });
  const message = await failureOf(build(folder, { options: { rules: { "missing-case": "deny" } } }));
  expect(message).toMatch(/error\[missing-case\].*"tram"[^]*fare\.js:2:/);
  expect(message).not.toContain("other.js:2");
});
