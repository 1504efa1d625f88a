import path from "node:path";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { copyExample } from "./example.ts";
import { read, run } from "./support.ts";

/** Runs a script of the example's package.json, without the start-up time of a package manager. */
function runScript(folder: string, name: string) {
  const PATH = [path.join(folder, "node_modules/.bin"), process.env.PATH].join(path.delimiter);
  return run(folder, ["-c", JSON.parse(read(folder, "package.json")).scripts[name]], { program: "sh", env: { PATH } });
}

test("webpack", async () => {
  const folder = copyExample("webpack");
  await runScript(folder, "build");
  expect(await runScript(folder, "start")).toBe("reserve the stock\nsend the receipt\nsend the tracking number\n");
});

test("Rollup, on types from npm packages", async () => {
  const folder = copyExample("rollup");
  await runScript(folder, "build");
  const [count, loops, ...plans] = (await runScript(folder, "start")).trim().split("\n");
  expect(count).toMatch(/^Babel has 2\d\d kinds of node\.$/);
  expect(loops).toBe("Its loops: DoWhileStatement, ForInStatement, ForStatement, WhileStatement, ForOfStatement");
  expect(plans).toEqual(["free: 1 seat", "team: 20 seats", "enterprise: any number of seats"]);
  expect(read(folder, "dist/main.js")).not.toContain("import");
});

test("Vite", async () => {
  const folder = copyExample("vite");
  await runScript(folder, "build");
  const shown = [];
  const document = {
    createElement: () => ({ relList: { supports: () => true } }),
    querySelector: () => ({ append: ({ textContent }) => shown.push(textContent) }),
  };
  runInNewContext(read(folder, `dist${/src="(.*?)"/.exec(read(folder, "dist/index.html"))[1]}`), { document });
  expect(shown).toEqual(["iron", "copper", "gold", ...Array(3).fill(expect.stringMatching(/^A \w+ keeps/))]);
});
