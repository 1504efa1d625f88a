// Bundles the workspace packages into the one published package, and emits its declarations.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = path.join(root, "dist");

// `exports` is the one list of entries: the declarations of each mirror the path of its source.
const { exports } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
const sources = Object.values(exports)
  .filter((entry) => entry.types)
  .map((entry) => [
    path.basename(entry.default, ".js"),
    entry.types.replace(/^\.\/dist\/types\/(.*)\.d\.ts$/, "packages/$1.ts"),
  ]);
const entries = Object.fromEntries(
  [...sources, ["cli", "packages/cli/src/bin.ts"]].filter(([, source]) => fs.existsSync(path.join(root, source))),
);

// An install from git builds with npm, which does not link the workspace packages.
const alias = {
  "@everycase/core/settings": path.join(root, "packages/core/src/settings/index.ts"),
  "@everycase/core": path.join(root, "packages/core/src/index.ts"),
  "@everycase/host-support": path.join(root, "packages/host-support/src/index.ts"),
};

fs.rmSync(dist, { recursive: true, force: true });
await build({
  cwd: root,
  input: entries,
  platform: "node",
  resolve: { alias },
  external: (id) => !id.startsWith(".") && !path.isAbsolute(id) && !id.startsWith("@everycase/"),
  output: { dir: dist, format: "esm", chunkFileNames: "chunks/[name]-[hash].js" },
});

const tsc = fileURLToPath(new URL("bin/tsc", import.meta.resolve("typescript/package.json")));
const emit = [
  "--noEmit",
  "false",
  "--noCheck",
  "--emitDeclarationOnly",
  "--rootDir",
  "packages",
  "--outDir",
  "dist/types",
];
execFileSync(process.execPath, [tsc, "-p", ".", ...emit], { cwd: root, stdio: "inherit" });
