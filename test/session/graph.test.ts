// The import graph is read from text alone. It may hold more than the checker's program, and never less.
import path from "node:path";
import { ConfigResolver } from "@everycase/core/checker/config-resolver.ts";
import { Workspace } from "@everycase/core/checker/workspace.ts";
import { Reach } from "@everycase/core/graph/reach.ts";
import { Resolver } from "@everycase/core/graph/resolver.ts";
import { Survey } from "@everycase/core/graph/survey.ts";
import { expect, onTestFinished, test, vi } from "vitest";
import { COMPILER_OPTIONS, createProject, type Files, linkPackages } from "../support/project.ts";

const PACKAGES = [
  "arktype",
  "drizzle-orm",
  "effect",
  "esbuild",
  "rollup",
  "ts-pattern",
  "vite",
  "vue",
  "webpack",
  "zod",
];
const tsconfig = (options: object, rest: object = {}) =>
  JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...options }, files: ["main.ts"], ...rest });

/** How many files the program has, and those of them that the graph lacks. */
function compare(root: string) {
  const survey = new Survey(root, { cache: false, isSingleRun: true });
  const configs = new ConfigResolver(survey);
  onTestFinished(() => configs.stop());
  const file = path.join(root, "main.ts");
  const { files, layout } = new Workspace(configs).homeOf(file).view;
  const reach = new Reach(survey, file);
  const lacking = [...files].filter((name) => !reach.members.all.has(reach.graph.moduleAt(survey.disk.originOf(name))));
  return { size: files.size, lacking, covers: layout.isCoveredBy(reach) };
}

test.for([
  { moduleResolution: "bundler" },
  { module: "nodenext", moduleResolution: "nodenext" },
  { module: "commonjs", moduleResolution: "node" },
])("real packages, under $moduleResolution", (options) => {
  const root = createProject({
    "main.ts": [...PACKAGES, "drizzle-orm/pg-core", "vite/client", "react"]
      .map((name) => `import "${name}";`)
      .join("\n"),
    "tsconfig.json": tsconfig({ ...options, types: ["*"], jsx: "react-jsx" }),
  });
  linkPackages(root, "test", [...PACKAGES, "@types/react"]);
  linkPackages(root, ".", ["@types/node"]);
  const { size, ...rest } = compare(root);
  expect(size).toBeGreaterThan(500);
  expect(rest).toEqual({ lacking: [], covers: true });
});

test.for<[string, Files, number]>([
  [
    "each way to name a file",
    {
      "main.ts": `/// <reference path="a.d.ts" />
        import /* from "x" */ type {
          B } from /* */ './b.js'; export * from"./c"
        import d = require("./d"); type E = import("./e").E; import(\`./f\`); import "./g.mjs"; import data from "./h.json";
        import Card from "./Card.vue"; import "./theme.css"; declare module "./b.js" {}`,
      "tsconfig.json": tsconfig({ module: "preserve" }),
      ...Object.fromEntries(
        ["a.d.ts", "b.tsx", "c/index.ts", "d.d.ts", "e.ts", "f.ts", "g.mts", "i.ts", "theme.d.css.ts"].map((name) => [
          name,
          "export {};",
        ]),
      ),
      "h.json": "{}",
      "Card.vue": '<script setup lang="ts">import "./i";</script>',
    },
    12,
  ],
  [
    "odd spellings",
    {
      "main.ts": '/// <Reference Path="a.d.ts" />\nimport "./b.js"; import "./view";',
      "tsconfig.json": tsconfig({ allowJs: true, jsx: "react-jsx" }),
      "b.js": 'require?.("./c.js");',
      "view.tsx": "/** @jsximportsource ./d */\nexport default <p />;",
      ...Object.fromEntries(["a.d.ts", "c.js", "d/jsx-runtime.ts"].map((name) => [name, "export {};"])),
    },
    6,
  ],
  [
    "paths, rootDirs, suffixes and the manifest's own names",
    {
      "main.ts": 'import "@/a"; import "./b"; import "./c"; import "#d"; import "app/e";',
      "package.json": JSON.stringify({
        name: "app",
        imports: { "#d": { types: "./lib/d.ts" } },
        exports: { "./*": "./lib/*.js" },
      }),
      "tsconfig.json": tsconfig({
        paths: { "@/*": ["./none/*", "./lib/*"] },
        rootDirs: [".", "gen"],
        moduleSuffixes: [".ios", ""],
      }),
      ...Object.fromEntries(
        ["lib/a.ts", "gen/b.ts", "c.ios.ts", "lib/d.ts", "lib/e.ts"].map((name) => [name, "export {};"]),
      ),
    },
    6,
  ],
  [
    "JavaScript, and the output of a referenced project",
    {
      "main.ts": 'import "./a.js"; import "./lib/out/index.js";',
      "a.js": '/** @import { B } from "./b" */\n/** @type {import("./c").C} */\nexport let c;',
      "tsconfig.json": tsconfig({ allowJs: true }, { references: [{ path: "lib" }] }),
      "lib/tsconfig.json": JSON.stringify({ compilerOptions: { composite: true, outDir: "out", rootDir: "src" } }),
      ...Object.fromEntries(["b.ts", "c.ts", "lib/src/index.ts"].map((name) => [name, "export {};"])),
    },
    5,
  ],
  [
    "the output of a referenced project, read in place of its source",
    {
      "main.ts": 'import "./lib/src/index";',
      "tsconfig.json": tsconfig({ disableSourceOfProjectReferenceRedirect: true }, { references: [{ path: "lib" }] }),
      "lib/tsconfig.json": JSON.stringify({ compilerOptions: { composite: true, outDir: "out", rootDir: "src" } }),
      "lib/src/index.ts": "export {};",
      "lib/out/index.d.ts": 'import "./older";',
      "lib/src/older.ts": "export {};",
      "lib/out/older.d.ts": "export {};",
    },
    3,
  ],
])("%s", ([, files, size]) => {
  expect(compare(createProject(files))).toEqual({ size, lacking: [], covers: true });
});

const OUTPUT_FOLDERS = [{ outDir: "dist" }, { outDir: "js", declarationDir: "dist", declaration: true }];

test.for(
  OUTPUT_FOLDERS.flatMap((folders) =>
    ["lib", undefined].flatMap((rootDir) => [false, true].map((isBuilt) => ({ folders, rootDir, isBuilt }))),
  ),
)("a manifest that points into $folders, from $rootDir, built: $isBuilt", ({ folders, rootDir, isBuilt }) => {
  const sources = ["a.ts", "deep/b.tsx", "c.mts"].map((name) => `${rootDir ?? "."}/${name}`);
  const root = createProject({
    "main.ts": 'import "#own/a.js"; import "app/deep/b"; import "app";',
    "package.json": JSON.stringify({
      name: "app",
      type: "module",
      imports: { "#own/*": "./dist/*" },
      exports: { ".": { types: "./dist/c.d.mts" }, "./*": "./dist/*.js" },
    }),
    // As roots they are in the graph anyway, so only the imports can be missed.
    "tsconfig.json": tsconfig({ ...folders, rootDir, jsx: "preserve" }, { files: ["main.ts", ...sources] }),
    ...Object.fromEntries(sources.map((name) => [name, "export {};"])),
    ...(isBuilt && { "dist/a.d.ts": "export {};" }),
  });
  expect(compare(root)).toEqual({ size: 4, lacking: [], covers: true });
  const { imports } = new Reach(new Survey(root, { cache: false, isSingleRun: true }), `${root}/main.ts`).module;
  expect(imports.map(({ file }) => file)).toEqual(expect.arrayContaining(sources.map((name) => path.join(root, name))));
});

test("an import that only the checker can follow is noticed", () => {
  const root = createProject({
    "main.ts": 'import "@/a";',
    "a.ts": "export {};",
    "tsconfig.json": tsconfig({ paths: { "@/*": ["./*"] } }, { files: ["main.ts", "a.ts"] }),
  });
  const blinded = vi.spyOn(Resolver.prototype, "resolve").mockReturnValue({ files: [], links: [], tried: [] });
  onTestFinished(() => blinded.mockRestore());
  expect(compare(root)).toEqual({ size: 2, lacking: [], covers: false });
});
