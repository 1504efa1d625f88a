import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify, stripVTControlCharacters } from "node:util";

export const STATE = `export type State = "solid" | "liquid" | "gas";\n`;
export const STATES = ["solid", "liquid", "gas"];
export const IMPORTS = `import { every, exhaustiveList } from "everycase";\nimport type { State } from "./state";\n`;
export const LISTING = { "state.ts": STATE, "main.ts": `${IMPORTS}export default exhaustiveList<State>();\n` };
export const MISSING_ARM = {
  "state.ts": STATE,
  "main.ts": `${IMPORTS}export default 0;\n  every<State>({ solid() {}, liquid() {} });\n`,
};
export const STACK_FRAME = /^\s*at .*:\d+:\d+/m;

/** For a child process, which must not take itself for part of a test run. */
export function environmentWith(variables: Record<string, string>) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(?:VITEST|NODE_ENV|TEST$)/.test(name));
  return { ...Object.fromEntries(inherited), NO_COLOR: "1", ...variables };
}

/** Runs Node.js, or another program. It rejects with all the output. */
export async function run(cwd: string, args: string[], { program = process.execPath, env = {} } = {}) {
  const options = { cwd, env: environmentWith(env) };
  try {
    return (await promisify(execFile)(program, args, options)).stdout;
  } catch (error) {
    throw new Error(stripVTControlCharacters(`${error.stdout}${error.stderr}` || error.message));
  }
}

/** The default export of a built file, by way of JSON. */
export async function resultOf(folder: string, file = "out/main.mjs") {
  const url = JSON.stringify(pathToFileURL(path.join(folder, file)).href);
  return JSON.parse(await run(folder, ["-e", `import(${url}).then((m) => console.log(JSON.stringify(m.default)))`]));
}

export function read(folder: string, file: string) {
  return fs.readFileSync(path.join(folder, file), "utf8");
}

export function failureOf(work: Promise<unknown>) {
  return work.then(
    () => Promise.reject(new Error("it should have failed")),
    (error) => stripVTControlCharacters(error.message),
  );
}

/** A file of a package that is installed for these tests. */
export function installed(file: string) {
  return path.join(import.meta.dirname, "node_modules", file);
}

/** A script to preload, which prints each request for one of the packages, whether it is imported or required. */
export function loadLogger(...packages: string[]) {
  const log = `if (${JSON.stringify(packages)}.includes(name.split("/")[0])) process.getBuiltinModule("fs").writeSync(1, "loads " + name + "\\n");`;
  const hooks = `export function resolve(name, context, next) { ${log} return next(name, context); }`;
  return `import Module from "node:module";
    Module.register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hooks)}`)});
    const { require } = Module.prototype;
    Module.prototype.require = function (name) { ${log} return require.call(this, name); };`;
}
