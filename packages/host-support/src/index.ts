// What the adapters share.
export { extendCacheKey, type JestOptions, type JestResult, type JestTransformer, type JestFactory } from "./jest.ts";
export { type Answer, Ledger, type Stale, type Watcher } from "./ledger.ts";
export { requirePeer } from "./peer.ts";
export { report } from "./report.ts";
