// Nuxt bundles the app with Vite, webpack or Rspack, and `server/` with Nitro's own Rollup.
import { type Options, validateOptions } from "@everycase/core/settings";
import { rollupPlugin } from "./rollup-family/rollup-plugin.ts";
import rspack from "./rspack.ts";
import { checkVersion } from "./versions.ts";
import { vitePlugin } from "./vite/plugin.ts";
import webpack from "./webpack.ts";

interface WithPlugins {
  plugins?: unknown;
}

/** Only what is used here, so that neither the module nor its declarations need `@nuxt/kit`. */
interface Nuxt {
  readonly _version?: string;
  readonly options: { rootDir: string; vite: WithPlugins; everycase?: Options };
  hook(name: "webpack:config" | "rspack:config", listener: (configs: WithPlugins[]) => void): void;
  hook(name: "nitro:config", listener: (config: { rollupConfig?: WithPlugins }) => void): void;
}

/** Options come from the key `everycase` of the Nuxt config, or from the entry in `modules`, which wins. */
export default function everycase(inlineOptions: Options | undefined, nuxt: Nuxt): void {
  checkVersion("Nuxt", nuxt._version);
  const options = validateOptions({ ...nuxt.options.everycase, ...inlineOptions });
  // Vite's root is the folder of the app, while the options speak of the project's.
  const root = nuxt.options.rootDir;
  addPlugin(
    nuxt.options.vite,
    vitePlugin(options, () => root),
  );
  nuxt.hook("webpack:config", (configs) => configs.forEach((config) => addPlugin(config, webpack(options))));
  nuxt.hook("rspack:config", (configs) => configs.forEach((config) => addPlugin(config, rspack(options))));
  nuxt.hook("nitro:config", (config) => {
    const plugin = rollupPlugin(options, () => root);
    addPlugin((config.rollupConfig ??= {}), plugin);
  });
}

function addPlugin(config: WithPlugins, plugin: object): void {
  config.plugins = [plugin, config.plugins ?? []].flat();
}

export { everycase as "module.exports" };
