// The checker is a child process. It starts only when needed, holds nothing open, and ends with the build.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import everycase from "everycase/vite";
import { createServer } from "vite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createProject, linkPackages, writeFiles } from "../support/project.ts";
import { builders } from "./hosts.ts";
import { failureOf, LISTING, MISSING_ARM, run, STATE, loadLogger } from "./support.ts";

const PATIENT = { timeout: 30_000 };

function checkers() {
  const rows = execFileSync("ps", ["-A", "-ww", "-o", "pid=,ppid=,args="], { encoding: "utf8" }).split("\n");
  return rows
    .filter((row) => row.includes(" --api"))
    .map((row) => row.trim().split(/\s+/).map(Number))
    .map(([pid, parent]) => ({ pid, parent }));
}

const checkersOf = (parent: number) => checkers().filter((checker) => checker.parent === parent);

function projectWith(files: Record<string, string>) {
  const folder = createProject(files);
  linkPackages(folder, "test/bundlers", ["vite", "rollup", "rolldown", "webpack", "esbuild", "@rspack/core"]);
  return folder;
}

describe.each(Object.entries(builders))("%s", (_, build) => {
  test("leaves no checker after a build, or after an error with other modules under way", async () => {
    await build(createProject(LISTING));
    await vi.waitFor(() => expect(checkersOf(process.pid)).toEqual([]), PATIENT);

    const names = Array.from({ length: 20 }, (_, index) => `wrong${index}.ts`);
    const files = Object.fromEntries(names.map((name) => [name, MISSING_ARM["main.ts"]]));
    const main = names.map((name) => `import "./${name}";`).join("");
    await failureOf(build(createProject({ ...files, "state.ts": STATE, "main.ts": main })));
    await vi.waitFor(() => expect(checkersOf(process.pid)).toEqual([]), PATIENT);
  });
});

/** Each starts watching and defines `stop`. */
const WATCHERS = {
  vite: `const server = await (await import("vite")).createServer({ plugins, server: { middlewareMode: true, ws: false } });
    await server.transformRequest("/main.ts");
    const stop = () => server.close();`,
  rolldown: `const watcher = (await import("rolldown")).watch({ input: "main.ts", plugins });
    await new Promise((resolve) => watcher.on("event", ({ code }) => code === "END" && resolve()));
    const stop = () => watcher.close();`,
  rollup: `const watcher = (await import("rollup")).watch({ input: "main.ts", plugins, output: { dir: "out" } });
    await new Promise((resolve) => watcher.on("event", ({ code }) => code === "END" && resolve()));
    const stop = () => watcher.close();`,
  webpack: `const compiler = (await import("webpack")).default({ entry: "./main.ts", plugins });
    await new Promise((resolve) => compiler.watch({}, resolve));
    const stop = () => compiler.watching.close();`,
  esbuild: `const context = await (await import("esbuild")).context({ entryPoints: ["main.ts"], write: false, plugins });
    await context.rebuild();
    const stop = () => context.dispose();`,
};

describe.each(Object.entries(WATCHERS))("%s, watching", (host, watch) => {
  async function start() {
    const script = `const plugins = [(await import("everycase/${host}")).default()];
      ${watch}
      process.once("message", async (order) => {
        if (order === "interrupt") process.kill(process.pid, "SIGINT");
        await stop();
        process.send("stopped");
        process.once("message", () => {});
      });
      process.send("ready");`;
    const cwd = projectWith({ ...LISTING, "watch.js": script });
    const env = { ...process.env, TMPDIR: cwd };
    const child = spawn(process.execPath, ["watch.js"], { cwd, env, stdio: ["ignore", "ignore", "inherit", "ipc"] });
    onTestFinished(() => void child.kill("SIGKILL"));
    await once(child, "message");
    expect(checkersOf(child.pid)).toHaveLength(1);
    return Object.assign(child, {
      leftovers: () => fs.readdirSync(cwd).filter((name) => name.startsWith("everycase")),
    });
  }

  test("stops the checker when it is closed, and lets the process end", async () => {
    const child = await start();
    child.send("stop");
    await once(child, "message");
    await vi.waitFor(() => expect(checkersOf(child.pid)).toEqual([]), PATIENT);
    child.disconnect();
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  test("does not lose a Ctrl-C that comes as it is closed", async () => {
    const child = await start();
    child.send("interrupt");
    await vi.waitFor(() => expect(child.signalCode).toBe("SIGINT"), PATIENT);
  });

  test("leaves no checker and no file after Ctrl-C", async () => {
    const child = await start();
    const [{ pid }] = checkersOf(child.pid);
    child.kill("SIGINT");
    await once(child, "exit");
    await vi.waitFor(() => expect(checkers().map((checker) => checker.pid)).not.toContain(pid), PATIENT);
    expect(child.leftovers()).toEqual([]);
  });
});

test("a dev server outlives its checker", async () => {
  const root = createProject(LISTING);
  const config = { root, configFile: false, logLevel: "silent", server: { middlewareMode: true, ws: false } };
  const server = await createServer({ ...config, plugins: [everycase()] });
  onTestFinished(() => server.close());
  const load = async () => (await server.ssrLoadModule("/main.ts")).default;
  await load();
  process.kill(checkersOf(process.pid)[0].pid, "SIGKILL");
  writeFiles(root, { "state.ts": `export type State = "ice";` });
  await vi.waitFor(async () => expect(await load()).toEqual(["ice"]), PATIENT);
});

test("with `check: false`, a Vite build loads TypeScript only if there is a macro", async () => {
  const files = {
    "log.js": loadLogger("typescript"),
    "build.js": `const plugins = [(await import("everycase/vite")).default({ check: false })];
      await (await import("vite")).build({ plugins, build: { ssr: "main.ts" } });`,
  };
  const plain = { "main.ts": "switch (Date.now() as number) { case 0: console.log(0); }" };
  const logOf = (sources: object) => run(projectWith({ ...files, ...sources }), ["--import", "./log.js", "build.js"]);
  const log = await logOf(plain);
  expect(log).toContain("built in");
  expect(log).not.toContain("loads typescript");
  expect(await logOf(LISTING)).toContain("loads typescript");
});
