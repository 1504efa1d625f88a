// The snippets of docs/setup.md, as they are written. next.test.ts runs the one for Next.js.
import { expect, test } from "vitest";
import { snippetFiles } from "../support/docs.ts";
import { createProject, linkPackages } from "../support/project.ts";
import { IMPORTS, installed, run, STATE } from "./support.ts";

const PACKAGES = ["esbuild", "swc-loader", "@rollup/plugin-node-resolve", "@rollup/plugin-swc"];
const webpack = (config: string) => [installed("webpack-cli/bin/cli.js"), "--mode", "production", "-c", config];

test.each([
  ["Vite", [installed("vite/bin/vite.js"), "build", "--ssr", "src/main.ts"]],
  ["Rollup", [installed("rollup/dist/bin/rollup"), "-c"]],
  ["Rolldown", [installed("rolldown/bin/cli.mjs"), "-c"]],
  ["webpack", webpack("webpack.config.js")],
  ["webpack", webpack("webpack.loader.config.js")],
  ["Rspack", [installed("@rspack/cli/bin/rspack.js"), "build"]],
  ["esbuild", ["esbuild.js"]],
])("%s (%#)", async (heading, command) => {
  const folder = createProject({
    ...snippetFiles("docs/setup.md", heading),
    "src/state.ts": STATE,
    "src/main.ts": `${IMPORTS}console.log(exhaustiveList<State>().join());`,
  });
  linkPackages(folder, "test/bundlers", PACKAGES);
  await run(folder, command);
  expect(await run(folder, ["dist/main.js"])).toBe("solid,liquid,gas\n");
});
