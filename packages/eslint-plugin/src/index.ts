import { createRequire } from "node:module";
import type { ESLint, Linter } from "eslint";
import { ruleFor } from "./rule.ts";

export interface Plugin extends ESLint.Plugin {
  readonly configs: { readonly recommended: Linter.Config };
}

// ESLint gives a rule one severity, while everycase settles a level for each place. So there is a rule for each level.
const plugin: Plugin = {
  meta: {
    name: "everycase",
    namespace: "everycase",
    version: createRequire(import.meta.url)("everycase/package.json").version,
  },
  rules: { deny: ruleFor("error"), warn: ruleFor("warning") },
  configs: {
    recommended: {
      name: "everycase/recommended",
      // The second pattern adds no file to a run. It covers those that another config brings in, with their parser.
      files: ["**/*.{ts,tsx,mts,cts}", "**/*"],
      rules: { "everycase/deny": "error", "everycase/warn": "warn" },
    },
  },
};
plugin.configs.recommended.plugins = { everycase: plugin };

export default plugin;
export { plugin as "module.exports" };
