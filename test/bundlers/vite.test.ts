import * as vite8 from "vite";
import * as vite7 from "vite-7";
import { describe } from "vitest";
import { testVite } from "./vite-suite.ts";

describe.each([
  ["Vite 8", vite8],
  ["Vite 7", vite7],
])("%s", (_, vite) => {
  testVite(vite);
});
