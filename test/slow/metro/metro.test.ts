import { once } from "node:events";
import fs from "node:fs";
import { createRequire, SourceMap } from "node:module";
import path from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { failureOf, IMPORTS, read, run, STATE, STATES } from "../../bundlers/support.ts";
import { EXCLUDE, LEAKS, REPORTS } from "../../bundlers/unexpanded.ts";
import { NODE_24, outcomeOf, PARTIAL_SWITCH, placeOf, THROWING } from "../../compilers/support.ts";
import type { Host } from "../../freshness/host-process.ts";
import { describeFreshness } from "../../freshness/table.ts";
import { startProcess } from "../../support/process.ts";
import { createProject, type Files, REPOSITORY, writeFiles } from "../../support/project.ts";
import { fetchResult, INDEX, resultOfBundle } from "./support.ts";

const here = (file: string) => path.join(import.meta.dirname, file);
const installed = (name: string) => fs.realpathSync(here(`node_modules/${name}`));
const NODE = { program: NODE_24 };
const LISTING = { "src/state.ts": STATE, "src/main.ts": `${IMPORTS}export default exhaustiveList<State>();` };
const GROWN = { "src/state.ts": STATE.replace(";", ' | "plasma";') };
const PLUGIN = ["everycase/babel"];

const requireFrom = (metro: string) => createRequire(installed(`${metro}/package.json`));

function setUp(
  metro: string,
  { wrap = "withEverycase(config)", plugins = [] as unknown[], maxWorkers = 1 } = {},
): Files {
  const runtime = path.dirname(requireFrom(metro).resolve("metro-runtime/package.json"));
  return {
    ...INDEX,
    ".babelrc": JSON.stringify({
      plugins: [...plugins, installed("@babel/plugin-transform-modules-commonjs")],
      presets: [installed("@babel/preset-typescript")],
    }),
    "metro.config.cjs": `const { withEverycase } = require("everycase/metro");
      const config = {
        projectRoot: __dirname,
        watchFolders: [${JSON.stringify(runtime)}],
        cacheStores: ({ FileStore }) => [new FileStore({ root: __dirname + "/node_modules/.cache" })],
        maxWorkers: ${maxWorkers},
        reporter: { update: ({ type, chunk }) => /^worker_std/.test(type) && console.warn(chunk) },
        resolver: { useWatchman: false, extraNodeModules: { "metro-runtime": ${JSON.stringify(runtime)} } },
        server: { port: 0 },
      };
      module.exports = ${wrap};`,
  };
}

function linkMetro(folder: string, metro: string) {
  fs.symlinkSync(installed(metro), path.join(folder, "node_modules/metro"), "junction");
  return folder;
}

async function build(folder: string) {
  await run(folder, [here("metro.cjs"), "build"], NODE);
  return resultOfBundle(read(folder, "out.js"));
}

async function serve(folder: string) {
  const { printed, stop } = startProcess(folder, [here("metro.cjs"), "serve"], NODE);
  const [, port] = await printed(/port (\d+)\./);
  const url = `http://127.0.0.1:${port}/index.bundle?platform=ios`;
  return { url, stop, result: () => fetchResult(url) };
}

const row = (name: string, metro: string, watches: boolean): Host => ({
  name,
  watches,
  needsNode24: true,
  script: here("drive.mjs"),
  prepare: (folder) => writeFiles(linkMetro(folder, metro), setUp(metro)),
});

describeFreshness([
  row("Metro cache", "metro", false),
  row("Metro dev server", "metro", true),
  row("Metro 0.81 dev server", "metro-oldest", true),
]);

describe.each(["metro", "metro-oldest"])("%s", (metro) => {
  const project = (files: Files, options?: Parameters<typeof setUp>[1]) =>
    linkMetro(createProject({ ...LISTING, ...setUp(metro, options), ...files }), metro);

  test("the very next request has a changed type, and an open app gets a hot update", async () => {
    const folder = project({}, { maxWorkers: 2 });
    const { url, result, stop } = await serve(folder);
    onTestFinished(stop);
    expect(await result()).toEqual(STATES);
    writeFiles(folder, GROWN);
    expect(await result()).toEqual([...STATES, "plasma"]);

    const WebSocket = requireFrom(metro)("ws");
    const socket = new WebSocket(new URL("/hot", url.replace("http", "ws")));
    onTestFinished(() => socket.terminate());
    let heard = "";
    socket.on("message", (message: Buffer) => (heard += message));
    await once(socket, "open");
    socket.send(JSON.stringify({ type: "register-entrypoints", entryPoints: [url] }));
    await vi.waitFor(() => expect(heard).toContain("bundle-registered"), 60_000);
    writeFiles(folder, { "src/state.ts": STATE.replace("gas", "steam") });
    await vi.waitFor(() => expect(heard).toContain("steam"), 60_000);
  });

  test("a second build in workers is fresh and silent, with the plugin in the Babel config too", async () => {
    const folder = project({}, { plugins: PLUGIN, maxWorkers: 2 });
    expect(await build(folder)).toEqual(STATES);
    writeFiles(folder, GROWN);
    const { stdout, stderr } = await outcomeOf(folder, [here("metro.cjs"), "build"], NODE.program);
    expect(stdout + stderr).not.toContain("warning: the cache");
    expect(resultOfBundle(read(folder, "out.js"))).toEqual([...STATES, "plasma"]);
  });
});

describe("the newest Metro", () => {
  const project = (files: Files, options?: Parameters<typeof setUp>[1]) =>
    linkMetro(createProject({ ...LISTING, ...setUp("metro", options), ...files }), "metro");

  test("keeps a result that still holds, and repeats a warning", async () => {
    const counter = `module.exports = () => ({ visitor: {}, pre: ({ opts }) => console.warn("compiled", require("path").basename(opts.filename)) });`;
    const files = {
      "count.cjs": counter,
      "src/melt.ts": PARTIAL_SWITCH,
      "src/main.ts": `import "./melt";\n${LISTING["src/main.ts"]}`,
    };
    const wrap = `withEverycase(config, { exclude: [/nothing/], rules: { "missing-case": "warn" } })`;
    const folder = project(files, { wrap, plugins: ["./count.cjs"] });
    await build(folder);
    writeFiles(folder, { "src/state.ts": `${STATE}export type Other = 1;` });
    const { stderr } = await outcomeOf(folder, [here("metro.cjs"), "build"], NODE.program);
    expect(stderr.match(/compiled \S+|warning\[.*?\]/g)).toEqual(["warning[missing-case]", "compiled melt.ts"]);
  });

  test("refuses each file that would ship the macros, also from the cache of a build that allowed it", async () => {
    const level = (name: string) => ({
      "everycase.config.json": JSON.stringify({ rules: { "unexpanded-macro": name } }),
    });
    const files = {
      ...LEAKS,
      ...level("allow"),
      "src/main.ts": `import "../main.ts"; import "./old.js";`,
      "src/old.js": `require("everycase").variantCount();`,
    };
    const resolveRequest = `(context, name, platform) =>
      context.resolveRequest(context, name === "everycase" ? __dirname + "/macros.js" : name, platform)`;
    const config = `{ ...config, resolver: { ...config.resolver, resolveRequest: ${resolveRequest} } }`;
    const folder = project(files, { wrap: `withEverycase(${config}, ${JSON.stringify(EXCLUDE)})` });
    // Metro sees nothing outside the project, and the link in node_modules leads there.
    fs.cpSync(path.join(REPOSITORY, "dist/index.js"), path.join(folder, "macros.js"));
    const bundle = () => outcomeOf(folder, [here("metro.cjs"), "build"], NODE.program);
    expect(await bundle()).toMatchObject({ status: 0, stderr: "" });
    writeFiles(folder, level("warn"));
    const { stderr } = await bundle();
    for (const report of [...REPORTS, /`old\.js` still imports/]) expect(stderr).toMatch(report);
    expect(stderr).not.toContain("types.ts");
    writeFiles(folder, level("deny"));
    expect(await bundle()).toMatchObject({ status: 1, stderr: expect.stringContaining("error[unexpanded-macro]") });
  });

  test("maps an arm back to its place", async () => {
    const folder = project({ "src/main.ts": `${THROWING.replace("console.log", "")}export default 0;` });
    await build(folder);
    const [line, column] = placeOf(read(folder, "out.js"), 'new Error("spilt")').split(":").map(Number);
    const origin = new SourceMap(JSON.parse(read(folder, "out.map"))).findOrigin(line, column);
    expect(`${origin.lineNumber}:${origin.columnNumber}`).toBe(placeOf(THROWING, "new Error"));
  });

  test.each([
    [{ wrap: "{ ...withEverycase(config), cacheStores: config.cacheStores }" }, "apply `withEverycase` last"],
    [{ plugins: [[...PLUGIN, { check: false }]] }, "other options in the Babel config"],
  ])("refuses a set-up that could go wrong: %j", async (options, message) => {
    expect(await failureOf(build(project({}, options)))).toContain(message);
  });

  test.each(["withEverycase(Promise.resolve(config))", "withEverycase(() => ({ ...config, cacheStores: [] }))"])(
    "takes %s",
    async (wrap) => expect(await build(project({}, { wrap }))).toEqual(STATES),
  );

  test("the Babel plugin alone warns of the cache", async () => {
    const folder = project({}, { wrap: "config", plugins: PLUGIN });
    const { stderr } = await outcomeOf(folder, [here("metro.cjs"), "build"], NODE.program);
    expect(stderr).toMatch(/warning: the cache of metro.*\n.*`everycase\/metro`/);
  });
});

test("an older Metro is told so", async () => {
  const folder = linkMetro(createProject({ ...LISTING, ...setUp("metro-too-old") }), "metro-too-old");
  expect(await failureOf(build(folder))).toMatch(/does not work with metro 0\.76.*\n.*metro 0\.81/);
});
