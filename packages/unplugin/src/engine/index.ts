// Importing this loads TypeScript, so adapters do it only once a file needs a look.
import type { Session } from "@everycase/core";
import * as host from "@everycase/host-support";
import { expand, type Expansion } from "./expand.ts";

export { Session, sharedSession } from "@everycase/core";
export { expand, type Expansion, type Problem } from "./expand.ts";

export type Ledger = host.Ledger<Expansion>;
export type Stale = host.Stale<Expansion>;
export type Watcher = host.Watcher<Expansion>;

export function ledgerOf(session: Session): Ledger {
  return new host.Ledger(session, expand);
}
