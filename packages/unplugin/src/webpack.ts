import fs from "node:fs";
import { type Options, validateOptions } from "@everycase/core/settings";
import type { Compiler } from "webpack";
import { Builds } from "./webpack-family/builds.ts";
import { guardCompilations } from "./webpack-family/guard.ts";
import { addLoader, checkWebpack, NAME } from "./webpack-family/link.ts";

/** Kept with a module in webpack's caches. */
interface Cached {
  readonly file: string;
  readonly fingerprint: string;
}

export default function everycase(options: Options = {}): { apply(compiler: Compiler): void } {
  validateOptions(options);
  return {
    apply(compiler) {
      checkWebpack(compiler);
      guardCompilations(compiler, options);
      const builds = new Builds(compiler, options, () => compiler.watching?.invalidate());
      addLoader(compiler, options, {
        revalidates: true,
        async expand(context, file, text) {
          const expansion = await builds.expand(file, text);
          context._module!.buildInfo!.everycase = { file, fingerprint: expansion.fingerprint } satisfies Cached;
          return expansion;
        },
      });
      // webpack asks this of each cached module whose own file is unchanged.
      compiler.hooks.compilation.tap(NAME, (compilation) => {
        compiler.webpack.NormalModule.getCompilationHooks(compilation).needBuild.tapPromise(NAME, async (module) => {
          const cached = module.buildInfo?.everycase as Cached | undefined;
          const isStale = cached && !(await stillHolds(builds, cached));
          // `false` would silence other plugins.
          return (isStale || undefined) as boolean;
        });
      });
    },
  };
}

async function stillHolds(builds: Builds, { file, fingerprint }: Cached): Promise<boolean> {
  if (!fs.existsSync(file)) return false;
  // As a loader gets it.
  const text = fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "");
  return (await builds.expand(file, text)).fingerprint === fingerprint;
}

export { everycase as "module.exports" };
