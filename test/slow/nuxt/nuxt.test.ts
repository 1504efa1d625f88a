import fs from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { NODE_24 } from "../../../scripts/node-24.mjs";
import { PATIENT, startServer } from "../../bundlers/server.ts";
import { IMPORTS, run, STATE } from "../../bundlers/support.ts";
import { EXAMPLE, REPORTS } from "../../bundlers/unexpanded.ts";
import { snippetFiles } from "../../support/docs.ts";
import { writeFiles } from "../../support/project.ts";

const NUXT = "node_modules/nuxt/bin/nuxt.mjs";
const ON_NODE_24 = {
  program: NODE_24,
  env: { NUXT_TELEMETRY_DISABLED: "1", NUXT_DEVTOOLS_ENABLED: "false", CI: "1" },
};
const imports = (from: string) => IMPORTS.replace("./state", from);

const REFERENCES = ["app", "server", "shared", "node"].map((name) => ({ path: `./.nuxt/tsconfig.${name}.json` }));

describe.each([
  ["Nuxt 4", "nuxt", "app/app.vue", { "tsconfig.json": { files: [], references: REFERENCES } }],
  [
    "Nuxt 3",
    "nuxt-3",
    "app.vue",
    {
      "tsconfig.json": { extends: "./.nuxt/tsconfig.json" },
      "server/tsconfig.json": { extends: "../.nuxt/tsconfig.server.json" },
    },
  ],
])("%s", (_, release, component, tsconfigs) => {
  function createApp(options: object) {
    const folder = fs.mkdtempSync(path.join(import.meta.dirname, "scratch-"));
    onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
    const [[name, config]] = Object.entries(snippetFiles("docs/setup.md", "Nuxt"));
    writeFiles(folder, {
      ...Object.fromEntries(Object.entries(tsconfigs).map(([file, json]) => [file, JSON.stringify(json)])),
      "package.json": JSON.stringify({ name: "app", type: "module" }),
      [name]: config.replace("({", `({ devtools: { enabled: false }, everycase: ${JSON.stringify(options)},`),
      "shared/types/state.ts": STATE,
      [component]: `<script setup lang="ts">\n${imports("~~/shared/types/state")}const list = exhaustiveList<State>();
</script>\n<template><p>{{ list.join() }}</p></template>`,
      // Nuxt 4 imports the type by itself.
      "server/api/states.ts": `${release === "nuxt" ? `import { exhaustiveList } from "everycase";` : imports("~~/shared/types/state")}
export default defineEventHandler(() => exhaustiveList<State>().join("+"));`,
    });
    fs.mkdirSync(path.join(folder, "node_modules"));
    fs.symlinkSync(
      fs.realpathSync(path.join(import.meta.dirname, "node_modules", release)),
      path.join(folder, "node_modules/nuxt"),
    );
    return folder;
  }

  test("builds the app and server/", async () => {
    const folder = createApp({});
    await run(folder, [NUXT, "build"], ON_NODE_24);
    writeFiles(folder, {
      "start.js": `Object.assign(process.env, { HOST: "127.0.0.1", PORT: process.argv.at(-1) });
        await import("./.output/server/index.mjs");`,
    });
    const { load } = await startServer(folder, ["start.js"], ON_NODE_24);
    await expect.poll(load, PATIENT).toContain("<p>solid,liquid,gas</p>");
    expect(await load("/api/states")).toBe("solid+liquid+gas");
  }, 600_000);

  test("the dev server follows a type in both, and refuses a file that is left out", async () => {
    const folder = createApp({ exclude: "server/skipped" });
    const { load, log } = await startServer(folder, [NUXT, "dev", "--host", "127.0.0.1"], ON_NODE_24);
    await expect.poll(load, PATIENT).toContain("<p>solid,liquid,gas</p>");
    await expect.poll(() => load("/api/states"), PATIENT).toBe("solid+liquid+gas");
    writeFiles(folder, { "shared/types/state.ts": `export type State = "ice" | "steam";` });
    await expect.poll(() => load("/api/states"), PATIENT).toBe("ice+steam");
    await expect.poll(load, PATIENT).toContain("<p>ice,steam</p>");
    writeFiles(folder, {
      "server/skipped/example.ts": EXAMPLE,
      "server/api/states.ts": `import { states } from "../skipped/example";\nexport default defineEventHandler(() => states);`,
    });
    await expect.poll(log, PATIENT).toMatch(REPORTS[0]);
  }, 600_000);
});
