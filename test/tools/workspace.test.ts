import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { snippetFiles, snippetsOf } from "../support/docs.ts";
import { createProject, linkPackages, REPOSITORY, writeFiles } from "../support/project.ts";
import { environment, everycase } from "./support.ts";

const README = "examples/workspace/README.md";
const GROWTH = "The library adds a variant";

/** A copy of the example, linked as `npm install` would leave it. */
function checkout(prefix?: string) {
  const folder = createProject({ "tsconfig.json": null }, prefix);
  fs.cpSync(path.join(REPOSITORY, "examples/workspace"), folder, {
    recursive: true,
    filter: (file) => !/^(?:node_modules|dist|\.turbo|package-lock\.json)$/.test(path.basename(file)),
  });
  linkPackages(folder, "test/tools", ["esbuild", "turbo"]);
  linkPackages(folder, ".", ["typescript"]);
  const links = {
    payments: "../packages/payments",
    ".bin/everycase": "../everycase/dist/cli.js",
    ".bin/tsc": "../typescript/bin/tsc",
    ".bin/turbo": "../turbo/bin/turbo",
  };
  fs.mkdirSync(path.join(folder, "node_modules/.bin"));
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(folder, "node_modules", name));
  return folder;
}

function npm(cwd: string, ...args: string[]) {
  const env = environment({ TURBO_TELEMETRY_DISABLED: "1", NO_COLOR: "1", npm_config_update_notifier: "false" });
  const { status, stdout, stderr } = spawnSync("npm", ["run", "--silent", ...args], { cwd, env, encoding: "utf8" });
  return { status, stdout, stderr };
}

const OPTIONS = { skip: process.platform === "win32", timeout: 300_000 };
const saying = (status: number, text: string) => ({ status, stdout: expect.stringContaining(text) });

test("the app builds with a new variant, and its strict check names it", OPTIONS, () => {
  const folder = checkout();
  expect(npm(folder, "check")).toMatchObject(saying(0, "3 successful"));

  writeFiles(folder, snippetFiles(README, GROWTH));
  const [output, finding] = snippetsOf(README, GROWTH).filter(({ language }) => language === "text");
  expect(npm(folder, "build")).toMatchObject({ status: 0 });
  expect(npm(folder, "start").stdout).toBe(output.code);
  const { status, stdout } = npm(folder, "check");
  expect(stdout.replaceAll("shop:check: ", "")).toContain(finding.code);
  expect(status).toBe(1);
});

test("one checkout's cache serves another, and their findings are the same text", OPTIONS, () => {
  const folders = [checkout(), checkout("everycase [é] ")];
  const check = (folder: string) => npm(folder, "check", "--", `--cache-dir=${path.join(folders[0], ".turbo/cache")}`);
  expect(check(folders[0])).toMatchObject(saying(0, "0 cached, 3 total"));
  expect(check(folders[1])).toMatchObject(saying(0, "3 cached, 3 total"));
  writeFiles(folders[1], { "everycase.config.json": "{}" });
  expect(check(folders[1])).toMatchObject(saying(0, "0 cached, 3 total"));

  for (const folder of folders) {
    writeFiles(folder, snippetFiles(README, GROWTH));
    expect(npm(folder, "build", "--workspace=payments")).toMatchObject({ status: 0 });
  }
  for (const format of ["pretty", "json", "github", "sarif"]) {
    const args = ["check", "-p", "packages/shop", "--deny", "omitted-variant", "--format", format];
    const [first, second] = folders.map((folder) => everycase(folder, ...args));
    expect(first).toMatchObject(saying(1, "voucher"));
    expect(second).toEqual(first);
  }
});
