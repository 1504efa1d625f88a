import fs from "node:fs";
import path from "node:path";
import { runInNewContext } from "node:vm";
import everycase from "everycase/vite";
import * as vite8 from "vite";
import * as vite7 from "vite-7";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createProject, writeFiles } from "../support/project.ts";
import { failureOf, IMPORTS, LISTING, MISSING_ARM, read, STATE, STATES } from "./support.ts";

const LIST = /\[\s*"solid",\s*"liquid",\s*"gas"\s*\]/;

describe.each([
  ["Vite 8", vite8],
  ["Vite 7", vite7],
])("%s", (_, { build, createServer }) => {
  const configFor = (root: string) => ({ root, configFile: false, logLevel: "silent", plugins: [everycase()] });

  async function serve(root: string, server = {}) {
    const started = await createServer({ ...configFor(root), server: { middlewareMode: true, ws: false, ...server } });
    onTestFinished(() => started.close());
    return started;
  }

  test("expands a worker's code, and builds it again when its type changes", async () => {
    const folder = createProject({
      "state.ts": STATE,
      "worker.ts": `${IMPORTS}postMessage(exhaustiveList<State>());`,
      "main.ts": `import Worker from "./worker.ts?worker";\nnew Worker();`,
      "index.html": `<script type="module" src="./main.ts"></script>`,
    });
    const worker = { rollupOptions: { output: { entryFileNames: "worker.js" } } };
    const posted = () => [
      ...runInNewContext(`let list; postMessage = (one) => list = one;${read(folder, "dist/worker.js")};list`),
    ];
    await build({ ...configFor(folder), worker });
    expect(posted()).toEqual(STATES);

    const watcher = await build({ ...configFor(folder), worker, build: { watch: {} } });
    onTestFinished(() => watcher.close());
    await new Promise((resolve) => watcher.on("event", ({ code }) => code === "END" && resolve(code)));
    writeFiles(folder, { "state.ts": `export type State = "ice";` });
    await vi.waitFor(() => expect(posted()).toEqual(["ice"]), { timeout: 60_000 });
  });

  test("serves code for the queries that ask for code", async () => {
    const server = await serve(createProject({ ...LISTING, "wrong.ts": MISSING_ARM["main.ts"] }));
    const codeOf = async (url: string) => (await server.transformRequest(url)).code;
    for (const query of ["", "?v=abc123", "?t=1", "?worker_file&type=module"]) {
      expect(await codeOf(`/main.ts${query}`)).toMatch(LIST);
    }
    expect(await codeOf("/wrong.ts?raw")).toContain("every<State>");
    expect(await codeOf("/wrong.ts?url")).toContain(`"/wrong.ts"`);
    expect(await codeOf("/wrong.ts?worker")).toContain("new Worker");
    expect(await failureOf(codeOf("/wrong.ts"))).toContain("error[missing-variant]");
  });

  test("expands a dependency that it prebundles", async () => {
    const folder = createProject({
      "node_modules/shipped/package.json": JSON.stringify({ name: "shipped", type: "module", exports: "./index.ts" }),
      "node_modules/shipped/index.ts": LISTING["main.ts"],
      "node_modules/shipped/state.ts": STATE,
      "state.ts": STATE,
      // The scan for dependencies has to get past an error in the user's code.
      "main.ts": `import list from "shipped";\nconsole.log(list);\n${MISSING_ARM["main.ts"]}`,
      "index.html": `<script type="module" src="./main.ts"></script>`,
    });
    const { depsOptimizer } = (await serve(folder)).environments.client;
    await depsOptimizer.scanProcessing;
    const { file, processing } = depsOptimizer.metadata.discovered.shipped ?? depsOptimizer.metadata.optimized.shipped;
    await processing;
    expect(fs.readFileSync(file, "utf8")).toMatch(LIST);
  });

  test("stays fresh without hot updates, and for a type outside its root", async () => {
    const folder = createProject({ "state.ts": STATE, "app/main.ts": LISTING["main.ts"].replace("./", "../") });
    const server = await serve(path.join(folder, "app"), { hmr: false });
    const load = async () => (await server.ssrLoadModule("/main.ts")).default;
    expect(await load()).toEqual(STATES);
    writeFiles(folder, { "state.ts": `export type State = "ice";` });
    await vi.waitFor(async () => expect(await load()).toEqual(["ice"]), { timeout: 60_000 });
  });

  test("leads from a throw in an arm to its place in the dev server", async () => {
    const arms = `every<State>({ solid() {}, liquid: () => { throw new Error("spilt"); }, gas() {} });`;
    const server = await serve(createProject({ "state.ts": STATE, "main.ts": IMPORTS + arms }));
    const { stack } = await server.ssrLoadModule("/main.ts", { fixStacktrace: true }).catch((error) => error);
    expect(stack).toContain(`main.ts:3:${arms.indexOf("new Error") + 1}`);
  });

  test("goes on after a restart with the same plugin object", async () => {
    const server = await serve(createProject(LISTING));
    await server.transformRequest("/main.ts");
    await server.restart();
    expect((await server.transformRequest("/main.ts")).code).toMatch(LIST);
  });
});
