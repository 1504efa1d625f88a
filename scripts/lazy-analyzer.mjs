// A session is synchronous, and must load TypeScript's client only when it needs it. So in the bundle, the analyzer
// is an entry of its own, which is required.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { root } from "./workspace.mjs";

const LOADER = path.join(root, "packages/core/src/session/load-analyzer.ts");

export const ANALYZER = "packages/core/src/session/analyzer.ts";

export const lazyAnalyzer = {
  name: "lazy-analyzer",
  load(id) {
    if (path.resolve(id) !== LOADER) return undefined;
    // Every entry needs a session, so this code lands in a shared chunk.
    return `import { createRequire } from "node:module";
      export const loadAnalyzer = () => createRequire(import.meta.url)("../analyzer.js");`;
  },
};

/** Tells builds of one version apart, so that they share no cached result. */
export function digestOfSources() {
  const hash = createHash("sha256");
  // The Node hook keeps its finished code in the cache too.
  for (const folder of ["core", "host-support", "register"].map((name) => path.join(root, "packages", name, "src"))) {
    const files = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
    for (const name of files.sort()) hash.update(fs.readFileSync(path.join(folder, name)));
  }
  return hash.digest("hex").slice(0, 16);
}
