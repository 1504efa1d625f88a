import { type Options, validateOptions } from "@everycase/core/settings";
import rspack from "./rspack.ts";
import { checkVersion } from "./versions.ts";

/** Only what is used here, so that our declarations need none of Rsbuild's. */
interface RsbuildApi {
  readonly context: { readonly version: string };
  modifyRspackConfig(modify: (config: { plugins?: unknown[] }) => void): void;
}

export default function everycase(options: Options = {}): { name: string; setup(api: RsbuildApi): void } {
  validateOptions(options);
  return {
    name: "everycase",
    setup(api) {
      checkVersion("Rsbuild", api.context.version);
      api.modifyRspackConfig((config) => void (config.plugins ??= []).push(rspack(options)));
    },
  };
}

export { everycase as "module.exports" };
