import { describe, expect, test } from "vitest";
import { resultOf } from "../bundlers/support.ts";
import { testBuilding } from "./suite.ts";
import { buildProject, tsconfig, TYPESCRIPT_5 } from "./support.ts";

describe("with the project's TypeScript 5", () => {
  testBuilding(TYPESCRIPT_5);
});

test("keeps the output that only TypeScript 5 can write", async () => {
  const { folder, build, filesIn } = buildProject(
    {
      "package.json": "{}",
      "tsconfig.json": tsconfig({ target: "es5", module: "commonjs", strict: false }),
      "node_modules/callable/index.js": "module.exports = (list) => list.length;",
      "src/main.ts": `import { exhaustiveList } from "everycase";
        import * as lengthOf from "callable";
        const length = lengthOf(exhaustiveList<boolean>());
        export = length;`,
    },
    TYPESCRIPT_5,
  );
  expect(await build()).toMatchObject({ status: 0 });
  expect(await resultOf(folder, "dist/main.js")).toBe(2);
  expect(filesIn("dist")["main.js"]).toContain("var length");
});

test("refuses `outFile`", async () => {
  const files = { "tsconfig.json": tsconfig({ outFile: "all.js", module: "amd" }), "src/main.ts": "" };
  const { build } = buildProject(files, TYPESCRIPT_5);
  expect(await build()).toMatchObject({ status: 2, stderr: expect.stringContaining("set `outDir`") });
});
