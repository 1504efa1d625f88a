import * as vite6 from "vite-6";
import * as vite5 from "vite-5";
import { describe } from "vitest";
import { testVite } from "../../bundlers/vite-suite.ts";

describe.each([
  ["Vite 6", vite6],
  ["Vite 5", vite5],
])("%s", (_, vite) => {
  testVite(vite);
});
