import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { snippetFiles, snippetsOf } from "../support/docs.ts";
import { createProject, REPOSITORY } from "../support/project.ts";
import { CLI, environment, everycase, findings, node, read, start } from "./support.ts";

const PAGE = "docs/cli.md";
const LIST = `import { exhaustiveList } from "everycase";\nexport const list = exhaustiveList<"a" | "b">(["a"]);\n`;
const SWITCH = `export function f(x: 1 | 2) {\n  switch (x) {\n    case 1:\n  }\n}\n`;
const ESCAPE = "\u001B[";

test("the manual's example prints what the manual shows", () => {
  const folder = createProject(snippetFiles(PAGE, "check"));
  const shown = (heading: string) => snippetsOf(PAGE, heading).at(-1)!.code;
  expect(everycase(folder, "check")).toEqual({ status: 1, stdout: shown("check"), stderr: "" });
  expect({ diagnostics: findings(folder) }).toEqual(JSON.parse(shown("Formats")));
  expect(everycase(folder, "check", "--fix")).toMatchObject({ status: 0, stderr: "Fixed 1 finding in 1 file.\n" });
  expect(read(folder, "src/setup.ts")).toContain(shown("Fixing"));
});

describe("check", () => {
  test("only a denied finding fails, and the last flag for a rule wins", () => {
    const folder = createProject({ "main.ts": SWITCH });
    const run = (...args: string[]) => {
      const { status, stdout } = everycase(folder, "check", ...args);
      return `${status} ${/^Checked.*?\./m.exec(stdout)}`;
    };
    expect(run()).toBe("0 Checked 1 file: no findings.");
    expect(run("--deny", "missing-case", "--warn", "missing-case")).toBe("0 Checked 1 file: 1 warning.");
    expect(run("--allow", "missing-case", "--deny=missing-case")).toBe("1 Checked 1 file: 1 error.");
  });

  test("the tsconfig, `-p` or the paths choose the files", () => {
    const tsconfig = (include: string) => JSON.stringify({ include: [include] });
    const folder = createProject({
      "tsconfig.json": tsconfig("src"),
      "tsconfig.test.json": tsconfig("test"),
      "tools/tsconfig.json": tsconfig("."),
      ...Object.fromEntries(["src/b.ts", "src/a.ts", "test/c.ts", "tools/d.mts"].map((file) => [file, LIST])),
    });
    const files = (...args: string[]) => findings(folder, ...args).map(({ file }) => file);
    expect(files()).toEqual(["src/a.ts", "src/b.ts"]);
    expect(files("-p", "tsconfig.test.json")).toEqual(["test/c.ts"]);
    expect(files("-p", "tools")).toEqual(["tools/d.mts"]);
    expect(files("test", "src/b.ts", path.join(folder, "test/c.ts"))).toEqual(["src/b.ts", "test/c.ts"]);
    expect(findings(path.join(folder, "test"), "../src/a.ts")).toMatchObject([{ file: "../src/a.ts" }]);
  });

  test("a broken default that two files need is reported once, at its tag", () => {
    const use = `import { withDefaults } from "everycase";\nimport type { Pet } from "./pet";\nwithDefaults<Pet>();\n`;
    const pet = `export interface Pet {\n  /** @default "old" */\n  age: number;\n}\n`;
    const folder = createProject({ "a.ts": use, "b.ts": use, "pet.ts": pet });
    expect(findings(folder)).toMatchObject([{ code: "invalid-default", file: "pet.ts", line: 2 }]);
  });

  test("GitHub's annotations are escaped, and placed from the repository's root", () => {
    const folder = createProject({ "app/a,b.ts": LIST.replace('"b"', '"100%"') });
    const args = [CLI, "check", ".", "--format", "github"];
    const [annotation] = node(path.join(folder, "app"), args, { GITHUB_WORKSPACE: folder }).stdout.split("\n");
    expect(annotation).toMatch(
      /^::error file=app\/a%2Cb\.ts,line=2,endLine=2,col=21,endColumn=49,title=everycase\(missing-variant\)::.* "100%25"%0Anote: /,
    );
  });

  test("SARIF has the rule, the place and the declaration", () => {
    const folder = createProject({ "a b.ts": LIST });
    const { version, runs } = JSON.parse(everycase(folder, "check", "--format", "sarif").stdout);
    const [result] = runs[0].results;
    const at = (startColumn: number) => ({
      physicalLocation: { artifactLocation: { uri: "a%20b.ts" }, region: { startLine: 2, startColumn } },
    });
    expect(version).toBe("2.1.0");
    expect(runs[0].tool.driver.rules[result.ruleIndex].id).toBe("missing-variant");
    expect(result).toMatchObject({
      ruleId: "missing-variant",
      level: "error",
      locations: [at(21)],
      relatedLocations: [at(42)],
    });
  });

  test("a reader that leaves early changes neither the verdict nor stderr", async () => {
    const { child, output, closed } = start(createProject({ "main.ts": LIST }), "check");
    child.stdout.destroy();
    expect(await closed).toBe(1);
    expect(output.stderr).toBe("");
  });
});

describe("colour and progress", () => {
  const many = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`f${index}.ts`, "export {};"]));

  test("a pipe gets neither, unless colour is forced", () => {
    const folder = createProject({ ...many, "main.ts": LIST });
    expect(everycase(folder, "check")).toMatchObject({ stdout: expect.not.stringContaining(ESCAPE), stderr: "" });
    expect(node(folder, [CLI, "check"], { FORCE_COLOR: "1" }).stdout).toContain(`${ESCAPE}31m`);
  });

  // The `script` of util-linux gives a command a terminal.
  test.runIf(spawnSync("script", ["--version"]).status === 0)("a terminal gets both, and NO_COLOR holds", () => {
    const cwd = createProject({ ...many, "main.ts": LIST });
    const onTerminal = (extra: object) => {
      const env = environment({ TERM: "xterm", NODE: process.execPath, CLI, ...extra });
      return spawnSync("script", ["-qec", '"$NODE" "$CLI" check', "/dev/null"], { cwd, env, encoding: "utf8" }).stdout;
    };
    expect(onTerminal({})).toContain(`${ESCAPE}31m`);
    const plain = onTerminal({ NO_COLOR: "1" });
    expect(plain).toContain("Checking 1/201");
    expect(plain).toContain(`\r${ESCAPE}Kerror[missing-variant]`);
    expect(plain).not.toMatch(/\[\d+m/);
  });
});

test("expand prints the expansion, a file without macros as it is, and nothing after an error", () => {
  const folder = createProject({ "good.ts": LIST.replace('["a"]', ""), "bad.ts": LIST, "plain.ts": SWITCH });
  expect(everycase(folder, "expand", "good.ts").stdout.trim()).toBe('export const list = ["a", "b"];');
  expect(everycase(folder, "expand", "plain.ts")).toEqual({ status: 0, stdout: SWITCH, stderr: "" });
  expect(everycase(folder, "expand", "bad.ts")).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("--> bad.ts:2:21"),
  });
});

test("explain, --help and --version", () => {
  const output = (...args: string[]) => {
    const { status, stdout } = everycase(REPOSITORY, ...args);
    expect(status).toBe(0);
    return stdout;
  };
  expect(output("explain")).toMatch(/^missing-case +allow +\S/m);
  expect(output("explain", "missing-case")).toContain("// everycase deny missing-case -- reason");
  expect(output("--version")).toBe(`${JSON.parse(read(REPOSITORY, "package.json")).version}\n`);
  for (const command of ["check", "expand", "explain", "semver"]) expect(output("--help")).toContain(`\n  ${command} `);
  const flags = output("check", "--help").match(/--\w+/g)!;
  expect(flags.filter((flag) => !read(REPOSITORY, PAGE).includes(flag))).toEqual([]);
});

test.for([
  ["", {}, "Usage: everycase"],
  ["chek", {}, "Did you mean check?"],
  ["check --fx", {}, "Did you mean --fix?"],
  ["check --deny missing-cas", {}, "did you mean `missing-case`?"],
  ["check --allow not-enumerable", {}, "it is always an error"],
  ["check --format xml", {}, "pretty, json, github, sarif"],
  ["check -p gone.json", {}, "this tsconfig does not exist\n  --> gone.json"],
  ["check gone", {}, "this path does not exist\n  --> gone"],
  ["check package.json", {}, "this is not a TypeScript file"],
  ["check", { "main.ts": null }, "there are no TypeScript files"],
  ["check", { "tsconfig.json": "{ oops" }, "--> tsconfig.json:1:"],
  ["check", { "everycase.config.json": '{ "rule": {} }' }, "did you mean `rules`?"],
  ["build --outDir out", {}, "compiler options come from the tsconfig"],
  ["build tsconfig.json", {}, "the tsconfig, which -p names"],
  ["expand", {}, "missing required argument"],
  ["expand gone.ts", {}, "this file does not exist"],
  ["expand .", {}, "this is not a TypeScript file\n  --> ."],
  ["explain missing-varient", {}, "did you mean `missing-variant`?"],
] as const)("`everycase %s` with %j says what is wrong", ([command, files, message]) => {
  const folder = createProject({ "main.ts": LIST, ...files });
  const result = everycase(folder, ...command.split(" ").filter(Boolean));
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
  expect(result.stderr).not.toContain(fs.realpathSync(folder));
});
