// `node --import everycase/register main.ts`
import module from "node:module";
import { hookRequire } from "./require.ts";

type Hooks = typeof import("./hooks.ts");

// Node 22.15 and later. Before that, hooks for `import` run on a thread of their own.
const { registerHooks } = module as { registerHooks?: (hooks: Hooks["syncHooks"]) => unknown };
const HOOKS = "./register-hooks.js";

// Where the hooks have their own thread, a program of ES modules never needs core on this one.
let hooks: Hooks | undefined;
const loadHooks = (): Hooks => (hooks ??= module.createRequire(import.meta.url)(HOOKS) as Hooks);

process.setSourceMapsEnabled(true);
hookRequire(loadHooks, { canRequireModules: registerHooks !== undefined });
if (registerHooks) registerHooks(loadHooks().syncHooks);
else module.register(HOOKS, import.meta.url);
