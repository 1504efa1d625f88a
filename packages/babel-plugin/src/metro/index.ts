// Metro keys all that it remembers of a file by the file's text, so three parts keep a bundle fresh:
// - a transformer expands the macros, and notes in its result which expansion that was (worker.ts);
// - each cache gives up a result only if the expansion would be the same today (caches.ts);
// - the dev server is told that a file has changed when its expansion has (dev-server.ts).
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { EverycaseError, type Options, sharedSession, validateOptions } from "@everycase/core";
import { checkPeer, installedVersion } from "@everycase/host-support";
import { type CacheStore, GuardedStore } from "./caches.ts";
import { keepFresh, type Middleware, type Server } from "./dev-server.ts";
import { encodeOptions, type WorkerSetup } from "./setup.ts";

/** The parts of Metro's config that we read. */
interface MetroConfig {
  readonly projectRoot?: string;
  readonly transformerPath?: string;
  readonly transformer?: object;
  readonly cacheStores?: readonly CacheStore[] | ((metroCache: unknown) => readonly CacheStore[]);
  readonly server?: { readonly enhanceMiddleware?: (middleware: Middleware, server: Server) => Middleware };
}

/** Wraps a Metro config, or a promise of one, or a function that returns one. Apply it after any other wrapper. */
export function withEverycase<Config extends object>(config: Config, options: Options = {}): Config {
  validateOptions(options);
  if (config instanceof Promise) return config.then((settled) => withEverycase(settled, options)) as Config;
  if (typeof config !== "function") return extend(config, options) as Config;
  const create = config as (...input: unknown[]) => object;
  return ((...input: unknown[]) => withEverycase(create(...input), options)) as Config;
}

function extend(config: MetroConfig, options: Options): MetroConfig {
  const root = config.projectRoot ?? process.cwd();
  const upstream = config.transformerPath ? resolveFrom(root, config.transformerPath) : defaultTransformer(root);
  checkPeer("metro", installedVersion("metro", upstream));
  const session = sharedSession(options, root);
  const setup: WorkerSetup = {
    version: createRequire(import.meta.url)("everycase/package.json").version,
    options: encodeOptions(options),
    // The setup is part of each cache key, which a team may share.
    upstream: config.projectRoot ? path.relative(root, upstream) : upstream,
    areCachesGuarded: false,
  };
  const guard = (stores: readonly CacheStore[]): CacheStore[] => {
    setup.areCachesGuarded ||= stores.length === 0;
    return stores.map((store) => new GuardedStore(store, session, () => (setup.areCachesGuarded = true)));
  };
  const { cacheStores = defaultStores, server } = config;
  return {
    ...config,
    transformerPath: fileURLToPath(new URL("metro-worker.js", import.meta.url)),
    // Shared results are another cache that is keyed by the text, and one that a config cannot wrap.
    transformer: { ...config.transformer, everycase: setup, unstable_shareTransformResults: false },
    cacheStores:
      typeof cacheStores === "function" ? (metroCache) => guard(cacheStores(metroCache)) : guard(cacheStores),
    server: {
      ...server,
      enhanceMiddleware: (middleware, metro) => {
        const fresh = keepFresh(middleware, metro, session, options);
        return server?.enhanceMiddleware?.(fresh, metro) ?? fresh;
      },
    },
  };
}

/** What Metro uses when a config names none. */
function defaultStores(metroCache: unknown): CacheStore[] {
  const { FileStore } = metroCache as { FileStore: new (options: { root: string }) => CacheStore };
  return [new FileStore({ root: path.join(os.tmpdir(), "metro-cache") })];
}

function defaultTransformer(root: string): string {
  try {
    return createRequire(resolveFrom(root, "metro")).resolve("metro-transform-worker");
  } catch (cause) {
    throw new EverycaseError("the Metro config has no `transformerPath`, and the package `metro` is not installed", {
      help: "start from the default config: `withEverycase(getDefaultConfig(__dirname))`",
      cause,
    });
  }
}

/** Metro's own default is the name of a package that only Metro may be able to find. */
function resolveFrom(root: string, name: string): string {
  if (name === "metro-transform-worker") return defaultTransformer(root);
  return createRequire(path.join(root, "package.json")).resolve(name);
}

export default withEverycase;

const commonJs: typeof withEverycase & { withEverycase: typeof withEverycase; default: typeof withEverycase } =
  Object.assign(withEverycase, { withEverycase, default: withEverycase });

export { commonJs as "module.exports" };
