// How the plugins and `withEverycase` set the loader up.
import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import type { Options } from "@everycase/core/settings";
import type { Compiler, LoaderContext } from "webpack";
import type { Expansion } from "../engine/index.ts";
import { COMPONENT_FILE, INSTALLED_JAVASCRIPT_ID, SCRIPT_FILE } from "../ids.ts";
import { checkVersion } from "../versions.ts";

export const NAME = "everycase";

/** A symbol, so that it is left behind when the loader runs in another thread. The loader then works alone. */
export const PLUGIN: unique symbol = Symbol.for("everycase.plugin");

export interface PluginLink {
  /** Whether the plugin finds stale modules by itself. Otherwise each module names all that it depends on. */
  readonly revalidates: boolean;
  expand(context: LoaderContext<unknown>, file: string, text: string): Promise<Expansion>;
}

export interface TurbopackSetup {
  /** The root that the Next.js config names, if it names one. */
  readonly root?: string | undefined;
  /** Never read: Turbopack's cache is keyed on the loader's options. */
  readonly cacheKey: string;
  /** It forgets the dependencies of a loader that fails, so an error that is mended in another file would stay. */
  readonly mustNotFail?: boolean;
}

export interface LoaderOptions extends Options {
  readonly [PLUGIN]?: PluginLink;
  readonly turbopack?: TurbopackSetup;
}

export function loaderPath(): string {
  return createRequire(import.meta.url).resolve("everycase/loader");
}

export function keyOf(options: Options): string {
  return JSON.stringify(options, (_, value: unknown) => (value instanceof RegExp ? { regExp: String(value) } : value));
}

export function checkWebpack(compiler: Compiler | undefined): void {
  // A compiler has led to its webpack since 5.1.
  const version = compiler?.webpack?.version;
  checkVersion("webpack", version ?? "5.0", version ?? "5.0 or older");
}

export function addLoader(compiler: Compiler, options: Options, link: PluginLink): void {
  // After the defaults: webpack turns its own TypeScript support off if it finds a rule for these files.
  compiler.hooks.afterEnvironment.tap(NAME, () => {
    // The name of the options is part of each module's cache key.
    const ident = `${NAME}-${createHash("sha256").update(keyOf(options)).digest("hex").slice(0, 12)}`;
    const use = [{ loader: loaderPath(), ident, options: { ...options, [PLUGIN]: link } satisfies LoaderOptions }];
    // The last `pre` loader runs first. A new list, since configs share theirs.
    const { module } = compiler.options;
    const test = [SCRIPT_FILE, COMPONENT_FILE];
    module.rules = [...module.rules, { enforce: "pre", test, exclude: INSTALLED_JAVASCRIPT_ID, use }];
  });
}
