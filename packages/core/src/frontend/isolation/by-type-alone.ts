import type { MacroName } from "../lower/imports.ts";

/** The macros that go by their type arguments, and never ask for the type of a value. */
export const BY_TYPE_ALONE: ReadonlySet<string> = new Set<MacroName>([
  "exhaustiveList",
  "exhaustive_list",
  "variantCount",
  "isVariant",
  "every",
  "firstOf",
]);
