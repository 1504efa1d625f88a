// npm run test:windows: installs the packed package for Windows, and uses it with Windows' binaries under Wine.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { setTimeout as delay } from "node:timers/promises";
import { root } from "../workspace.mjs";
import { setUpWine, startNode, stopWine } from "./wine.mjs";

const BUNDLERS = ["webpack@5", "swc-loader@0.2", "@swc/core@1", "rollup@4", "vite@8", "esbuild@0.28"];
const CLI = "node_modules/everycase/dist/cli.js";
const LIMIT = { timeout: 180_000 };

const app = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "everycase windows ")));
after(() => {
  stopWine();
  fs.rmSync(app, { recursive: true, force: true });
});

function write(files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(app, name)), { recursive: true });
    fs.writeFileSync(path.join(app, name), text.replaceAll("\n", "\r\n"));
  }
}

const stateOf = (...names) => ({ "src/state.ts": `export type State = "${names.join('" | "')}";\n` });
const mainOf = (list) => ({
  "src/main.ts": `import { exhaustiveList } from "everycase";
import type { State } from "./state.js";
console.log(exhaustiveList<State>(${list}).join());\n`,
});
// Enough that the questions which are asked ahead would overflow any pipe.
const SWITCHES = Array.from({ length: 300 }, (_, index) => [
  `src/many/switch-${index}.ts`,
  `export function flip(on: boolean) { switch (on) { case true: return 0; case false: return 1; } }\n`,
]);

async function node(args, expectedStatus = 0) {
  const { status, output } = startNode(app, args);
  assert.equal(await status, expectedStatus, output());
  return output();
}

/** What a built file prints. It is plain JavaScript, which any Node runs. */
const printedBy = (file) =>
  execFileSync(process.execPath, [file], { cwd: app, encoding: "utf8", stdio: "pipe" }).trim();

async function whileWatching(context, args, file) {
  write({ ...stateOf("solid"), ...mainOf("") });
  fs.rmSync(path.join(app, file), { force: true });
  const { output, stop } = startNode(app, args);
  context.after(stop);
  for (const states of [["solid"], ["solid", "plasma"]]) {
    write(stateOf(...states));
    const isBuilt = () => fs.existsSync(path.join(app, file)) && printedBy(file) === states.join();
    for (const deadline = Date.now() + 80_000; !isBuilt(); await delay(500)) assert.ok(Date.now() < deadline, output());
  }
}

setUpWine();
write({
  "package.json": JSON.stringify({ type: "module" }),
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: true, module: "nodenext", rootDir: "src", outDir: "dist", sourceMap: true },
    include: ["src"],
  }),
  "webpack.js": `import webpack from "webpack";
    import everycase from "everycase/webpack";
    const module = { rules: [{ test: /\\.ts$/, loader: "swc-loader" }] };
    const config = { mode: "none", entry: "./src/main.ts", output: { filename: "webpack.js" }, module, plugins: [everycase()] };
    webpack({ ...config, watch: process.argv.includes("--watch") }, (error, stats) => {
      console.log(error ?? stats.toString("errors-only"));
      process.exitCode = error || stats.hasErrors() ? 1 : 0;
    });`,
  "rollup.config.js": `import { transform } from "@swc/core";
    import everycase from "everycase/rollup";
    const strip = { name: "strip", transform: (code, filename) => transform(code, { filename }) };
    export default { input: "src/main.ts", output: { file: "dist/rollup.js" }, plugins: [everycase(), strip] };`,
  "vite.config.js": `import everycase from "everycase/vite";
    export default { plugins: [everycase()], build: { ssr: "src/main.ts", outDir: "dist/vite" } };`,
  "vite-server.js": `import fs from "node:fs";
    import { createServer } from "vite";
    const server = await createServer({ server: { middlewareMode: true, ws: false } });
    const save = async () => fs.writeFileSync("served.js", (await server.transformRequest("/src/main.ts")).code);
    setInterval(() => save().catch(console.error), 500);`,
  "esbuild.js": `import { build } from "esbuild";
    import everycase from "everycase/esbuild";
    await build({ entryPoints: ["src/main.ts"], bundle: true, outfile: "dist/esbuild.js", plugins: [everycase()] });`,
  ...Object.fromEntries(SWITCHES),
});
const npm = (cwd, ...args) => execFileSync("npm", [...args, "--silent"], { cwd, encoding: "utf8" }).trim();
const tarball = path.join(app, npm(root, "pack", "--pack-destination", app));
npm(app, "install", "--os=win32", "--cpu=x64", "--ignore-scripts", "--no-audit", tarball, ...BUNDLERS);

test("check reports a finding, and --fix mends it", LIMIT, async () => {
  write({ ...stateOf("solid", "gas"), ...mainOf('["solid"]') });
  assert.match(await node([CLI, "check"], 1), /"gas"\n +--> src\/main\.ts:3:13[^]*Checked 302 files: 1 error/);
  assert.match(await node([CLI, "check", "src\\main.ts", "--format", "json"], 1), /"file":"src\/main\.ts"/);
  await node([CLI, "check", "--fix"]);
  assert.match(fs.readFileSync(path.join(app, "src/main.ts"), "utf8"), /\["solid", "gas"\]\)\.join\(\)\);\r\n$/);
});

test("a check from the cache needs no checker, and sees an edit", LIMIT, async () => {
  write({ ...stateOf("solid", "gas"), ...mainOf('["solid", "gas"]') });
  // Nothing is kept of a file that has only just changed.
  await delay(3000);
  const report = await node([CLI, "check"]);
  const modules = fs.readdirSync(path.join(app, "node_modules"), { recursive: true });
  const checker = path.join(
    app,
    "node_modules",
    modules.find((file) => file.endsWith("tsc.exe")),
  );
  fs.renameSync(checker, `${checker}.away`);
  try {
    assert.equal(await node([CLI, "check"]), report);
  } finally {
    fs.renameSync(`${checker}.away`, checker);
  }
  write(stateOf("solid", "ice"));
  assert.match(await node([CLI, "check"], 1), /no entry for "ice"/);
});

test("many files that use an open type are checked side by side", LIMIT, async () => {
  const use = (index) =>
    `import type { Dish } from "menu";\nexport const price = (dish: Dish) => ${index % 50 ? "dish.length" : "({ a: 1, b: 2 })[dish]"};\n`;
  write({
    "node_modules/menu/package.json": JSON.stringify({ name: "menu", types: "index.d.ts" }),
    "node_modules/menu/index.d.ts": '/** @nonExhaustive */\nexport type Dish = "a" | "b";\n',
    "open/tsconfig.json": JSON.stringify({ compilerOptions: { strict: true, module: "preserve" } }),
    ...Object.fromEntries(Array.from({ length: 150 }, (_, index) => [`open/use-${index}.ts`, use(index)])),
  });
  const report = await node([CLI, "check", "-p", "open"], 1);
  assert.deepEqual(report.match(/use-\d+/g), ["use-0", "use-100", "use-50"]);
});

test("a drive letter may be lower case, as editors give it", LIMIT, async () => {
  write({
    ...stateOf("solid", "gas"),
    ...mainOf(""),
    "lower.cjs": `process.chdir(process.cwd().replace("Z:", "z:")); require("assert").match(process.cwd(), /^z:/);`,
  });
  const main = `z:${app.replaceAll("/", "\\")}\\src\\main.ts`;
  assert.match(await node(["--require", "./lower.cjs", CLI, "expand", main]), /\["solid", "gas"\]/);
  await node(["--require", "./lower.cjs", CLI, "build"]);
  assert.equal(printedBy("dist/main.js"), "solid,gas");
});

test("expand and the Node hook", LIMIT, async () => {
  write({ ...stateOf("solid", "gas"), ...mainOf("") });
  assert.match(await node([CLI, "expand", "src\\main.ts"]), /console\.log\(\["solid", "gas"\]/);
  assert.equal(await node(["--import", "everycase/register", "src\\main.ts"]), "solid,gas\n");
});

const ROLLUP = ["node_modules/rollup/dist/bin/rollup", "--config"];

for (const [name, args, file] of [
  ["everycase build", [CLI, "build"], "dist/main.js"],
  ["webpack", ["webpack.js"], "dist/webpack.js"],
  ["Rollup", ROLLUP, "dist/rollup.js"],
  ["Vite", ["node_modules/vite/bin/vite.js", "build"], "dist/vite/main.js"],
  ["esbuild", ["esbuild.js"], "dist/esbuild.js"],
]) {
  test(`${name} builds`, LIMIT, async () => {
    write({ ...stateOf("solid", "gas"), ...mainOf("") });
    await node(args);
    assert.equal(printedBy(file), "solid,gas");
  });
}

for (const [name, args, file] of [
  ["everycase build", [CLI, "build", "--watch"], "dist/main.js"],
  ["webpack", ["webpack.js", "--watch"], "dist/webpack.js"],
  ["Rollup", [...ROLLUP, "--watch"], "dist/rollup.js"],
  ["Vite's dev server", ["vite-server.js"], "served.js"],
]) {
  test(`${name} follows a type`, LIMIT, (context) => whileWatching(context, args, file));
}
