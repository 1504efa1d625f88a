// The oldest releases that the manual names, and those just before them, which `too-old-compilers` installs.
import { describe, expect, test } from "vitest";
import { CLI, tsconfig } from "../../build/support.ts";
import { LISTING, MISSING_ARM, read, resultOf, STATE, STATES } from "../../bundlers/support.ts";
import { outcomeOf, packageOfType, projectWith } from "../../compilers/support.ts";
import { COMPILER_OPTIONS, writeFiles } from "../../support/project.ts";

const BABEL = { plugins: ["@babel/plugin-transform-modules-commonjs"], presets: ["@babel/preset-typescript"] };
const COMPILE = {
  Babel: `require("@babel/core").transformFileSync("main.ts", { plugins: ["everycase/babel"] })`,
  SWC: `require("everycase/swc").transformFileSync("main.ts", { module: { type: "commonjs" }, sourceMaps: true })`,
};
const FILES = {
  ...packageOfType(),
  ...LISTING,
  "tsconfig.json": JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, moduleResolution: "node" } }),
  "list.test.js": `test("list", () => require("fs").writeFileSync("list.json", JSON.stringify(require("./main.ts").default)));`,
};

const compile = (folder: string, host: string) =>
  outcomeOf(folder, ["-e", `eval(${COMPILE[host]}.code); console.log(JSON.stringify(exports.default));`]);

function jest(folder: string, transformer: string) {
  const config = { cacheDirectory: "node_modules/.cache", transform: { ts$: `everycase/${transformer}` } };
  return outcomeOf(folder, ["node_modules/jest/bin/jest.js", "--config", JSON.stringify(config)]);
}

function eslint(folder: string, parser: string) {
  writeFiles(folder, {
    ...MISSING_ARM,
    "eslint.config.js": `module.exports = [${parser}, require("everycase/eslint").configs.recommended];`,
  });
  return outcomeOf(folder, ["node_modules/eslint/bin/eslint.js", "main.ts"]);
}

describe("the oldest tested release", () => {
  const project = () => projectWith({ ...FILES, ".babelrc": JSON.stringify(BABEL) }, "slow/old-compilers");

  test.each(["Babel", "SWC"])("of %s expands", async (host) => {
    expect(await compile(project(), host)).toEqual({ status: 0, stdout: `${JSON.stringify(STATES)}\n`, stderr: "" });
  });

  test.each(["babel-jest", "swc-jest", "ts-jest"])(
    "of Jest runs everycase/%s, and stays fresh",
    async (transformer) => {
      const folder = project();
      expect(await jest(folder, transformer)).toMatchObject({
        status: 0,
        stderr: expect.not.stringContaining("everycase"),
      });
      writeFiles(folder, { "state.ts": STATE.replace(";", ' | "plasma";') });
      await jest(folder, transformer);
      expect(JSON.parse(read(folder, "list.json"))).toEqual([...STATES, "plasma"]);
    },
  );

  test("of ESLint shows a finding", async () => {
    const parser = `{ languageOptions: { parser: require("@typescript-eslint/parser") } }`;
    expect(await eslint(project(), parser)).toEqual({
      status: 1,
      stdout: expect.stringMatching(/4:3 +error .*has no arm for "gas" \[missing-variant\]/),
      stderr: "",
    });
  });

  test("of TypeScript serves `everycase build`", async () => {
    const folder = project();
    writeFiles(folder, { "tsconfig.json": tsconfig({ module: "commonjs", rootDir: "." }, { include: ["*.ts"] }) });
    expect(await outcomeOf(folder, [CLI, "build"])).toMatchObject({
      stdout: "Compiled 2 files: no errors.\n",
      stderr: "",
    });
    expect((await resultOf(folder, "dist/main.js")).default).toEqual(STATES);
  });
});

describe("an older release gets a message", () => {
  const project = () => projectWith(FILES, "slow/too-old-compilers");

  test.each([
    ["Babel", /does not work with @babel\/core 7\.21\.8\n +help: upgrade to @babel\/core 7\.22/],
    ["SWC", /not tested with @swc\/core 1\.2\.245\n +help: upgrade to @swc\/core 1\.3\.100/],
  ])("%s", async (host, message) => {
    expect((await compile(project(), host)).stderr).toMatch(message);
  });

  test.each([
    ["swc-jest", /not tested with jest 28\.1\.3[^]*not tested with @swc\/jest 0\.2\.20/],
    ["ts-jest", /does not work with ts-jest 28\.0\.8\s+help: upgrade to ts-jest 29\.1/],
  ])("%s", async (transformer, message) => {
    expect((await jest(project(), transformer)).stderr).toMatch(message);
  });

  test("ESLint", async () => {
    expect((await eslint(project(), "{}")).stderr).toMatch(/does not work with ESLint 8\.56\.0\s+help: .* 8\.57/);
  });

  test("TypeScript", async () => {
    expect((await outcomeOf(project(), [CLI, "build"])).stderr).toContain("not tested with typescript 4.9.5");
  });
});
