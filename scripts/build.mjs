// Bundles the workspace packages into the one published package.
import fs from "node:fs";
import path from "node:path";
import { build } from "rolldown";
import { emitDeclarations } from "./declarations.mjs";
import { guardTypeScript, isGuarded } from "./guard-typescript.mjs";
import { ANALYZER, digestOfSources, lazyAnalyzer } from "./lazy-analyzer.mjs";
import { manifest, root, workspaceSource } from "./workspace.mjs";

const dist = path.join(root, "dist");

// `exports` is the one list of public entries: the declarations of each mirror the path of its source.
const entries = Object.fromEntries(
  Object.values(manifest.exports)
    .filter((entry) => entry.types)
    .map((entry) => [
      path.basename(entry.default, ".js"),
      path.join(root, entry.types.default.replace(/^\.\/dist\/types\/(.*)\.d\.ts$/, "packages/$1.ts")),
    ]),
);
const { index: macros, ...adapters } = entries;

fs.rmSync(dist, { recursive: true, force: true });
await build({
  cwd: root,
  input: {
    ...adapters,
    analyzer: ANALYZER,
    cli: "packages/cli/src/bin.ts",
    "metro-worker": "packages/babel-plugin/src/metro/worker.ts",
    "metro-babel-transformer": "packages/babel-plugin/src/metro/babel-transformer.ts",
    engine: "packages/unplugin/src/engine/index.ts",
    "register-hooks": "packages/register/src/hooks.ts",
  },
  platform: "node",
  plugins: [{ name: "workspace", resolveId: workspaceSource }, guardTypeScript, lazyAnalyzer],
  transform: { define: { EVERYCASE_BUILD: JSON.stringify(digestOfSources()) } },
  external: (id) => !id.startsWith(".") && !path.isAbsolute(id) && !id.startsWith("@everycase/") && !isGuarded(id),
  output: { dir: dist, format: "esm", chunkFileNames: "chunks/[name]-[hash].js" },
});
fs.chmodSync(path.join(dist, "cli.js"), 0o755);

// The macros share no chunk, as they must load in a browser, and Jest's sandbox cannot `require` an ES module.
for (const [format, name] of [
  ["esm", "index.js"],
  ["cjs", "index.cjs"],
]) {
  await build({ cwd: root, input: macros, platform: "neutral", output: { file: path.join(dist, name), format } });
}

emitDeclarations(Object.values(entries), dist);
