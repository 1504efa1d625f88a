import type { Options } from "@everycase/core";
import { type BabelApi, createPlugin } from "./plugin.ts";

/** Typed without Babel's own types, which differ between its versions. */
type BabelPlugin = (api: object, options?: Options) => { name: string; visitor: {} };

/** `{ "plugins": ["everycase/babel"] }`. Paths in its options are relative to Babel's `root`. */
const everycase: BabelPlugin = (api, options = {}) => createPlugin(api as BabelApi, options);
Object.assign(everycase, { default: everycase });

export { everycase as default, everycase as "module.exports" };
