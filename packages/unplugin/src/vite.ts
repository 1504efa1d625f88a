import type { Options } from "@everycase/core/settings";
import type { Plugin } from "vite";
import { vitePlugin } from "./vite/plugin.ts";

export default function everycase(options: Options = {}): Plugin {
  return vitePlugin(options, ({ root }) => root);
}

export { everycase as "module.exports" };
