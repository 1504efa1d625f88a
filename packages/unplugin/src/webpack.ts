import { type Options, validateOptions } from "@everycase/core/settings";
import type { Compiler } from "webpack";
import { Builds, NAME } from "./webpack-family/builds.ts";

/** Kept with a module in webpack's caches. */
interface Cached {
  readonly file: string;
  readonly fingerprint: string;
}

export default function everycase(options: Options = {}): { apply(compiler: Compiler): void } {
  validateOptions(options);
  return {
    apply(compiler) {
      const builds = new Builds(compiler, options, () => compiler.watching?.invalidate());
      builds.addLoader({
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
          const isStale = cached && (await builds.expand(cached.file)).fingerprint !== cached.fingerprint;
          // `false` would silence other plugins.
          return (isStale || undefined) as boolean;
        });
      });
    },
  };
}

export { everycase as "module.exports" };
