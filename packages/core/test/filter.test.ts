import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { createProject } from "../../../test/support/project.ts";
import { createFilter } from "../src/settings/filter.ts";

const FILES = [
  "app/(shop)/page.ts",
  "app/(shop)/[...slug]/page.ts",
  "app/shop/page.ts",
  "app/[id]/page.ts",
  "app/(.)photo/page.ts",
  "lib/a.ts",
  "lib/a.test.ts",
  "lib/gen/b.ts",
  "lib/App.vue",
];
const named = (pattern: RegExp) => FILES.filter((file) => pattern.test(file));

test.each([
  ["app/(shop)/**", named(/\(shop/)],
  ["app/(shop)", named(/\(shop/)],
  ["**/(shop)/*.ts", ["app/(shop)/page.ts"]],
  ["app/\\(shop\\)/*.ts", ["app/(shop)/page.ts"]],
  ["*/(.)photo/**", named(/photo/)],
  ["app/(shop)/[...slug]/**", named(/slug/)],
  ["app/[id]/*.ts", named(/\[id/)],
  ["lib/[ab].ts", ["lib/a.ts"]],
  ["app/(shop|other)/**", ["app/shop/page.ts"]],
  ["app/@(shop)/**", ["app/shop/page.ts"]],
  ["!(app)/**", named(/^lib/)],
  ["{lib/gen,app/(shop)}/*.ts", ["app/(shop)/page.ts", "lib/gen/b.ts"]],
  ["**/*.vue", ["lib/App.vue"]],
  [".", FILES],
  [[], []],
  ["!app", named(/^lib/)],
  [["!app", "!**/*.ts"], ["lib/App.vue"]],
  [["lib/**/*.ts", "!**/*.test.ts", "!lib/gen"], ["lib/a.ts"]],
  [["!**/*.test.ts", "lib/*.ts"], ["lib/a.ts"]],
  [["app/shop", "lib/gen", "!app/**", "!lib", "lib/gen/b.ts"], ["lib/gen/b.ts"]],
  [[/\/lib\/a/, "!./lib/a.ts"], ["lib/a.test.ts"]],
])("%j", (patterns, matched) => {
  const root = path.resolve("/a [b] (c)");
  const filterOf = (options: object) => (file: string) => createFilter(options, root)(file);
  expect(FILES.filter(filterOf({ include: patterns }))).toEqual(matched);
  expect(FILES.filter((file) => !filterOf({ exclude: patterns })(file))).toEqual(matched);
});

test("a pattern leads through links, to a file by either of its names", () => {
  const root = createProject({ "real/src/a.ts": "", "real/other.ts": "" });
  fs.symlinkSync(path.join(root, "real"), path.join(root, "link"), "junction");
  const files = ["real/src/a.ts", "link/src/a.ts", "real/other.ts"].map((file) => path.join(root, file));
  for (const [include, from] of [
    ["link/src/**/*.ts", root],
    [path.join(root, "link/src"), root],
    ["src/*.ts", path.join(root, "link")],
  ] as const) {
    expect(files.map((file) => createFilter({ include }, from)(file))).toEqual([true, true, false]);
  }
});
