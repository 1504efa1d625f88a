import { type Options, validateOptions } from "@everycase/core/settings";
import type { DevEnvironment, Environment, Plugin, ResolvedConfig } from "vite";
import { Builds } from "../rollup-family/build.ts";
import { deliver, transformHook } from "../rollup-family/transform.ts";
import { DevServer } from "./dev-server.ts";
import { optimizerOptions } from "./optimizer.ts";
import { addServerGuard } from "./server-guard.ts";
import { isVite5Server, supportVite5 } from "./vite-5.ts";

type CacheKeyGenerator = (module: { environment: DevEnvironment; id: string; sourceCode: string }) => string | false;

/** The prefix is Vitest 4's. */
type VitestContext = {
  [Name in `${"" | "experimental_"}defineCacheKeyGenerator`]?: (generator: CacheKeyGenerator) => void;
};

/** Those that Vite 8's own types lack. */
interface OtherHooks {
  configureVitest(context: VitestContext): void;
  shouldTransformCachedModule(module: { id: string }): true | null;
}

/** `rootOf` gives the folder that paths in the options are relative to. */
export function vitePlugin(options: Options, rootOf: (config: { root: string }) => string): Plugin {
  const builds = new Builds(validateOptions(options));
  // A plugin object can outlive a server, and the next one starts before the last is closed.
  const servers = new WeakMap<object, DevServer>();
  const serverOf = (environment: Environment): DevServer | undefined =>
    isServed(environment) ? servers.get(environment) : undefined;
  let config: ResolvedConfig;

  const plugin: Plugin & OtherHooks = {
    name: "everycase",
    enforce: "pre",
    config: () => ({ worker: { plugins: () => [workerPlugin(options, builds)] } }),
    async configEnvironment(_name, _config, { command }) {
      if (command !== "serve") return undefined;
      // Vite 6 gives this hook no context.
      const hasRolldown = "rolldownVersion" in ((this as typeof this | undefined)?.meta ?? {});
      return { optimizeDeps: await optimizerOptions(options, () => rootOf(config), hasRolldown) };
    },
    async configResolved(resolved) {
      config = resolved;
      if (resolved.command === "serve") addServerGuard(resolved, options, rootOf(resolved));
      if (!resolved.environments) await supportVite5(resolved, options, rootOf(resolved));
    },
    configureServer: {
      order: "pre",
      async handler(server) {
        if (!server.environments) return;
        const dev = new DevServer(server, options, rootOf(server.config), await import("../engine/index.ts"));
        for (const environment of Object.values(server.environments)) servers.set(environment, dev);
      },
    },
    configureVitest(context) {
      // A cached module is never transformed, so this is also where it becomes known to the watcher.
      (context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator)?.((module) => {
        const expansion = serverOf(module.environment)?.expand(module.environment, module.id, module.sourceCode);
        if (!expansion) return "";
        return expansion.error || expansion.warnings.length > 0 ? false : expansion.fingerprint;
      });
    },
    async buildStart() {
      if (isServed(this.environment) || isVite5Server(this)) return;
      const isServer = isBundledServer(this.environment);
      if (isServer) builds.hold(this.environment);
      const isWatching = isServer || this.meta.watchMode;
      const own = this.environment?.config ?? config;
      const { build } = own;
      const outputs = [build.rollupOptions.output ?? []].flat();
      const wantsMap = isWatching || [build, ...outputs].some(({ sourcemap }) => sourcemap);
      await builds.start(this, { root: rootOf(own), isWatching, listsFiles: false, wantsMap });
    },
    transform: transformHook(options, async function (text, id) {
      if (isVite5Server(this)) return undefined;
      const { environment } = this as typeof this & { environment: Environment };
      if (!isServed(environment)) return builds.transform(this, text, id);
      const expansion = serverOf(environment)?.expand(environment, id, text);
      return expansion && deliver(this, id, expansion);
    }),
    // Before Vite 8. Rollup loses a change to a watched file that comes in the middle of a build: it marks the old cache.
    shouldTransformCachedModule: ({ id }: { id: string }) => builds.isStale(id) || null,
    hotUpdate: {
      // After the plugins that narrow the list to the blocks of a component.
      order: "post",
      handler(update) {
        return serverOf(this.environment)?.widen(this.environment, update);
      },
    },
    async buildEnd(error) {
      if (isServed(this.environment)) serverOf(this.environment)?.close();
      else if (!isVite5Server(this)) await builds.end(error ? undefined : this);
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
    buildEnd(error) {
      return error ? undefined : builds.guard(this);
    },
  };
}

function isServed(environment: Environment | undefined): environment is DevEnvironment {
  return environment?.mode === "dev" && !environment.config.isBundled;
}

/** `experimental.bundledDev`: a build that is then patched module by module, until the server closes. */
function isBundledServer(environment: Environment | undefined): boolean {
  return environment?.mode === "dev" && environment.config.isBundled;
}
