import { expect, test } from "vitest";
import { normalizePath } from "../src/files/paths.ts";

test.each([
  ["c:\\work\\a.ts", "C:/work/a.ts"],
  ["/c:/work/a.ts", "C:/work/a.ts"],
  ["\\\\?\\C:\\work\\a.ts", "C:/work/a.ts"],
  ["\\\\?\\UNC\\server\\share\\a.ts", "//server/share/a.ts"],
])("on Windows, %s is %s", (written, normal) => {
  expect(normalizePath(written, "win32")).toBe(normal);
});

test("elsewhere a backslash is part of a name", () => {
  expect(normalizePath("/work/a\\b.ts", "linux")).toBe("/work/a\\b.ts");
});
