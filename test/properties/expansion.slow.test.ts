import { test } from "vitest";
import { CALLS } from "./expansion-model.ts";
import { expectPlainMeaning } from "./expansion-property.ts";

test("each call at each place does what a plain function does", () => expectPlainMeaning(21, CALLS.length), 600_000);
