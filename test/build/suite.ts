// What `everycase build` does with any compiler. The project's `tsc` is the oracle.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { resultOf, run, STATE, STATES } from "../bundlers/support.ts";
import { placeOf } from "../compilers/support.ts";
import { writeFiles } from "../support/project.ts";
import { buildProject, tsconfig } from "./support.ts";

const IMPORTS = `import { every, exhaustiveList } from "everycase";\nimport type { State } from "./state.js";\n`;
const LISTING = { "src/state.ts": STATE, "src/main.ts": `${IMPORTS}export default exhaustiveList<State>();\n` };
const THROWING = `import { every } from "everycase"; every<"a" | "b">({ a() {}, b: () => { throw new Error("🧊"); } });`;

const SERVER = `import { exhaustiveList } from "everycase";
import { Store } from "src/store";
import { Level } from "./level";
const seen: Record<string, string[]> = {};
Object.assign(Reflect, { metadata: (key: string, types: Function[]) => () => void (seen[key] = types.map(({ name }) => name)) });
const Injectable = (): ClassDecorator => () => {};
@Injectable()
class Service {
  unset: string;
  levels = exhaustiveList<Level>();
  constructor(readonly store: Store, readonly level: Level) {}
}
export = [seen, new Service(new Store(), Level.High).levels, Level.High];
`;

export function testBuilding(typescript?: string) {
  test("writes what tsc does, but for the JavaScript of files with macros, and leaves unchanged files alone", async () => {
    const options = {
      declaration: true,
      declarationMap: true,
      sourceMap: true,
      inlineSources: true,
      incremental: true,
    };
    const { folder, build, tsc, filesIn } = buildProject(
      {
        ...LISTING,
        "tsconfig.json": tsconfig({ ...options, resolveJsonModule: true, allowJs: true, noUnusedParameters: true }),
        "src/throws.mts": `\uFEFF${THROWING}`,
        "src/plain.cts": `import data = require("./data.json");\nexport const size: number = data.size;`,
        "src/data.json": `{ "size": 1 }`,
        "src/script.js": "export const one = 1;",
        "src/App.vue": `<script lang="ts">export default {};</script>`,
      },
      typescript,
    );
    await tsc();
    const expected = Object.entries(filesIn("dist")).filter(([file]) => !file.endsWith(".tsbuildinfo"));
    expect(await build()).toEqual({ status: 0, stdout: "Compiled 5 files: no errors.\n", stderr: "" });
    writeFiles(folder, { dist: null });
    await build();

    const written = filesIn("dist");
    expect(Object.keys(written)).toEqual(expected.map(([file]) => file));
    const different = expected.flatMap(([file, text]) => (written[file] === text ? [] : file));
    expect(different).toEqual(["main.js", "main.js.map", "throws.mjs", "throws.mjs.map"]);
    expect(await resultOf(folder, "dist/main.js")).toEqual(STATES);
    expect(JSON.parse(written["main.js.map"])).toMatchObject({
      sources: ["../src/main.ts"],
      sourcesContent: [LISTING["src/main.ts"]],
    });
    await expect(run(folder, ["--enable-source-maps", "dist/throws.mjs"])).rejects.toThrow(
      `src/throws.mts:${placeOf(THROWING, "new Error")})`,
    );

    const timeOf = (file: string) => fs.statSync(path.join(folder, "dist", file)).mtimeMs;
    const before = timeOf("plain.cjs");
    writeFiles(folder, { "src/state.ts": STATE.replace(";", ' | "plasma";') });
    await build();
    expect(await resultOf(folder, "dist/main.js")).toEqual([...STATES, "plasma"]);
    expect(timeOf("plain.cjs")).toBe(before);
  });

  test("builds a server with decorator metadata, from a tsconfig written for TypeScript 5", async () => {
    const compilerOptions = {
      module: "commonjs",
      target: "es2021",
      lib: ["es2021"],
      baseUrl: "./",
      outDir: "./dist",
      skipLibCheck: true,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      inlineSourceMap: true,
    };
    const { folder, build } = buildProject(
      {
        "package.json": "{}",
        "tsconfig.json": JSON.stringify({ compilerOptions }),
        "tsconfig.build.json": JSON.stringify({ extends: "./tsconfig.json", exclude: ["**/*.spec.ts"] }),
        "src/main.ts": SERVER,
        "src/main.spec.ts": "not built",
        "src/store.ts": "export class Store {}",
        "src/level.ts": "export const enum Level { Low, High }",
        "src/throws.ts": THROWING,
        // Like `tsc`, the build leaves such a name as it is.
        "node_modules/src/store.js": `module.exports = require("../../dist/store.js");`,
      },
      typescript,
    );
    expect(await build("-p", "tsconfig.build.json")).toMatchObject({ status: 0, stderr: "" });
    expect(await resultOf(folder, "dist/main.js")).toEqual([{ "design:paramtypes": ["Store", "Number"] }, [0, 1], 1]);
    await expect(run(folder, ["--enable-source-maps", "dist/throws.js"])).rejects.toThrow(
      `src/throws.ts:${placeOf(THROWING, "new Error")})`,
    );
  });

  test("reports the type errors of the original text as tsc does, and still writes expanded code", async () => {
    const wrong = `${LISTING["src/main.ts"]}export const count: number = exhaustiveList<State>();\n`;
    const { folder, build, tsc, filesIn } = buildProject({ ...LISTING, "src/main.ts": wrong }, typescript);
    const { stdout } = await tsc("--noEmit");
    expect(stdout).toMatch(/^src\/main\.ts\(4,14\): error TS2322/);
    expect(await build()).toEqual({ status: 1, stdout: `${stdout}\nCompiled 2 files: 1 error.\n`, stderr: "" });
    expect(await resultOf(folder, "dist/main.js")).toEqual(STATES);

    writeFiles(folder, { dist: null, "tsconfig.json": tsconfig({ noEmitOnError: true }) });
    expect(await build()).toMatchObject({ status: 1, stdout: expect.stringContaining("which sets `noEmitOnError`") });
    expect(filesIn("dist")).toEqual({});
  });

  test("a denied finding leaves its file neither old nor unexpanded JavaScript", async () => {
    const main = `${IMPORTS}export default every<State>({ solid: () => 1, liquid: () => 2, gas: () => 3 });`;
    const { folder, build, filesIn } = buildProject({ ...LISTING, "src/main.ts": main }, typescript);
    await build();
    expect(await resultOf(folder, "dist/main.js")).toEqual([1, 2, 3]);
    writeFiles(folder, { "src/state.ts": STATE.replace(";", ' | "plasma";') });
    const { status, stdout } = await build();
    expect(stdout).toMatch(/error\[missing-variant\].*"plasma"\n +--> src\/main\.ts:3:16/);
    expect(status).toBe(1);
    expect(Object.keys(filesIn("dist"))).toEqual(["state.js"]);
  });

  test("builds references first, each under its own tsconfig", async () => {
    const composite = { composite: true };
    const { folder, build, filesIn } = buildProject(
      {
        "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "app" }] }),
        "app/tsconfig.json": tsconfig(composite, { references: [{ path: "../lib" }] }),
        "app/src/main.ts": `import { exhaustiveList } from "everycase";
          import list, { type State } from "lib";
          export default [list, exhaustiveList<State>()];`,
        "lib/package.json": JSON.stringify({ name: "lib", type: "module", exports: "./dist/main.js" }),
        "lib/tsconfig.json": tsconfig(composite),
        "lib/src/main.ts": `${LISTING["src/main.ts"]}export type { State };`,
        "lib/src/state.ts": STATE,
      },
      typescript,
    );
    fs.symlinkSync(path.join(folder, "lib"), path.join(folder, "node_modules/lib"), "junction");
    expect(await build()).toEqual({ status: 0, stdout: "Compiled 3 files: no errors.\n", stderr: "" });
    expect(await resultOf(folder, "app/dist/main.js")).toEqual([STATES, STATES]);
    expect(Object.keys(filesIn("app/dist"))).toEqual(["main.d.ts", "main.js"]);

    writeFiles(folder, { "lib/src/state.ts": `export type State = "ice";\nexport const wrong: State = 1;` });
    const { stdout } = await build("-p", "app");
    expect(stdout.match(/^.*error TS\d+/gm)).toEqual(["lib/src/state.ts(2,14): error TS2322"]);
    expect(await resultOf(folder, "app/dist/main.js")).toEqual([["ice"], ["ice"]]);
  });

  test("checks types against the declarations of a reference, not its sources", async () => {
    const { build } = buildProject(
      {
        "tsconfig.json": tsconfig({ noUncheckedIndexedAccess: true }, { references: [{ path: "lib" }] }),
        "src/main.ts": `import { first } from "../lib/src/names.js";\nexport const name: string = first;`,
        "lib/tsconfig.json": tsconfig({ composite: true }),
        "lib/src/names.ts": `const names: string[] = ["a"];\nexport const first = names[0];`,
      },
      typescript,
    );
    expect(await build()).toEqual({ status: 0, stdout: "Compiled 2 files: no errors.\n", stderr: "" });
  });
}
