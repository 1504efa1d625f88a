// How the plugins and `withEverycase` set the loader up.
import { createRequire } from "node:module";
import type { Options } from "@everycase/core/settings";
import type { LoaderContext } from "webpack";
import type { Expansion } from "../engine/index.ts";

/** A symbol, so that it is left behind when the loader runs in another thread. The loader then works alone. */
export const PLUGIN: unique symbol = Symbol.for("everycase.plugin");

export interface PluginLink {
  /** Whether the plugin finds stale modules by itself. Otherwise each module names all that it depends on. */
  readonly revalidates: boolean;
  expand(context: LoaderContext<unknown>, file: string, text: string): Promise<Expansion>;
}

export interface LoaderOptions extends Options {
  readonly [PLUGIN]?: PluginLink;
  /** Never read. The host's cache is keyed on the options. */
  readonly cacheKey?: string;
}

export function loaderPath(): string {
  return createRequire(import.meta.url).resolve("everycase/loader");
}

export function keyOf(options: Options): string {
  return JSON.stringify(options, (_, value: unknown) => (value instanceof RegExp ? { regExp: String(value) } : value));
}
