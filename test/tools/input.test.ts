// What the command line takes in: which files, in which form, and with which TypeScript.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { COMPILER_OPTIONS, createProject, linkPackages, REPOSITORY, writeFiles } from "../support/project.ts";
import { CLI, everycase, findings, node, read } from "./support.ts";

const LIST = `import { exhaustiveList } from "everycase";\nexport const list = exhaustiveList<"a" | "b">(["a"]);\n`;
const FARE = `/** @param {"bus" | "tram"} ride */\nexport function fare(ride) { switch (ride) { case "bus": return 2; } }\n`;
const tsconfig = (options = {}) =>
  JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...options }, include: ["src"] });
const places = (found: { file: string; line: number }[]) => found.map(({ file, line }) => `${file}:${line}`);

test("`check` counts what it left out, and takes JavaScript under `checkJs`", () => {
  const folder = createProject({
    "tsconfig.json": tsconfig(),
    "src/main.ts": "export {};",
    "src/fare.js": FARE,
    "src/Fare.svelte": `<script>\n${FARE}</script>`,
    "scripts/list.ts": LIST,
    "dist/main.js": FARE,
    "dist/main.d.ts": "export {};",
  });
  expect(everycase(folder, "check").stdout).toBe(
    "Checked 1 file: no findings.\nLeft out 1 file that the tsconfig does not include (scripts/list.ts), " +
      "and 2 files in JavaScript without `checkJs` (src/Fare.svelte, ...).\n",
  );
  expect(JSON.parse(everycase(folder, "check", "src", "--format", "json").stdout)).toEqual({
    diagnostics: [],
    leftOut: 2,
  });
  expect(everycase(folder, "check", "src/fare.js")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("`checkJs`"),
  });

  writeFiles(folder, { "base.json": tsconfig({ checkJs: true }), "tsconfig.json": '{ "extends": "./base.json" }' });
  const inSources = ["src/Fare.svelte:3", "src/fare.js:2"];
  expect(places(findings(folder, "--deny", "missing-case"))).toEqual(inSources);
  expect(places(findings(folder, ".", "--deny", "missing-case"))).toEqual(["scripts/list.ts:2", ...inSources]);
});

test("a jsconfig speaks for JavaScript", () => {
  const jsconfig = (checkJs: boolean) =>
    JSON.stringify({ compilerOptions: { checkJs, paths: { ride: ["./ride.js"] } } });
  const folder = createProject({
    "tsconfig.json": null,
    "jsconfig.json": jsconfig(false),
    "ride.js": '/** @typedef {"bus" | "tram"} Ride */\nexport {};',
    "Fare.svelte": `<script>\n${FARE.replace('"bus" | "tram"', 'import("ride").Ride')}</script>`,
    "list.ts": LIST,
  });
  expect(everycase(folder, "check").stdout).toContain("Left out 2 files in JavaScript without `checkJs`");
  writeFiles(folder, { "jsconfig.json": jsconfig(true) });
  expect(findings(folder, "--deny", "missing-case")).toMatchObject([
    { file: "Fare.svelte", missing: ['"tram"'] },
    { file: "list.ts" },
  ]);
});

test("an override of `typescript` is named as the cause, by every way in", () => {
  const folder = createProject({ "main.ts": LIST });
  const { dependencies, exports } = JSON.parse(read(REPOSITORY, "package.json"));
  const home = path.join(folder, "node_modules/everycase");
  fs.unlinkSync(home);
  for (const name of ["dist", "package.json"]) {
    fs.cpSync(path.join(REPOSITORY, name), path.join(home, name), { recursive: true });
  }
  linkPackages(
    home,
    ".",
    Object.keys(dependencies).filter((name) => name !== "typescript"),
  );
  linkPackages(folder, ".", ["rolldown", "@swc/core"]);
  writeFiles(folder, { "node_modules/typescript/package.json": '{ "name": "typescript", "version": "5.9.3" }' });
  const cause = /needs its own TypeScript 7\S+, but was given 5\.9\.3[^]*"everycase>typescript"/;

  for (const args of [["check"], ["build"], ["semver", ".", "."]]) {
    const result = node(folder, [path.join(home, "dist/cli.js"), ...args]);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
    expect(result.stderr).not.toContain("this is a bug");
  }
  const entries = Object.keys(exports).filter((name) => !name.endsWith(".json"));
  const program = `for (const name of ${JSON.stringify(entries)}) await import("everycase" + name.slice(1));
    const [{ Session }, swc] = [await import("everycase/core"), await import("everycase/swc")];
    const [{ build }, { default: everycase }] = [await import("rolldown"), await import("everycase/rolldown")];
    const messages = [];
    for (const use of [
      async () => new Session().analyze({ file: "main.ts" }),
      () => swc.transformFile("main.ts"),
      () => build({ input: "main.ts", plugins: [everycase()] }),
    ]) await use().catch((error) => messages.push(error.message));
    console.log(JSON.stringify(messages));`;
  const { stdout, stderr } = node(folder, ["--input-type=module", "-e", program]);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual(Array(3).fill(expect.stringMatching(cause)));
});

test("a second run sees a change to a component, a jsconfig or the project's TypeScript", () => {
  const component = (type: string) => `<script module lang="ts">export type Size = ${type};</script>`;
  const version = (number: string) => JSON.stringify({ name: "typescript", version: number });
  const folder = createProject({
    "tsconfig.json": JSON.stringify({ compilerOptions: { types: [], paths: { "@/*": ["./*"] } } }),
    "node_modules/typescript/package.json": version("5.9.3"),
    "Size.svelte": component('"a"'),
    "App.vue": `<script setup lang="ts">import type { Size } from "@/Size.svelte";\n${LIST.replace('"a" | "b"', "Size")}</script>`,
    "library.ts": LIST.replace('"b"', 'Extract<keyof 1[], "flat">'),
    "web/jsconfig.json": "{}",
    "web/fare.js": FARE,
  });
  const filesWithFindings = (changes: Record<string, string>) => {
    writeFiles(folder, changes);
    return findings(folder, ".", "--warn", "missing-case").map(({ file }) => file);
  };
  expect(filesWithFindings({})).toEqual([]);
  expect(filesWithFindings({ "Size.svelte": component('"a" | "b"') })).toEqual(["App.vue"]);
  expect(filesWithFindings({ "node_modules/typescript/package.json": version("6.0.3") })).toEqual([
    "App.vue",
    "library.ts",
  ]);
  expect(filesWithFindings({ "web/jsconfig.json": '{ "compilerOptions": { "checkJs": true } }' })).toContain(
    "web/fare.js",
  );
});

test("an override takes route groups, `!` and links", () => {
  const overrides = [{ files: ["link/(shop)/**", "!**/b.ts"], rules: { "missing-variant": "allow" } }];
  const folder = createProject({
    "everycase.config.json": JSON.stringify({ overrides }),
    ...Object.fromEntries(["(shop)/a.ts", "(shop)/b.ts", "shop/a.ts"].map((name) => [`app/${name}`, LIST])),
  });
  fs.symlinkSync(path.join(folder, "app"), path.join(folder, "link"), "junction");
  expect(places(findings(folder))).toEqual(["app/(shop)/b.ts:2", "app/shop/a.ts:2"]);
});

test("components are checked, fixed in their own style, and expanded", () => {
  const component = (attribute: string, entries: string, cases: string) => `<!-- 🧊 -->
<script ${attribute}lang="ts">
  import { exhaustiveList } from 'everycase'
  let size: 's' | 'm' = Math.random() ? 's' : 'm'
  const sizes = exhaustiveList<'s' | 'm'>([${entries}])
  switch (size) {
    case 's':
      break${cases}
  }
</script>
<template>{{ sizes }}</template>
`;
  const filesWith = (entries: string, cases: string) => ({
    "App.svelte": component("", entries, cases),
    "App.vue": component("setup ", entries, cases),
  });
  const folder = createProject(filesWith("'s'", ""));
  expect(places(findings(folder))).toEqual(["App.svelte:5", "App.vue:5"]);
  expect(everycase(folder, "check", "--fix", "--deny", "missing-case").stdout).toBe("Checked 2 files: no findings.\n");
  for (const [file, text] of Object.entries(
    filesWith("'s', 'm'", "\n    case 'm':\n      throw new Error('not implemented')"),
  )) {
    expect(read(folder, file)).toBe(text);
    expect(everycase(folder, "expand", file).stdout).toBe(text.replace(/import .*|exhaustiveList<.*>\((.*)\)/g, "$1"));
  }
});

test("the manual's component gives the lists that it shows", () => {
  const blocks = read(REPOSITORY, "docs/components.md").matchAll(/```\w+\n(?:<!--|\/\/) (\S+).*\n([^]*?)```/g);
  const folder = createProject(Object.fromEntries([...blocks].map(([, name, text]) => [name, text])));
  expect(everycase(folder, "expand", "Picker.svelte").stdout).toContain('sizes = ["s", "m", "l"];');
  expect(everycase(folder, "expand", "sizes.ts").stdout).toContain('default ["s", "m", "l"];');
});

test("`--fix` does not damage bytes that are not UTF-8", () => {
  const bytes = Buffer.from(`// café\n${LIST}`, "latin1");
  const folder = createProject({ "main.ts": bytes });
  const { status, stdout, stderr } = everycase(folder, "check", "--fix");
  expect([status, stdout, stderr]).toEqual([
    1,
    expect.stringContaining("main.ts:3:21"),
    expect.stringContaining("not valid UTF-8"),
  ]);
  expect(fs.readFileSync(path.join(folder, "main.ts"))).toEqual(bytes);
});

describe("GitHub and SARIF get paths from the top of the repository", () => {
  test.each([
    ["a checkout", { "repo/.git/HEAD": "" }, undefined],
    ["a checkout below the workspace", { "repo/.git": "gitdir: elsewhere" }, "."],
    ["a workspace that is named through a link", {}, "link"],
  ])("in %s", (_, files, workspace) => {
    const folder = createProject({ ...files, "repo/packages/app/src/main.ts": LIST });
    fs.symlinkSync(path.join(folder, "repo"), path.join(folder, "link"), "junction");
    fs.symlinkSync(
      path.join(folder, "repo/packages/app/src"),
      path.join(folder, "repo/packages/app/alias"),
      "junction",
    );
    const env = workspace ? { GITHUB_WORKSPACE: path.join(folder, workspace) } : {};
    const run = (format: string) =>
      node(path.join(folder, "link/packages/app"), [CLI, "check", "alias", "--format", format], env).stdout;
    expect(run("github")).toMatch(/^::error file=packages\/app\/src\/main\.ts,/);
    expect(run("sarif").match(/(?<="uri":")[^"]+/g)).toEqual(["packages/app/src/main.ts", "packages/app/src/main.ts"]);
  });
});
