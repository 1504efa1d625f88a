import path from "node:path";
import { type Options, validateOptions } from "@everycase/core/settings";
import type { Compiler } from "@rspack/core";
import type { Compiler as WebpackCompiler } from "webpack";
import type { Stale } from "./engine/index.ts";
import { checkVersion, isOlder } from "./versions.ts";
import { Builds } from "./webpack-family/builds.ts";
import { guardCompilations } from "./webpack-family/guard.ts";
import { addLoader, NAME } from "./webpack-family/link.ts";
import { expandStandalone } from "./webpack-family/standalone-loader.ts";

/** Before this release a plugin cannot name the files that have changed, so the loader keeps each module fresh. */
const TAKES_CHANGES = "1.3.15";

const filesOf = (stale: readonly Stale[]): string[] => stale.map(({ file }) => path.normalize(file));

export default function everycase(options: Options = {}): { apply(compiler: Compiler): void } {
  validateOptions(options);
  return {
    apply(compiler) {
      const asWebpack = compiler as unknown as WebpackCompiler;
      const version = compiler.webpack.rspackVersion;
      checkVersion("Rspack", version);
      guardCompilations(asWebpack, options);
      if (isOlder(version, TAKES_CHANGES)) {
        addLoader(asWebpack, options, {
          revalidates: false,
          expand: (context, file, text) => expandStandalone(context, options, file, text),
        });
        return;
      }
      // Rspack rebuilds exactly the files that it is told have changed.
      const builds = new Builds(asWebpack, options, (stale) =>
        compiler.watching?.invalidateWithChangesAndRemovals(new Set(filesOf(stale)), new Set()),
      );
      compiler.hooks.watchRun.tapPromise(NAME, async () => {
        const stale = filesOf(await builds.takeStale());
        if (stale.length > 0) compiler.modifiedFiles = new Set([...(compiler.modifiedFiles ?? []), ...stale]);
      });
      addLoader(asWebpack, options, {
        // A plugin has no say in what Rspack takes from its cache on disk.
        get revalidates() {
          const { cache, experiments } = compiler.options;
          const caches = [cache, (experiments as { cache?: typeof cache }).cache];
          return compiler.watchMode && !caches.some((one) => typeof one === "object" && one.type !== "memory");
        },
        expand: (_context, file, text) => builds.expand(file, text),
      });
    },
  };
}

export { everycase as "module.exports" };
