// Vite prebundles dependencies without the user's plugins, and a dependency may ship TypeScript with macros.
import type { Options } from "@everycase/core/settings";
import type { DepOptimizationOptions, Rolldown } from "vite";
import { Builds } from "../rollup-family/build.ts";
import { transformHook } from "../rollup-family/transform.ts";

export async function optimizerOptions(
  userOptions: Options,
  root: () => string,
  hasRolldown: boolean,
): Promise<DepOptimizationOptions> {
  const options = { ...userOptions, check: false };
  if (hasRolldown) return { rolldownOptions: { plugins: [rolldownPlugin(options, root)] } };
  const { default: everycase } = await import("../esbuild.ts");
  const { name, setup } = everycase(options);
  const plugin: ReturnType<typeof everycase> = {
    name,
    setup(build) {
      const initialOptions = { ...build.initialOptions, absWorkingDir: root() };
      return isScan(initialOptions.plugins) ? undefined : setup({ ...build, initialOptions });
    },
  };
  return { esbuildOptions: { plugins: [plugin] } } as DepOptimizationOptions;
}

/** The same plugins are used to scan the user's own code for imports, where an error would only get in the way. */
function isScan(plugins: unknown): boolean {
  return [plugins]
    .flat(2)
    .some((plugin) => (plugin as { name?: string } | undefined)?.name?.startsWith("vite:dep-scan"));
}

function rolldownPlugin(options: Options, root: () => string): Rolldown.Plugin {
  const builds = new Builds(options);
  let isScanning = false;
  return {
    name: "everycase",
    options({ plugins }) {
      isScanning = isScan(plugins);
    },
    buildStart() {
      return builds.start(this, { root: root(), isWatching: false, listsFiles: false, wantsMap: true });
    },
    transform: transformHook(options, async function (text, id) {
      // A scan may run beside the bundling of what is already known.
      return isScanning && !id.includes("node_modules") ? undefined : builds.transform(this, text, id);
    }),
    buildEnd(error) {
      return builds.end(error || isScanning ? undefined : this);
    },
  };
}
