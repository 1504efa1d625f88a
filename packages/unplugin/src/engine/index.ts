// Importing this loads TypeScript, so adapters do it only once a file needs a look.
export { Session, sharedSession } from "@everycase/core";
export { expand, type Expansion, type Problem } from "./expand.ts";
export { Ledger, type Stale, type Watcher } from "./ledger.ts";
