import { describe, expect, test } from "vitest";
import { IMPORTS, LISTING, MISSING_ARM, read, STATE, STATES } from "../bundlers/support.ts";
import { COMPILER_OPTIONS, type Files, writeFiles } from "../support/project.ts";
import { RESULTS, SOURCES, TYPES } from "./rewrites.ts";
import { outcomeOf, packageOfType, PARTIAL_SWITCH, placeOf, projectWith, THROW_PLACE, THROWING } from "./support.ts";

const JEST = "node_modules/jest/bin/jest.js";
const PRESETS = [
  ["@babel/preset-env", { targets: { node: "current" } }],
  ["@babel/preset-react", { runtime: "classic" }],
  "@babel/preset-typescript",
];
const babelConfig = (plugins: unknown[]) => ({ "babel.config.json": JSON.stringify({ plugins, presets: PRESETS }) });
const listTest = (states: string[]) =>
  `import list from "./main"; test("list", () => expect(list).toEqual(${JSON.stringify(states)}));`;

function jestProject(transformer: unknown, files: Files, config = {}) {
  const transform = { "\\.[cm]?tsx?$": transformer };
  return projectWith({
    ...packageOfType(),
    ...babelConfig([]),
    "jest.config.json": JSON.stringify({ cacheDirectory: "node_modules/.cache", transform, ...config }),
    ...files,
  });
}

const passing = (count: number) => ({
  status: 0,
  stdout: "",
  stderr: expect.stringMatching(`^(?![^]*(?:warning|failed to exit))[^]*Tests: +${count} passed, ${count} total`),
});

describe.each(["everycase/swc-jest", "everycase/babel-jest"])("%s", (transformer) => {
  test("parallel workers share a cache that follows types", async () => {
    const tests = (states: string[]) => Object.fromEntries([1, 2, 3, 4].map((n) => [`${n}.test.ts`, listTest(states)]));
    // With a memory limit, Jest uses workers even for tests that it knows to be quick.
    const folder = jestProject(transformer, { ...LISTING, ...tests(STATES) }, { workerIdleMemoryLimit: "4GB" });
    expect(await outcomeOf(folder, [JEST, "--maxWorkers=2"])).toEqual(passing(4));
    writeFiles(folder, { "state.ts": STATE.replace(";", ' | "plasma";'), ...tests([...STATES, "plasma"]) });
    expect(await outcomeOf(folder, [JEST, "--maxWorkers=2"])).toEqual(passing(4));
  });

  test("measures the coverage of every kind of rewrite, by its original lines", async () => {
    const tests = Object.entries(RESULTS).map(
      ([file, result]) =>
        `test("${file}", async () => expect(JSON.stringify(await require("./${file}").default)).toBe(${JSON.stringify(JSON.stringify(result))}));`,
    );
    const skipping = `${IMPORTS}every<State>({\n solid: () => {\n  if (!Date)\n   console.log("never");\n },\n liquid() {},\n gas() {},\n});`;
    const folder = jestProject(transformer, {
      ...SOURCES,
      "tsconfig.json": JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, jsx: "react" } }),
      "types.ts": TYPES,
      "state.ts": STATE,
      "skipping.ts": skipping,
      "all.test.ts": `require("./skipping");\n${tests.join("\n")}`,
    });
    const coverage = ["--coverage", "--coverageReporters=lcov"];
    expect(await outcomeOf(folder, [JEST, "--runInBand", ...coverage])).toEqual(passing(tests.length));
    const [record] = /^SF:skipping\.ts$[^]*?end_of_record/m.exec(read(folder, "coverage/lcov.info"));
    expect(record.match(/(?<=^DA:)\d+(?=,0$)/gm)).toEqual([placeOf(skipping, "console").split(":")[0]]);
  });

  test("reports a throw in an arm, a missing arm and a denied rule at their places", async () => {
    const folder = jestProject([transformer, { everycase: { rules: { "missing-case": "deny" } } }], {
      "state.ts": STATE,
      "main.ts": THROWING.replace("console.log((error as Error).stack)", "throw error"),
      "throws.test.ts": `import "./main";`,
      "arm.test.ts": MISSING_ARM["main.ts"],
      "switch.test.ts": PARTIAL_SWITCH,
    });
    const { status, stderr } = await outcomeOf(folder, [JEST, "--runInBand"]);
    expect(status).toBe(1);
    expect(stderr).toContain(THROW_PLACE.replace(/\d+$/, ""));
    expect(stderr).toMatch(/error\[missing-variant\].*"gas"\n +--> arm\.test\.ts:4:3/);
    expect(stderr.match(/--> arm\.test\.ts/g)).toHaveLength(1);
    expect(stderr).toMatch(/error\[missing-case\].*\n +--> switch\.test\.ts:3:11/);
  });

  test("runs ES modules", async () => {
    const files = { ...LISTING, "list.test.ts": `${listTest(STATES)} await null;` };
    const folder = jestProject(transformer, files, { extensionsToTreatAsEsm: [".ts"] });
    expect(await outcomeOf(folder, ["--experimental-vm-modules", "--no-warnings", JEST, "--runInBand"])).toEqual(
      passing(1),
    );
  });

  test("still hoists `jest.mock`", async () => {
    const folder = jestProject(transformer, {
      ...LISTING,
      "mock.test.ts": `${IMPORTS}import list from "./main";
        jest.mock("./main", () => exhaustiveList<boolean>());
        test("mock", () => expect(list).toEqual([false, true]));`,
    });
    expect(await outcomeOf(folder, [JEST, "--runInBand"])).toEqual(passing(1));
  });
});

describe("with the plugin in the Babel config", () => {
  const files = { ...LISTING, ...babelConfig(["everycase/babel"]), "list.test.ts": listTest(STATES) };

  test("everycase/babel-jest uses it, and refuses a second set of options", async () => {
    expect(await outcomeOf(jestProject("everycase/babel-jest", files), [JEST, "--runInBand"])).toEqual(passing(1));
    const folder = jestProject(["everycase/babel-jest", { everycase: { check: false } }], files);
    expect((await outcomeOf(folder, [JEST, "--runInBand"])).stderr).toContain("move the options to the plugin");
  });

  test("babel-jest works, with a warning about its cache", async () => {
    const { status, stderr } = await outcomeOf(jestProject("babel-jest", files), [JEST, "--runInBand"]);
    expect(stderr).toMatch(/warning: the cache of babel-jest.*\n.*`everycase\/babel-jest`/);
    expect(status).toBe(0);
  });
});
