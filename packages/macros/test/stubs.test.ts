import fs from "node:fs";
import { expect, test } from "vitest";
import * as macros from "../src/index.ts";

test.each(Object.entries(macros))("%s, reached at run time, points to the set-up", (_, macro) => {
  expect(macro).toThrow(/was reached at run time[^]*node_modules\/everycase\/docs\/setup\.md/);
  expect(fs.existsSync(new URL("../../../docs/setup.md", import.meta.url))).toBe(true);
});
