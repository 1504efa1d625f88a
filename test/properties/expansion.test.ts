import { expect, test } from "vitest";
import { differencesFromPlain } from "./expansion-property.ts";

test("at each place, text and Babel expand a call into what a plain function does", async () => {
  expect(await differencesFromPlain(20, 5)).toEqual([]);
});
