// Tools that take another host's plugin, each with its config from the set-up page.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { NODE_24 } from "../../../scripts/node-24.mjs";
import { failureOf, IMPORTS, read, resultOf, run, STATE, STATES } from "../../bundlers/support.ts";
import { EXAMPLE, EXCLUDE, REPORTS } from "../../bundlers/unexpanded.ts";
import { projectWith } from "../../compilers/support.ts";
import { snippetFiles } from "../../support/docs.ts";
import { type Files, writeFiles } from "../../support/project.ts";

const ON_NODE_24 = {
  program: NODE_24,
  env: { ASTRO_TELEMETRY_DISABLED: "1", STORYBOOK_DISABLE_TELEMETRY: "1", CI: "1" },
};
const SOURCES = { "src/state.ts": STATE, "src/main.ts": `${IMPORTS}export default exhaustiveList<State>();` };

const projectFor = (heading: string, files: Files = {}) =>
  projectWith({ ...SOURCES, ...snippetFiles("docs/setup.md", heading), ...files }, "slow/wrappers");

function runTool(folder: string, name: string, ...args: string[]) {
  const { bin } = JSON.parse(read(folder, `node_modules/${name}/package.json`));
  return run(folder, [path.join("node_modules", name, bin[name] ?? bin), ...args], ON_NODE_24);
}

test.each([
  ["tsdown", "dist/main.mjs"],
  ["tsup", "dist/main.js"],
])("%s builds a library, and refuses macros that it would leave external", async (tool, output) => {
  const manifest = JSON.stringify({ name: "library", type: "module", dependencies: { everycase: "*" } });
  const folder = projectFor("tsdown and tsup", { "package.json": manifest });
  await runTool(folder, tool);
  expect(await resultOf(folder, output)).toEqual(STATES);

  const config = `${tool}.config.js`;
  writeFiles(folder, {
    [config]: read(folder, config).replace("everycase()", `everycase(${JSON.stringify(EXCLUDE)})`),
    "src/skipped/example.ts": EXAMPLE,
    "src/main.ts": `export * from "./skipped/example";`,
  });
  expect(await failureOf(runTool(folder, tool))).toMatch(REPORTS[0]);
});

test("Astro expands a .ts file, and refuses a macro in the frontmatter", async () => {
  const page = (frontmatter: string) => ({
    "src/pages/index.astro": `---\n${frontmatter}\n---\n<p>{states.join()}</p>`,
  });
  const folder = projectFor("Astro", page(`import states from "../main";`));
  await runTool(folder, "astro", "build");
  expect(read(folder, "dist/index.html")).toContain(`<p>${STATES}</p>`);

  writeFiles(folder, page(EXAMPLE.replace("export ", "")));
  expect(await failureOf(runTool(folder, "astro", "build"))).toMatch(
    /unexpanded-macro[^]*index\.astro:3:1[^]*does not read `\.astro` files/,
  );
}, 600_000);

test("Storybook takes the plugin from the Vite config", async () => {
  const folder = projectFor("Vite", {
    ".storybook/main.js": `export default { framework: "@storybook/html-vite", stories: ["../src/*.stories.ts"] };`,
    "src/states.stories.ts": `${IMPORTS}export default { title: "States" };
export const All = () => exhaustiveList<State>().join();`,
  });
  await runTool(folder, "storybook", "build", "--test", "--disable-telemetry");
  const assets = "storybook-static/assets";
  const story = fs.readdirSync(path.join(folder, assets)).find((name) => /^states\.stories.*\.js$/.test(name));
  const script = `import("./${assets}/${story}").then(({ All }) => console.log(All()))`;
  expect(await run(folder, ["-e", script])).toBe(`${STATES}\n`);
}, 600_000);

test("oxlint runs the ESLint plugin", async () => {
  const folder = projectFor("oxlint");
  await runTool(folder, "oxlint", "src");
  writeFiles(folder, { "src/main.ts": `${IMPORTS}every<State>({ solid() {}, liquid() {} });` });
  expect(await failureOf(runTool(folder, "oxlint", "src"))).toMatch(/everycase[^]*"gas"/);
});
