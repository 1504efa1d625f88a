// Vite 5 has no environments, so a hook cannot tell which server has called it. Each server gets a plugin of its own.
import { createRequire } from "node:module";
import type { Options } from "@everycase/core/settings";
import type { ModuleNode, Plugin, ResolvedConfig } from "vite";
import { deliver, transformHook } from "../rollup-family/transform.ts";
import { checkVersion } from "../versions.ts";
import { DevServer, type Served } from "./dev-server.ts";
import { optimizerOptions } from "./optimizer.ts";

/** The context of a build is Rollup's own, which has a cache. */
export function isVite5Server(context: object): boolean {
  return !("environment" in context) && !("cache" in context);
}

export async function supportVite5(config: ResolvedConfig, options: Options, root: string): Promise<void> {
  // Vite does not tell a plugin its version. Before 5, the plugins for workers were a list.
  if (Array.isArray(config.worker.plugins)) checkVersion("Vite", "4", "4 or older");
  if (config.command !== "serve") return;
  const plugins = config.plugins as Plugin[];
  if (plugins.some(({ name }) => name === "vitest")) checkVersion("Vitest", vitestVersion(config.root));
  const own = plugins.findIndex(({ name }) => name === "everycase");
  plugins.splice(own + 1, 0, serverPlugin(options, root));

  const { optimizeDeps } = config;
  const { esbuildOptions } = await optimizerOptions(options, () => root, false);
  const optimizerPlugins = [...(esbuildOptions?.plugins ?? []), ...(optimizeDeps.esbuildOptions?.plugins ?? [])];
  optimizeDeps.esbuildOptions = { ...optimizeDeps.esbuildOptions, plugins: optimizerPlugins };
}

/** Vitest before 3.1 has no hook that tells it, so this is the one that the project has installed. */
function vitestVersion(root: string): string | undefined {
  try {
    return (createRequire(`${root}/package.json`)("vitest/package.json") as { version: string }).version;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}

function serverPlugin(options: Options, root: string): Plugin {
  let dev: DevServer | undefined;
  let served: Served<ModuleNode>;
  return {
    name: "everycase:vite-5",
    configureServer: {
      order: "pre",
      async handler(server) {
        const { moduleGraph, ws, config } = server;
        served = { moduleGraph, hot: ws, logger: config.logger, reloadModule: (module) => server.reloadModule(module) };
        dev = new DevServer(server, options, root, await import("../engine/index.ts"));
      },
    },
    transform: transformHook(options, async function (text, id) {
      const expansion = dev?.expand(served, id, text);
      return expansion && deliver(this, id, expansion);
    }),
    // It is not called for a file that comes or goes. The poll sees to those.
    handleHotUpdate: { order: "post", handler: (update) => dev?.widen(served, { ...update, type: "update" }) },
    buildEnd: () => dev?.close(),
  };
}
