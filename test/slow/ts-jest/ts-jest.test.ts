import { describe, expect, test } from "vitest";
import { IMPORTS, LISTING, MISSING_ARM, STATE, STATES } from "../../bundlers/support.ts";
import { outcomeOf, packageOfType, projectWith, THROW_PLACE, THROWING } from "../../compilers/support.ts";
import { COMPILER_OPTIONS, type Files, writeFiles } from "../../support/project.ts";

const JEST = ["node_modules/jest/bin/jest.js", "--runInBand"];
const listTest = (states: string[]) =>
  `import list from "./main"; test("list", () => expect(list).toEqual(${JSON.stringify(states)}));`;
const passing = (count: number) => ({ status: 0, stderr: expect.stringContaining(`${count} passed, ${count} total`) });

const SERVICE = `${IMPORTS}import "reflect-metadata";
class Store {}
@((() => {}) as ClassDecorator)
class Service { constructor(readonly store: Store) {} states = exhaustiveList<State>(); }
test("metadata", () => expect(Reflect.getMetadata("design:paramtypes", Service)).toEqual([Store]));`;

describe.each([false, true])("with isolatedModules %s", (isolatedModules) => {
  function project(files: Files, options = {}, config = {}) {
    const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true };
    const compilerOptions = { ...COMPILER_OPTIONS, ...decorators, isolatedModules, esModuleInterop: true };
    const transform = { "\\.ts$": ["everycase/ts-jest", options] };
    const setUp = {
      ...packageOfType(),
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      "jest.config.json": JSON.stringify({ cacheDirectory: "node_modules/.cache", transform, ...config }),
    };
    return projectWith({ ...setUp, ...LISTING, ...files }, "slow/ts-jest");
  }

  test("keeps decorator metadata and `jest.mock`, and its cache follows types", async () => {
    const folder = project({
      "list.test.ts": listTest(STATES),
      "service.test.ts": SERVICE,
      "mock.test.ts": `${IMPORTS}import list from "./main";
        jest.mock("./main", () => exhaustiveList<boolean>());
        test("mock", () => expect(list).toEqual([false, true]));`,
    });
    expect(await outcomeOf(folder, JEST)).toMatchObject(passing(3));
    writeFiles(folder, {
      "state.ts": STATE.replace(";", ' | "plasma";'),
      "list.test.ts": listTest([...STATES, "plasma"]),
    });
    expect(await outcomeOf(folder, JEST)).toMatchObject(passing(3));
  });

  test("reports a throw in an arm and a missing arm at their places", async () => {
    const folder = project({
      "main.ts": THROWING.replace("console.log((error as Error).stack)", "throw error"),
      "throws.test.ts": `import "./main";`,
      "arm.test.ts": MISSING_ARM["main.ts"],
    });
    const { status, stderr } = await outcomeOf(folder, [...JEST, "--coverage"]);
    expect(stderr).toContain(THROW_PLACE.replace(/\d+$/, ""));
    expect(stderr).toMatch(/error\[missing-variant\].*"gas"\n +--> arm\.test\.ts:4:3/);
    expect(stderr.match(/--> arm\.test\.ts/g)).toHaveLength(1);
    expect(status).toBe(1);
  });

  test.each(["<rootDir>/tsconfig.spec.json", "tsconfig.spec.json"])(
    "reads types with ts-jest's %s",
    async (tsconfig) => {
      const spec = { extends: "./tsconfig.json", compilerOptions: { paths: { "@state": ["./state.ts"] } } };
      const files = {
        "tsconfig.spec.json": JSON.stringify(spec),
        "main.ts": LISTING["main.ts"].replace("./state", "@state"),
        "list.test.ts": listTest(STATES),
      };
      expect(await outcomeOf(project(files, { tsconfig }), JEST)).toMatchObject(passing(1));
    },
  );

  test("hands its options on, as for ES modules", async () => {
    const files = { "list.test.ts": `${listTest(STATES)} await null;` };
    const folder = project(files, { useESM: true }, { extensionsToTreatAsEsm: [".ts"] });
    expect(await outcomeOf(folder, ["--experimental-vm-modules", ...JEST])).toMatchObject(passing(1));
  });
});
