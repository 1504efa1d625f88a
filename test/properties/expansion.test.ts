import { test } from "vitest";
import { expectPlainMeaning } from "./expansion-property.ts";

test("at each place, text and Babel expand a call into what a plain function does", () => expectPlainMeaning(20, 5));
