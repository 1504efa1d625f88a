import { describe, expect, test } from "vitest";
import { PARTIAL_SWITCH } from "../compilers/support.ts";
import { STATE } from "../bundlers/support.ts";
import { testBuilding } from "./suite.ts";
import { buildProject, tsconfig } from "./support.ts";

describe("with everycase's TypeScript", () => {
  testBuilding();
});

test("takes the level flags, and says when the tsconfig asks for no output", async () => {
  const { build, filesIn } = buildProject({
    "tsconfig.json": tsconfig({ noEmit: true, module: "preserve" }),
    "src/state.ts": STATE,
    "src/main.ts": PARTIAL_SWITCH,
  });
  const { status, stdout } = await build("--warn", "missing-case");
  expect(stdout).toMatch(
    /^warning\[missing-case\][^]*1 warning\.\nWrote nothing for tsconfig\.json, which sets `noEmit`/,
  );
  expect([status, filesIn("dist")]).toEqual([0, {}]);
});

test("refuses JavaScript that loads the macros at run time, unless a flag allows it", async () => {
  const { build, filesIn } = buildProject({
    "tsconfig.json": tsconfig({ allowJs: true }),
    "src/required.cjs": `require("everycase").exhaustiveList();`,
    "src/imported.js": `export default (await import("everycase")).exhaustiveList();`,
    "src/typed.js": `/** @type {import("everycase").Mapping<1, 2>} */\nexport let mapping;`,
  });
  const { status, stdout } = await build();
  expect(stdout.match(/(?<=error\[unexpanded-macro\]: `)[\w.]+/g)).toEqual(["imported.js", "required.cjs"]);
  expect([status, Object.keys(filesIn("dist"))]).toEqual([1, ["typed.js"]]);
  expect(await build("--allow", "unexpanded-macro")).toMatchObject({ status: 0 });
});

test.each([
  ["no tsconfig", { "tsconfig.json": null }, "this tsconfig does not exist"],
  ["no files", {}, "there are no files to build"],
  [
    "a circle",
    {
      "tsconfig.json": tsconfig({}, { references: [{ path: "a" }] }),
      "a/tsconfig.json": tsconfig({}, { references: [{ path: ".." }] }),
    },
    "a circle: tsconfig.json -> a/tsconfig.json -> tsconfig.json",
  ],
])("%s is a failure of the set-up", async (_, files, message) => {
  expect(await buildProject(files).build()).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
