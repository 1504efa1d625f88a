import path from "node:path";
import { expect, test } from "vitest";
import { copyExample } from "../bundlers/example.ts";
import { read, run } from "../bundlers/support.ts";
import { REPOSITORY } from "../support/project.ts";
import { outcomeOf } from "./support.ts";

const WATER = "Water can be solid, liquid, gas\nIce keeps its shape\nWater flows\nSteam fills the room\n";

test.each([
  ["babel", "32 cards in 4 suits, starting with the 7 of clubs\n"],
  ["swc", WATER],
])("the %s example builds and runs", async (name, output) => {
  const folder = copyExample(name);
  const { build, start } = JSON.parse(read(folder, "package.json")).scripts;
  const env = { PATH: [path.join(folder, "node_modules/.bin"), process.env.PATH].join(path.delimiter) };
  await run(folder, ["-c", build], { program: "sh", env });
  expect(await run(folder, ["-c", start], { program: "sh", env })).toBe(output);
});

test("the demo shows an expansion running, then the error for a new variant", async () => {
  const { status, stdout, stderr } = await outcomeOf(REPOSITORY, ["scripts/demo.mjs"]);
  expect(stdout).toContain('["solid", "liquid", "gas"].join');
  expect(stdout).toContain(WATER);
  expect(stdout + stderr).toMatch(/error\[missing-variant\].*"plasma"/);
  expect(status).toBe(0);
});
