import fs from "node:fs";
import path from "node:path";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import vue from "@vitejs/plugin-vue";
import everycase from "everycase/vite";
import { chromium } from "playwright-core";
import { createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { createProject, linkPackages, writeFiles } from "../support/project.ts";
import { copyExample } from "./example.ts";
import { IMPORTS, read, STATE } from "./support.ts";

const executablePath = (process.env.PATH ?? "")
  .split(path.delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => path.join(folder, name)))
  .find((file) => fs.existsSync(file));

if (!executablePath)
  process.stderr.write(
    "Chromium is not on the PATH, so the browser tests are skipped. On Debian: apt-get install chromium\n",
  );

const FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
const PATIENT = { timeout: 60_000 };

async function open(config: object) {
  const server = await createServer({ ...config, logLevel: "silent", server: { host: "127.0.0.1", port: 0 } });
  onTestFinished(() => server.close());
  await server.listen();
  const browser = await chromium.launch({ executablePath, args: FLAGS });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const connection = () => page.waitForEvent("console", (message) => message.text() === "[vite] connected.");
  return {
    server,
    page,
    // A reload may come between any two calls.
    textsOf: (selector: string) => () => page.locator(selector).allTextContents().catch(String),
    /** For an action that loads the page: an edit before the page has connected would be lost. */
    after: (action: () => unknown) => Promise.all([connection(), action()]),
  };
}

const editorOf = (root: string, file: string) => (from: string, to: string) =>
  writeFiles(root, { [file]: read(root, file).replace(from, to) });

test.runIf(executablePath)("the Vite example's page follows its type-only file", async () => {
  const root = copyExample("vite");
  const edit = editorOf(root, "src/matter.ts");
  const { server, page, textsOf, after } = await open({ root });
  const metals = textsOf("#metals li");
  const overlay = textsOf("vite-error-overlay .message-body");

  await after(() => page.goto(server.resolvedUrls.local[0]));
  await expect.poll(metals, PATIENT).toEqual(["iron", "copper", "gold"]);

  await after(() => edit(`"gold"`, `"gold" | "tin"`));
  await expect.poll(metals, PATIENT).toEqual(["iron", "copper", "gold", "tin"]);

  const MISSING = [expect.stringMatching(/missing-variant.*"plasma"[^]*main\.ts:12:1/)];
  await after(() => edit(`"gas";`, `"gas" | "plasma";`));
  await expect.poll(overlay, PATIENT).toEqual(MISSING);

  edit(`"gas" | "plasma";`, `"gas";`);
  await expect.poll(metals, PATIENT).toHaveLength(4);
  expect(await overlay()).toEqual([]);

  // The same for a module that has never loaded.
  await page.goto("about:blank");
  edit(`"gas";`, `"gas" | "plasma";`);
  await server.restart();
  await after(() => page.goto(server.resolvedUrls.local[0]));
  await expect.poll(overlay, PATIENT).toEqual(MISSING);
  edit(`"gas" | "plasma";`, `"gas";`);
  await expect.poll(metals, PATIENT).toHaveLength(4);
});

const SCRIPT = `${IMPORTS}const list = exhaustiveList<State>().join();`;

test.runIf(executablePath).each([
  {
    name: "vue",
    plugin: vue,
    main: `import { createApp } from "vue";\ncreateApp(App).mount("div");`,
    component: `<script setup lang="ts">${SCRIPT}</script><template><p>all: {{ list }}</p></template>`,
  },
  {
    name: "svelte",
    plugin: svelte,
    main: `import { mount } from "svelte";\nmount(App, { target: document.body });`,
    component: `<script lang="ts">${SCRIPT}</script><p>all: {list}</p>`,
  },
])("a $name component takes hot updates, with no reload", async ({ name, plugin, main, component }) => {
  const root = createProject({
    "index.html": `<div></div><script type="module" src="./main.ts"></script>`,
    "main.ts": `import App from "./App.${name}";\n${main}`,
    "state.ts": STATE,
    [`App.${name}`]: component,
  });
  linkPackages(root, "test/bundlers", [name]);
  const { server, page, textsOf, after } = await open({ root, configFile: false, plugins: [plugin(), everycase()] });
  const shows = (text: string) => expect.poll(textsOf("p"), PATIENT).toEqual([text]);
  const [editType, editComponent] = [editorOf(root, "state.ts"), editorOf(root, `App.${name}`)];

  await after(() => page.goto(server.resolvedUrls.local[0]));
  await shows("all: solid,liquid,gas");
  await page.evaluate("window.isFirstLoad = true");
  editType(`"gas"`, `"steam"`);
  await shows("all: solid,liquid,steam");
  editComponent("all:", "states:");
  await shows("states: solid,liquid,steam");
  editType(`"solid"`, `"ice"`);
  await shows("states: ice,liquid,steam");
  editComponent("<State>", `<Exclude<State, "liquid">>`);
  await shows("states: ice,steam");
  expect(await page.evaluate("window.isFirstLoad")).toBe(true);
});

test.runIf(executablePath)("the bundled dev server follows types, modules and new files", async () => {
  const root = copyExample("vite");
  const { server, page, textsOf, after } = await open({ root, experimental: { bundledDev: true } });
  const metals = textsOf("#metals li");
  const loads = async (action: () => unknown, last: string) => {
    await after(action);
    await expect.poll(async () => (await metals()).at(-1), PATIENT).toBe(last);
  };
  await server.environments.client.bundledDev.waitForInitialBuildFinish();

  await loads(() => page.goto(server.resolvedUrls.local[0]), "gold");
  await loads(
    () => editorOf(root, "src/matter.ts")(`"gold";`, `"gold" | keyof Alloys;\nexport interface Alloys { brass: 1 }`),
    "brass",
  );
  await loads(
    () =>
      writeFiles(root, { "src/steel.ts": `export {};\ndeclare module "./matter" { interface Alloys { steel: 1 } }` }),
    "steel",
  );
  await loads(() => editorOf(root, "src/main.ts")("<Metal>", `<Metal | "lead">`), "lead");
  expect(await metals()).toEqual(["iron", "copper", "gold", "brass", "steel", "lead"]);
});
