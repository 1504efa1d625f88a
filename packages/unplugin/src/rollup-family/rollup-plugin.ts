import { type Options, validateOptions } from "@everycase/core/settings";
import type { Plugin, PluginContext } from "rollup";
import { checkVersion } from "../versions.ts";
import { Builds } from "./build.ts";
import { deliver, transformHook } from "./transform.ts";

/** Kept with a module in Rollup's cache, which may outlive the process. */
interface Cached {
  readonly text: string;
  readonly fingerprint: string;
}

export function rollupPlugin(options: Options, root: () => string): Plugin {
  const builds = new Builds(validateOptions(options));
  // A file that is named in `transform` would put all its dependents out of the cache at each edit.
  let build: PluginContext;

  return {
    name: "everycase",
    buildStart() {
      checkVersion("Rollup", this.meta.rollupVersion);
      // oxlint-disable-next-line typescript/no-this-alias
      build = this;
      const isWatching = this.meta.watchMode;
      return builds.start(this, { root: root(), isWatching, listsFiles: true, wantsMap: true });
    },
    transform: transformHook(options, async function (text, id) {
      const expansion = await builds.expand(id, text, build);
      if (!expansion) return undefined;
      const cached: Cached = { text, fingerprint: expansion.fingerprint };
      return { ...deliver(this, id, expansion), meta: { everycase: cached } };
    }),
    async shouldTransformCachedModule({ id, meta }) {
      const cached = meta.everycase as Cached | undefined;
      const expansion = cached && (await builds.expand(id, cached.text, build));
      if (!expansion) return null;
      // The cache keeps no warnings. `false` would silence other plugins.
      return expansion.fingerprint !== cached.fingerprint || expansion.warnings.length > 0 || null;
    },
    buildEnd(error) {
      return builds.end(error ? undefined : this);
    },
    closeWatcher: () => builds.close(),
  };
}
