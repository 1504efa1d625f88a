import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import everycase, { withEverycase } from "everycase/next";
import { expect, onTestFinished, test } from "vitest";
import { REPOSITORY, writeFiles } from "../support/project.ts";
import { failureOf, IMPORTS, installed, read, run, STATE } from "./support.ts";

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

test.each(["--turbopack", "--webpack"])(
  "next build %s, three times on one cache",
  async (bundler) => {
    // Turbopack follows no link out of its root, so the project has to be inside the repository.
    const folder = fs.mkdtempSync(path.join(import.meta.dirname, "scratch-"));
    onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
    writeFiles(folder, {
      "package.json": JSON.stringify({ name: "app", type: "module" }),
      "tsconfig.json": JSON.stringify({
        compilerOptions: { strict: true, jsx: "react-jsx", moduleResolution: "bundler" },
      }),
      "next.config.js": `import { withEverycase } from "everycase/next";
      export default withEverycase({
        turbopack: { root: ${JSON.stringify(REPOSITORY)} },
        typescript: { ignoreBuildErrors: true },
        experimental: { cpus: 1, turbopackFileSystemCacheForBuild: true },
      });`,
      "app/state.ts": `${STATE}export interface Sizes { small: 1 }`,
      "app/layout.tsx": `export default ({ children }) => <html><body>{children}</body></html>;`,
      "app/sizes.tsx": `"use client";
      import { exhaustiveList } from "everycase";
      import type { Sizes } from "./state";
      export default () => <b>{exhaustiveList<keyof Sizes>().join()}</b>;`,
      "app/page.tsx": `${IMPORTS}import Sizes from "./sizes";
every<State>({ solid() {}, liquid() {}, gas() {} });
export default () => <p>{exhaustiveList<State>().join()}<Sizes /></p>;`,
    });
    const build = async () => {
      await run(folder, [installed("next/dist/bin/next"), "build", bundler], { env: { NEXT_TELEMETRY_DISABLED: "1" } });
      return read(folder, ".next/server/app/index.html");
    };
    expect(await build()).toContain("<p>solid,liquid,gas<b>small</b></p>");

    writeFiles(folder, { "sizes.d.ts": `export {};\ndeclare module "./app/state" { interface Sizes { tall: 1 } }` });
    expect(await build()).toContain("<b>small,tall</b>");

    writeFiles(folder, { "app/state.ts": read(folder, "app/state.ts").replace(`"gas"`, `"gas" | "plasma"`) });
    expect(await failureOf(build())).toMatch(/error\[missing-variant\].*"plasma"[^]*app\/page\.tsx:4:1/);
  },
  600_000,
);
