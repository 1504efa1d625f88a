import { createRequire } from "node:module";
import { checkSupport } from "@everycase/host-support/versions.ts";

/** Before it, a config may not have a `name`. */
const OLDEST = "8.57";

/**
 * ESLint tells a plugin no version, but has loaded its own manifest by now.
 * One that is merely installed does not count, as oxlint runs the plugin too.
 */
export function checkEslint(): void {
  const { cache } = createRequire(import.meta.url);
  const manifest = Object.keys(cache).find((file) => /[\\/]node_modules[\\/]eslint[\\/]package\.json$/.test(file));
  const running = manifest === undefined ? undefined : (cache[manifest]?.exports as { version: string });
  checkSupport("ESLint", { tested: OLDEST, needed: OLDEST }, running?.version);
}
