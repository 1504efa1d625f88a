import { type Options, validateOptions } from "@everycase/core/settings";
import type { DevEnvironment, Environment, Plugin, ResolvedConfig } from "vite";
import { Builds } from "./rollup-family/build.ts";
import { deliver, transformHook } from "./rollup-family/transform.ts";
import { DevServer } from "./vite/dev-server.ts";
import { optimizerOptions } from "./vite/optimizer.ts";

type CacheKeyGenerator = (module: { environment: DevEnvironment; id: string; sourceCode: string }) => string | false;

/** The prefix is Vitest 4's. */
type VitestContext = {
  [Name in `${"" | "experimental_"}defineCacheKeyGenerator`]?: (generator: CacheKeyGenerator) => void;
};

export default function everycase(options: Options = {}): Plugin {
  const builds = new Builds(validateOptions(options));
  // A plugin object can outlive a server, and the next one starts before the last is closed.
  const servers = new WeakMap<object, DevServer>();
  const serverOf = (environment: Environment): DevServer | undefined =>
    isServed(environment) ? servers.get(environment) : undefined;
  let config: ResolvedConfig;
  let isVitest = false;

  const plugin: Plugin & { configureVitest(context: VitestContext): void } = {
    name: "everycase",
    enforce: "pre",
    config: () => ({ worker: { plugins: () => [workerPlugin(options, builds)] } }),
    async configEnvironment(_name, _config, { command }) {
      if (command !== "serve") return undefined;
      return { optimizeDeps: await optimizerOptions(options, () => config.root, "rolldownVersion" in this.meta) };
    },
    configResolved(resolved) {
      config = resolved;
    },
    configureServer: {
      order: "pre",
      async handler(server) {
        const dev = new DevServer(server, options, await import("./engine/index.ts"), () => isVitest);
        for (const environment of Object.values(server.environments)) servers.set(environment, dev);
      },
    },
    configureVitest(context) {
      isVitest = true;
      // A cached module is never transformed, so this is also where it becomes known to the watcher.
      (context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator)?.((module) => {
        const expansion = serverOf(module.environment)?.expand(module.environment, module.id, module.sourceCode);
        if (!expansion) return "";
        return expansion.error || expansion.warnings.length > 0 ? false : expansion.fingerprint;
      });
    },
    async buildStart() {
      if (isServed(this.environment)) return;
      const isServer = isBundledServer(this.environment);
      if (isServer) builds.hold(this.environment);
      const isWatching = isServer || this.meta.watchMode;
      const { root, build } = this.environment?.config ?? config;
      const outputs = [build.rollupOptions.output ?? []].flat();
      const wantsMap = isWatching || [build, ...outputs].some(({ sourcemap }) => sourcemap);
      await builds.start(this, { root, isWatching, listsFiles: false, wantsMap });
    },
    transform: transformHook(options, async function (text, id) {
      const { environment } = this as typeof this & { environment: Environment };
      if (!isServed(environment)) return builds.transform(this, text, id);
      const expansion = serverOf(environment)?.expand(environment, id, text);
      return expansion && deliver(this, id, expansion);
    }),
    hotUpdate: {
      // After the plugins that narrow the list to the blocks of a component.
      order: "post",
      async handler(update) {
        const affected = (await serverOf(this.environment)?.affectedBy(this.environment, update)) ?? [];
        return affected.length > 0 ? [...new Set([...update.modules, ...affected])] : undefined;
      },
    },
    async buildEnd() {
      if (isServed(this.environment)) serverOf(this.environment)?.close();
      else await builds.end();
    },
    async watchChange() {
      if (isBundledServer(this.environment)) await builds.refresh();
    },
    async closeBundle() {
      if (isBundledServer(this.environment)) await builds.release(this.environment);
    },
    closeWatcher: () => builds.close(),
  };
  return plugin;
}

/** A worker is bundled with plugins of its own, in the course of the build that imports it. */
function workerPlugin(options: Options, builds: Builds): Plugin {
  return {
    name: "everycase",
    enforce: "pre",
    transform: transformHook(options, function (text, id) {
      return builds.transform(this, text, id);
    }),
  };
}

function isServed(environment: Environment | undefined): environment is DevEnvironment {
  return environment?.mode === "dev" && !environment.config.isBundled;
}

/** `experimental.bundledDev`: a build that is then patched module by module, until the server closes. */
function isBundledServer(environment: Environment | undefined): boolean {
  return environment?.mode === "dev" && environment.config.isBundled;
}

export { everycase as "module.exports" };
