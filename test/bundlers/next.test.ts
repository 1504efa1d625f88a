import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import everycase, { withEverycase } from "everycase/next";
import { expect, onTestFinished, test } from "vitest";
import { snippetFiles } from "../support/docs.ts";
import { createProject, type Files, REPOSITORY, writeFiles } from "../support/project.ts";
import { environmentWith, failureOf, IMPORTS, installed, read, run, STATE } from "./support.ts";

test("wraps an object, a function and a promise, and keeps what they hold", async () => {
  const config = {
    basePath: "/shop",
    turbopack: { rules: { "*.svg": { loaders: ["svg"] } } },
    webpack: (base) => ({ ...base, plugins: ["mine"] }),
  };
  const fromFunction = withEverycase(async (phase) => ({ ...config, phase }));
  expect(await fromFunction("build")).toMatchObject({ phase: "build" });
  for (const wrapped of [withEverycase(config), await fromFunction(), await withEverycase(Promise.resolve(config))]) {
    expect(wrapped).toMatchObject({ basePath: "/shop", turbopack: config.turbopack });
    expect(Object.keys(wrapped.turbopack.rules)).toHaveLength(2);
    expect(wrapped.webpack({}).plugins).toEqual(["mine", { apply: expect.any(Function) }]);
  }
});

test("is the named and the default export, also for CommonJS", () => {
  const required = createRequire(import.meta.url)("everycase/next");
  expect(everycase).toBe(withEverycase);
  expect(required.withEverycase).toBe(required);
});

test("refuses bad options at once", () => {
  expect(() => withEverycase(() => ({}), { chek: false })).toThrow("unknown option `chek`");
  expect(() => withEverycase({}, { exclude: /old/ })).toThrow("use globs");
});

const NEXT = installed("next/dist/bin/next");
// Outside CI, Next.js installs whatever it misses.
const ENVIRONMENT = { NEXT_TELEMETRY_DISABLED: "1", CI: "1" };
const AUGMENTATION = `export {};\ndeclare module "./state" { interface Sizes { tall: 1 } }`;

function createApp(files: Files) {
  // Turbopack follows no link out of its root, so the project has to be inside the repository.
  const folder = fs.mkdtempSync(path.join(import.meta.dirname, "scratch-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  writeFiles(folder, {
    "package.json": JSON.stringify({ name: "app", type: "module" }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: { strict: true, jsx: "react-jsx", moduleResolution: "bundler" },
    }),
    "app/state.ts": `${STATE}export interface Sizes { small: 1 }`,
    "app/layout.tsx": `export default ({ children }) => <html><body>{children}</body></html>;`,
    "app/sizes.tsx": `"use client";
      import { exhaustiveList } from "everycase";
      import type { Sizes } from "./state";
      export default () => <b>{exhaustiveList<keyof Sizes>().join()}</b>;`,
    "app/page.tsx": `${IMPORTS}import Sizes from "./sizes";
every<State>({ solid() {}, liquid() {}, gas() {} });
export default () => <p>{exhaustiveList<State>().join()}<Sizes /></p>;`,
    ...files,
  });
  const edit = (from: string, to: string) =>
    writeFiles(folder, { "app/state.ts": read(folder, "app/state.ts").replace(from, to) });
  return { folder, edit };
}

function createBuiltApp(bundler: string) {
  const app = createApp({
    "next.config.js": `import { withEverycase } from "everycase/next";
      export default withEverycase({
        turbopack: { root: ${JSON.stringify(REPOSITORY)} },
        typescript: { ignoreBuildErrors: true },
        experimental: { cpus: 1, turbopackFileSystemCacheForBuild: true },
      });`,
  });
  const build = async () => {
    await run(app.folder, [NEXT, "build", bundler], { env: ENVIRONMENT });
    return read(app.folder, ".next/server/app/index.html");
  };
  return { ...app, build };
}

const PAGE = "<p>solid,liquid,gas<b>small</b></p>";

test("next build with Turbopack, whose cache sees a new folder", async () => {
  const { folder, build } = createBuiltApp("--turbopack");
  expect(await build()).toContain(PAGE);
  writeFiles(folder, { "types/sizes.d.ts": AUGMENTATION.replace("./state", "../app/state") });
  expect(await build()).toContain("<b>small,tall</b>");
}, 600_000);

test("next build with webpack, whose cache sees a new variant", async () => {
  const { edit, build } = createBuiltApp("--webpack");
  expect(await build()).toContain(PAGE);
  edit(`"gas"`, `"gas" | "plasma"`);
  expect(await failureOf(build())).toMatch(/error\[missing-variant\].*"plasma"[^]*app\/page\.tsx:4:1/);
}, 600_000);

test("next dev, with the config of the set-up page, follows the types", async () => {
  const { folder, edit } = createApp(snippetFiles("docs/setup.md", "Next.js"));
  const args = [NEXT, "dev", "--hostname", "127.0.0.1", "--port", "0"];
  const server = spawn(process.execPath, args, { cwd: folder, env: environmentWith(ENVIRONMENT) });
  const closed = once(server, "close");
  onTestFinished(async () => void (server.kill(), await closed));
  let log = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (log += text));
  const load = async () => (await fetch(/http:\/\/127[\d.:]+/.exec(log)?.[0] ?? log)).text();
  const patient = { timeout: 120_000, interval: 300 };

  await expect.poll(load, patient).toContain(PAGE);
  writeFiles(folder, { "app/tall.d.ts": AUGMENTATION });
  await expect.poll(load, patient).toContain("<b>small,tall</b>");
  edit(`"gas"`, `"gas" | "plasma"`);
  await expect.poll(load, patient).toContain("missing-variant");
  edit(`"solid" | "liquid" | "gas" | "plasma"`, `"gas" | "liquid" | "solid"`);
  await expect.poll(load, patient).toContain("<p>gas,liquid,solid<b>");
}, 600_000);

test("the loader alone in Turbopack's rules warns of a type that Turbopack cannot watch", async () => {
  const outside = path.join(createProject({ "state.ts": STATE }), "state");
  const { folder } = createApp({
    "next.config.js": `export default {
      turbopack: { rules: { "*.tsx": { loaders: ["everycase/loader"] } } },
      typescript: { ignoreBuildErrors: true },
      experimental: { cpus: 1 },
    };`,
    "app/state.ts": `export type { State } from ${JSON.stringify(outside)};\nexport interface Sizes { small: 1 }`,
  });
  const command = ["-c", `"$0" "$1" build 2>&1`, process.execPath, NEXT];
  expect(await run(folder, command, { program: "sh", env: ENVIRONMENT })).toMatch(
    /outside its root[^]*turbopack\.root/,
  );
  expect(read(folder, ".next/server/app/index.html")).toContain(PAGE);
}, 600_000);
