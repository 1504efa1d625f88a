import { MACRO_IMPORT, type Options } from "@everycase/core/settings";
import type { Plugin, ResolvedConfig } from "vite";
import { pathOf } from "../ids.ts";
import { report } from "../rollup-family/transform.ts";

/**
 * A dev server has no finished graph, and never resolves what it leaves external. So a second plugin reads each module
 * once it is compiled, before Vite rewrites its imports. It is put there by hand, as users expect one plugin object.
 */
export function addServerGuard(config: ResolvedConfig, options: Options, root: string): void {
  const guard: Plugin = {
    name: "everycase:guard",
    transform: {
      filter: { code: MACRO_IMPORT },
      async handler(code, id) {
        // Before 6.3, Vite ignores the filter.
        if (!MACRO_IMPORT.test(code)) return;
        const { reportUnexpanded } = await import("../unexpanded.ts");
        report(this, reportUnexpanded([{ file: pathOf(id), code, isImporter: false }], options, root), id);
      },
    },
  };
  const plugins = config.plugins as Plugin[];
  const rewriter = plugins.findIndex(({ name }) => name === "vite:import-analysis");
  plugins.splice(rewriter < 0 ? plugins.length : rewriter, 0, guard);
}
