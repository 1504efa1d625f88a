// Runs each snippet of docs/setup.md as its host's users would. That of Next.js runs in test/bundlers/next.test.ts.
import path from "node:path";
import { expect, test } from "vitest";
import { IMPORTS, run, STATE, STATES } from "../bundlers/support.ts";
import { snippetFiles, snippetsOf } from "../support/docs.ts";
import { projectWith } from "./support.ts";

const PAGE = "docs/setup.md";
const PRINTED = `states: ${STATES}`;
const SOURCES = {
  "src/state.ts": STATE,
  "src/main.ts": `${IMPORTS}const states: State[] = exhaustiveList<State>();\nconsole.log("states: " + states);`,
};
const JEST = { "main.test.js": `require("./src/main.ts"); test("loads", () => {});` };

function shell(folder: string, command: string, from: string) {
  const PATH = [path.join(import.meta.dirname, "..", from, "node_modules/.bin"), process.env.PATH].join(path.delimiter);
  return run(folder, ["-c", command], { program: "sh", env: { PATH } });
}

const BUILDS = [
  ["Vite", "bundlers", "vite build --ssr src/main.ts"],
  ["Rollup", "bundlers", "rollup -c"],
  ["Rolldown", "bundlers", "rolldown -c"],
  ["webpack", "bundlers", "node run-webpack.js webpack webpack.config.js"],
  ["webpack", "bundlers", "node run-webpack.js webpack webpack.loader.config.js"],
  ["Rspack", "bundlers", "node run-webpack.js @rspack/core rspack.config.js"],
  ["esbuild", "bundlers", "node esbuild.js"],
  ["Babel", "compilers", "babel src -x .ts -d dist"],
  ["SWC", "compilers", "node swc.js"],
];

const RUN_WEBPACK = `const [name, config] = process.argv.slice(2);
(await import(name)).default((await import("./" + config)).default, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
});`;

test.each(BUILDS)("%s (%s): %s", async (heading, from, command) => {
  const folder = projectWith({ ...SOURCES, ...snippetFiles(PAGE, heading), "run-webpack.js": RUN_WEBPACK }, from);
  await shell(folder, command, from);
  expect(await run(folder, ["dist/main.js"])).toBe(`${PRINTED}\n`);
});

test("Jest", async () => {
  const folder = projectWith({ ...SOURCES, ...JEST, ...snippetFiles(PAGE, "Jest") });
  expect(await shell(folder, "jest --cacheDirectory=node_modules/.cache", "compilers")).toContain(PRINTED);
});

test.each(snippetsOf(PAGE, "Node").map(({ code }) => code.trim()))("%s", async (command) => {
  expect(await shell(projectWith(SOURCES), command, "compilers")).toBe(`${PRINTED}\n`);
});
