// All that needs core. It is built as a file of its own, which Node can also load on the hooks' thread.
export { load, resolve } from "./async-hooks.ts";
export { expand, readSource } from "./compile.ts";
export { findRequired } from "./resolve.ts";
export { syncHooks } from "./sync-hooks.ts";
