import { describe, expect, test } from "vitest";
import { judgeStep } from "../../packages/semver/src/step.ts";
import { createProject, type Files } from "../support/project.ts";
import { everycase } from "./support.ts";

const SMALL = `export type T = "a" | "b";`;
const GROWN = `export type T = "a" | "b" | "c";`;

function library(files: Files, manifest: object = { types: "index.d.ts" }, version: string | undefined = "1.0.0") {
  return createProject(
    { "package.json": JSON.stringify({ name: "library", version, ...manifest }), ...files },
    "Every Case ",
  );
}

function changes(old: string, next: string) {
  const { changes: found } = JSON.parse(everycase(old, "semver", old, next, "--format", "json").stdout);
  return found.map(({ type, entry, condition, change }) => [entry, condition, type, change].filter(Boolean).join(" "));
}

test("it prints each change, its reason, its limits and the verdict", () => {
  const [old, next] = [library({ "index.d.ts": SMALL }), library({ "index.d.ts": GROWN }, undefined, "1.1.0")];
  const { status, stdout } = everycase(next, "semver", old, ".");
  expect(status).toBe(1);
  expect(stdout).toMatch(/^major {2}T: variant "c" added\n +the type is closed/);
  expect(stdout).toContain("Not looked at:\n  - the parameters and results of functions");
  expect(stdout).toMatch(/Required: major.\n1.0.0 to 1.1.0 is a minor step: too small. Release 2.0.0 instead.\n$/);

  const json = everycase(next, "semver", old, ".", "--format", "json");
  expect(json).toMatchObject({ status: 1, stderr: expect.stringContaining("too small") });
  expect(JSON.parse(json.stdout)).toMatchObject({
    required: "major",
    changes: [{ type: "T", change: 'variant "c" added', bump: "major" }],
  });
  expect(everycase(old, "semver", ".", ".")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Required: patch."),
  });
  expect(everycase(old, "semver", ".", library({ "index.d.ts": GROWN }, undefined, "2.0.0")).status).toBe(0);
  expect(everycase(old, "semver", ".", library({ "index.d.ts": GROWN }, undefined, "next")).status).toBe(2);
});

test.for([
  ["major", "1.2.3", "2.0.0", true],
  ["major", "1.2.3", "1.3.0", false],
  ["minor", "1.2.3", "1.3.0", true],
  ["minor", "1.2.3", "1.2.4", false],
  ["minor", "1.2.3", "1.2.3", false],
  ["minor", "2.0.0", "1.9.0", false],
  ["patch", "1.2.3", "1.2.3", true],
  ["major", "0.2.3", "0.3.0", true],
  ["major", "0.2.3", "0.2.4", false],
  ["major", "0.9.0", "1.0.0", true],
  ["major", "1.2.3", "2.0.0-beta.1", true],
  ["major", "2.0.0-beta.1", "2.0.0", true],
  ["major", "2.1.0-beta.1", "2.1.0", false],
  ["minor", "1.0.0", undefined, undefined],
] as const)("for a %s change, %s to %s is enough: %s", ([required, old, next, isEnough]) => {
  expect(judgeStep(required, old, next).isEnough).toBe(isEnough);
});

describe("it finds the types", () => {
  const layouts: Record<string, (source: string) => [Files, object, string]> = {
    "beside `main`": (source) => [{ "lib/main.d.ts": source }, { main: "lib/main.js" }, "T"],
    "through re-exports": (source) => [
      {
        "index.d.ts": `export * from "./barrel.js";`,
        "barrel.d.ts": `export type { T as Renamed } from "./t";`,
        "t.d.ts": source,
      },
      {},
      "Renamed",
    ],
    "in a namespace export": (source) => [
      { "index.d.ts": `export * as all from "./t";`, "t.d.ts": source },
      {},
      "all.T",
    ],
    "in an ambient module": (source) => [{ "index.d.ts": `declare module "library" { ${source} }` }, {}, "T"],
    "behind `export =`": (source) => [{ "index.d.ts": `declare namespace L { ${source} }\nexport = L;` }, {}, "T"],
    "under a default export": (source) => [
      { "index.d.ts": `declare class L {}\ndeclare namespace L { ${source} }\nexport default L;` },
      {},
      "L.T",
    ],
    "of both module formats, once": (source) => [
      { "a.d.mts": source, "a.d.cts": source },
      { exports: { import: "./a.mjs", require: { types: "./a.d.cts", default: "./a.cjs" } } },
      "T",
    ],
    "of one condition": (source) => [
      { "node.d.ts": SMALL, "web.d.ts": source },
      { exports: { ".": { browser: "./web.js", default: "./node.js" } } },
      "browser T",
    ],
    "of a subpath pattern, but not those that `exports` hides": (source) => [
      { "dist/open.d.ts": source, "dist/internal/shut.d.ts": source },
      { exports: { "./*": "./dist/*.js", "./internal/*": null, "./package.json": "./package.json" } },
      "./open T",
    ],
    "in UTF-16": (source) => [{ "index.d.ts": Buffer.from(`\uFEFF${source}`, "utf16le") }, {}, "T"],
  };
  test.for(Object.keys(layouts))("%s", (name) => {
    const [old, next] = [SMALL, GROWN].map(layouts[name]);
    expect(changes(library(old[0], old[1]), library(next[0], next[1]))).toEqual([`${old[2]} variant "c" added`]);
  });

  test("of a private interface, wherever the folders are", () => {
    const source = (field: string) => ({
      "index.d.ts": `interface P { ${field}: 1 }\nexport type T = P[];\nexport {};`,
    });
    expect(changes(library(source("a")), library(source("a?")))).toEqual(["T in `[]`, field `a` became optional"]);
  });

  test("and notices an entry that goes", () => {
    const files = { "a.d.ts": SMALL, "b.d.ts": SMALL };
    const old = library(files, { exports: { ".": "./a.js", "./b": "./b.js" } });
    expect(changes(old, library(files, { exports: "./a.js" }))).toEqual(["./b entry removed"]);
  });
});

test.for([
  [{ "index.js": "" }, {}, "this package has no type declarations"],
  [{}, { types: "dist/index.d.ts" }, "the declarations `dist/index.d.ts` do not exist"],
  [{ "index.d.ts": "" }, {}, "export nothing"],
  [{ "index.d.ts": "export type T = ;" }, {}, "syntax error: Type expected.\n  --> index.d.ts:1:17"],
  [{ "index.d.ts": `export * from "./gone";` }, {}, `the module "./gone" has no declarations`],
  [{ "package.json": null }, {}, "there is no package here"],
  [{ "package.json": "{" }, {}, "this is not valid JSON"],
] as const)("%j with %j is an error", ([files, manifest, message]) => {
  const result = everycase(library(files, manifest), "semver", ".", ".");
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test("a path that is no folder is an error", () => {
  expect(everycase(library({ "index.d.ts": SMALL }), "semver", "gone", ".")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("this is not a folder\n  --> gone"),
  });
});
