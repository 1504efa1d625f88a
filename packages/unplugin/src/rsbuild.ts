import { type Options, validateOptions } from "@everycase/core/settings";
import rspack from "./rspack.ts";

/** Only what is used here, so that our declarations need none of Rsbuild's. */
interface RsbuildApi {
  modifyRspackConfig(modify: (config: { plugins?: unknown[] }) => void): void;
}

export default function everycase(options: Options = {}): { name: string; setup(api: RsbuildApi): void } {
  validateOptions(options);
  return {
    name: "everycase",
    setup: (api) => api.modifyRspackConfig((config) => void (config.plugins ??= []).push(rspack(options))),
  };
}

export { everycase as "module.exports" };
