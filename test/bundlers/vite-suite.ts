// What every release of Vite has to do. The old ones run in test/slow.
import path from "node:path";
import { runInNewContext } from "node:vm";
import everycase from "everycase/vite";
import { expect, onTestFinished, test, vi } from "vitest";
import { createProject, writeFiles } from "../support/project.ts";
import { failureOf, IMPORTS, LISTING, MISSING_ARM, read, STATE, STATES } from "./support.ts";
import { copyMacros, EXCLUDE, HARMLESS, LEAKS, REPORTS } from "./unexpanded.ts";

const LIST = /\[\s*"solid",\s*"liquid",\s*"gas"\s*\]/;

export function testVite({ build, createServer }) {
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
    // Vite holds the bundle back until a page has asked for something.
    await (await serve(folder)).transformRequest("/state.ts");
    await vi.waitFor(() => expect(read(folder, "node_modules/.vite/deps/shipped.js")).toMatch(LIST), {
      timeout: 60_000,
    });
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

  test("fails for macros that it never saw, in the browser's modules and the server's", async () => {
    const root = createProject(LEAKS);
    copyMacros(root);
    const server = await createServer({
      ...configFor(root),
      plugins: [everycase(EXCLUDE)],
      optimizeDeps: { noDiscovery: true },
      server: { middlewareMode: true, ws: false, hmr: false },
    });
    onTestFinished(() => server.close());
    expect(await failureOf(server.transformRequest("/skipped/example.ts"))).toMatch(REPORTS[0]);
    expect(await failureOf(server.ssrLoadModule("/skipped/example.ts"))).toMatch(REPORTS[0]);
    expect((await server.ssrLoadModule("/skipped/types.ts")).default).toBe(HARMLESS);
  });
}
