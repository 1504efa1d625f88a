// unplugin's common hooks can neither revalidate a cache nor ask for a rebuild, so each host's adapter rides in its hatch.
// The direct entries are the same adapters, and do not pay for loading unplugin.
import { EverycaseError, type Options, validateOptions } from "@everycase/core/settings";
import { createUnplugin, type UnpluginContextMeta, type UnpluginInstance, type UnpluginOptions } from "unplugin";
import bun from "./bun.ts";
import esbuild from "./esbuild.ts";
import rolldown from "./rolldown.ts";
import rollup from "./rollup.ts";
import rsbuild from "./rsbuild.ts";
import rspack from "./rspack.ts";
import vite from "./vite.ts";
import webpack from "./webpack.ts";

function hatchFor({ framework }: UnpluginContextMeta, options: Options): Omit<UnpluginOptions, "name"> {
  // unplugin may take a host's types from another of its releases than we do.
  switch (framework) {
    case "vite":
      return { vite: vite(options) as object };
    case "rollup":
      return { rollup: rollup(options) as object };
    case "rolldown":
      return { rolldown: rolldown(options) as object };
    case "webpack":
      return { webpack: webpack(options).apply };
    case "rspack":
      return { rspack: rspack(options).apply };
    case "rsbuild":
      return { rsbuild: rsbuild(options) };
    case "esbuild":
      return { esbuild: { setup: esbuild(options).setup } };
    case "bun":
      return { bun: { setup: bun(options).setup } };
    default:
      throw new EverycaseError(`everycase has no adapter for ${framework}`, {
        help: "expand the macros first with `everycase build`, and bundle its output",
      });
  }
}

const everycase: UnpluginInstance<Options | undefined, false> = createUnplugin((options, meta) => ({
  name: "everycase",
  ...hatchFor(meta, validateOptions(options)),
}));

export default everycase;
export { everycase as "module.exports" };
