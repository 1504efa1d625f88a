import path from "node:path";
import { describeFreshness } from "../../freshness/table.ts";

const NAMES = [
  "Vite 6 dev server",
  "Vite 5 dev server",
  "Vite 6 watch",
  "Vite 5 watch",
  "Vitest 3 watch",
  "Vitest 2 watch",
  "Rollup 2 watch",
  "Rolldown 1.0 watch",
  "esbuild 0.18 watch",
  "webpack 5.61 watch",
  "Rspack 1.0 watch",
];

describeFreshness(NAMES.map((name) => ({ name, watches: true, script: path.join(import.meta.dirname, "drive.mjs") })));
