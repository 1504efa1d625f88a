import { type Options, validateOptions } from "@everycase/core/settings";
import type { Plugin } from "rolldown";
import { Builds } from "./rollup-family/build.ts";
import { transformHook } from "./rollup-family/transform.ts";
import { checkVersion } from "./versions.ts";

export default function everycase(options: Options = {}): Plugin {
  const builds = new Builds(validateOptions(options));
  return {
    name: "everycase",
    buildStart({ cwd }) {
      checkVersion("Rolldown", this.meta.rolldownVersion);
      const isWatching = this.meta.watchMode;
      return builds.start(this, { root: cwd, isWatching, listsFiles: true, wantsMap: true });
    },
    transform: transformHook(options, function (text, id) {
      return builds.transform(this, text, id);
    }),
    buildEnd(error) {
      return builds.end(error ? undefined : this);
    },
    closeWatcher: () => builds.close(),
  };
}

export { everycase as "module.exports" };
