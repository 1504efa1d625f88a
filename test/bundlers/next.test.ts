import { createRequire } from "node:module";
import path from "node:path";
import everycase, { withEverycase } from "everycase/next";
import { expect, test } from "vitest";
import { snippetFiles } from "../support/docs.ts";
import { createProject, REPOSITORY, writeFiles } from "../support/project.ts";
import { AUGMENTATION, createApp, ENVIRONMENT, expectFreshServer, PAGE } from "./next-app.ts";
import { PATIENT } from "./server.ts";
import { failureOf, installed, read, run, STATE } from "./support.ts";
import { LEAKS } from "./unexpanded.ts";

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
    expect(Object.keys(wrapped.turbopack.rules)).toHaveLength(3);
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

function createBuiltApp(bundler: string) {
  const app = createApp(import.meta.dirname, {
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
  const app = createApp(import.meta.dirname, snippetFiles("docs/setup.md", "Next.js"));
  const { load } = await expectFreshServer(app, [NEXT, "dev"]);
  writeFiles(app.folder, {
    "node_modules/prebuilt/package.json": LEAKS["node_modules/prebuilt/package.json"],
    "node_modules/prebuilt/index.js": LEAKS["node_modules/prebuilt/index.js"],
    "app/page.tsx": `import count from "prebuilt";\nexport default () => count;`,
  });
  await expect.poll(load, PATIENT).toMatch(/unexpanded-macro[^]*the package `prebuilt`/);
}, 600_000);

test("the loader alone in Turbopack's rules warns of a type that Turbopack cannot watch", async () => {
  const outside = path.join(createProject({ "state.ts": STATE }), "state");
  const { folder } = createApp(import.meta.dirname, {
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
