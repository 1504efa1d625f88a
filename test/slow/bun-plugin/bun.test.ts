import path from "node:path";
import { describe, expect, test } from "vitest";
import { failureOf, IMPORTS, LISTING, MISSING_ARM, resultOf, run, STATE, STATES } from "../../bundlers/support.ts";
import { EXCLUDE, LEAKS, REPORTS } from "../../bundlers/unexpanded.ts";
import { snippetFiles, snippetsOf } from "../../support/docs.ts";
import { createProject, writeFiles } from "../../support/project.ts";

const PAGE = "docs/setup.md";
const SET_UP = {
  ...snippetFiles(PAGE, "Bun"),
  "bunfig.toml": snippetsOf(PAGE, "Bun").find(({ language }) => language === "toml").code,
};
const SOURCES = {
  "src/state.ts": STATE,
  "src/main.ts": `${IMPORTS}export default exhaustiveList<State>();`,
};

const buildScript = (config: object, options = {}) => `import everycase from "everycase/bun";
await Bun.build({ entrypoints: ["main.ts"], outdir: "out", naming: "main.mjs", ...${JSON.stringify(config)},
  plugins: [everycase(${JSON.stringify(options)})] });`;

describe.each(["bun", "bun-1.2"])("%s", (release) => {
  const program = path.join(import.meta.dirname, "node_modules", release, "bin/bun.exe");
  const bun = (folder: string, ...args: string[]) => run(folder, args, { program, env: { DO_NOT_TRACK: "1" } });

  test("bundles with the script of the set-up page", async () => {
    const folder = createProject({ ...SOURCES, ...SET_UP, "bunfig.toml": null });
    await bun(folder, "bun-build.js");
    expect(await resultOf(folder, "dist/main.js")).toEqual(STATES);
  });

  test("bundles through unplugin, and sees a changed type in the next build of one process", async () => {
    const script = `import unplugin from "everycase/unplugin";
      const plugins = [unplugin.bun()];
      const build = () => Bun.build({ entrypoints: ["main.ts"], outdir: "out", naming: "main.mjs", plugins });
      await build();
      await Bun.write("state.ts", 'export type State = "ice";');
      await build();`;
    const folder = createProject({ ...LISTING, "build.js": script });
    await bun(folder, "build.js");
    expect(await resultOf(folder)).toEqual(["ice"]);
  });

  test("fails a build for a missing arm", async () => {
    const folder = createProject({ ...MISSING_ARM, "build.js": buildScript({}) });
    expect(await failureOf(bun(folder, "build.js"))).toMatch(/error\[missing-variant\].*"gas"[^]*main\.ts:4:3/);
  });

  test.each([{}, { external: ["everycase"] }])("fails a build for macros that it never saw: %j", async (config) => {
    const folder = createProject({ ...LEAKS, "build.js": buildScript(config, EXCLUDE) });
    const message = await failureOf(bun(folder, "build.js"));
    for (const report of REPORTS) expect(message).toMatch(report);
    expect(message).not.toContain("types.ts");
  });

  test("runs scripts and tests with the preload of the set-up page", async () => {
    const folder = createProject({
      ...SOURCES,
      ...SET_UP,
      "src/view.tsx": SOURCES["src/main.ts"],
      "print.ts": `import list from "./src/main";
        console.log(JSON.stringify([list, require("./src/view.tsx").default]));`,
      "main.test.ts": `import { test } from "bun:test";\nimport list from "./src/main";
        test("lists", () => console.log(list.join()));`,
    });
    expect(JSON.parse(await bun(folder, "print.ts"))).toEqual([STATES, STATES]);
    // So that it starts a checker, which has to end with it.
    writeFiles(folder, { "node_modules/.cache": null });
    expect(await bun(folder, "test")).toContain(STATES.join());
  });

  test("runs CommonJS, or says that it cannot", async () => {
    const folder = createProject({
      ...SET_UP,
      "script.ts": `console.log(require("node:path").basename("a/b"));`,
      "old.cts": `const one: number = 1;\nmodule.exports = one;`,
      "print.ts": `console.log(require("./old.cts"));`,
    });
    expect(await bun(folder, "script.ts")).toBe("b\n");
    expect(await bun(folder, "print.ts").catch(String)).toMatch(
      release === "bun" ? /^1\n$/ : /cannot run CommonJS through a plugin[^]*old\.cts[^]*upgrade to Bun 1\.5/,
    );
  });

  test("the runtime refuses a missing arm, and a file that is left out", async () => {
    const preload = SET_UP["bun-preload.js"].replace("everycase()", `everycase(${JSON.stringify(EXCLUDE)})`);
    const folder = createProject({ ...LEAKS, ...MISSING_ARM, ...SET_UP, "bun-preload.js": preload });
    expect(await failureOf(bun(folder, "main.ts"))).toContain("error[missing-variant]");
    expect(await failureOf(bun(folder, "skipped/example.ts"))).toMatch(REPORTS[0]);
    expect(await bun(folder, "skipped/types.ts")).toBe("");
  });
});
