// The tools that run Babel differ in what they do with a plugin's dependencies.

/** What a tool tells Babel about itself. `everycase/babel-jest` adds the flag. */
export interface Caller {
  readonly name: string;
  readonly cacheFollowsTypes?: boolean;
}

/** These watch or cache by dependencies, but take each one for a file and get none from a failed transform. */
const WATCHERS = new Set(["babel-loader", "@babel/cli"]);

/** These ignore dependencies and keep their output on disk. For each, the way round. */
const BLIND_CACHES = new Map([
  ["babel-jest", "in the Jest config, use the transformer `everycase/babel-jest`"],
  ["@babel/register", "use `node --import everycase/register`, or set BABEL_DISABLE_CACHE=1"],
  ["metro", "restart Metro with `--reset-cache` after changing a type"],
]);

export function watchesFilesOnly(caller: Caller | undefined): boolean {
  return caller !== undefined && WATCHERS.has(caller.name);
}

export function ignoresDependencies(caller: Caller | undefined): boolean {
  return caller !== undefined && BLIND_CACHES.has(caller.name);
}

let hasWarned = false;

/** Once in a process. */
export function warnIfCacheGoesStale(caller: Caller | undefined): void {
  if (hasWarned || !caller || !ignoresDependencies(caller) || caller.cacheFollowsTypes) return;
  if (caller.name === "@babel/register" && process.env.BABEL_DISABLE_CACHE) return;
  hasWarned = true;
  console.warn(
    `warning: the cache of ${caller.name} keeps old expansions of everycase when a type in another file changes\n` +
      `  help: ${BLIND_CACHES.get(caller.name)}`,
  );
}
