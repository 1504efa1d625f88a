// The oldest hosts, for the table in test/freshness.
import {
  drive,
  esbuildWatch,
  rolldownWatch,
  rollupWatch,
  viteServer,
  viteWatch,
  vitest,
  webpackLike,
} from "../../freshness/drivers.mjs";

await drive({
  "Vite 6 dev server": viteServer(() => import("vite-6")),
  "Vite 5 dev server": viteServer(() => import("vite-5")),
  "Vite 6 watch": viteWatch(() => import("vite-6")),
  "Vite 5 watch": viteWatch(() => import("vite-5")),
  "Vitest 3 watch": vitest(() => import("vitest-3/node"), true),
  "Vitest 2 watch": vitest(() => import("vitest-2/node"), true),
  "Rollup 2 watch": rollupWatch(() => import("rollup-2")),
  "Rolldown 1.0 watch": rolldownWatch(() => import("rolldown-1")),
  "esbuild 0.18 watch": esbuildWatch(() => import("esbuild-0.18")),
  "webpack 5.61 watch": webpackLike(() => import("webpack-5"), "watch", { loaders: ["swc-loader"], entry: "webpack" }),
  "Rspack 1.0 watch": webpackLike(() => import("rspack-1"), "watch", {
    loaders: ["builtin:swc-loader"],
    entry: "rspack",
  }),
});
