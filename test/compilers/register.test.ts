import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { IMPORTS, LISTING, MISSING_ARM, STACK_FRAME, STATE, STATES } from "../bundlers/support.ts";
import { settle } from "../support/cache.ts";
import { COMPILER_OPTIONS, type Files } from "../support/project.ts";
import { RESULTS, SOURCES, TYPES } from "./rewrites.ts";
import { NODES, outcomeOf, packageOfType, PARTIAL_SWITCH, projectWith, THROW_PLACE, THROWING } from "./support.ts";

const REGISTER = ["--import", "everycase/register"];
const LIST = { "state.ts": STATE, "list.ts": LISTING["main.ts"] };
const printing = (value: unknown) => ({ status: 0, stdout: `${JSON.stringify(value)}\n`, stderr: "" });
const tsconfig = (options: object) => ({
  "tsconfig.json": JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...options } }),
});

describe.each(NODES)("%s", (_, node) => {
  const start = (files: Files, args = [...REGISTER, "main.ts"]) => outcomeOf(projectWith(files), args, node);

  describe.each(["module", "commonjs", undefined])("in a package of type %s", (type) => {
    const manifest = packageOfType(type);

    test("runs every kind of rewrite", async () => {
      const files = Object.keys(SOURCES);
      const main = `${files.map((file, index) => `import m${index} from "./${file}";`).join("\n")}
        Promise.all([${files.map((_, index) => `m${index}`)}]).then((all) => console.log(JSON.stringify(all)));`;
      const project = { ...manifest, ...tsconfig({ jsx: "react" }), ...SOURCES, "types.ts": TYPES, "main.ts": main };
      expect(await start(project)).toEqual(printing(Object.values(RESULTS)));
    });

    test("finds files as TypeScript does, and runs each once", async () => {
      const main = `import a from "./list"; import b from "./list.js"; import c from "./folder";
        import d from "@/list"; import e from "#app/folder";
        import { Dir } from "./old.cjs"; import { wait } from "./new.mjs";
        console.log(JSON.stringify([a, [b, c, d, e].every((other) => other === a), Dir.Up, wait]));`;
      const outcome = await start({
        ...manifest,
        ...LIST,
        ...tsconfig({ paths: { "@/*": ["./*"], "#app/*": ["./*"] } }),
        "folder/index.ts": `export { default } from "../list.ts";`,
        "old.cts": `export enum Dir { Up = 1 }`,
        "new.mts": `export const wait: number = 2;`,
        "main.ts": main,
      });
      expect(outcome).toEqual(printing([STATES, true, 1, 2]));
    });

    test("maps a throw in an arm to its place", async () => {
      const files = { ...manifest, "state.ts": STATE, "main.ts": `\uFEFF${THROWING.replaceAll("\n", "\r\n")}` };
      const folder = projectWith(files, "compilers", "été [1] (a) ");
      const { stdout } = await outcomeOf(folder, [...REGISTER, "main.ts"], node);
      expect(decodeURI(stdout.split("\n")[1])).toContain(path.join(folder, THROW_PLACE));
    });

    test("stops with the diagnostic and no stack trace", async () => {
      const { status, stdout, stderr } = await start({ ...manifest, ...MISSING_ARM });
      expect([status, stdout]).toEqual([1, ""]);
      expect(stderr).toMatch(/error\[missing-variant\].*"gas"\n {2}--> main\.ts:4:3/);
      expect(stderr).not.toMatch(STACK_FRAME);
    });

    test("prints a warning once", async () => {
      const config = { "everycase.config.json": JSON.stringify({ rules: { "missing-case": "warn" } }) };
      const { status, stderr } = await start({ ...manifest, ...config, "state.ts": STATE, "main.ts": PARTIAL_SWITCH });
      expect([status, stderr.match(/warning\[[\w-]+\]/g)]).toEqual([0, ["warning[missing-case]"]]);
    });

    test("works after tsx", async () => {
      const main = `import list from "./list"; console.log(JSON.stringify(list as string[]));`;
      const outcome = await start({ ...manifest, ...LIST, "main.ts": main }, [
        "--import",
        "tsx",
        ...REGISTER,
        "main.ts",
      ]);
      expect(outcome).toEqual(printing(STATES));
    });
  });

  test("a CommonJS file has the real `require`, and knows that it is the main one", async () => {
    const main = `import fs = require("node:fs");
      console.log(JSON.stringify([require("./list").default, require.main === module, __filename in require.cache, fs.existsSync(__dirname)]));`;
    const outcome = await start({ ...LIST, "main.cts": main }, [...REGISTER, "main.cts"]);
    expect(outcome).toEqual(printing([STATES, true, true, true]));
  });

  test("JavaScript can `require` and `import` a TypeScript file", async () => {
    const files = {
      ...LIST,
      "main.cjs": `console.log(JSON.stringify(require("./list.ts").default));`,
      "main.mjs": `import list from "./list.ts"; console.log(JSON.stringify(list));`,
    };
    expect(await start(files, [...REGISTER, "main.mjs"])).toEqual(printing(STATES));
    expect(await start(files, [...REGISTER, "main.cjs"])).toEqual(printing(STATES));
    expect(await start(files, ["--require", "everycase/register", "main.cjs"])).toEqual(printing(STATES));
  });

  test("without a package type, a top-level `await` makes a file an ES module", async () => {
    const main = `${IMPORTS}console.log(JSON.stringify(await Promise.resolve(exhaustiveList<State>())));`;
    expect(await start({ ...packageOfType(), "state.ts": STATE, "main.ts": main })).toEqual(printing(STATES));
  });

  test("follows the `baseUrl` of an older tsconfig", async () => {
    const main = `import list from "list"; console.log(JSON.stringify(list));`;
    const config = tsconfig({ baseUrl: ".", module: "commonjs", moduleResolution: "node" });
    expect(await start({ ...LIST, ...config, "main.ts": main })).toEqual(printing(STATES));
  });

  test("compiles decorators and JSX as the tsconfig says", async () => {
    const outcome = await start({
      ...tsconfig({ experimentalDecorators: true, jsx: "react", jsxFactory: "h" }),
      "view.tsx": `const h = (tag: string) => tag; export default <b />;`,
      "main.ts": `import view from "./view.tsx";
        const log = (_: object, key: string) => console.log(JSON.stringify([key, view]));
        class Box { @log size = 1; }`,
    });
    expect(outcome).toEqual(printing(["size", "b"]));
  });

  test.each(["module", "commonjs"])(
    "gives JSX its runtime and its path, also with no import, in a %s",
    async (type) => {
      const folder = projectWith({
        ...packageOfType(type),
        ...tsconfig({ jsx: "react-jsxdev" }),
        "node_modules/react/package.json": '{ "exports": { "./*": "./runtime.js" } }',
        "node_modules/react/runtime.js": "exports.jsxDEV = (_tag, _props, _key, _static, place) => place.fileName;",
        "main.tsx": "console.log(JSON.stringify(<b />));",
      });
      await settle();
      expect(await outcomeOf(folder, [...REGISTER, "main.tsx"], node)).toEqual(printing(`${folder}/main.tsx`));
      const copy = projectWith({});
      fs.rmSync(copy, { recursive: true });
      fs.cpSync(folder, copy, { recursive: true });
      await settle();
      expect(await outcomeOf(copy, [...REGISTER, "main.tsx"], node)).toEqual(printing(`${copy}/main.tsx`));
    },
  );

  test("works in a worker thread and under the test runner", async () => {
    const files = {
      ...LIST,
      "worker.ts": `import list from "./list.ts"; console.log(JSON.stringify(list));`,
      "main.ts": `import { Worker } from "node:worker_threads"; new Worker(new URL("worker.ts", import.meta.url));`,
    };
    expect(await start(files)).toEqual(printing(STATES));
    const { status, stdout } = await start(files, [...REGISTER, "--test", "worker.ts"]);
    expect([status, stdout]).toEqual([0, expect.stringContaining(JSON.stringify(STATES))]);
  });

  test("a syntax error and a missing file have their place", async () => {
    const { stderr } = await start({ "main.ts": "\nconst = 1;" });
    expect(stderr).toContain("main.ts:2:7");
    expect(stderr).not.toMatch(STACK_FRAME);
    expect((await start({ "main.ts": `import "./gone";` })).stderr).toMatch(/Cannot find module .*gone.*main\.ts/);
  });
});
