// The tools that run Babel differ in what they do with a plugin's dependencies.
import { EverycaseError, type Options } from "@everycase/core";
import { encodeOptions } from "./metro/setup.ts";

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
  ["metro", "in the Metro config, apply `withEverycase` of `everycase/metro`"],
]);

export function watchesFilesOnly(caller: Caller | undefined): boolean {
  return caller !== undefined && WATCHERS.has(caller.name);
}

export function ignoresDependencies(caller: Caller | undefined): boolean {
  return caller !== undefined && BLIND_CACHES.has(caller.name);
}

/** The encoded options of `everycase/metro`, in a process where it expands Metro's files. */
let metroOptions: string | undefined;

export function leaveMetroTo(encodedOptions: string): void {
  metroOptions = encodedOptions;
}

/** A Babel config may list the plugin for other tools, such as Jest, while `everycase/metro` serves Metro. */
export function isLeftToMetro(caller: Caller | undefined, options: Options): boolean {
  if (caller?.name !== "metro" || metroOptions === undefined) return false;
  if (["{}", metroOptions].includes(encodeOptions(options))) return true;
  throw new EverycaseError("everycase has other options in the Babel config than in the Metro config", {
    help: "give the same ones to `withEverycase`, or move them to everycase.config.json",
  });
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
