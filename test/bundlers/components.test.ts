import { svelte } from "@sveltejs/vite-plugin-svelte";
import vue from "@vitejs/plugin-vue";
import everycase from "everycase/vite";
import { build, createServer } from "vite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createProject, linkPackages, writeFiles } from "../support/project.ts";
import { failureOf, IMPORTS, resultOf, STATE } from "./support.ts";

const FRAMEWORKS = [
  {
    name: "vue",
    plugin: vue,
    main: `import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
import App from "./App.vue";
export default await renderToString(createSSRApp(App));`,
    module: `<script lang="ts">`,
    instance: `<script setup lang='ts' generic="T extends Array<string>">`,
    show: (expression: string) => `<template><p>🧊 {{ ${expression} }}</p></template>`,
  },
  {
    name: "svelte",
    plugin: svelte,
    main: `import { render } from "svelte/server";\nimport App from "./App.svelte";\nexport default render(App).body;`,
    module: `<script module lang="ts">`,
    instance: `<script lang='ts' generics="T extends Array<string>">`,
    show: (expression: string) => `<p>🧊 {${expression}}</p>`,
  },
];

describe.each(FRAMEWORKS)("$name", ({ name, plugin, main, module, instance, show }) => {
  function project(component: string, options = {}) {
    const root = createProject({ "state.ts": STATE, "main.ts": main, [`App.${name}`]: component });
    linkPackages(root, "test/bundlers", [name]);
    return { root, configFile: false, logLevel: "silent", plugins: [plugin(), everycase(options)] };
  }

  async function render(component: string, options = {}) {
    const config = project(component, options);
    await build({ ...config, build: { ssr: "main.ts" } });
    return resultOf(config.root, "dist/main.js");
  }

  const LISTING = `${show("list.join()")}\n${instance}\n${IMPORTS}const list = exhaustiveList<State>();\n</script>`;

  test("expands both scripts, which share their types", async () => {
    const html = await render(`<!-- <script lang="ts">not code</script> -->
${module}
import { exhaustiveList } from "everycase";
import type { State } from "./state";
type Size = "s" | "m";
export const states = exhaustiveList<State>()
</script>
${show("[...states, ...sizes].join()")}
${instance}
import { every } from "everycase";
const sizes: string[] = [];
every<Size>({ s: () => { sizes.push("small"); }, m: (size) => { sizes.push(size); } });
</script>
<style>p { color: red }</style>`);
    expect(html).toContain("solid,liquid,gas,small,m");
  });

  test("lets both scripts import the same macro", async () => {
    const listing = (constant: string, type: string) =>
      `\nimport { exhaustiveList } from "everycase";\nconst ${constant} = exhaustiveList<${type}>();\n</script>\n`;
    const html = await render(
      `${module}${listing("a", "1 | 2")}${instance}${listing("b", "3")}${show("[a, b].join()")}`,
    );
    expect(html).toContain("1,2,3");
  });

  test("reports the component's own name, line and text", async () => {
    const component = `${show("1")}\r\n${instance}\r\n${IMPORTS}  every<State>({ solid() {} });</script>`;
    const message = await failureOf(render(component));
    expect(message).toMatch(new RegExp(`missing-variant[^]*--> App\\.${name}:5:3`));
    expect(message).toContain("every<State>({ solid() {} });</script>");
    expect(message).not.toContain(".everycase.");
  });

  test("checks a component without macros, and matches globs against its own name", async () => {
    const script = `import type { State } from "./state";\nswitch ("gas" as State) { case "gas": }`;
    const component = `${show("1")}${instance}${script}</script>`;
    const overrides = [{ files: `**/*.${name}`, rules: { "missing-case": "deny" } }];
    expect(await failureOf(render(component, { overrides }))).toContain("error[missing-case]");
    expect(await render(component, { overrides, exclude: `App.${name}` })).toContain("🧊 1");
  });

  test("refuses a macro in the markup", async () => {
    const message = await failureOf(render(LISTING.replace("list.join()", "exhaustiveList<State>()")));
    expect(message).toMatch(new RegExp(`not expanded in markup[^]*App\\.${name}:1:`));
  });

  test("follows an edit to the type in the dev server", async () => {
    const config = project(LISTING);
    const server = await createServer({
      ...config,
      optimizeDeps: { noDiscovery: true },
      server: { middlewareMode: true, ws: false },
    });
    onTestFinished(() => server.close());
    const load = async () => (await server.ssrLoadModule("/main.ts")).default;
    expect(await load()).toContain("solid,liquid,gas");
    writeFiles(config.root, { "state.ts": `export type State = "ice" | "steam";` });
    await vi.waitFor(async () => expect(await load()).toContain("ice,steam"), { timeout: 60_000 });
  });
});
