// `node --import everycase/register main.ts`
import module from "node:module";
import { hookRequire } from "./require.ts";
import { syncHooks } from "./sync-hooks.ts";

// Node 22.15 and later. Before that, hooks for `import` run on a thread of their own.
const { registerHooks } = module as { registerHooks?: (hooks: typeof syncHooks) => unknown };

process.setSourceMapsEnabled(true);
hookRequire({ canRequireModules: registerHooks !== undefined });
if (registerHooks) registerHooks(syncHooks);
else module.register("./register-hooks.js", import.meta.url);
