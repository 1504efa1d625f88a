// What the plugin never saw must not reach a bundle with its macros.
import fs from "node:fs";
import path from "node:path";
import { rspack } from "@rspack/core";
import * as esbuild from "esbuild";
import forEsbuild from "everycase/esbuild";
import forVite from "everycase/vite";
import { build, createServer } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { createProject } from "../support/project.ts";
import { builders, runWebpack, SWC_LOADER, webpackConfig } from "./hosts.ts";
import { failureOf, resultOf, STACK_FRAME } from "./support.ts";
import { copyMacros, EXAMPLE, EXCLUDE, LEAKS, REPORTS } from "./unexpanded.ts";

describe.each(Object.entries(builders))("%s", (host, bundle) => {
  test("names each importer and its cause, and no import of types", async () => {
    const message = await failureOf(bundle(createProject(LEAKS), { options: EXCLUDE }));
    for (const report of REPORTS) expect(message).toMatch(report);
    expect(message).not.toContain("types.ts");
    expect(message).not.toMatch(STACK_FRAME);
  });

  test("reports an import that is left external, at the level of the config file", async () => {
    const config = `{ "rules": { "unexpanded-macro": "warn" } }`;
    const folder = createProject({ ...LEAKS, "everycase.config.json": config });
    const warnings = await bundle(folder, { options: EXCLUDE, external: ["everycase"] });
    expect(warnings.filter((warning) => warning.includes("warning[unexpanded-macro]"))).toHaveLength(REPORTS.length);
    expect(await failureOf(resultOf(folder))).toContain("was reached at run time");
  });

  // Rollup has no CommonJS of its own.
  test.runIf(host !== "rollup")("sees `require` and `import()`", async () => {
    const folder = createProject({
      "main.ts": `import "required";\nimport "./skipped/lazy.ts";`,
      "skipped/lazy.ts": `import("everycase").then(console.log);`,
      "node_modules/required/package.json": "{}",
      "node_modules/required/index.js": `require("everycase").every({});`,
    });
    const message = await failureOf(bundle(folder, { options: EXCLUDE }));
    expect(message).toContain("the package `required` was built without");
    expect(message).toMatch(/--> .*skipped\/lazy\.ts:1:1/);
  });
});

test("a level can be lowered for some files, and for a linked package that the config file does not reach", async () => {
  const folder = createProject({
    "app/main.ts": `import "./skipped/example.ts";\nimport "../linked/example.ts";`,
    "app/skipped/example.ts": EXAMPLE,
    "app/everycase.config.json": `{ "rules": { "unexpanded-macro": "warn" } }`,
    "linked/example.ts": EXAMPLE,
  });
  const overrides = [{ files: "skipped", rules: { "unexpanded-macro": "allow" } }];
  const warnings = await builders.esbuild(path.join(folder, "app"), { options: { exclude: /example/, overrides } });
  expect(warnings).toEqual([expect.stringContaining("linked/example.ts:2:1")]);
});

test("the loader alone in Rspack", async () => {
  const use = [
    { ...SWC_LOADER, loader: "builtin:swc-loader" },
    { loader: "everycase/loader", options: EXCLUDE },
  ];
  const config = { ...webpackConfig(createProject(LEAKS), use), experiments: {} };
  const message = await failureOf(runWebpack(rspack, config));
  for (const report of REPORTS) expect(message).toMatch(report);
});

test("esbuild without `bundle` goes by the code", async () => {
  const absWorkingDir = createProject(LEAKS);
  const plugins = [forEsbuild(EXCLUDE)];
  const compile = (entry: string) =>
    esbuild.build({ absWorkingDir, entryPoints: [entry], write: false, logLevel: "silent", plugins });
  expect(await failureOf(compile("skipped/example.ts"))).toMatch(REPORTS[0]);
  expect((await compile("skipped/types.ts")).errors).toEqual([]);
});

describe("Vite", () => {
  /** Compiles a kind of component that everycase does not know, and adds an import as auto-import plugins do. */
  const others = {
    name: "others",
    transform(code: string, id: string) {
      if (id.endsWith(".page")) return code.split("---")[1].replace(/<.*>/, "");
      return id.endsWith("auto.ts") ? `import { every } from "everycase";\n${code}` : undefined;
    },
  };

  function configFor(files = {}) {
    const root = createProject({
      ...LEAKS,
      "home.page": `---\n${EXAMPLE}\n---\n<p>It's {states}</p>`,
      "auto.ts": `export default () => (every as Function)({});`,
      ...files,
    });
    copyMacros(root);
    return { root, configFile: false, logLevel: "silent", plugins: [forVite(EXCLUDE), others] };
  }

  const PAGE = /home\.page:3:1[^]*does not read `\.page` files/;
  const ADDED = /auto\.ts:1:1[^]*another plugin adds it/;

  test("a build for the server, and a worker's", async () => {
    const config = configFor({
      "server.ts": `export * from "./home.page";\nexport { default } from "./auto.ts";`,
      "client.ts": `import Worker from "./skipped/example.ts?worker";\nnew Worker();`,
    });
    const message = await failureOf(build({ ...config, build: { ssr: "server.ts" } }));
    expect(message).toMatch(PAGE);
    expect(message).toMatch(ADDED);
    const client = { rollupOptions: { input: path.join(config.root, "client.ts") } };
    expect(await failureOf(build({ ...config, build: client }))).toMatch(REPORTS[0]);
  });

  test("the dev server, for the browser and for the server", async () => {
    const server = await createServer({
      ...configFor(),
      optimizeDeps: { noDiscovery: true },
      server: { middlewareMode: true, ws: false, preTransformRequests: false },
    });
    onTestFinished(() => server.close());
    for (const load of [server.transformRequest, server.ssrLoadModule]) {
      expect(await failureOf(load("/home.page"))).toMatch(PAGE);
      expect(await failureOf(load("/auto.ts"))).toMatch(ADDED);
    }
    expect((await server.ssrLoadModule("/skipped/example.ts?raw")).default).toBe(EXAMPLE);
  });

  test("a dependency that the dev server prebundles", async () => {
    const config = configFor();
    const starting = createServer({
      ...config,
      optimizeDeps: { noDiscovery: true, include: ["prebuilt"] },
      server: { middlewareMode: true, ws: false, watch: null },
    });
    expect(await failureOf(starting)).toMatch(REPORTS[1]);
    expect(fs.existsSync(path.join(config.root, "node_modules/.vite/deps/prebuilt.js"))).toBe(false);
  });
});
