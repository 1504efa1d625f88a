// A package manager's override of `typescript` also replaces the copy that everycase depends on.
import fs from "node:fs";
import { createRequire } from "node:module";
import { EverycaseError } from "../diagnostics/error.ts";
import { lazy } from "../lazy.ts";

interface Manifest {
  readonly version: string;
  readonly exports?: Readonly<Record<string, unknown>>;
  readonly dependencies: { readonly typescript: string };
}

const require = createRequire(import.meta.url);

/** The manifest of the `typescript` that our imports reach. */
export const ownTypeScript: () => { readonly file: string; readonly manifest: Manifest } = lazy(() => {
  const file = require.resolve("typescript/package.json");
  return { file, manifest: JSON.parse(fs.readFileSync(file, "utf8")) };
});

/** Call it before anything of TypeScript is loaded or started. */
export function assertOwnTypeScript(): void {
  const { file, manifest } = ownTypeScript();
  if (manifest.exports?.["./sync"]) return;
  const needed = (require("everycase/package.json") as Manifest).dependencies.typescript;
  throw new EverycaseError(`everycase needs its own TypeScript ${needed}, but was given ${manifest.version}`, {
    file,
    help:
      "an entry for `typescript` under `overrides` or `resolutions` reaches every package. Make an exception, and install again: " +
      `\`"everycase": { "typescript": "${needed}" }\` for npm, \`"everycase>typescript": "${needed}"\` for pnpm, ` +
      `\`"everycase/typescript": "${needed}"\` for Yarn. Your own code keeps its version`,
  });
}
