import type { Options } from "@everycase/core/settings";
import type { Plugin } from "rollup";
import { rollupPlugin } from "./rollup-family/rollup-plugin.ts";

export default function everycase(options: Options = {}): Plugin {
  return rollupPlugin(options, () => process.cwd());
}

export { everycase as "module.exports" };
