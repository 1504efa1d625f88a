import { expect, test } from "vitest";
import { CALLS } from "./expansion-model.ts";
import { differencesFromPlain } from "./expansion-property.ts";

test("each call at each place does what a plain function does", { timeout: 600_000 }, async () => {
  expect(await differencesFromPlain(21, CALLS.length)).toEqual([]);
});
