import { expect, test } from "vitest";
import { normalizePath } from "../src/files/paths.ts";

test.each([
  ["c:\\code\\a.ts", "C:/code/a.ts"],
  ["/c:/code/a.ts", "C:/code/a.ts"],
  ["\\\\?\\C:\\code\\a.ts", "C:/code/a.ts"],
  ["\\\\?\\UNC\\server\\share\\a.ts", "//server/share/a.ts"],
])("on Windows, %s is %s", (written, normal) => {
  expect(normalizePath(written, "win32")).toBe(normal);
});

test("elsewhere a backslash is part of a name", () => {
  expect(normalizePath("/code/a\\b.ts", "linux")).toBe("/code/a\\b.ts");
});
