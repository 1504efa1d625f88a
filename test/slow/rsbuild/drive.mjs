// Rsbuild, for the table in test/freshness.
import path from "node:path";
import { drive, fail, out, runOutput } from "../../freshness/drivers.mjs";

const rsbuild = (start) => async () => {
  const [{ createRsbuild }, { default: everycase }] = await Promise.all([
    import("@rsbuild/core"),
    import("everycase/rsbuild"),
  ]);
  const report = ({ stats }) => (stats.hasErrors() ? fail(stats.toString("errors-only")) : runOutput());
  const setup = (api) => api.onAfterEnvironmentCompile(report);
  const config = {
    source: { entry: { main: "./src/main.ts" } },
    output: { target: "node", module: true, distPath: { root: path.dirname(out) }, filename: { js: "main.mjs" } },
    dev: { writeToDisk: true },
    server: { middlewareMode: true },
    logLevel: "silent",
    plugins: [everycase(), { name: "report", setup }],
  };
  await start(await createRsbuild({ config }));
};

await drive({
  "Rsbuild dev server": rsbuild((host) => host.createDevServer()),
  "Rsbuild watch": rsbuild((host) => host.build({ watch: true })),
});
